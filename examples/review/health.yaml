# A standard pool of fairpool review: 120 women in five health states, death included, with more growth for the ill.
format: 2
start: 2025
years: 25
paths: 300
interest: 0.03
model: sherris-wei
rule: proportional
plan: annuity
healthFactors: {H: 1, M: 1.01, D: 1.02, MD: 1.08}
members:
  - {id: healthy, age: 70, sex: female, state: H, balance: 100000, count: 60}
  - {id: ill, age: 70, sex: female, state: M, balance: 100000, count: 30}
  - {id: disabled, age: 70, sex: female, state: D, balance: 100000, count: 20}
  - {id: ill-and-disabled, age: 70, sex: female, state: MD, balance: 100000, count: 10}
