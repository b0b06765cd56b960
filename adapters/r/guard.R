# Refuses changes outside the copy of the project, for a machine whose system cannot. Compiled code gets past it.

guard_files <- function() {
  scratch <- paste0(normalizePath(Sys.getenv("PARETOCHECK_SCRATCH"), "/"), "/")
  refuse <- function(what) stop(errorCondition(paste("paretocheck does not let code", what), class = "unavailable"))
  real_path <- function(path) {
    if (file.exists(path) || dirname(path) == path) normalizePath(path, "/", FALSE) else file.path(real_path(dirname(path)), basename(path))
  }
  check <- function(paths) {
    for (path in vapply(setdiff(paths, c("", "stdin", "/dev/null")), real_path, ""))
      if (!startsWith(paste0(path, "/"), scratch)) refuse(paste("change", path))
  }
  # The test runs in the frame of the function, and so sees its arguments.
  before <- function(name, test) {
    hooked <- get(name, baseenv())
    body(hooked) <- call("{", as.call(list(function(frame) eval(test, frame), quote(environment()))), body(hooked))
    unlockBinding(name, baseenv())
    assign(name, hooked, baseenv())
  }
  for (name in c("file", "gzfile", "bzfile", "xzfile")) before(name, bquote(if (grepl("[wa+]", open)) .(check)(description)))
  for (name in c("file.remove", "file.create")) before(name, bquote(.(check)(c(...))))
  before("unlink", bquote(.(check)(c(x, Sys.glob(x)))))
  before("file.rename", bquote(.(check)(c(from, to))))
  before("file.copy", bquote(.(check)(c(to, file.path(to[dir.exists(to)], basename(from))))))
  before("file.append", bquote(.(check)(file1)))
  before("dir.create", bquote(if (!dir.exists(path)) .(check)(path)))
  for (name in c("system", "system2")) before(name, bquote(.(refuse)(paste("start", command))))
}
