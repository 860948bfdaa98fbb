# A standard pool of fairpool review: 30 join each year for ten years, under a Lee-Carter trend fitted to made-up deaths.
format: 2
start: 2025
years: 30
paths: 200
interest: 0.03
model: {id: lee-carter, file: ../data/made-up-lee-carter.csv}
rule: proportional
plan: annuity
members:
  - {id: aged-65, age: 65, balance: 100000, count: 20, joins: {from: 0, to: 9}}
  - {id: aged-75, age: 75, balance: 100000, count: 10, joins: {from: 0, to: 9}}
