# Zhou and Dhaene's (14), with payments that are fixed in advance for each year and state. The multiples are made up.
format: 1
start: 2022
years: 10
paths: 100
seed: 1
interest: 0.03
model: sherris-wei
rule: proportional
plan: {id: level, drawdown: 0.04, multiples: {D: 2, MD: 2}, byYear: data/made-up-payments.csv, growth: 0.02}
members:
  - {id: others, age: 65, balance: 100000, count: 1000}
  - {id: disabled-at-3, age: 65, balance: 100000, follows: {3: D}}
