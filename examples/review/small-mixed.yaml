# A standard pool of fairpool review: 30 men of three ages and balances.
format: 2
years: 35
paths: 1000
interest: 0.03
model: {id: life-table, file: ../data/cia-1997-04-male.csv}
rule: proportional
plan: annuity
members:
  - {id: young, age: 60, balance: 200000, count: 10}
  - {id: middle, age: 70, balance: 150000, count: 10}
  - {id: old, age: 80, balance: 100000, count: 10}
