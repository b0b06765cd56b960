# Which rows no other row dominates, minimising.
pareto_front <- function(costs) {
  points <- t(costs)
  beaten <- function(point) any(colSums(points <= point) == nrow(points) & colSums(points < point) > 0)
  which(!apply(points, 2, beaten))
}
