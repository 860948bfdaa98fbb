# Zhou et al. (2024), Figure 8: the years of the shock alone, on enough paths for a member aged 100 to survive some.
format: 1
years: 5
paths: 300
seed: 1
interest: 0.03
model: lognormal
rule: joint-expectation
plan: annuity
shocks:
  - {from: 1, to: 5, mortality: 0.8}
members:
  - {file: ../../data/zhou-et-al-table3-members.csv, joins: {from: 0, to: 4}}
