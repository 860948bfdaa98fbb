# Hieber and Lucas (2022), section 2.B: the same average payoff every year, on one path.
# The care table is made up; the paper's, DAV 2008 P, is in its online appendix.
format: 1
years: 30
paths: 1
seed: 1
interest: 0
model: {id: care-table, file: ../../data/care-illustrative.csv}
rule: conditional-mean
plan: smoothed
members:
  - {id: young, age: 65, balance: 100000, count: 5000}
  - {id: old, age: 85, balance: 100000, count: 5000}
  - {id: stays-active, age: 65, balance: 100000, follows: {1: active}}
  - {id: old-stays-active, age: 85, balance: 100000, follows: {1: active}}
