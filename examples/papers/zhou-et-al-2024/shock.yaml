# Zhou et al. (2024), Figure 7: the same pool with 20% fewer deaths than expected for five years.
format: 1
years: 30
paths: 20
seed: 1
interest: 0.03
model: lognormal
rule: joint-expectation
plan: annuity
shocks:
  - {from: 1, to: 5, mortality: 0.8}
members:
  - {file: ../../data/zhou-et-al-table3-members.csv, joins: {from: 0, to: 29}}
