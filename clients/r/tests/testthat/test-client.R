register <- data.frame(id = c("007", "NA", "=é"), balance = c(1000, 3000, 1e5), q = 0.1, died = c(TRUE, FALSE, FALSE))
scenario <- list(start = 2022, years = 2, paths = 2, interest = 0.03, model = "sherris-wei", plan = "annuity")
members <- data.frame(id = c("a", "b"), age = c(70, 80), balance = 1000, count = 20, units = c(1, 3))

test_that("a function takes its helpers and variables with it, and names stay text", {
  shares <- c(1, 3, 4)
  normalised <- function(x, again = TRUE) if (again) normalised(x, FALSE) else x / sum(x)
  fixed <- function(pool, outcome, times = 1) times * outcome$total * normalised(shares)
  result <- settle(register, fixed)
  expect_equal(result$credits$credit, c(125, 375, 500))
  expect_identical(result$credits$id, register$id)
  expect_identical(result$credits$died, register$died)
  expect_identical(result$json$rule, "fixed")
})

test_that("a function and a formula of the user's column agree", {
  own <- function(pool, power = 1) pool$units^power
  rules <- list(list(id = "linear", weight = "max(units, 0)^2"), list(id = own, power = 2))
  race <- fairpool::compare(scenario, rules, members = members, vary = list(interest = c(0, 0.02)))
  expect_equal(race$pool$presentValue[c(2, 4)], race$pool$presentValue[c(1, 3)], tolerance = 1e-12)
  expect_equal(sum(charToRaw(fairpool:::result_html(race)) == charToRaw("<")), 2)
})

test_that("a fault is an error with the function's own line", {
  source <- "function(pool) {\n  x <- 1\n  stop('no good')\n}"
  faulty <- rule(eval(parse(text = source, keep.source = TRUE)), id = "faulty")
  expect_error(
    simulate(scenario, rule = faulty, members = members), "the function faulty, line 3: no good",
    class = "fairpool_error"
  )
})

test_that("a bias of a millionth is caught", {
  biased <- function(pool, outcome, bias = 1e-6) outcome$loss * (1 + bias)
  expect_warning(
    expect_failure(expect_verified(biased, require = "fair"), "biased fails fair[^\n]*\n\nbiased: fair FAILS"),
    "'bias' was never varied"
  )
})

test_that("solve and simulate still serve matrices and models", {
  expect_equal(solve(diag(2) * 2, c(2, 4)), c(1, 2))
  expect_length(simulate(lm(dist ~ speed, cars), nsim = 2, seed = 1), 2)
})
