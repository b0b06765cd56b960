import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../../spec/case.ts";
import { JAVA } from "../languages/java/language.ts";
import { IMPORTS, withVariables } from "../languages/java/script.ts";
import { scratchFolder } from "../launch/leftovers.ts";
import { DIVISIONS, type Runtime } from "./preset.ts";

/** Java's calling code reads variables, and never this. */
const ANY_CONFIG: Config = { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1 };

export const DIVISIONS_LINE = `int divisions = ${Object.entries(DIVISIONS)
  .map(([objectives, divisions]) => `objectives == ${objectives} ? ${divisions} : `)
  .join("")}2;`;

/** Defines `call`. `lines` read `points`, and return a list of members, or with `gives`, of fronts. */
export function callOf(lines: string, gives = "double[]"): string {
  return `Function<List<double[]>, List<${gives}>> call = points -> {\n${lines.replaceAll(/^/gm, "  ")}\n};`;
}

export const JAVA_RUNTIME: Runtime = {
  language: JAVA,
  compiled: true,
  calling(text) {
    const lines = text.trim().split("\n");
    const isImport = (line: string) => line.startsWith("import ");
    return { imports: lines.filter(isImport), setUp: [], call: lines.filter((line) => !isImport(line)) };
  },
  launch({ name, shape, library, write }, older, context) {
    const calling = write(ANY_CONFIG, older);
    const source = join(scratchFolder(), "Preset.java");
    const serving = `paretocheck.Presets.serve("${name}", "${shape}", ${library.landmark}.class, "${library.package}", config -> {`;
    const main = [
      "public static void main(String[] arguments) throws Exception {",
      serving,
      ...withVariables(calling),
      "return call;",
      "});",
      "}",
    ];
    writeFileSync(source, [...IMPORTS, ...calling.imports, "public final class Preset {", ...main, "}"].join("\n"));
    return JAVA.launch({ source, name: "", installed: false }, context);
  },
  advice: ({ title, package: coordinates }) =>
    `\nEither ${title} is missing, or this version of it does not fit the preset. Get ${coordinates} and its dependencies from Maven Central, and pass the jars or their folder with --classpath.`,
};
