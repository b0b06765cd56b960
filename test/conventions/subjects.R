# Sound code in R's conventions. Each decides by `beats`, so a test can spoil them all at once.

beats <- function(a, others) colSums(a <= t(others)) == length(a) & colSums(a < t(others)) > 0

undominated <- function(x) {
  mask <- rep(TRUE, nrow(x))
  for (i in seq_len(nrow(x))) mask[beats(x[i, ], x)] <- FALSE
  mask
}

positions <- function(x) which(undominated(x))

dropping_rows <- function(x) {
  print(dim(x))
  x[undominated(x), ]
}

of_frame <- function(data) {
  stopifnot(is.data.frame(data))
  data[undominated(as.matrix(data)), , drop = FALSE]
}

named_columns <- function(cars) cars[undominated(-cbind(cars$speed, cars$comfort)), ]

two_vectors <- function(x, y) list(count = length(x), index = positions(cbind(x, y)))

of_records <- function(population) population[undominated(do.call(rbind, lapply(population, function(one) one$cost)))]

nd_ranks <- function(x) {
  rank <- integer(nrow(x))
  while (any(rank == 0)) {
    rest <- which(rank == 0)
    rank[rest[undominated(x[rest, , drop = FALSE])]] <- max(rank) + 1L
  }
  rank
}

sort_into_list <- function(x) split(seq_len(nrow(x)), nd_ranks(x))

select_by_rank <- function(x, n) order(nd_ranks(x))[seq_len(n)]
