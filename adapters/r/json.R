# As much JSON as the protocol needs.

json_text <- function(text) {
  escaped <- gsub("\n", "\\n", gsub('(["\\\\])', "\\\\\\1", enc2utf8(text)), fixed = TRUE)
  sprintf('"%s"', gsub("[[:cntrl:]]", " ", escaped))
}

json_list <- function(parts) paste0("[", paste(parts, collapse = ","), "]")

json_record <- function(names, parts) paste0("{", paste(sprintf("%s:%s", json_text(names), parts), collapse = ","), "}")

json_scalars <- function(values) {
  if (is.logical(values)) return(ifelse(is.na(values), "null", ifelse(values, "true", "false")))
  if (!is.numeric(values)) return(json_text(as.character(values)))
  texts <- sprintf("%.17g", as.double(values))
  odd <- !is.finite(values)
  texts[odd] <- ifelse(is.na(values[odd]), '"NaN"', ifelse(values[odd] > 0, '"Infinity"', '"-Infinity"'))
  texts
}

json_value <- function(text) {
  tokens <- regmatches(text, gregexpr('"(?:[^"\\\\]|\\\\.)*"|[][{}]|[^][{},:\\s]+', text, perl = TRUE))[[1]]
  at <- 0
  read <- function() {
    token <- tokens[at <<- at + 1]
    if (startsWith(token, '"')) return(gsub('\\\\(["\\\\])', "\\1", substr(token, 2, nchar(token) - 1)))
    if (!token %in% c("[", "{")) return(switch(token, true = TRUE, false = FALSE, null = NULL, as.numeric(token)))
    items <- list()
    while (!tokens[at + 1] %in% c("]", "}")) {
      place <- if (token == "{") read() else length(items) + 1
      items[place] <- list(read())
    }
    at <<- at + 1
    items
  }
  read()
}
