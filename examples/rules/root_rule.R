description <- "Shares the surprise by a power of each loss's variance."
parameters <- list(power = 0.5)

weights <- function(pool, power) {
  pool$variance^power
}
