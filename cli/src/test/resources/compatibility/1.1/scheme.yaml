# Made up, like the files that it names.
format: 2
start: 2025
years: 3
paths: 8
interest: 0.04
inflation: 0.02
reserve: 5000
model: {id: lee-carter, file: lee-carter.csv}
pricing: {id: cbd, file: cbd.csv}
rule: buffer
fallbackRule: proportional
plan: {id: annuity, indexed: true}
members:
  - {file: members.csv}
