import { resolve } from "node:path";
import { packagePath } from "../../package.ts";
import type { Context, HostedLanguage, Launch } from "../language.ts";
import { writeCall } from "./call.ts";
import { importLines } from "./imports.ts";
import { OPTIMISER } from "./optimiser.ts";
import { answerLines, SYNTAX } from "./script.ts";
import { writeStarter } from "./starter.ts";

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
  starterFile: "wrapper.py",
  writeStarter,
};
