# A made-up pool with late joiners.
years: 3
paths: 8
interest: 0.03
model: {id: life-table, file: small-table.csv}
rule: proportional
plan: annuity
members:
  - {id: early, age: 85, balance: 1000, count: 3}
  - {id: late, age: 86, balance: 2000, count: 2, joins: 1}
