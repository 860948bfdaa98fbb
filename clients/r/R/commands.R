# simulate() and solve() mask functions of R's own, so they pass on whatever is not a scenario.
is_scenario <- function(value) (is.character(value) || is.list(value)) && !is.object(value)

simulate <- function(scenario, ..., rule = NULL, members = NULL) {
  if (missing(scenario)) return(stats::simulate(...))
  if (!is_scenario(scenario)) return(stats::simulate(scenario, ...))
  run("simulate", list(scenario = scenario), list(...), list(rule = rule, members = members))
}

compare <- function(scenario, rules = NULL, ..., members = NULL) {
  run("compare", list(scenario = scenario), list(rules = rules, ...), list(members = members))
}

solve <- function(scenario, ..., rule = NULL, members = NULL) {
  if (missing(scenario)) return(base::solve(...))
  if (!is_scenario(scenario)) return(base::solve(scenario, ...))
  options <- (function(key, between, target, ...) list(key = key, between = between, "for" = target, ...))(...)
  run("solve", list(scenario = scenario), options, list(rule = rule, members = members))
}

verify <- function(rule, ..., require = NULL) {
  run("verify", list(rule = rule), list(require = require, ...))
}

review <- function(rule, ...) {
  run("review", list(rule = rule), list(...))
}

settle <- function(register, rule = NULL, ...) {
  run("settle", list(register = register), list(rule = rule, ...))
}

expect_verified <- function(rule, ..., require = NULL) {
  result <- verify(rule, ..., require = require)
  # The headline, and only the counterexamples that fail the run.
  parts <- strsplit(result$text, "\n\n", fixed = TRUE)[[1]]
  shown <- seq_along(parts) == 1 | grepl("^[^\n]* FAILS\n  ", parts)
  testthat::expect(result$passed, paste(parts[shown], collapse = "\n\n"))
  invisible(result)
}
