import { extname, resolve } from "node:path";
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

function pythonLaunch(context: Context, ...args: string[]): Launch {
  return { command: pythonCommand(context), args: [packagePath("adapters/python/host.py"), ...args] };
}

export const PYTHON: Language = {
  extensions: [".py"],
  launch: ({ source, name }, context) => pythonLaunch(context, source, name, context.ref.as ?? ""),
};

export const JAVASCRIPT: Language = {
  extensions: [".js", ".mjs", ".cjs", ".ts", ".mts", ".cts", ".tsx"],
  launch: ({ source, name }, { ref }) => ({
    command: process.execPath,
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
      const command = process.env.PARETOCHECK_OCTAVE ?? "octave-cli";
      return { command, args: ["--quiet", "--no-history", "--no-line-editing", "--eval", start] };
    },
  },
  {
    extensions: [".R", ".r"],
    launch: ({ source, name }) => ({
      command: process.env.PARETOCHECK_RSCRIPT ?? "Rscript",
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
