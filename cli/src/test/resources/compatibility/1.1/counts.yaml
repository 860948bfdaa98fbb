# Made up, like the file that it names.
format: 1
start: 2025
years: 3
paths: 40
interest: 0.03
method: counts
model: {id: lee-carter, file: lee-carter.csv}
rule: equitable
plan: {id: annuity, reprice: true}
members:
  - {id: all, age: 80, balance: 100000, count: 100}
