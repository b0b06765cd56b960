import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { packagePath } from "../../package.ts";
import type { HostedLanguage } from "../language.ts";
import { pathFrom, Unprintable } from "../syntax.ts";
import { literal, writeCall } from "./call.ts";
import { OPTIMISER } from "./optimiser.ts";
import { answerLines, SYNTAX } from "./script.ts";
import { writeStarter } from "./starter.ts";

const octave = (...args: string[]) => ({
  program: process.env.PARETOCHECK_OCTAVE ?? "octave-cli",
  args: ["--quiet", "--no-history", "--no-line-editing", ...args],
});

export const OCTAVE: HostedLanguage = {
  name: "octave",
  extensions: [".m"],
  habits: {
    positional: true,
    // A vector "as a tuple" stands upright, as the Cost of many MATLAB populations does.
    matrices: { vectors: ["tuple", "array"], frames: false },
    words: {
      "a numpy array": "a matrix",
      "a list of objects": "a struct array",
      "a list of points": "a cell array of points",
    },
  },
  launch: ({ source, name }) => ({
    ...octave(
      "--eval",
      `addpath(${literal(packagePath("adapters/octave"))}); paretocheck_host(getenv('PARETOCHECK_FILE'), ${literal(name)})`,
    ),
    env: { PARETOCHECK_FILE: source },
  }),
  runner: () => ({ ...octave(), howToRun: "octave-cli" }),
  syntax: SYNTAX,
  writeCall,
  importLines({ source }, { loadedBy }, _names, folder) {
    // It would have to run the whole script, with no protection.
    if (loadedBy === "as a script") throw new Unprintable();
    const beside = (path: string) =>
      `fullfile(fileparts(mfilename('fullpathext')), ${literal(pathFrom(folder, path))})`;
    const defined = {
      "as text": [`eval(sprintf('1;\\n%s', fileread(${beside(source)})));`],
      "in part": [
        readFileSync(packagePath("adapters/octave/private/define_functions.m"), "utf8"),
        `define_functions(${beside(source)});`,
      ],
    };
    return [
      `addpath(${beside(dirname(source))});`,
      ...(loadedBy === "as text" || loadedBy === "in part" ? defined[loadedBy] : []),
    ];
  },
  answerLines,
  optimiser: OPTIMISER,
  starterFile: "wrapped.m",
  writeStarter,
};
