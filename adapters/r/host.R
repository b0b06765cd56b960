# Started by paretocheck: `Rscript host.R FILE NAME`. Answers the adapter protocol for one function, which it calls with
# the code that the harness wrote. It needs nothing but base R.

# Kept out of the global environment, which is the subject's.
local({
  words <- commandArgs()
  here <- dirname(gsub("~+~", " ", sub("^--file=", "", grep("^--file=", words, value = TRUE)[1]), fixed = TRUE))
  for (part in c("json.R", "guard.R", "part.R", "target.R", "showing.R")) sys.source(file.path(here, part), environment())
  # A plot would otherwise write Rplots.pdf into the user's folder.
  options(device = function(...) grDevices::pdf(NULL))
  if (Sys.getenv("PARETOCHECK_GUARDED_BY") == "hooks") guard_files()
  given <- commandArgs(trailingOnly = TRUE)
  defined <- want <- config <- NULL
  want_text <- ""
  refused <- FALSE

  # A JSON string is an R string too.
  field_in <- function(line, field) {
    pattern <- sprintf('(?<="%s":)(?:[0-9]+|"(?:[^"\\\\]++|\\\\.)*+")', field)
    eval(str2lang(regmatches(line, regexpr(pattern, line, perl = TRUE))))
  }

  reset <- function(line) {
    if (!grepl(',"want":', line, fixed = TRUE)) misuse("R code is judged as a function, and not as an archive.")
    text <- sub('^.*,"want":(.*)}$', "\\1", line, perl = TRUE)
    if (text != want_text) want <<- json_value(text)
    want_text <<- text
    objectives <- field_in(line, "objectives")
    config <<- list(objectives = objectives, width = objectives + grepl('"constraints":true', line, fixed = TRUE))
    defined <<- new.env(parent = globalenv())
    eval(parse(text = c(field_in(line, "values"), field_in(line, "setUp"), field_in(line, "call")), keep.source = FALSE), defined)
    '{"ok":true}'
  }

  # R may miss the last bit of a decimal, so the values are asked for as bits.
  points_in <- function(line) {
    start <- regexpr('"bits":"', line, fixed = TRUE) + 8
    digits <- utf8ToInt(substr(line, start, nchar(line) - 2))
    halves <- matrix(digits - ifelse(digits > 57L, 87L, 48L), nrow = 2)
    values <- readBin(as.raw(16L * halves[1, ] + halves[2, ]), "double", ncol(halves) / 8, endian = "big")
    matrix(values, ncol = config$width, byrow = TRUE)
  }

  describe <- function(problem) {
    place <- conditionCall(problem)
    inside <- if (is.call(place) && is.name(place[[1]])) paste0("\n  in ", substr(deparse(place)[1], 1, 200))
    paste0(conditionMessage(problem), inside)
  }

  # A package that is not installed or not loaded here is no fault of the function.
  kind_fields <- function(problem) {
    lacking <- inherits(problem, c("packageNotFoundError", "unavailable")) || grepl("^could not find function", conditionMessage(problem))
    paste0('"setup":', tolower(lacking), ',"refused":', tolower(refused))
  }

  # The subject raised it on purpose if its own code, and no package, called stop or stopifnot.
  note_refusal <- function(problem) {
    stops <- which(vapply(sys.calls(), function(call) deparse(call[[1]])[1] %in% c("stop", "stopifnot"), TRUE))
    refused <<- length(stops) > 0 && identical(topenv(sys.frame(sys.parents()[stops[1]])), globalenv())
  }

  add <- function(line) {
    call <- function() withCallingHandlers(suppressWarnings(defined$call_subject(points_in(line))), error = note_refusal)
    if (is.null(want$explore)) {
      returned <- call()
      parts <- vapply(want$show, function(path) shown(returned, path, config$objectives), "")
      return(paste0('{"answer":', json_list(parts), "}"))
    }
    # While a convention is being learned, an error is an answer like any other.
    tryCatch(
      paste0('{"answer":{".returned":', shown(call(), list(), config$objectives), '},"missing":[]}'),
      error = function(problem) {
        sprintf('{"answer":null,"missing":[],"thrown":%s,%s}', json_text(describe(problem)), kind_fields(problem))
      }
    )
  }

  requests <- file("stdin", "r")
  while (length(line <- readLines(requests, 1, encoding = "UTF-8")) > 0) {
    operation <- strsplit(substr(line, 8, 20), '"', fixed = TRUE)[[1]][1]
    reply <- tryCatch(
      switch(operation, hello = load_target(given[1], given[2]), reset = reset(line), add = add(line), '{"ok":true}'),
      error = function(problem) {
        usage <- tolower(inherits(problem, "misuse"))
        sprintf('{"error":%s,"usage":%s,%s}', json_text(describe(problem)), usage, kind_fields(problem))
      }
    )
    # The function may have printed half a line.
    cat("\n", reply, "\n", sep = "")
    flush(stdout())
  }
}, new.env(parent = baseenv()))
