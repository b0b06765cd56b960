import { readFileSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { SetupError } from "../../spec/errors.ts";
import { scratchFolder } from "../launch/leftovers.ts";
import { runToEnd } from "../launch/run-to-end.ts";
import { packagePath } from "../package.ts";
import type { Launch } from "./adapter-process.ts";

const LAUNCHER = packagePath("adapters/java/paretocheck/Launcher.java");

interface CompileOptions {
  readonly signal?: AbortSignal;
  /** What to do if it does not compile. */
  readonly advice?: string;
}

async function compile(
  compiler: string,
  args: readonly string[],
  source: string,
  options: CompileOptions,
): Promise<void> {
  const { signal, advice = "" } = options;
  const { ended, code, errors } = await runToEnd({ program: compiler, args }, {}, signal);
  if (signal?.aborted) throw new SetupError("The run was interrupted.");
  if (!ended) throw new SetupError(`"${compiler}" was not found, and ${basename(source)} needs it.`);
  if (code === 0) return;
  const failure = new SetupError(`${basename(source)} did not compile. ${advice}`.trim());
  failure.log = errors.split("\n").slice(0, 12).join("\n");
  throw failure;
}

/** A folder stands for its classes and for the jars in it. */
export function classpathEntries(classpath: string, cwd: string): string[] {
  return classpath
    .split(delimiter)
    .filter(Boolean)
    .flatMap((given) => {
      const entry = resolve(cwd, given);
      return statSync(entry, { throwIfNoEntry: false })?.isDirectory() ? [entry, join(entry, "*")] : [entry];
    });
}

export function javaTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;
}

export interface JavaOptions extends CompileOptions {
  readonly classpath?: string;
  readonly cwd: string;
  readonly args?: readonly string[];
}

export async function javaLaunch(
  source: string,
  { classpath = process.env.CLASSPATH ?? "", cwd, args = [], ...options }: JavaOptions,
): Promise<Launch> {
  const folder = scratchFolder();
  const path = [folder, ...classpathEntries(classpath, cwd)].join(delimiter);
  const sources = [dirname(source), packagePath("adapters/java")].join(delimiter);
  await compile(
    javaTool("javac"),
    [
      // javac is over before an optimising compiler would pay.
      "-J-XX:TieredStopAtLevel=1",
      "-J-XX:+UseSerialGC",
      "-encoding",
      "UTF-8",
      "-nowarn",
      "-proc:none",
      "-d",
      folder,
      "-cp",
      path,
      "-sourcepath",
      sources,
      source,
      LAUNCHER,
    ],
    source,
    options,
  );
  const inPackage = /^\s*package\s+([\w.]+)\s*;/m.exec(readFileSync(source, "utf8"))?.[1];
  const main = [inPackage, basename(source, ".java")].filter(Boolean).join(".");
  // One JVM runs on each core, so each keeps to one collector thread.
  return {
    program: javaTool("java"),
    args: ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", path, "paretocheck.Launcher", main, ...args],
  };
}

export async function cppLaunch(source: string, signal?: AbortSignal): Promise<Launch> {
  const program = join(scratchFolder(), "adapter");
  const flags = (process.env.CXXFLAGS ?? "").split(/\s+/).filter(Boolean);
  await compile(
    process.env.CXX ?? "c++",
    ["-std=c++17", "-O2", "-I", packagePath("adapters/cpp"), source, "-o", program, ...flags],
    source,
    { signal },
  );
  return { program, args: [] };
}
