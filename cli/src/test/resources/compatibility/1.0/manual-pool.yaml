# A made-up pool for the plugins of the manual.
start: 2026
years: 2
paths: 4
interest: 0.03
model: lee-carter
rule: power
plan: drawdown
members:
  - {id: all, age: 85, balance: 1000, count: 20}
  - {id: short, age: 70, balance: 2000, count: 20, plan: three-years}
