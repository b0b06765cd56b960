# Defines a function of a script. Each statement that can affect it runs, in order, and the others do not.

head_of <- function(part) if (is.call(part) && is.name(part[[1]])) as.character(part[[1]]) else ""
is_assignment <- function(part) head_of(part) %in% c("<-", "=", "<<-")
defines_function <- function(part) is_assignment(part) && is.name(part[[2]]) && head_of(part[[3]]) == "function"

# The calls inside it. Those in the body of a function count only if `deep`.
calls_in <- function(part, deep = FALSE) {
  if (!is.call(part) || (!deep && head_of(part) == "function")) return(list())
  c(list(part), unlist(lapply(Filter(is.call, as.list(part)), calls_in, deep), recursive = FALSE))
}

# With `outside`, only what a function changes beyond itself: by `<<-`, by `assign`, or in an environment.
names_set_by <- function(part, outside = FALSE) {
  unlist(lapply(calls_in(part, outside), function(call) {
    if (head_of(call) == "assign" && is.character(call[[2]])) return(call[[2]])
    if (!is_assignment(call) && head_of(call) != "for") return()
    target <- call[[2]]
    if (!outside || head_of(call) == "<<-" || head_of(target) %in% c("$", "[[")) c(all.vars(target), as.character(target))[1]
  }))
}

names_read_by <- function(part) {
  if (is_assignment(part) && is.name(part[[2]])) part <- part[[3]]
  texts <- unlist(lapply(calls_in(part, TRUE), function(call) Filter(is.character, as.list(call))))
  if (head_of(part) != "function") return(unique(c(all.names(part), texts)))
  own <- setdiff(c(names(part[[2]]), names_set_by(part[[3]])), names_set_by(part, TRUE))
  # `n <- n + 1` in a function still reads the global n.
  updated <- lapply(Filter(is_assignment, calls_in(part[[3]])), function(call) intersect(all.vars(call[[2]]), all.vars(call[[3]])))
  read <- c(all.names(part), unlist(lapply(part[[2]], all.names)), texts)
  setdiff(read, c(names(part[[2]]), setdiff(own, unlist(updated))))
}

# A file that it sources is read in its place.
statements_of <- function(file, depth = 0) {
  parts <- parse(file, keep.source = TRUE)
  unlist(recursive = FALSE, lapply(seq_along(parts), function(k) {
    part <- parts[[k]]
    paths <- if (head_of(part) == "source" && is.character(part[[2]])) c(file.path(dirname(file), part[[2]]), part[[2]])
    if (any(file.exists(as.character(paths))) && depth < 9) return(statements_of(paths[file.exists(paths)][1], depth + 1))
    place <- sprintf("line %d of %s", attr(parts, "srcref")[[k]][1], basename(file))
    list(list(part = part, place = place, sets = as.character(names_set_by(part)), reads = names_read_by(part)))
  }))
}

SETS_UP <- c("library", "require", "options", "source", "Sys.setenv", "attach", "load", "list2env", "setClass", "setGeneric", "setMethod")

# `essential` statements give or change what the function reads. The others only set something up.
needs_of <- function(statements, name) {
  definitions <- Filter(function(one) defines_function(one$part), statements)
  reached <- function(names) {
    more <- union(names, unlist(lapply(definitions, function(one) if (one$sets[1] %in% names) one$reads)))
    if (length(more) > length(names)) reached(more) else names
  }
  own <- reached(name)
  changes <- lapply(statements, function(one) {
    if (defines_function(one$part)) return(one$sets)
    heads <- vapply(calls_in(one$part), head_of, "")
    called <- Filter(function(other) other$sets[1] %in% setdiff(reached(one$reads), own), definitions)
    changed <- unlist(lapply(called, function(other) names_set_by(other$part, TRUE)))
    # A function may change an environment that it is given.
    changes_argument <- any(changed %in% unlist(lapply(called, function(other) names(other$part[[3]][[2]]))))
    # `front <- front(points)` uses a definition up, and `front <- cached(front)` is part of it.
    c(setdiff(one$sets, intersect(heads, own)), changed, if (changes_argument) intersect(one$reads, environments(statements)))
  })
  is_setup <- vapply(statements, function(one) any(vapply(calls_in(one$part), head_of, "") %in% SETS_UP), TRUE)
  essential <- logical(length(statements))
  wanted <- name
  repeat {
    more <- !essential & vapply(changes, function(names) any(names %in% wanted), TRUE)
    if (!any(more)) return(list(essential = essential, setup = is_setup, changes = changes))
    essential <- essential | more
    wanted <- union(wanted, unlist(lapply(statements[more], `[[`, "reads")))
    # The methods of a generic function are found by their names.
    wanted <- union(wanted, Filter(function(one) any(startsWith(one, paste0(wanted, "."))), unlist(lapply(definitions, `[[`, "sets"))))
  }
}

environments <- function(statements) unlist(lapply(statements, function(one) if (any(c("new.env", "new") %in% one$reads)) one$sets))

# The files of a package share their functions.
statements_around <- function(file) {
  home <- dirname(normalizePath(file))
  siblings <- if (basename(home) == "R") setdiff(list.files(home, "[.][Rr]$", full.names = TRUE), normalizePath(file))
  others <- lapply(siblings, function(one) tryCatch(statements_of(one), error = function(problem) NULL))
  c(unlist(others, recursive = FALSE), statements_of(file))
}

# Gives the reason for each statement that could not run. What it was to set is missed only by the line that uses it.
load_part <- function(file, name, statements = statements_around(file)) {
  needs <- needs_of(statements, name)
  before <- setwd(dirname(normalizePath(file)))
  on.exit(setwd(before))
  spoilt <- character()
  reasons <- lapply(seq_along(statements), function(k) {
    one <- statements[[k]]
    if (!needs$essential[k] && !needs$setup[k] && !defines_function(one$part)) return()
    anew <- if (is_assignment(one$part) && is.name(one$part[[2]])) setdiff(intersect(one$sets, spoilt), one$reads)
    rm(list = as.character(anew), envir = globalenv())
    spoilt <<- setdiff(spoilt, anew)
    functions <- Filter(is.function, mget(setdiff(one$sets, spoilt), globalenv(), ifnotfound = list(NULL)))
    problem <- tryCatch({ eval(one$part, globalenv()); NULL }, error = identity)
    for (old in names(functions)) if (!is.function(get0(old, globalenv()))) assign(old, functions[[old]], globalenv())
    if (is.null(problem)) return()
    reason <- conditionMessage(problem)
    if (!inherits(problem, "unavailable")) reason <- paste(one$place, "could not run:", reason)
    for (lost in setdiff(needs$changes[[k]], spoilt)) {
      suppressWarnings(rm(list = lost, envir = globalenv()))
      makeActiveBinding(lost, function(...) stop(errorCondition(reason, class = "unavailable")), globalenv())
      spoilt <<- c(spoilt, lost)
    }
    reason
  })
  unique(as.character(unlist(reasons)))
}
