library(testthat)
library(fairpool)

test_check("fairpool")
