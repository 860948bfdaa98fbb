# Hieber and Lucas (2022), section 3.C.1: the uplift that a member's own account buys.
# The care table is made up; the paper's, DAV 2008 P, is in its online appendix.
format: 1
years: 30
paths: 100
seed: 1
interest: 0
model: {id: care-table, file: ../../data/care-illustrative.csv}
rule: proportional
plan: {id: life-care, uplift: fair}
members:
  - {id: young, age: 65, balance: 100000, count: 5000}
  - {id: old, age: 85, balance: 100000, count: 5000}
  - {id: stays-active, age: 65, balance: 100000, follows: {1: active}}
  - {id: dependent-at-15, age: 65, balance: 100000, follows: {15: dependent}}
