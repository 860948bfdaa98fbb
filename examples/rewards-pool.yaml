# Rewarding fitness inside a tontine. The health factors, which are made up, move money each year from members who end
# it unfit to those who end it fit. They are rescaled to be fair, so the first two groups still get their money's
# worth; the last two show what one member gains by staying fit, or loses by never exercising.
format: 1
years: 25
paths: 200
seed: 1
interest: 0.03
model: health-rewards
rule: proportional
plan: annuity
healthFactors: {Blue: 1, Bronze: 1.005, Silver: 1.01, Gold: 1.015, Diamond: 1.02}
members:
  - {id: starts-blue, age: 65, state: Blue, balance: 300000, count: 700}
  - {id: starts-diamond, age: 65, state: Diamond, balance: 300000, count: 300}
  - {id: stays-blue, age: 65, state: Blue, balance: 300000, follows: {1: Blue}}
  - {id: stays-diamond, age: 65, state: Diamond, balance: 300000, follows: {1: Diamond}}
