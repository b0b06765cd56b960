// What to say when no way of calling a subject worked.
import { basename, dirname, extname } from "node:path";
import { UsageError } from "../../spec/errors.ts";
import { describeCall, describeSenses } from "./describe.ts";
import type { Exploration } from "./explore.ts";
import type { Outline } from "./outline.ts";

const ERROR_LINES = 8;

/** The error of the call that got furthest into the code. A call that did not fit the signature tells least. */
function mostTelling({ failures }: Exploration): Exploration["failures"][number] | undefined {
  const depth = ({ thrown }: { thrown: string }) => {
    const lines = [...thrown.matchAll(/, line (\d+), in |:(\d+):\d+\)?$/gm)].map(([, python, script]) =>
      Number(python ?? script),
    );
    return /argument/.test(thrown.split("\n")[0]) ? -1 : (lines[0] ?? 0);
  };
  return failures.reduce<Exploration["failures"][number] | undefined>(
    (best, next) => (!best || depth(next) > depth(best) ? next : best),
    undefined,
  );
}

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

/** `named` is the subject as the command line gave it. */
export function uncallable(outline: Outline, named: string, exploration: Exploration): UsageError {
  const { best, tried } = exploration;
  const [, source = named, exported = ""] = /^(.+):([^:/\\]+)$/.exec(named) ?? [];
  const python = outline.language === "python";
  const wrapper = python ? pythonWrapper(outline, source) : scriptWrapper(outline, source, exported);
  const file = python ? "wrapper.py" : "wrapper.mjs";
  const telling = mostTelling(exploration);
  const indent = (line: string) => `    ${line}`.trimEnd();
  const nearest = best && [
    `  The nearest reading is wrong on ${Math.round(100 * best.error)}% of the points: ${describeCall(best.recipe, best.answer, best.returns)}, ${describeSenses(undefined, best.sense)}.`,
    `  To judge it so all the same, add --takes ${best.presentation.takes} --returns ${best.returns}.`,
  ];
  const lines = [
    `${outline.target.name} could not be read as an archive, a filter, a selection or a sort, so nothing was judged.`,
    ...(tried.size > 0 ? [`  Samples were tried as: ${[...tried].join(", ")}.`] : []),
    ...(nearest ??
      (telling
        ? [
            `  The most telling error${telling.takes ? `, given ${telling.takes}` : ""}:`,
            ...telling.thrown.trim().split("\n").slice(0, ERROR_LINES).map(indent),
          ]
        : ["  It gave no answer that names any of the samples."])),
    "  --kwarg NAME=VALUE passes an argument, and --range limits the values. Or save this as " +
      `${file}, and fuzz ${file}:wrapped:`,
    "",
    ...wrapper.map(indent),
  ];
  return new UsageError(lines.join("\n"));
}
