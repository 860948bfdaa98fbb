# Turns R's values into files and options. A request is an environment that holds the files and plugins of one command.

rule_keys <- c("rule", "fallbackRule", "secondRule")

new_request <- function(folder) list2env(list(folder = folder, plugins = list(), origins = character()))

absolute <- function(path) {
  path <- path.expand(path)
  if (grepl("^([/\\\\]|[A-Za-z]:)", path)) path else file.path(getwd(), path)
}

# Under its hash, so that a folder that is used again keeps the inputs of its earlier run.
write_input <- function(request, name, text, origin) {
  draft <- tempfile()
  on.exit(unlink(draft))
  writeLines(enc2utf8(text), draft, useBytes = TRUE)
  file <- file.path(request$folder, substr(tools::md5sum(draft), 1, 12), name)
  dir.create(dirname(file), recursive = TRUE, showWarnings = FALSE)
  file.copy(draft, file)
  request$origins[[file]] <- origin
  file
}

# Numbers keep every digit, and are as short as that allows.
exact <- function(numbers) {
  short <- sprintf("%.15g", numbers)
  ifelse(is.na(numbers) | suppressWarnings(as.double(short)) == numbers, short, sprintf("%.17g", numbers))
}

csv_lines <- function(frame) {
  quoted <- function(text) paste0("\"", gsub("\"", "\"\"", enc2utf8(as.character(text)), fixed = TRUE), "\"")
  cells <- lapply(frame, function(one) ifelse(is.na(one), "", if (is.numeric(one)) exact(one) else quoted(one)))
  c(paste(quoted(names(frame)), collapse = ","), do.call(paste, c(unname(cells), sep = ",")))
}

to_json <- function(value, ...) as.character(jsonlite::toJSON(value, auto_unbox = TRUE, digits = NA, ...))

id_in <- function(request, file) {
  if (grepl("\\.(py|r)$", file, ignore.case = TRUE)) {
    return(gsub("[_[:space:],]", "-", tools::file_path_sans_ext(basename(file))))
  }
  listed <- launch(request, c("list", "rules", paste0("--plugin=", file), "--format=json"))
  plugins <- jsonlite::fromJSON(listed$out)$plugins
  ids <- plugins$id[plugins$origin != "built-in"]
  if (length(ids) != 1) fail(sprintf("%s holds %d rules; give it as plugin =, and name one", file, length(ids)))
  ids
}

# The id of a function, a plugin's file or an id.
rule_id <- function(request, rule) {
  for (plugin in request$plugins) {
    if (identical(plugin$rule, rule)) return(plugin$id)
  }
  if (is.function(rule)) {
    ids <- make.unique(c(vapply(request$plugins, `[[`, "", "id"), function_id(rule)), sep = "-")
    id <- ids[[length(ids)]]
    file <- write_input(request, paste0(id, ".R"), function_source(rule), paste("the function", id))
  } else if (grepl("\\.(py|r|java|jar)$", rule, ignore.case = TRUE)) {
    file <- absolute(rule)
    id <- id_in(request, file)
  } else {
    return(rule)
  }
  request$plugins <- c(request$plugins, list(list(rule = rule, id = id, file = file)))
  id
}

names_file <- function(key, value) {
  data_file <- grepl("\\.(csv|tsv|txt|xlsx|xls|xml)$", value, ignore.case = TRUE)
  all(is.character(value), key %in% c("file", "path") | data_file, !key %in% c("id", "reportAs"))
}

plain_list <- function(request, key, values) {
  values <- Filter(Negate(is.null), as.list(values))
  keys <- if (is.null(names(values))) rep(key, length(values)) else names(values)
  keys[keys == "id" & key %in% c(rule_keys, "rules")] <- "rule"
  if (key == "members") values <- lapply(values, function(one) if (is.data.frame(one)) list(file = one) else one)
  values[] <- Map(function(key, one) plain(request, key, one), keys, values)
  values
}

# A value as JSON has it. Data frames become files, and paths no longer depend on the working folder.
plain <- function(request, key, value) {
  if (is.data.frame(value)) {
    file <- write_input(request, paste0(key, ".csv"), csv_lines(value), "the data frame")
    return(if (key == "members") list(list(file = file)) else file)
  }
  if (is.matrix(value)) return(unname(split(value, row(value))))
  if (any(is.list(value), length(value) != 1, !is.null(names(value)))) return(plain_list(request, key, value))
  if (is.function(value) || key %in% c(rule_keys, "rules")) return(rule_id(request, value))
  if (names_file(key, value)) absolute(value) else value
}

# A value as the command line has it.
as_text <- function(request, key, value) {
  value <- plain(request, key, value)
  if (key == "scenario" && is.list(value)) {
    return(write_input(request, "scenario.json", to_json(value, pretty = TRUE), "the scenario"))
  }
  if (is.character(value) || is.object(value)) as.character(value) else to_json(value)
}

as_joined <- function(request, key, values) {
  values <- plain(request, key, values)
  if (is.character(values)) return(values)
  paste(vapply(if (is.null(names(values))) values else list(values), to_json, ""), collapse = ",")
}

as_option <- function(request, key, value) {
  flag <- paste0("--", gsub("_", "-", key, fixed = TRUE))
  if (length(value) == 0 || identical(value, FALSE)) return(character())
  if (identical(value, TRUE)) return(flag)
  paste0(flag, "=", option_values(request, key, value))
}

option_values <- function(request, key, value) {
  if (key %in% c("rules", "plans", "models", "between")) return(as_joined(request, key, value))
  if (is.data.frame(value) || key %in% c(rule_keys, "scenario", "model", "plan")) return(as_text(request, key, value))
  if (is.null(names(value))) return(vapply(as.list(value), function(one) as_text(request, key, one), ""))
  show <- if (key %in% c("vary", "fact")) as_joined else as_text
  paste0(names(value), "=", mapply(function(name, one) show(request, name, one), names(value), value))
}
