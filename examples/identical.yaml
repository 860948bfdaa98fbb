# 100 identical men of 65, who share among survivors.
years: 40
paths: 4000
interest: 0.03
model: {id: life-table, file: data/cia-1997-04-male.csv}
rule: alive-only
plan: annuity
members:
  - {id: all, age: 65, balance: 100000, count: 100}
