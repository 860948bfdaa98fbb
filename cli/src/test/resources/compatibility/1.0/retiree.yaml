# With no death before the end, no interest and no impatience, the best plan spends the same each year. Made up.
format: 1
model: {id: flat, q: 0}
age: 65
sex: male
state: alive
untilAge: 70
stepsPerYear: 1
wealth: 50000
pension: 2000
careCost: {alive: 0}
inflation: 0
consumptionFloor: 0
riskFree: 0
risky: {mean: 0, volatility: 0.1}
discount: 1
riskAversion: 3
bequest: {strength: 0, shift: 0}
offers: []
grid: 50
