# Retirees who start in a mix of states, and whose covariates differ. The model and all amounts are made up.
format: 1
model: {id: ordered-probit, file: data/made-up-probit.csv, profiles: data/made-up-profiles.csv}
age: 65
stepsPerYear: 1
wealth: 300000
pension: 18000
careCost: {poor: 50000}
consumptionFloor: 6000
riskFree: 0.02
discount: 0.98
riskAversion: 3
offers: [annuity, care-insurance]
population:
  - {id: graduates, share: 0.68, state: good.graduate}
  - {id: ill-graduates, share: 0.02, state: poor.graduate}
  - {id: smokers, share: 0.27, state: good.smoker, wealth: 150000}
  - {id: ill-smokers, share: 0.03, state: poor.smoker, wealth: 150000}
