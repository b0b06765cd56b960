import type { OptimiserCalling } from "../language.ts";
import { matrix, symbol } from "./call.ts";

const calling = (call: string) => `call_subject <- function(points) {
  seen <- asked <- character()
  home <- Sys.getpid()
  # A new x gets the next sample, and a known x gets the one that it had.
  evaluate <- function(x) {
    if (Sys.getpid() != home) stop("evaluate was called in another process")
    key <- paste(sprintf("%.17g", as.numeric(unlist(x))), collapse = " ")
    if (!key %in% seen) seen <<- c(seen, key)
    if (!key %in% asked) asked <<- c(asked, key)
    points[(match(key, seen) - 1) %% nrow(points) + 1, ]
  }
  answer <- list(counts = c(), sets = list())
  for (generations in seq_len(generations)) {
    set.seed(seed %% (2^31 - 1))
    asked <- character()
    members <- ${call}
    if (is.list(members) && !is.data.frame(members)) members <- do.call(rbind, members)
    answer$sets[[generations]] <- if (is.null(dim(members))) matrix(as.numeric(members), ncol = ncol(points)) else unname(as.matrix(members))
    answer$counts[generations] <- if (length(asked) == length(seen)) length(seen) else -1
  }
  answer
}`;

export const OPTIMISER: OptimiserCalling = {
  writeCall({ path: [name] }, given) {
    const further = [...given].map(([parameter, variable]) => `${symbol(parameter)} = ${variable}`);
    return {
      imports: [],
      setUp: [],
      call: calling(`${symbol(name)}(${["evaluate", ...further].join(", ")})`).split("\n"),
    };
  },
  places: [
    [".counts", "#items"],
    [".sets", "#rows"],
  ],
  run: ({ calling: { setUp, call }, steps }) => [
    ...setUp,
    ...call,
    "",
    "# The samples, by the generation that asks for them.",
    "steps <- list(",
    ...steps.map((samples, k) => `  ${matrix(samples)}${k < steps.length - 1 ? "," : ""}`),
    ")",
    "after_step <- call_subject(do.call(rbind, steps))$sets[seq_along(steps)]",
    "members <- after_step[[length(steps)]]",
  ],
};
