# Zhou et al. (2024), Table 3 and Figure 6: 586 members join every year. The paper prints no rate; 3% gives its slopes.
format: 1
years: 30
paths: 20
seed: 1
interest: 0.03
model: lognormal
rule: joint-expectation
plan: annuity
members:
  - {file: ../../data/zhou-et-al-table3-members.csv, joins: {from: 0, to: 29}}
