# Turns a function of the user's session into a rule's file, with everything that it refers to.

rule <- function(fun, id = NULL, claims = NULL, keeps_reserve = FALSE, takes_counts = FALSE) {
  structure(fun, id = id, claims = claims, keeps_reserve = keeps_reserve, takes_counts = takes_counts)
}

# The id that was declared, or else the name of a variable that holds the function.
function_id <- function(fun) {
  name <- attr(fun, "id")
  for (home in c(environment(fun), globalenv())) {
    for (candidate in ls(home)) {
      if (is.null(name) && identical(value_of(candidate, home), fun)) name <- candidate
    }
  }
  gsub("[^A-Za-z0-9.]+", "-", if (is.null(name)) "rule" else name)
}

value_of <- function(name, home) tryCatch(get0(name, envir = home), error = function(unset) NULL)

# An environment with a copy of each variable that a function names. The session's functions get the same in turn.
captured <- function(fun, seen = new.env()) {
  for (earlier in seen$functions) {
    if (identical(earlier$fun, fun)) return(earlier$copies)
  }
  copies <- new.env(parent = globalenv())
  seen$functions <- c(seen$functions, list(list(fun = fun, copies = copies)))
  used <- unlist(lapply(c(formals(fun), body(fun)), all.names))
  for (name in setdiff(used, c(names(formals(fun)), "", "..."))) {
    value <- value_of(name, environment(fun))
    if (is_own(value)) environment(value) <- captured(value, seen)
    if (!identical(value, get0(name, envir = baseenv()))) assign(name, value, envir = copies)
  }
  copies
}

is_own <- function(value) is.function(value) && !is.primitive(value) && !isNamespace(environment(value))

# A function of the pool gives weights, and one of the pool and the outcome gives credits.
function_source <- function(fun) {
  takes <- as.list(formals(fun))
  takes <- takes[names(takes) != "..."]
  required <- vapply(takes, function(default) is.name(default) && !nzchar(as.character(default)), NA)
  if (!sum(required) %in% 1:2) fail("a rule takes (pool) or (pool, outcome), and any other argument needs a default")
  constant <- vapply(takes[!required], function(default) length(all.vars(default)) == 0, NA)
  defaults <- lapply(takes[!required][constant], eval, environment(fun))
  usable <- vapply(defaults, function(one) is.vector(one) && is.atomic(one) && length(one) == 1, NA)
  declared <- c(
    attributes(fun)[intersect(names(attributes(fun)), c("claims", "keeps_reserve", "takes_counts"))],
    list(parameters = Filter(function(one) is.character(one) || is.finite(one), defaults[usable]))
  )
  packed <- memCompress(serialize(list(declared = declared, copies = captured(fun)), NULL), "gzip")
  name <- c("weights", "share")[[sum(required)]]
  code <- deparse(fun, control = c("useSource", "keepInteger", "keepNA", "niceNames", "digits17"))
  # The function comes first, so that the lines of the file are its own.
  paste0(
    name, " <- ", paste(code, collapse = "\n"), "\n",
    "hex <- \"", paste(packed, collapse = ""), "\"\n",
    "bytes <- as.raw(strtoi(substring(hex, seq(1, nchar(hex), 2), seq(2, nchar(hex), 2)), 16))\n",
    "packed <- unserialize(memDecompress(bytes, \"gzip\"))\n",
    "list2env(packed$declared, environment())\n",
    "environment(", name, ") <- packed$copies"
  )
}
