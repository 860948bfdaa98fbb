# A standard pool of fairpool review: 100 men of 65 with equal balances.
format: 2
years: 35
paths: 400
interest: 0.03
model: {id: life-table, file: ../data/cia-1997-04-male.csv}
rule: proportional
plan: annuity
members:
  - {id: all, age: 65, balance: 100000, count: 100}
