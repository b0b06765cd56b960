# Finds the function that the command line names, and describes it to the harness.

misuse <- function(message) stop(errorCondition(message, class = "misuse"))

parameter_json <- function(name, defaults) {
  optional <- !identical(defaults[[name]], quote(expr = ))
  simple <- optional && is.atomic(defaults[[name]]) && length(defaults[[name]]) == 1
  default <- if (simple) json_scalars(defaults[[name]]) else "null"
  sprintf('{"name":%s,"optional":%s,"default":%s,"annotation":"","keyword":false}', json_text(name), tolower(optional), default)
}

# A missing field is only NULL, so the fields are read off the source: the function's own, and then its neighbours'.
fields_in <- function(target, functions) {
  called <- Filter(function(name) name %in% all.names(body(target)), functions)
  code <- unlist(lapply(c(target, mget(called, globalenv())), deparse))
  pattern <- '(?<=\\$|\\[\\["|, ")[A-Za-z][\\w.]*+(?="]|[^"]|$)'
  listed <- Filter(function(default) is.call(default) && identical(default[[1]], quote(c)), as.list(formals(target)))
  defaults <- Filter(is.character, unlist(lapply(listed, as.list)))
  unique(c(unlist(defaults, use.names = FALSE), unlist(regmatches(code, gregexpr(pattern, code, perl = TRUE)))))
}

# It only defines functions, and is no part of a package.
is_tidy <- function(file) {
  defines <- function(part) length(part) == 3 && is.call(part[[3]]) && identical(part[[3]][[1]], quote(`function`))
  basename(dirname(normalizePath(file))) != "R" && all(vapply(as.list(parse(file)), defines, TRUE))
}

load_target <- function(file, name) {
  functions <- if (is_tidy(file)) character() else load_part(file)
  is_defined <- name %in% functions || (name == "-" && length(functions) == 1)
  if (!is_defined) {
    source(file, chdir = TRUE)
    functions <- Filter(function(one) is.function(get(one, globalenv())), ls(globalenv()))
  }
  if (name == "-" && length(functions) == 1) name <- functions
  if (!name %in% functions) {
    misuse(sprintf("Name a function as %s:NAME; it defines: %s.", basename(file), paste(functions, collapse = ", ")))
  }
  target <- get(name, globalenv())
  defaults <- as.list(formals(target))
  named <- setdiff(names(defaults), "...")
  parameters <- json_list(vapply(named, parameter_json, "", defaults))
  signature <- sprintf('{"name":%s,"parameters":%s,"opaque":%s}', json_text(name), parameters, tolower(length(named) == 0))
  outline <- paste0(
    '{"language":"r","target":', signature, ',"isClass":false,"classes":[],"path":[', json_text(name), "],",
    '"loadedBy":', if (is_defined) '"in part"' else "null", ',"containers":["array"],"imported":[],"fields":', json_list(json_text(as.character(fields_in(target, functions)))), "}"
  )
  paste0('{"protocol":1,"exact":true,"bits":true,"as":"filter","name":', json_text(name), ',"outline":', outline, "}")
}
