# Made up.
format: 1
model: {id: flat, q: 0.1}
interest: 0.25
age: 40
term: 2
deathBenefit: 1000
endowment: 0
startStates: {alive: 1}
discounts: {alive: 0}
policies: 100
