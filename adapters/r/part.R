# Defines a file's functions without running it. Any other value is computed only when it is used.
load_part <- function(file) {
  home <- dirname(normalizePath(file))
  # The files of a package share their functions.
  siblings <- if (basename(home) == "R") setdiff(list.files(home, "[.][Rr]$", full.names = TRUE), normalizePath(file))
  for (sibling in siblings) try(load_statements(sibling), silent = TRUE)
  load_statements(file)
}

load_statements <- function(file) {
  head_of <- function(part) if (is.call(part)) deparse(part[[1]])[1] else ""
  in_folder <- function(part) {
    before <- setwd(folder)
    on.exit(setwd(before))
    eval(part, globalenv())
  }
  folder <- dirname(normalizePath(file))
  functions <- character()
  steps <- list()
  for (part in as.list(parse(file, keep.source = FALSE))) local({
    part <- part
    if (head_of(part) %in% c("library", "require", "source")) try(in_folder(part), silent = TRUE)
    if (!head_of(part) %in% c("<-", "=")) return()
    name <- all.vars(part[[2]])[1]
    if (is.name(part[[2]]) && head_of(part[[3]]) == "function") {
      eval(part, globalenv())
      functions <<- union(functions, name)
    } else if (!is.na(name) && !name %in% functions) {
      # A value may be built up in several statements, so all of them run at its first use.
      steps[[name]] <<- c(steps[[name]], part)
      delayedAssign(name, {
        rm(list = name, envir = globalenv())
        for (step in steps[[name]]) in_folder(step)
        get(name, globalenv())
      }, assign.env = globalenv())
    }
  })
  functions
}
