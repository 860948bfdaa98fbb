# Hieber and Lucas's suggestion under (3.19): those already in care share the morbidity risk too. The table is made up.
format: 1
years: 10
paths: 200
seed: 1
interest: 0
model: {id: care-table, file: data/care-illustrative.csv}
rule: proportional
plan: {id: life-care, uplift: 4, morbidityRule: all-survivors}
members:
  - {id: active, age: 80, balance: 100000, count: 400}
  - {id: in-care, age: 80, state: dependent, balance: 100000, count: 200}
