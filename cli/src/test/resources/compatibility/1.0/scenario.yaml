# Nobody dies, so the first year can be worked out on paper. The second uses the other keys. Made up.
format: 1
start: 2026
years: 2
paths: 1
seed: 1
interest: 0.05
returns: {mean: 0.05, volatility: 0}
fee: 0
model: {id: flat, q: 0.1}
rule: equal-surprise
plan: fifth
healthFactors: {alive: 1}
shocks:
  - {from: 2, to: 2, mortality: 0.5}
members:
  - {file: members.csv, follows: {1: alive}}
  - {id: later, age: 70, balance: 500, count: 3, sex: female, state: alive, joins: {from: 1, to: 1}, return: 0.02,
     plan: annuity, mortality: 1.5, deathBenefitShare: 0.1, withdrawals: {2: 0.5}}
