# A standard pool of fairpool review: 5 men with twenty times the balance of the other 100.
format: 2
years: 30
paths: 500
interest: 0.03
model: {id: life-table, file: ../data/cia-1997-04-male.csv}
rule: proportional
plan: annuity
members:
  - {id: rich, age: 70, balance: 1000000, count: 5}
  - {id: poor, age: 70, balance: 50000, count: 100}
