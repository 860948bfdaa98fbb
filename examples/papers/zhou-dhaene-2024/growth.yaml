# Zhou and Dhaene (2024), section 4.4.1: one year's growth for each state at its start and end.
format: 1
start: 2022
years: 1
paths: 1
seed: 1
interest: 0.03
model: sherris-wei
rule: proportional
plan: annuity
healthFactors: {H: 1, M: 1.01, D: 1.02, MD: 1.08}
members:
  - {id: H-to-H, age: 60, state: H, balance: 1, follows: {1: H}}
  - {id: H-to-M, age: 60, state: H, balance: 1, follows: {1: M}}
  - {id: H-to-D, age: 60, state: H, balance: 1, follows: {1: D}}
  - {id: H-to-MD, age: 60, state: H, balance: 1, follows: {1: MD}}
  - {id: D-to-H, age: 60, state: D, balance: 1, follows: {1: H}}
  - {id: D-to-M, age: 60, state: D, balance: 1, follows: {1: M}}
  - {id: D-to-D, age: 60, state: D, balance: 1, follows: {1: D}}
  - {id: D-to-MD, age: 60, state: D, balance: 1, follows: {1: MD}}
