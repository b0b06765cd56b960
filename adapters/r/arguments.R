# The arguments of a call, as their forms say. `rows` are the samples that a form about one sample means.

argument <- function(form, samples, rows) {
  count <- nrow(samples$points)
  switch(form$is,
    each = each(form, samples, seq_len(count)),
    columns = t(samples$points),
    vector = samples$points[rows, ],
    objective = samples$points[rows, form$index + 1],
    payload = samples$payloads[rows],
    infeasibility = samples$violations[rows],
    feasibility = samples$violations[rows] == 0,
    group = argument(form$items[[1]], samples, rows),
    object = ,
    record = lapply(form$fields, argument, samples, rows),
    size = min(samples$capacity, count),
    count = count,
    constant = if (is.null(names(form$value))) unlist(form$value) else form$value,
    identity = identity,
    dominance = function(a, b) all(a <= b) && any(a < b)
  )
}

each <- function(form, samples, rows) {
  inner <- form$of
  if (form$as == "frame" && inner$is == "vector") {
    return(stats::setNames(as.data.frame(samples$points), paste0("f", seq_len(ncol(samples$points)))))
  }
  if (form$as == "frame") return(as.data.frame(argument(inner, samples, rows)))
  if (form$as == "array" && inner$is == "vector") return(samples$points)
  if (inner$is %in% c("vector", "object")) return(lapply(rows, function(row) argument(inner, samples, row)))
  argument(inner, samples, rows)
}
