# Trend risk: a Lee-Carter model, fitted to made-up deaths by
#
#   ./fairpool fit examples/data/made-up-deaths.csv --model lee-carter --out fitted
#
# See what repricing does with
#
#   ./fairpool compare examples/trend.yaml --vary reprice=false,true
format: 1
start: 2025
years: 25
paths: 1000
seed: 1
interest: 0.03
method: counts
model: {id: lee-carter, file: data/made-up-lee-carter.csv}
rule: alive-only
plan: {id: annuity, reprice: true}
members:
  - {id: all, age: 65, balance: 100000, count: 100000}
