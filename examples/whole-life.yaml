# Whole-life cover with health rewards. The insurer keeps part of the shared-value margin as a loading.
format: 1
model: health-rewards
interest: 0.06
age: 40
term: whole-life
deathBenefit: 100000
startStates: {Blue: 0.30, Bronze: 0.40, Silver: 0.15, Gold: 0.10, Diamond: 0.05}
discounts: {Blue: 0, Bronze: 0.025, Silver: 0.05, Gold: 0.075, Diamond: 0.10}
loading: 0.005
policies: 10000
