// For code that could not be called: a wrapper in its language, with the lines to fill in.
import { basename, dirname, extname, resolve } from "node:path";
import type { Outline } from "./outline.ts";

function pythonWrapper({ target, isClass, method }: Outline, source: string): string[] {
  const [head] = target.name.split(".");
  const isFile = source.endsWith(".py");
  const top = isFile ? ["import sys", `sys.path.insert(0, ${JSON.stringify(dirname(source))})`] : [];
  const imported = [...top, `from ${isFile ? basename(source, ".py") : source} import ${head}`, ""];
  const required = target.parameters.filter(({ optional }) => !optional).map(({ name }) => name);
  if (!isClass) {
    const given = required.map((name, k) => `${name}=${k === 0 ? "given" : "..."}`).join(", ") || "given";
    return [
      ...imported,
      "def wrapped(points):",
      "    given = points  # FILL IN: these lists of objective values, as it takes them",
      `    return ${target.name}(${given})${required.length > 1 ? "  # FILL IN the dots" : ""}`,
    ];
  }
  return [
    ...imported,
    "class wrapped:",
    "    def __init__(self):",
    `        self.inner = ${head}(${required.map((name) => `${name}=...`).join(", ")})${required.length > 0 ? "  # FILL IN the dots" : ""}`,
    "    def add(self, point):",
    `        self.inner.${method ?? "add"}(point)  # FILL IN: offer this list of objective values`,
    "    def members(self):",
    "        return [member for member in self.inner]  # FILL IN: the objective values of each member",
  ];
}

function scriptWrapper({ target, isClass, method }: Outline, source: string, exported: string): string[] {
  const head = /^[\w$]+$/.test(exported.split(".")[0]) ? exported.split(".")[0] : "subject";
  const from = JSON.stringify(extname(source) && !/^[./]/.test(source) ? `./${source}` : source);
  const imported = `import ${head === "subject" ? head : `{ ${head} }`} from ${from};`;
  const required = target.parameters.filter(({ optional }) => !optional).map(({ name }) => `/* FILL IN: ${name} */`);
  if (!isClass) {
    return [
      imported,
      "export function wrapped(points) {",
      "  const given = points; // FILL IN: these lists of objective values, as it takes them",
      `  return ${exported.includes(".") ? exported : head}(${["given", ...required.slice(1)].join(", ")});`,
      "}",
    ];
  }
  return [
    imported,
    "export class wrapped {",
    `  inner = new ${head}(${required.join(", ")});`,
    `  add(point) { this.inner.${method ?? "add"}(point); } // FILL IN: offer this list of objective values`,
    "  members() { return [...this.inner]; } // FILL IN: the objective values of each member",
    "}",
  ];
}

function matrixCall({ target }: Outline, blank: string): string {
  const required = target.parameters.filter(({ optional }) => !optional).slice(1);
  return `${target.name}(${["given", ...required.map(() => blank)].join(", ")})`;
}

function octaveWrapper(outline: Outline, source: string): string[] {
  return [
    "function kept = wrapped(points)",
    `  addpath('${resolve(dirname(source)).replaceAll("'", "''")}');`,
    "  given = points;  % FILL IN: this matrix, a row for each sample, as it takes them",
    `  kept = ${matrixCall(outline, "[]")};  % FILL IN any further arguments`,
    "end",
  ];
}

function rWrapper(outline: Outline, source: string): string[] {
  return [
    `source(${JSON.stringify(resolve(source))})`,
    "wrapped <- function(points) {",
    "  given <- points  # FILL IN: this matrix, a row for each sample, as it takes them",
    `  ${matrixCall(outline, "NULL")}  # FILL IN any further arguments`,
    "}",
  ];
}

type Write = (outline: Outline, source: string, exported: string) => string[];

export const WRAPPERS: Record<Outline["language"], { file: string; write: Write }> = {
  python: { file: "wrapper.py", write: pythonWrapper },
  javascript: { file: "wrapper.mjs", write: scriptWrapper },
  octave: { file: "wrapped.m", write: octaveWrapper },
  r: { file: "wrapper.R", write: rWrapper },
};
