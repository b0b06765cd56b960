import { readFileSync } from "node:fs";
import { packagePath } from "../../package.ts";
import type { HostedLanguage } from "../language.ts";
import { pathFrom } from "../syntax.ts";
import { literal, writeCall } from "./call.ts";
import { OPTIMISER } from "./optimiser.ts";
import { answerLines, SYNTAX } from "./script.ts";
import { writeStarter } from "./starter.ts";

const rscript = () => process.env.PARETOCHECK_RSCRIPT ?? "Rscript";

export const R: HostedLanguage = {
  name: "r",
  extensions: [".R", ".r"],
  habits: {
    matrices: { vectors: ["array"], frames: true },
    words: { "a numpy array": "a matrix", "a list of objects": "a list of lists" },
  },
  launch: ({ source, name }) => ({ program: rscript(), args: [packagePath("adapters/r/host.R"), source, name || "-"] }),
  runner: () => ({ program: rscript(), howToRun: "Rscript" }),
  syntax: SYNTAX,
  writeCall,
  importLines: ({ source }, { loadedBy, path: [name] }, _names, folder) => [
    'script <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1]), fixed = TRUE)',
    `file <- file.path(dirname(script), ${literal(pathFrom(folder, source))})`,
    ...(loadedBy === "in part"
      ? [
          "",
          "local({",
          readFileSync(packagePath("adapters/r/part.R"), "utf8"),
          `invisible(load_part(file, ${literal(name)}))`,
          "}, list2env(list(file = file), parent = baseenv()))",
        ]
      : ["source(file, chdir = TRUE)"]),
  ],
  answerLines,
  optimiser: OPTIMISER,
  starterFile: "wrapper.R",
  starterImport: (path) => `source(${literal(path)})`,
  writeStarter,
};
