# Zhou and Dhaene (2024), section 4.4: the open pool, with higher growth in poorer health.
format: 1
start: 2022
years: 20
paths: 100
seed: 1
interest: 0.03
model: sherris-wei
rule: proportional
plan: annuity
healthFactors: {H: 1, M: 1.01, D: 1.02, MD: 1.08}
members:
  - {file: ../../data/zhou-dhaene-table1-members.csv, joins: {from: 0, to: 19}}
  - {id: 60-to-H, age: 60, balance: 600000, follows: {1: H}}
  - {id: 60-to-M, age: 60, balance: 600000, follows: {1: M}}
  - {id: 60-to-D, age: 60, balance: 600000, follows: {1: D}}
  - {id: 60-to-MD, age: 60, balance: 600000, follows: {1: MD}}
  - {id: 80-to-H, age: 80, balance: 200000, follows: {1: H}}
  - {id: 80-to-M, age: 80, balance: 200000, follows: {1: M}}
  - {id: 80-to-D, age: 80, balance: 200000, follows: {1: D}}
  - {id: 80-to-MD, age: 80, balance: 200000, follows: {1: MD}}
  - {id: recovers, age: 60, balance: 600000, follows: {6: M, 11: MD, 16: M}}
