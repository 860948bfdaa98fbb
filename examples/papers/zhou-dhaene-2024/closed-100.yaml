# Zhou and Dhaene (2024), section 4.2.1: a closed pool of 100 healthy men of 60, of whom four are followed.
format: 1
start: 2022
years: 20
paths: 100
seed: 1
interest: 0.03
model: sherris-wei
rule: proportional
plan: annuity
members:
  - {id: others, age: 60, balance: 600000, count: 96}
  - {id: 60-to-H, age: 60, balance: 600000, follows: {1: H}}
  - {id: 60-to-M, age: 60, balance: 600000, follows: {1: M}}
  - {id: 60-to-D, age: 60, balance: 600000, follows: {1: D}}
  - {id: 60-to-MD, age: 60, balance: 600000, follows: {1: MD}}
