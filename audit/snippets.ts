import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Case } from "../spec/case.ts";
import type { ClaimResult, Counterexample } from "../spec/result.ts";
import { archivesOf, without } from "../spec/trace.ts";
import type { Vector } from "../spec/vector.ts";
import type { Preset } from "../src/subjects/presets.ts";
import { JAVA_TEMPLATES } from "./java-snippets.ts";
import { JARS, PYTHON } from "./libraries.ts";
import { PYTHON_TEMPLATES } from "./python-snippets.ts";

/** A program that shows a counterexample with the library alone: it prints the final members, or dies as the library does. */
export interface Snippet {
  readonly language: "python" | "java";
  readonly source: string;
  readonly counterexample: Counterexample;
}

const indent = (text: string, spaces: number) => text.replaceAll(/^(?=.)/gm, " ".repeat(spaces));

function literal(x: number, infinity: string): string {
  if (!Number.isFinite(x)) return x > 0 ? infinity : `-${infinity}`;
  const text = Object.is(x, -0) ? "-0" : String(x);
  return /[.e]/.test(text) ? text : `${text}.0`;
}

function pythonSource(name: string, found: Counterexample): string {
  const point = (vector: Vector) => `[${vector.map((x) => literal(x, 'float("inf")')).join(", ")}]`;
  const steps = (one: Case) => `[${one.steps.map((step) => `[${step.map(point).join(", ")}]`).join(", ")}]`;
  const define = (title: string, one: Case) =>
    `def ${title}(steps):\n${indent(PYTHON_TEMPLATES[name](one.config)[1], 4)}`;
  const earlier = (found.before ?? []).flatMap((one, k) => [
    define(`earlier_run_${k + 1}`, one),
    `earlier_run_${k + 1}(${steps(one)})`,
  ]);
  return [
    PYTHON_TEMPLATES[name](found.config)[0],
    ...earlier,
    define("run", found),
    `print(run(${steps(found)}))`,
  ].join("\n\n");
}

function javaSource(name: string, { config, steps }: Counterexample): string {
  const [imports, body] = JAVA_TEMPLATES[name](config);
  const points = steps
    .flat()
    .map((point) => `{${point.map((x) => literal(x, "Double.POSITIVE_INFINITY")).join(", ")}}`);
  return `${["java.util.*", ...imports].map((one) => `import ${one};`).join("\n")}

public class Show {
  public static void main(String[] arguments) {
    double[][] points = {${points.join(", ")}};
    List<double[]> members = new ArrayList<>();
${indent(body, 4)}
    System.out.println(Arrays.deepToString(members.toArray()));
  }
}`;
}

export const hasSnippet = ({ name }: Preset) => name in PYTHON_TEMPLATES || name in JAVA_TEMPLATES;

export function snippetFor({ name, library: { language } }: Preset, { counterexample }: ClaimResult): Snippet {
  if (!counterexample) throw new Error(`${name} has no counterexample to show.`);
  return {
    language,
    counterexample,
    source: (language === "python" ? pythonSource : javaSource)(name, counterexample),
  };
}

function printedMembers(output: string): Vector[] {
  return [...output.matchAll(/\[([^[\]]+)]/g)].map(([, values]) =>
    values.split(",").map((value) => Number(value.replace(/inf$/, "Infinity"))),
  );
}

/** Confirmed if the library alone ends with the very members that the adapter reported, or fails in the same way. */
export function runSnippet({ language, source, counterexample: { violation, trace } }: Snippet): {
  confirmed: boolean;
  output: string;
} {
  const folder = mkdtempSync(join(tmpdir(), "paretocheck-snippet-"));
  const file = join(folder, language === "python" ? "show.py" : "Show.java");
  writeFileSync(file, source);
  const [command, ...args] = language === "python" ? [PYTHON, file] : ["java", "-cp", `${JARS}/*`, file];
  const { stdout, stderr, status, signal, error } = spawnSync(command, args, { encoding: "utf8", timeout: 30_000 });
  rmSync(folder, { recursive: true });
  const { crash } = violation;
  if (crash?.kind === "hang") return { confirmed: error !== undefined, output: "(no end within 30 s)" };
  if (crash?.kind === "exit") return { confirmed: signal !== null && !error, output: `(killed by ${signal})` };
  if (crash) {
    const [thrown] = crash.message.split("\n");
    return { confirmed: status !== 0 && stderr.includes(thrown), output: thrown };
  }
  const output = stdout.trim().split("\n").at(-1) ?? "";
  const [printed, reported] = [printedMembers(output), archivesOf(trace).at(-1) ?? []];
  return {
    confirmed: status === 0 && printed.length === reported.length && without(printed, reported).length === 0,
    output: output || stderr,
  };
}
