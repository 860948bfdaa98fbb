# A Type II rating system (Zhang, section 2.3.2): Diamond takes four years in a row of Gold's points. Gold.1 to Gold.3
# count those years, and results fold them back into Gold. The paper prints no chances for it, so these are made up:
# chapter 5's matrix, with its Gold and Diamond columns added together.
format: 1
model:
  id: health-rewards
  states: [Blue, Bronze, Silver, Gold.1, Gold.2, Gold.3, Diamond]
  transitions:
    - [0.30, 0.40, 0.15, 0.15, 0, 0, 0]
    - [0.20, 0.25, 0.30, 0.25, 0, 0, 0]
    - [0.10, 0.20, 0.30, 0.40, 0, 0, 0]
    - [0.05, 0.10, 0.20, 0, 0.65, 0, 0]
    - [0.05, 0.10, 0.20, 0, 0, 0.65, 0]
    - [0.05, 0.10, 0.20, 0, 0, 0, 0.65]
    - [0.01, 0.05, 0.14, 0, 0, 0, 0.80]
  removed: {Blue: -0.6, Bronze: 0, Silver: 0.3, Gold: 0.75, Diamond: 1}
interest: 0.06
age: 45
term: 20
deathBenefit: 10000
startStates: {Blue: 0.30, Bronze: 0.40, Silver: 0.15, Gold: 0.15}
discounts: {Blue: 0, Bronze: 0.025, Silver: 0.05, Gold: 0.075, Diamond: 0.10}
policies: 100
