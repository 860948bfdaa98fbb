# Zhang (2016), Tables 5.2, 5.4 and 5.5. The paper does not state the sum insured; 10,000 gives its premiums.
format: 1
model: health-rewards
interest: 0.06
age: 30
term: 10
deathBenefit: 10000
endowment: 0
startStates: {Blue: 0.30, Bronze: 0.40, Silver: 0.15, Gold: 0.10, Diamond: 0.05}
discounts: {Blue: 0, Bronze: 0.025, Silver: 0.05, Gold: 0.075, Diamond: 0.10}
policies: 100
