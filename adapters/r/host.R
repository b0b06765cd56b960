# Started by paretocheck: `Rscript host.R FILE NAME`. Answers the adapter protocol for one function, which it calls as
# the harness's recipes say. It needs nothing but base R.

# Kept out of the global environment, which is the subject's.
local({
  words <- commandArgs()
  here <- dirname(gsub("~+~", " ", sub("^--file=", "", grep("^--file=", words, value = TRUE)[1]), fixed = TRUE))
  for (part in c("json.R", "target.R", "arguments.R", "showing.R")) sys.source(file.path(here, part), environment())
  # A plot would otherwise write Rplots.pdf into the user's folder.
  options(device = function(...) grDevices::pdf(NULL))
  given <- commandArgs(trailingOnly = TRUE)
  target <- recipe <- config <- NULL
  recipe_text <- ""

  number_in <- function(line, field) {
    found <- regmatches(line, regexpr(sprintf('(?<="%s":)-?[0-9]+', field), line, perl = TRUE))
    if (length(found) > 0) as.numeric(found) else Inf
  }

  reset <- function(line) {
    if (!grepl(',"recipe":', line, fixed = TRUE)) misuse("R code is judged as a filter, a selection or a sort.")
    text <- sub('^.*?,"recipe":(.*)}$', "\\1", line, perl = TRUE)
    if (text != recipe_text) recipe <<- json_value(text)
    recipe_text <<- text
    width <- number_in(line, "objectives") + grepl('"constraints":true', line, fixed = TRUE)
    config <<- list(objectives = number_in(line, "objectives"), width = width, capacity = number_in(line, "capacity"))
    set.seed(number_in(line, "seed") %% .Machine$integer.max)
    '{"ok":true}'
  }

  # R may miss the last bit of a decimal, so the values are asked for as bits.
  samples_in <- function(line) {
    start <- regexpr('"bits":"', line, fixed = TRUE) + 8
    digits <- utf8ToInt(substr(line, start, nchar(line) - 2))
    halves <- matrix(digits - ifelse(digits > 57L, 87L, 48L), nrow = 2)
    values <- readBin(as.raw(16L * halves[1, ] + halves[2, ]), "double", ncol(halves) / 8, endian = "big")
    rows <- matrix(values, ncol = config$width, byrow = TRUE)
    own <- seq_len(config$objectives)
    list(
      points = rows[, own, drop = FALSE], violations = rowSums(rows[, -own, drop = FALSE]),
      payloads = number_in(substr(line, start - 30, start), "first") + seq_len(nrow(rows)) - 1, capacity = config$capacity
    )
  }

  describe <- function(problem) {
    place <- conditionCall(problem)
    inside <- if (is.call(place) && is.name(place[[1]])) paste0("\n  in ", substr(deparse(place)[1], 1, 200))
    paste0(conditionMessage(problem), inside)
  }

  # A package that is not installed or not loaded here is no fault of the function.
  setup_field <- function(problem) {
    lacking <- inherits(problem, "packageNotFoundError") || grepl("^could not find function", conditionMessage(problem))
    paste0('"setup":', tolower(lacking))
  }

  add <- function(line) {
    samples <- samples_in(line)
    forms <- c(recipe$call$arguments, recipe$call$keywords)
    call <- function() suppressWarnings(do.call(target, lapply(forms, argument, samples, 1)))
    if (is.null(recipe$explore)) {
      returned <- call()
      parts <- vapply(recipe$show, function(path) shown(returned, path[-1], config$objectives), "")
      return(paste0('{"answer":', json_list(parts), "}"))
    }
    # While a convention is being learned, an error is an answer like any other.
    tryCatch(
      paste0('{"answer":{".returned":', shown(call(), list(), config$objectives), '},"missing":[]}'),
      error = function(problem) {
        sprintf('{"answer":null,"missing":[],"thrown":%s,%s}', json_text(describe(problem)), setup_field(problem))
      }
    )
  }

  hello <- function() {
    loaded <- load_target(given[1], given[2])
    target <<- loaded$target
    loaded$hello
  }

  requests <- file("stdin", "r")
  while (length(line <- readLines(requests, 1, encoding = "UTF-8")) > 0) {
    operation <- strsplit(substr(line, 8, 20), '"', fixed = TRUE)[[1]][1]
    reply <- tryCatch(
      switch(operation, hello = hello(), reset = reset(line), add = add(line), '{"ok":true}'),
      error = function(problem) {
        usage <- tolower(inherits(problem, "misuse"))
        sprintf('{"error":%s,"usage":%s,%s}', json_text(describe(problem)), usage, setup_field(problem))
      }
    )
    # The function may have printed half a line.
    cat("\n", reply, "\n", sep = "")
    flush(stdout())
  }
}, new.env(parent = baseenv()))
