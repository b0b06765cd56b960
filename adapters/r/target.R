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
  code <- unlist(lapply(c(target, lapply(called, function(name) try(get(name, globalenv()), silent = TRUE))), deparse))
  pattern <- '(?<=\\$|\\[\\["|, ")[A-Za-z][\\w.]*+(?="]|[^"]|$)'
  listed <- Filter(function(default) is.call(default) && identical(default[[1]], quote(c)), as.list(formals(target)))
  defaults <- Filter(is.character, unlist(lapply(listed, as.list)))
  unique(c(unlist(defaults, use.names = FALSE), unlist(regmatches(code, gregexpr(pattern, code, perl = TRUE)))))
}

load_target <- function(file, name) {
  statements <- statements_around(file)
  own <- statements_of(file)
  functions <- unique(unlist(lapply(Filter(function(one) defines_function(one$part), own), `[[`, "sets")))
  if (name == "-" && length(functions) == 1) name <- functions
  if (!name %in% unlist(lapply(own, `[[`, "sets"))) {
    misuse(sprintf("Name a function as %s:NAME; it defines: %s.", basename(file), paste(functions, collapse = ", ")))
  }
  # It only defines functions, and is no part of a package.
  is_tidy <- length(statements) == length(parse(file)) && all(vapply(parse(file), defines_function, TRUE))
  if (!is_tidy && Sys.getenv("PARETOCHECK_GUARDED_BY") == "copy") return('{"needsProtection":true,"error":"It runs a script."}')
  not_run <- if (is_tidy) source(file, chdir = TRUE)[0] else load_part(file, name, statements)
  if (!is.function(get(name, globalenv()))) misuse(sprintf("%s is not a function.", name))
  target <- get(name, globalenv())
  defaults <- as.list(formals(target))
  named <- setdiff(names(defaults), "...")
  parameters <- json_list(vapply(named, parameter_json, "", defaults))
  signature <- sprintf('{"name":%s,"parameters":%s,"opaque":%s}', json_text(name), parameters, tolower(length(named) == 0))
  outline <- paste0(
    '{"language":"r","target":', signature, ',"isClass":false,"classes":[],"path":[', json_text(name), "],",
    '"loadedBy":', if (is_tidy) "null" else '"in part"', ',"notRun":', json_list(json_text(as.character(not_run))), ',"containers":["array"],"imported":[],',
    '"functions":', json_list(json_text(as.character(utils::lsf.str(globalenv())))), ',"fields":', json_list(json_text(as.character(fields_in(target, functions)))), "}"
  )
  paste0('{"protocol":1,"exact":true,"bits":true,"as":"filter","name":', json_text(name), ',"outline":', outline, "}")
}
