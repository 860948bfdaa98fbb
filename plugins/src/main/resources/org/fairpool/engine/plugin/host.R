# Runs a rule that is written in R, for Fairpool. Conversation.java describes the messages.
# Everything is local, so that the rule sees none of it.
local({ # nolint: cyclocomp_linter. This block is the whole program.
  incoming <- file("/dev/fd/3", "rb", raw = TRUE)
  outgoing <- file("/dev/fd/4", "wb", raw = TRUE)
  reply <- list(values = 1, text = 2, need = 3, fault = 4)
  field_end <- -1
  row_end <- -2
  functions <- c("weights", "share", "objection")
  scalars <- c("size", "reserve", "year", "pool_return", "expected_return")
  arrays <- c(
    "balance", "loss_on_death", "q", "expected_loss", "variance", "covariance_with_total",
    "age", "female", "state", "years_in_pool", "count"
  )

  # The rule and its arguments, and the pool that it was last shown.
  host <- new.env()
  host$asked <- character()
  guards <- new.env(parent = globalenv())
  guards$quit <- guards$q <- function(...) stop("it tried to exit; call stop() instead")
  rule <- new.env(parent = guards)

  receive <- function() {
    size <- readBin(incoming, "double", 1L, 8L, endian = "little")
    if (!length(size)) quit("no")
    readBin(incoming, "double", size, 8L, endian = "little")
  }

  send <- function(kind, values) {
    writeBin(c(kind, length(values), values, use.names = FALSE), outgoing, endian = "little")
    flush(outgoing)
  }

  pieces <- function(codes, end) {
    ends <- which(codes == end)
    Map(function(from, to) codes[from + seq_len(to - from - 1)], c(0, ends)[seq_along(ends)], ends)
  }

  receive_rows <- function() {
    lapply(pieces(receive(), row_end), function(row) vapply(pieces(row, field_end), intToUtf8, ""))
  }

  send_rows <- function(kind, rows) {
    field <- function(text) c(utf8ToInt(iconv(enc2utf8(text), "UTF-8", "UTF-8", sub = "?")), field_end)
    send(kind, unlist(lapply(rows, function(row) c(unlist(lapply(paste(row), field)), row_end))))
  }

  fail <- function(message, line = NULL, column = NULL) {
    stop(errorCondition(message, line = line, column = column))
  }

  # Where a name is set; for a function that never calls return(), where its last statement is.
  line_of <- function(name) {
    sets <- vapply(host$code, function(one) is.call(one) && length(one) == 3 && identical(one[[2]], as.name(name)), NA)
    value <- rule[[name]]
    statements <- if (is.function(value) && !"return" %in% all.names(body(value))) attr(body(value), "srcref")
    places <- c(list(0L), attr(host$code, "srcref")[sets], statements)
    places[[length(places)]][[1]]
  }

  parameter <- function(name, given) {
    facts <- if (is.list(given)) given else list(default = given)
    value <- facts[["default"]]
    kind <- switch(class(value)[[1]], logical = "flag", character = "text", numeric = , integer = "number", "")
    if (kind == "number" && length(value) > 1) kind <- "numbers"
    bounds <- facts[c("min", "max")]
    usable <- c(
      nzchar(kind), kind == "numbers" || length(value) == 1, !anyNA(value),
      names(facts) %in% c("default", "min", "max", "help"), lengths(bounds) <= 1, is.numeric(c(0, unlist(bounds)))
    )
    if (!all(usable)) {
      advice <- "give a number, a text, TRUE, FALSE or a vector of numbers, or a list of default, min, max and help"
      fail(sprintf("the parameter '%s' has no usable default; %s", name, advice), line_of("parameters"))
    }
    hex <- function(numbers) if (is.null(numbers)) "" else sprintf("%a", as.double(numbers))
    values <- switch(kind, flag = tolower(value), text = value, hex(value))
    help <- paste(facts[["help"]], collapse = " ")
    c("parameter", name, line_of("parameters"), kind, help, vapply(bounds, hex, ""), values)
  }

  declared <- function() {
    rows <- list(c("description", paste(rule$description, collapse = " ")))
    for (name in functions) {
      if (is.function(rule[[name]])) rows <- c(rows, list(c("function", name, line_of(name))))
    }
    for (flag in intersect(c("keeps_reserve", "takes_counts"), names(rule))) {
      if (!isTRUE(rule[[flag]]) && !isFALSE(rule[[flag]])) fail(paste(flag, "must be TRUE or FALSE"), line_of(flag))
      if (rule[[flag]]) rows <- c(rows, list(c(flag, line_of(flag))))
    }
    given <- as.list(rule$parameters)
    if (sum(nzchar(names(given))) < length(given)) {
      fail("parameters must be a named list, such as list(power = 0.5)", line_of("parameters"))
    }
    claims <- lapply(rule$claims, function(claim) c("claim", claim, line_of("claims")))
    c(rows, claims, Map(parameter, names(given), given))
  }

  load_rule <- function() {
    given <- receive_rows()[[1]]
    lines <- strsplit(given[[2]], "\r\n|\n|\r")[[1]]
    host$file <- srcfilecopy("rule", lines)
    host$code <- tryCatch(parse(text = lines, srcfile = host$file, encoding = "UTF-8"), error = function(error) {
      text <- sub("\n.*", "", conditionMessage(error))
      line <- regmatches(text, regexec("(rule:|line )([0-9]+)", text))[[1]][3]
      fail(paste("syntax error:", sub("^rule:[0-9]+:[0-9]+: ", "", text)), if (is.na(line)) 0 else line)
    })
    eval(host$code, rule)
    send_rows(reply$text, declared())
  }

  # Gives each function the parameters that it names.
  configure <- function(rows) {
    values <- list()
    for (row in rows) {
      texts <- row[-(1:2)]
      values[[row[[1]]]] <- switch(row[[2]], flag = texts == "true", text = texts, as.double(texts))
    }
    host$calls <- list()
    taken <- character()
    for (name in Filter(function(name) is.function(rule[[name]]), functions)) {
      takes <- names(formals(rule[[name]]))
      own <- if ("..." %in% takes) values else values[names(values) %in% takes]
      host$calls[[name]] <- as.call(c(rule[[name]], quote(pool), if (name == "share") quote(outcome), own))
      taken <- c(taken, names(own))
    }
    for (name in setdiff(names(values), taken)) {
      fail(sprintf("no function of the rule takes the parameter '%s'", name), line_of("parameters"))
    }
    send_rows(reply$text, list())
  }

  keep <- function(message) {
    name <- host$asked[[message[[2]] + 1]]
    values <- message[-(1:2)]
    host$known[[name]] <- if (name == "female") values != 0 else values
  }

  # A likely slip is only tested for, so that verification does not pass it off as a column of the user's.
  fetch <- function(name) {
    known <- c(arrays, scalars)
    near <- if (!name %in% known) known[utils::adist(name, known, ignore.case = TRUE) <= (nchar(known) - 2) %/% 4]
    send_rows(reply$need, list(c(name, if (length(near)) "test")))
    answer <- receive()
    if (!length(answer)) {
      if (length(near)) fail(sprintf("the pool has no '%s'; did you mean pool$%s?", name, near[[1]]))
      fail(sprintf("the members have no column '%s'", name), column = name)
    }
    host$asked[[answer[[2]] + 1]] <- name
    keep(answer)
  }

  column <- function(x, name) {
    if (!is.character(name)) stop("pool[[...]] takes a column's name; pick members from a vector, as in pool$q[1]")
    values <- host$known[[name]]
    if (is.null(values)) fetch(name) else values
  }
  for (generic in c("$", "[[", "[")) registerS3method(generic, "fairpool_pool", column, baseenv())
  registerS3method("with", "fairpool_pool", envir = baseenv(), function(data, expr, ...) {
    caller <- parent.frame()
    used <- all.vars(substitute(expr))
    frame <- new.env(parent = caller)
    for (name in used[used %in% c(arrays, scalars) | !vapply(used, exists, NA, envir = caller)]) {
      makeActiveBinding(name, local({
        own <- name
        function() column(data, own)
      }), frame)
    }
    eval(substitute(expr), new.env(parent = frame))
  })
  registerS3method("length", "fairpool_pool", function(x) host$known$size, baseenv())
  # An environment that is locked and empty, so that assigning to pool$q is an error and not a silent no-op.
  pool <- structure(new.env(), class = "fairpool_pool")
  lockEnvironment(pool)

  answer <- function(name, outcome = NULL) eval(host$calls[[name]], list(pool = pool, outcome = outcome))

  numbers <- function(name, outcome = NULL) {
    values <- answer(name, outcome)
    size <- host$known$size
    numeric <- is.numeric(values) || is.logical(values)
    if (!numeric || length(values) != size) {
      problem <- if (numeric) paste(length(values), "number(s)") else paste("a", class(values)[[1]])
      message <- sprintf("%s() returned %s for %.0f member(s); return one number for each", name, problem, size)
      fail(message, line_of(name))
    }
    send(reply$values, as.double(values))
  }

  share <- function(message) {
    size <- host$known$size
    state <- message[(size + 3):(2 * size + 2)]
    numbers("share", list(total = message[[2]], loss = message[3:(size + 2)], state = state, died = state == host$dead))
  }

  object <- function() {
    reason <- answer("objection")
    if (!is.null(reason) && !is.character(reason)) fail("objection() must return a text or NULL", line_of("objection"))
    send_rows(reply$text, as.list(reason[nzchar(reason)]))
  }

  show <- function(message) {
    host$known <- list2env(structure(as.list(message[2:6]), names = scalars))
    host$dead <- message[[7]]
  }

  serve <- function() {
    repeat {
      message <- receive()
      switch(message[[1]],
        show(message), keep(message), numbers("weights"), share(message), object(), configure(receive_rows())
      )
    }
  }

  # Does some work, and reports a fault with the innermost line of the rule's file that was running.
  guarded <- function(work) {
    fault <- new.env()
    fault$line <- 0
    locate <- function(condition) {
      for (place in lapply(sys.calls(), attr, "srcref")) {
        if (!is.null(place) && identical(attr(place, "srcfile"), host$file)) fault$line <- place[[1]]
      }
    }
    report <- function(condition) {
      message <- if (inherits(condition, "error")) conditionMessage(condition) else "interrupted"
      line <- c(condition[["line"]], fault$line)[[1]]
      send_rows(reply$fault, list(c(line, message, c(condition[["column"]], "")[[1]])))
    }
    tryCatch(withCallingHandlers(work(), error = locate, interrupt = locate), error = report, interrupt = report)
  }

  options(warn = 1, keep.source = TRUE)
  writeBin(c(as.raw(0), charToRaw("fairpool")), outgoing)
  flush(outgoing)
  guarded(load_rule)
  repeat guarded(serve)
})
