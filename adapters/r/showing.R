# A value as JSON: the part at a path, or with none, every way to see it.
# R drops a matrix of one row to a vector, so a value has several views, and the harness picks one.

flat <- function(values) if (is.atomic(values) || is.null(values)) json_list(json_scalars(values)) else "null"

rows_of <- function(value, objectives) {
  if (is.data.frame(value)) {
    own <- grepl("^f[0-9]+$", names(value))
    value <- data.matrix(if (any(own)) value[own] else value)
  }
  if (length(value) == 0) return("[]")
  if (!is.numeric(value)) return("null")
  if (!is.matrix(value)) value <- matrix(value, ncol = if (objectives == 1) 1 else length(value))
  columns <- split(json_scalars(value), col(value))
  json_list(paste0("[", do.call(paste, c(unname(columns), sep = ",")), "]"))
}

# An item of a list: a front, a point, or a record.
item_view <- function(item, view, objectives) {
  if (view == "#rows" && (!is.list(item) || is.data.frame(item))) return(rows_of(item, objectives))
  if (!is.list(item)) return(flat(item))
  if (!is.null(names(item))) return(json_record(paste0(".", names(item)), vapply(item, flat, "")))
  json_list(vapply(item, function(one) if (is.numeric(one) && length(one) == 1) json_scalars(one) else item_view(one, "#items"), ""))
}

view_of <- function(value, view, objectives) {
  if (view == "#columns") return(if (is.matrix(value)) rows_of(t(value), objectives) else if (is.atomic(value)) rows_of(value, objectives) else "null")
  if (is.list(value) && !is.data.frame(value)) return(json_list(vapply(value, item_view, "", view, objectives)))
  if (view == "#rows") return(rows_of(value, objectives))
  if (is.data.frame(value)) item_view(value, view) else if (sum(dim(value) > 1) > 1) "null" else flat(value)
}

shown <- function(value, path, objectives, depth = 0) {
  if (length(path) == 0) {
    named <- is.list(value) && !is.data.frame(value) && depth < 2
    steps <- c("#items", "#rows", "#columns", if (named) sprintf(".%s", utils::head(setdiff(names(value), ""), 20)))
    return(json_record(steps, vapply(steps, function(step) shown(value, list(step), objectives, depth), "")))
  }
  step <- path[[1]]
  if (startsWith(step, ".")) return(shown(value[[substring(step, 2)]], path[-1], objectives, depth + 1))
  # A column of a data frame.
  if (length(path) > 1) flat(value[[substring(path[[2]], 2)]]) else view_of(value, step, objectives)
}
