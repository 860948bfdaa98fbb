\name{fairpool}
\alias{fairpool}
\alias{simulate}
\alias{compare}
\alias{solve}
\alias{verify}
\alias{review}
\alias{settle}
\alias{expect_verified}
\alias{rule}
\title{Simulate, Compare, Verify and Settle Sharing Rules}
\description{
Each function runs the Fairpool command of its name. \code{expect_verified} is \code{verify} as an expectation of
testthat, and \code{rule} declares of a function what a rule's file would.

\code{simulate} and \code{solve} pass anything that is not a scenario on to R's own functions of those names.
}
\usage{
simulate(scenario, ..., rule = NULL, members = NULL)
compare(scenario, rules = NULL, ..., members = NULL)
solve(scenario, ..., rule = NULL, members = NULL)
verify(rule, ..., require = NULL)
expect_verified(rule, ..., require = NULL)
review(rule, ...)
settle(register, rule = NULL, ...)
rule(fun, id = NULL, claims = NULL, keeps_reserve = FALSE, takes_counts = FALSE)
}
\arguments{
\item{scenario}{A scenario's file, or a list of its keys. A data frame may stand wherever a file does.}
\item{rule}{An id, a plugin's file or a function; or \code{list(id = any of those, parameter = value)}.}
\item{rules}{A list of rules. Differences are from the first.}
\item{members}{A data frame with a row for each group, in place of the scenario's members.}
\item{register}{A file or data frame with \code{id}, \code{balance}, \code{q} and \code{died}.}
\item{require}{Invariants that must hold whatever the rule claims, such as \code{"fair"}.}
\item{...}{Options of the command, such as \code{paths = 200}, \code{set = list(fee = 0.01)} or \code{out = "folder"}.
  \code{solve} first takes \code{key}, \code{between} and \code{target}, as in
  \code{"scale", c(1, 100), "luck<=0.02"}.}
\item{fun}{A function of \code{pool}, which gives a linear rule's weights, or of \code{pool} and \code{outcome}, which
  gives credits. Its other arguments need defaults, and are the rule's parameters.}
\item{id}{The rule's name in results. By default it is that of the function's variable.}
\item{claims}{The invariants that the rule promises.}
\item{keeps_reserve}{Whether what it does not hand out goes into \code{pool$reserve}.}
\item{takes_counts}{Whether it weighs its own sums by \code{pool$count}.}
}
\value{
A list of tidy data frames, with the whole result as \code{json}, the printed one as \code{text}, the report as
\code{html}, and \code{passed}, which is false if a check failed. Bad input is an error of the class
\code{fairpool_error}.
}
\examples{
register <- data.frame(id = c("a", "b"), balance = c(1000, 3000), q = c(0.1, 0.2), died = c(TRUE, FALSE))
\donttest{settle(register, function(pool) sqrt(pool$variance))$credits}
}
