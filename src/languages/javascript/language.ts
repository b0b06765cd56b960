import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../package.ts";
import type { HostedLanguage } from "../language.ts";
import { indented, pathFrom } from "../syntax.ts";
import { writeCall } from "./call.ts";
import { literal, property } from "./literals.ts";
import { OPTIMISER } from "./optimiser.ts";
import { answerLines, SYNTAX } from "./script.ts";
import { writeStarter } from "./starter.ts";

const importing = (file: string) => ["--import", pathToFileURL(file).href];
const NODE = { program: process.execPath, guard: importing(packagePath("dist/src/launch/write-guard.js")) };

const importLines: HostedLanguage["importLines"] = (
  { source, installed },
  { loadedBy, statements = [], path: [head] },
  names = {},
  folder,
) => {
  const path = pathFrom(folder, source).split("/").map(encodeURIComponent).join("/");
  const from = literal(installed ? source : path.startsWith("../") ? path : `./${path}`);
  const wanted = Object.entries(names);
  const taken = wanted.map(([local, name]) => `const ${local} = ${property("exported", name)};`);
  // From CommonJS, a module's exports all arrive under `default`.
  if (loadedBy === "inside its default") return [`import exported from ${from};`, ...taken];
  if (loadedBy === "in part")
    return [
      'import { createRequire } from "node:module";',
      "",
      `// This is a copy of a part of ${from}, which cannot be imported by itself. Mend both.`,
      "const exported = {};",
      "await ((require) => {",
      ...indented(statements, 2),
      `})(createRequire(new URL(${from}, import.meta.url)));`,
      ...taken,
    ];
  const exportOf = (name: string) => (name === head && loadedBy === "as its default" ? "default" : name);
  const listed = wanted.map(([local, name]) => (local === exportOf(name) ? local : `${exportOf(name)} as ${local}`));
  return [`import { ${listed.join(", ")} } from ${from};`];
};

export const JAVASCRIPT: HostedLanguage = {
  name: "javascript",
  extensions: [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".jsx", ".tsx"],
  habits: { positional: true, readsMissingFields: true, standardSettings: "as a config" },
  launch: ({ source, name }, { ref }) => ({
    ...NODE,
    args: [packagePath("dist/src/host/main.js"), source, name, ref.as ?? "", "private"],
    privateChannel: true,
  }),
  runner: (_, source) =>
    /\.(?:[cm]?ts|[jt]sx)$/.test(source)
      ? { ...NODE, args: importing(createRequire(import.meta.url).resolve("tsx")), howToRun: "npx tsx" }
      : { ...NODE, howToRun: "node" },
  syntax: SYNTAX,
  writeCall,
  importLines,
  answerLines,
  optimiser: OPTIMISER,
  starterFile: "wrapper.mjs",
  writeStarter,
};
