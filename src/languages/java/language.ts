import { readFileSync, statSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { scratchFolder } from "../../launch/leftovers.ts";
import { packagePath } from "../../package.ts";
import { compile } from "../compile.ts";
import type { Context, ScriptedLanguage } from "../language.ts";
import { requireAdapter } from "../starters.ts";
import { SYNTAX } from "./script.ts";

/** javac, and a short script, are over before an optimising compiler would pay. */
const QUICK_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** A folder stands for its classes and for the jars in it. */
function classpathOf({ ref, cwd }: Context): string[] {
  const entries = (ref.classpath ?? process.env.CLASSPATH ?? "").split(delimiter).filter(Boolean);
  return entries.flatMap((given) => {
    const entry = resolve(cwd, given);
    return statSync(entry, { throwIfNoEntry: false })?.isDirectory() ? [entry, join(entry, "*")] : [entry];
  });
}

function javaTool(name: string): string {
  return process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", name) : name;
}

export const JAVA: ScriptedLanguage = {
  extensions: [".java"],
  async launch({ source }, context) {
    requireAdapter("java", source);
    const folder = scratchFolder();
    const path = [folder, ...classpathOf(context)].join(delimiter);
    const sourcePath = [dirname(source), packagePath("adapters/java")].join(delimiter);
    const options = [...QUICK_START.map((option) => `-J${option}`), "-encoding", "UTF-8", "-nowarn", "-proc:none"];
    const places = ["-d", folder, "-cp", path, "-sourcepath", sourcePath];
    const sources = [source, packagePath("adapters/java/paretocheck/Launcher.java")];
    await compile(javaTool("javac"), [...options, ...places, ...sources], source, context.signal);
    const inPackage = /^\s*package\s+([\w.]+)\s*;/m.exec(readFileSync(source, "utf8"))?.[1];
    const main = [inPackage, basename(source, ".java")].filter(Boolean).join(".");
    // One JVM runs on each core, so each keeps to one collector thread.
    return {
      program: javaTool("java"),
      args: ["-XX:+UseSerialGC", "-XX:-UsePerfData", "-cp", path, "paretocheck.Launcher", main],
    };
  },
  runner: (context) => ({
    program: javaTool("java"),
    args: [...QUICK_START, "-cp", classpathOf(context).join(delimiter)],
    howToRun: "java -cp JARS",
  }),
  syntax: SYNTAX,
  // Only presets get scripts, and they answer with points.
  answerLines: (answer) => [`${answer.is === "fronts" ? "fronts" : "members"} = answer;`],
};
