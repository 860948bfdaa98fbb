# Section 4 of the morbidity-compression paper, with its Table 2. It prints no transition probabilities, so the model
# is a calibration to its Table 1. The pension, care cost and floor are illustrative.
format: 1
model: {id: hrs-cohort, cohort: 4}
age: 65
sex: male
state: good
wealth: 144255
pension: 18000
careCost: {poor: 50000}
inflation: 0.01
consumptionFloor: 6000
riskFree: 0.02
risky: {mean: 0.04, volatility: 0.157}
discount: 0.98
riskAversion: 3
bequest: {strength: 47.6, shift: 7280}
offers: [annuity, care-insurance]
coverSoldTo: all
grid: 50  # enough for a figure; the default is 200
# Section 4.1's states at 65, with as many men as women. The men's 0.9566 in good health is taken as 0.9466, to sum to 1.
population:
  - {id: healthy-men, share: 0.4733}
  - {id: ill-men, share: 0.0267, state: poor}
  - {id: healthy-women, share: 0.47125, sex: female}
  - {id: ill-women, share: 0.02875, sex: female, state: poor}
