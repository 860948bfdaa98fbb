# Members who start in a mix of states, and whose covariates differ. The model's coefficients are made up.
format: 1
years: 20
paths: 200
seed: 1
interest: 0.03
model: {id: ordered-probit, file: data/made-up-probit.csv, profiles: data/made-up-profiles.csv}
rule: proportional
plan: annuity
members:
  - {id: graduates, age: 65, state: good.graduate, balance: 100000, count: 680}
  - {id: ill-graduates, age: 65, state: poor.graduate, balance: 100000, count: 20}
  - {id: smokers, age: 65, state: good.smoker, balance: 100000, count: 270}
  - {id: ill-smokers, age: 65, state: poor.smoker, balance: 100000, count: 30}
