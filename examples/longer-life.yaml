# What should a retiree buy if life lengthens by three years, and does it matter where they are spent? Illustrative.
#
#   ./fairpool optimise examples/longer-life.yaml --vary model.years=0 \
#       --vary model.hypothesis=compression,equilibrium,expansion
format: 1
model:
  id: morbidity
  model: {id: hrs-cohort, cohort: 4}
  hypothesis: equilibrium
  years: 3
age: 65
wealth: 300000
pension: 18000
careCost: {poor: 50000}
inflation: 0.01
consumptionFloor: 6000
riskFree: 0.02
risky: {mean: 0.04, volatility: 0.157}
discount: 0.98
riskAversion: 3
bequest: {strength: 5, shift: 7280}
offers: [annuity, care-insurance]
grid: 100
