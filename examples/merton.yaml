# A retiree with savings and nothing else, which has a closed form:
# risky share 0.27046, first consumption 5,182.05 a year.
format: 1
model: {id: life-table, file: data/cia-1997-04-male.csv}
age: 65
untilAge: 100
stepsPerYear: 12
wealth: 100000
riskFree: 0.02
risky: {mean: 0.04, volatility: 0.157}
discount: 0.98
riskAversion: 3
offers: []
