# A made-up scheme of 300 members, nearly half of them with a spouse. The life table is made up too.
format: 2
start: 2026
years: 30
paths: 200
interest: 0.03
returns: {mean: 0.03, volatility: 0.05}
model: {id: life-table, file: life-table.csv}
rule: alive-only
plan: annuity
members:
  - {file: members.csv, reportBy: age, bands: [70, 80]}
