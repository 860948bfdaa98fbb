# Zhang's Type II rating system (Table 2.3), built from its rules: Diamond takes four years in a row of Gold's points.
# The points that members earn are made up. For her Type I (Table 2.1), Diamond needs 5000 points in one year.
format: 1
model:
  id: health-rewards
  transitions: data/made-up-points.csv
  points: {Bronze: 1000, Silver: 2000, Gold: 3000, Diamond: 3000}
  yearsInARow: {Diamond: 4}
interest: 0.06
age: 45
term: 20
deathBenefit: 10000
startStates: {Blue: 0.30, Bronze: 0.40, Silver: 0.15, Gold: 0.15}
discounts: {Blue: 0, Bronze: 0.025, Silver: 0.05, Gold: 0.075, Diamond: 0.10}
policies: 100
