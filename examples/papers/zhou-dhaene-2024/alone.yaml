# Zhou and Dhaene (2024), section 4.1: nothing is shared.
format: 1
start: 2022
years: 20
paths: 1
seed: 1
interest: 0.03
model: sherris-wei
rule: none
plan: annuity
members:
  - {id: 60-to-H, age: 60, balance: 600000, follows: {1: H}}
  - {id: 60-to-M, age: 60, balance: 600000, follows: {1: M}}
  - {id: 60-to-D, age: 60, balance: 600000, follows: {1: D}}
  - {id: 60-to-MD, age: 60, balance: 600000, follows: {1: MD}}
  - {id: 80-to-H, age: 80, balance: 200000, follows: {1: H}}
  - {id: 80-to-M, age: 80, balance: 200000, follows: {1: M}}
  - {id: 80-to-D, age: 80, balance: 200000, follows: {1: D}}
  - {id: 80-to-MD, age: 80, balance: 200000, follows: {1: MD}}
