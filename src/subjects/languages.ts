import { extname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { SubjectRef } from "../../spec/result.ts";
import { packagePath } from "../package.ts";
import type { Launch } from "./adapter-process.ts";
import type { Preset } from "./presets.ts";

/** A file's path or an installed module's name, and a name inside it, which may be empty. */
export interface Named {
  readonly source: string;
  readonly name: string;
}

export interface Context {
  readonly ref: SubjectRef;
  readonly cwd: string;
  readonly signal?: AbortSignal;
}

export interface Language {
  readonly extensions: readonly string[];
  launch(named: Named, context: Context): Launch | Promise<Launch>;
}

export function pythonCommand({ ref, cwd }: Context): string {
  const python = ref.python ?? process.env.PARETOCHECK_PYTHON ?? (process.platform === "win32" ? "python" : "python3");
  return /[/\\]/.test(python) ? resolve(cwd, python) : python;
}

export const PYTHON_GUARD = [packagePath("adapters/python/write_guard.py")];
export const NODE_GUARD = ["--import", pathToFileURL(packagePath("dist/src/launch/write-guard.js")).href];

function pythonLaunch(context: Context, ...args: string[]): Launch {
  return {
    program: pythonCommand(context),
    guard: PYTHON_GUARD,
    args: [packagePath("adapters/python/host.py"), ...args],
  };
}

export const PYTHON: Language = {
  extensions: [".py"],
  launch: ({ source, name }, context) => pythonLaunch(context, source, name, context.ref.as ?? ""),
};

export const JAVASCRIPT: Language = {
  extensions: [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".tsx"],
  launch: ({ source, name }, { ref }) => ({
    program: process.execPath,
    guard: NODE_GUARD,
    args: [packagePath("dist/src/subjects/module-host.js"), source, name, ref.as ?? "", "private"],
    privateChannel: true,
  }),
};

export const LANGUAGES: readonly Language[] = [
  PYTHON,
  JAVASCRIPT,
  {
    extensions: [".m"],
    launch({ source, name }) {
      const [folder, ...args] = [packagePath("adapters/octave"), source, name].map(
        (text) => `'${text.replaceAll("'", "''")}'`,
      );
      const start = `addpath(${folder}); paretocheck_host(${args.join(", ")})`;
      const program = process.env.PARETOCHECK_OCTAVE ?? "octave-cli";
      return { program, args: ["--quiet", "--no-history", "--no-line-editing", "--eval", start] };
    },
  },
  {
    extensions: [".R", ".r"],
    launch: ({ source, name }) => ({
      program: process.env.PARETOCHECK_RSCRIPT ?? "Rscript",
      args: [packagePath("adapters/r/host.R"), source, name || "-"],
    }),
  },
  {
    extensions: [".java"],
    launch: async ({ source }, { ref, cwd, signal }) =>
      (await import("./compile.ts")).javaLaunch(source, { classpath: ref.classpath, cwd, signal }),
  },
  {
    extensions: [".cpp", ".cc", ".cxx"],
    launch: async ({ source }, { signal }) => (await import("./compile.ts")).cppLaunch(source, signal),
  },
];

export function languageOf(path: string): Language | undefined {
  return LANGUAGES.find(({ extensions }) => extensions.includes(extname(path)));
}

export async function presetLaunch({ name, library }: Preset, context: Context): Promise<Launch> {
  if (library.language === "python") return pythonLaunch(context, "--preset", name, library.package);
  const { ref, cwd, signal } = context;
  const [, kind] = name.split(":");
  const advice = `Get ${library.package} and its dependencies from Maven Central, and pass the jars or their folder with --classpath.`;
  const source = packagePath("adapters/java/presets", library.adapter ?? "");
  const { javaLaunch } = await import("./compile.ts");
  const args = [kind, advice];
  return javaLaunch(source, {
    classpath: ref.classpath,
    cwd,
    signal,
    args,
    advice: `It needs ${library.title} 6 or later. ${advice}`,
  });
}
