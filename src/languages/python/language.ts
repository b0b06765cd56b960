import { basename, dirname, resolve } from "node:path";
import { packagePath } from "../../package.ts";
import type { Context, HostedLanguage, Launch } from "../language.ts";
import type { Outline } from "../outline.ts";
import { writeCall } from "./call.ts";
import { importLines } from "./imports.ts";
import { OPTIMISER } from "./optimiser.ts";
import { answerLines, SYNTAX } from "./script.ts";

export function pythonCommand({ ref, cwd }: Context): string {
  const python = ref.python ?? process.env.PARETOCHECK_PYTHON ?? (process.platform === "win32" ? "python" : "python3");
  return /[/\\]/.test(python) ? resolve(cwd, python) : python;
}

const interpreter = (context: Context) => ({
  program: pythonCommand(context),
  guard: [packagePath("adapters/python/write_guard.py")],
});

export function pythonHost(context: Context, ...args: string[]): Launch {
  return { ...interpreter(context), args: [packagePath("adapters/python/host.py"), ...args] };
}

function wrapper({ target, isClass, method, path: [head] }: Outline, source: string): string[] {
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

export const PYTHON: HostedLanguage = {
  name: "python",
  extensions: [".py", ".ipynb"],
  habits: { tuples: true, standardSettings: "by name" },
  launch: ({ source, name }, context) => pythonHost(context, source, name),
  runner: (context) => ({ ...interpreter(context), howToRun: "python" }),
  syntax: SYNTAX,
  writeCall,
  importLines,
  answerLines,
  optimiser: OPTIMISER,
  wrapperFile: "wrapper.py",
  wrapper,
};
