# Runs the jar, and reads back what it wrote.

fail <- function(message) stop(errorCondition(message, class = "fairpool_error"))

read_text <- function(file) readLines(file, encoding = "UTF-8", warn = FALSE)

java_command <- function() {
  java <- c(file.path(Sys.getenv("JAVA_HOME", NA), "bin", c("java", "java.exe")), Sys.which("java"))
  java <- java[file.exists(java)]
  if (length(java) == 0) fail("Fairpool needs Java 17 or later; install it, or set JAVA_HOME to it")
  jar <- Sys.getenv("FAIRPOOL_JAR", system.file("java", "fairpool.jar", package = "fairpool"))
  if (!file.exists(jar)) fail("Fairpool's jar is missing; install the package with it, or set FAIRPOOL_JAR to it")
  c(java[[1]], "-jar", jar)
}

# A rule runs under this R and its libraries. In the C locale Java cannot open a file whose name is not ASCII.
java_environment <- function() {
  if (.Platform$OS.type != "unix") return(character())
  values <- c(
    FAIRPOOL_RSCRIPT = Sys.getenv("FAIRPOOL_RSCRIPT", file.path(R.home("bin"), "Rscript")),
    R_LIBS = paste(.libPaths(), collapse = ":"),
    R_TESTS = "",
    LC_ALL = if (Sys.info()[["sysname"]] == "Linux") "C.UTF-8"
  )
  paste0(names(values), "=", shQuote(values))
}

launch <- function(request, arguments) {
  files <- c(out = tempfile(), err = tempfile())
  on.exit(unlink(files))
  java <- java_command()
  words <- shQuote(c(java[-1], arguments))
  status <- system2(java[[1]], words, files[["out"]], files[["err"]], env = java_environment())
  done <- lapply(files, read_text)
  for (file in names(request$origins)) {
    done <- lapply(done, function(lines) {
      prose <- !startsWith(lines, "  fairpool ")
      replace(lines, prose, gsub(file, request$origins[[file]], lines[prose], fixed = TRUE))
    })
  }
  # Exit 1 with a result is a verdict. Without one, Java itself has failed.
  if (!status %in% 0:1 || (status == 1 && length(done$out) == 0)) {
    fail(paste(sub("^error: ", "", done$err), collapse = "\n"))
  }
  c(done, passed = status == 0)
}

# Runs a command on its subject, which is a scenario, a rule or a register, with changes to the scenario.
run <- function(command, subject, options, changes = list()) {
  if (sum(nzchar(names(options))) < length(options)) fail("name each option, as in paths = 200")
  out <- options[["out"]]
  kept <- !is.null(out)
  if (!kept) {
    out <- tempfile("fairpool")
    on.exit(unlink(out, recursive = TRUE))
  }
  out <- absolute(out)
  request <- new_request(file.path(out, "inputs"))
  changes <- Filter(Negate(is.null), changes)
  given <- subject[[1]]
  if (is.list(given) && names(subject) == "rule") {
    changes <- given[names(given) != "id"]
    given <- given[["id"]]
  } else if (is.list(given) && names(subject) == "scenario") {
    given <- completed(given, changes, options[["rules"]])
    changes <- NULL
  }
  target <- as_text(request, names(subject), given)
  options <- c(list(set = changes), options[names(options) != "out"])
  arguments <- unlist(Map(function(key, value) as_option(request, key, value), names(options), options))
  plugins <- vapply(request$plugins, function(plugin) paste0("--plugin=", plugin$file), "")
  done <- launch(request, c(command, arguments, plugins, paste0("--out=", out), "--", target))
  pass_on(done$err)
  # A command that replays a counterexample is of no use once its files are gone.
  shown <- done$out[kept | !grepl(out, done$out, fixed = TRUE)]
  read_result(out, paste(shown, collapse = "\n"), done$passed)
}

# A scenario's keys with their changes. One that is raced needs no rule of its own.
completed <- function(scenario, changes, rules) {
  scenario[names(changes)] <- changes
  if (is.null(scenario[["rule"]])) scenario$rule <- if (is.null(names(rules))) c(rules)[[1]] else rules
  scenario
}

pass_on <- function(lines) {
  for (line in lines[!startsWith(lines, "Wrote ")]) {
    text <- sub("^(warning|error): ", "", line)
    if (text == line) message(line) else warning(warningCondition(text, class = "fairpool_warning"))
  }
}

# Names stay text, even 007 or NA. Fairpool puts an apostrophe before text that a spreadsheet would run.
read_table <- function(file) {
  table <- utils::read.csv(file, colClasses = "character", na.strings = "", check.names = FALSE, encoding = "UTF-8")
  labels <- c("id", "group", "label", "contender", "rule", "plan", "model", "plugin", "state")
  table[] <- Map(function(name, column) {
    column <- sub("^'([-=+@\t\r])", "\\1", column)
    if (name %in% labels) return(column)
    if (all(column %in% c("true", "false", NA))) return(column == "true")
    typed <- utils::type.convert(column, as.is = TRUE, na.strings = character())
    # A column of F, for female, is not one of FALSE.
    if (is.numeric(typed)) typed else column
  }, names(table), table)
  table
}

read_result <- function(folder, text, passed) {
  written <- jsonlite::fromJSON(file.path(folder, "run.json"))$outputs$path
  files <- grep("^[^/]*\\.csv$", written, value = TRUE)
  tables <- lapply(file.path(folder, files), read_table)
  names(tables) <- gsub("-", "_", tools::file_path_sans_ext(files), fixed = TRUE)
  page <- if ("report.html" %in% written) paste(read_text(file.path(folder, "report.html")), collapse = "\n")
  json <- jsonlite::read_json(file.path(folder, "result.json"))
  structure(c(tables, list(json = json, text = text, html = page, passed = passed)), class = "fairpool_result")
}

print.fairpool_result <- function(x, ...) {
  writeLines(x$text)
  invisible(x)
}

result_html <- function(obj, ...) {
  escaped <- function(text) {
    # By bytes, since R takes quadratic time over a long text in UTF-8.
    entities <- c("&" = "&amp;", "<" = "&lt;", "\"" = "&quot;")
    for (sign in names(entities)) text <- gsub(sign, entities[[sign]], text, fixed = TRUE, useBytes = TRUE)
    `Encoding<-`(text, "UTF-8")
  }
  if (is.null(obj$html)) return(paste0("<pre>", escaped(obj$text), "</pre>"))
  paste0(
    "<iframe sandbox=\"allow-scripts allow-downloads\" style=\"width:100%;height:80vh;border:0\" srcdoc=\"",
    escaped(obj$html), "\"></iframe>"
  )
}
