import type { Command } from "commander";
import * as z from "zod";
import { demandsOf, namesOf } from "../../results/demands.ts";
import { UsageError } from "../../base/errors.ts";
import { INDICATOR_NAMES } from "../../spec/meaning.ts";
import type { SubjectRef } from "../../results/result.ts";
import { subjectFields } from "../../results/schemas.ts";
import { SHAPE_NAMES } from "../../calling/shapes.ts";
import { RETURNS, TAKES } from "../learn/options.ts";
import { count, positive, readingFields, settingFields } from "../settings.ts";

const toNumber = (text: string) =>
  /^\s*[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|infinity)\s*$/i.test(text)
    ? Number(text.replace(/inf(?:inity)?/i, "Infinity"))
    : NaN;
const toList = (text: string) => text.split(",").map((part) => part.trim());
const from = <Schema extends z.ZodType>(read: (text: string) => unknown, schema: Schema) =>
  z.preprocess((given) => (typeof given === "string" ? read(given) : given), schema.optional());
const numeric = <Schema extends z.ZodType>(schema: Schema) => from(toNumber, schema);
const numbers = <Schema extends z.ZodType>(schema: Schema) =>
  from((text) => toList(text).map(toNumber), z.array(schema));
const text = z.string().min(1, { error: "expected a value" }).optional();
const flag = z.boolean().optional();

function toRegion(given: string): unknown {
  const ends = toList(given).map((range) => range.split(":"));
  const end = (side: number, open: string) =>
    ends.map((range) => (range.length === 2 && range[side] === "" ? open : toNumber(range[side] ?? "")));
  return { lower: end(0, "-Infinity"), upper: end(1, "Infinity") };
}

function toKeyword(given: string): [string, unknown] {
  const at = given.indexOf("=");
  const value = given.slice(at + 1);
  try {
    // As Python spells them, too.
    return [
      given.slice(0, at),
      JSON.parse(value.replaceAll(/\b(?:True|False)\b/g, (word) => word.toLowerCase()).replace(/^None$/, "null")),
    ];
  } catch {
    return [given.slice(0, at), value];
  }
}

function toShard(given: string): unknown {
  const [, index, of] = /^(\d+)\/(\d+)$/.exec(given) ?? [];
  return { index: Number(index), count: Number(of) };
}

const shard = z.custom<{ index: number; count: number }>((value) => {
  const { index, count: shards } = value as { index: number; count: number };
  return index >= 1 && index <= shards;
}, "expected i/n, with i from 1 to n");

/** Undefined unless it is well written. */
export function shardOf(given: string | undefined): z.output<typeof shard> | undefined {
  return shard.safeParse(toShard(given ?? "")).data;
}

const DELIMITERS: Record<string, string> = {
  comma: ",",
  semicolon: ";",
  tab: "\t",
  "\\t": "\t",
  space: " ",
  whitespace: " ",
};

/** Every option of every command: how it is written, what it means, and what it may be. */
const OPTIONS = {
  exec: ["--exec <command>", "run an adapter that speaks protocol 1", text],
  python: ["--python <path>", "the interpreter for Python archives (default: python3)", text],
  classpath: ["--classpath <path>", "jars or folders for Java archives (default: $CLASSPATH)", text],
  as: ["--as <shape>", `${SHAPE_NAMES.join(", ")} (default: learned by trying it)`, subjectFields.as],
  indicator: ["--indicator <name>", `${INDICATOR_NAMES.join(", ")} (default: learned)`, readingFields.indicator],
  takes: ["--takes <form>", `how it takes samples: ${TAKES.join(", ")}`, readingFields.takes],
  returns: ["--returns <form>", `what it returns: ${RETURNS.join(", ")}`, readingFields.returns],
  members: ["--members <name>", "the attribute or getter that has its members", text],
  kwarg: [
    "--kwarg <name=value>",
    "a further argument; the value is JSON, or else text (repeatable)",
    z.array(z.string().regex(/^\w+=/, "expected name=value")).optional(),
  ],
  timeout: [
    "--timeout <seconds>",
    "how long to wait for an answer before we call it a hang (default: 5)",
    numeric(positive),
  ],
  startTimeout: [
    "--start-timeout <seconds>",
    "time for an adapter to start, and for its first steps (default: 30)",
    numeric(positive),
  ],
  claim: [
    "--claim <a,b>",
    "the claims or bundles that must hold; CLAIM@plain must hold in plain cases only (default: those that the code declares, or those of its kind)",
    from(toList, z.array(z.string())),
  ],
  tolerance: [
    "--tolerance <x>",
    "a relative miss up to this size counts as rounding (default: 1e-12)",
    numeric(settingFields.tolerance),
  ],
  objectives: [
    "--objectives <n>",
    "the number of objectives, or a range: 2-20, 2-",
    from((given) => toNumber(given) || given, settingFields.objectives),
  ],
  sense: [
    "--sense <min|max,…>",
    "min or max, for all objectives or for each",
    from(toList, z.array(z.enum(["min", "max"]))),
  ],
  epsilon: ["--epsilon <x,…>", "ε, for all objectives or for each", numbers(positive)],
  epsilonKind: ["--epsilon-kind <kind>", "additive or multiplicative", settingFields.epsilonKind],
  capacity: ["--capacity <n>", "the most members allowed", numeric(count)],
  constraints: ["--constraints", "samples carry a constraint violation, and 0 is feasible", flag],
  batch: ["--batch <n>", "samples in each step", numeric(settingFields.batch)],
  region: [
    "--region <lo:hi,…>",
    "the preferred region; only samples inside it need covering",
    from(toRegion, settingFields.region),
  ],
  reference: ["--reference <x,…>", "the reference point for hypervolume", numbers(z.number())],
  seed: ["--seed <n>", "the seed of all randomness (default: 1)", numeric(settingFields.seed)],
  shrinkTime: [
    "--shrink-time <seconds>",
    "the time limit for shrinking each counterexample (default: 15)",
    numeric(positive),
  ],
  runs: ["--runs <n>", "how many cases to try", numeric(count)],
  time: ["--time <seconds>", "how long to search", numeric(positive)],
  bail: ["--bail", "stop at the first violation, once it is shrunk", flag],
  domain: [
    "--domain <domain>",
    "plain, ordinary (default), or extreme, which adds overflow and infinities",
    settingFields.domain,
  ],
  range: ["--range <lo:hi>", "the values that the code takes; an end may be left out", settingFields.range],
  precision: [
    "--precision <decimals|float32>",
    "try only values that the code can tell apart (default: learned)",
    from((given) => (/^\d+$/.test(given) ? Number(given) : given), settingFields.precision),
  ],
  maxSamples: ["--max-samples <n>", "keep cases to about this many samples", numeric(count)],
  variant: [
    "--variant <id,…>",
    "the variant of the algorithm that a follows- claim checks, such as front-range (default: the one that it fits)",
    from(toList, settingFields.variant),
  ],
  jobs: ["--jobs <n>", "how many cores to use (default: all)", numeric(count.max(1024))],
  shard: ["--shard <i/n>", "run only the i-th of n parts; join them with merge", from(toShard, shard)],
  exhaustive: ["--exhaustive", "try every sequence over a small grid", flag],
  grid: ["--grid <n>", "with --exhaustive: values in each objective (default: 4)", numeric(count.min(2).max(1e6))],
  length: ["--length <n>", "with --exhaustive: the longest sequence", numeric(count.max(64))],
  samples: ["--samples <file>", "everything that was evaluated, in order; - is stdin", text],
  final: ["--final <file>", "the final archive", text],
  snapshots: ["--snapshots <files...>", "the archive at moments of the run", z.array(z.string()).optional()],
  columns: [
    "--columns <a,b>",
    "objective columns, by name or 1-based number; ranges like 7-10; or the field or array that has them",
    from(toList, z.array(z.string())),
  ],
  violation: [
    "--violation <a,b>",
    "constraint columns, named as for --columns; none ignores those that the files declare",
    from(toList, z.array(z.string())),
  ],
  feasible: [
    "--feasible <le|ge|eq>",
    "how a feasible constraint value compares with 0 (default: le)",
    z.enum(["le", "ge", "eq"]).optional(),
  ],
  transpose: [
    "--transpose <yes|no>",
    "whether each column is a sample (default: no)",
    z.stringbool({ error: "expected yes or no" }).optional(),
  ],
  sheet: ["--sheet <name>", "the sheet of a workbook, by name or number", text],
  delimiter: [
    "--delimiter <sign>",
    "comma, semicolon, tab, space or one character (default: detected)",
    from((given) => DELIMITERS[given] ?? given, z.string().regex(/^[\t -!#-~]$/, "expected one ASCII character")),
  ],
  decimal: [
    "--decimal <mark>",
    "point or comma (default: detected)",
    from((given) => ({ ".": "point", ",": "comma" })[given] ?? given, z.enum(["point", "comma"])),
  ],
  header: [
    "--header <yes|no>",
    "whether the first row is names (default: detected)",
    z.stringbool({ error: "expected yes or no" }).optional(),
  ],
  set: [
    "--set <which>",
    "which set to take from a file that has several: a number, last, all or each",
    from(
      (given) => toNumber(given) || given,
      z.union([count, z.enum(["last", "all", "each"])], { error: "expected a number, last, all or each" }),
    ),
  ],
  every: ["--every <n>", "the number of evaluations between snapshots, if the files do not say", numeric(count)],
  matchPrecision: ["--match-precision", "match members to samples at the digits that the output has", flag],
  writeMembers: ["--write-members <file>", "write the final members' rows, with their other columns", text],
  writeFront: ["--write-front <file>", "write the rows of the Pareto front of all the samples", text],
  writeBest: ["--write-best <file>", "write the rows of the set with the most hypervolume, of the run's size", text],
  config: ["--config <file>", "the gate's config (default: paretocheck.config.json)", text],
  language: [
    "--language <name>",
    "typescript, javascript, python, java or cpp (default: typescript; python when installed by pip)",
    from(
      (given) => ({ ts: "typescript", js: "javascript", py: "python", "c++": "cpp" })[given] ?? given,
      z.enum(["typescript", "javascript", "python", "java", "cpp"]),
    ),
  ],
  full: ["--full", "the paper's 10,000,000 evaluations", flag],
  evaluations: [
    "--evaluations <n>",
    "evaluations in each experiment (default: 300000)",
    numeric(count.min(200).max(2e7)),
  ],
  instance: ["--instance <file>", "a knapsack instance in Zitzler and Thiele's format", text],
  errata: ["--errata", "run the paper's errors instead of its experiments", flag],
  proofs: ["--proofs <folder>", "check these proof files instead of the shipped ones", text],
  verbose: ["--verbose", "print every counterexample, and the rule that chose how the code is called", flag],
  json: ["--json", "the result as JSON on stdout, and nothing else there", flag],
  out: ["--out <dir>", "where report files go (default: paretocheck-report)", text],
} as const;

export type OptionName = keyof typeof OPTIONS;
export type Options = { [Name in OptionName]?: z.output<(typeof OPTIONS)[Name][2]> } & {
  claims?: string[];
  kwargs?: Record<string, unknown>;
};

export const SUBJECT: OptionName[] = [
  "exec",
  "python",
  "classpath",
  "as",
  "indicator",
  "takes",
  "returns",
  "members",
  "kwarg",
  "timeout",
  "startTimeout",
];
export const JUDGING: OptionName[] = ["claim", "tolerance"];
export const PINS: OptionName[] = [
  "objectives",
  "sense",
  "epsilon",
  "epsilonKind",
  "capacity",
  "batch",
  "region",
  "reference",
  "seed",
  "shrinkTime",
];
export const SEARCH: OptionName[] = [
  "constraints",
  "runs",
  "time",
  "bail",
  "domain",
  "range",
  "precision",
  "maxSamples",
  "variant",
  "jobs",
];
export const OUTPUT: OptionName[] = ["verbose", "json", "out"];

export function flagsOf(names: readonly OptionName[]): string[] {
  return names.map((name) => OPTIONS[name][0].split(" ")[0]);
}

export function declareOptions(command: Command, names: readonly OptionName[]): void {
  for (const name of names) {
    const [flags, help] = OPTIONS[name];
    // A second --claim adds to the first; dropping one silently could turn a failure into a pass.
    if (name === "claim")
      command.option(flags, help, (value: string, earlier?: string) => (earlier ? `${earlier},${value}` : value));
    else if (name === "kwarg")
      command.option(flags, help, (value: string, earlier?: string[]) => [...(earlier ?? []), value]);
    else command.option(flags, help);
  }
}

export function parseOptions(given: Record<string, unknown>): Options {
  const entries = Object.entries(given).map(([name, value]) => {
    const [, , schema] = OPTIONS[name as OptionName];
    const parsed = (schema as z.ZodType).safeParse(value);
    if (!parsed.success)
      throw new UsageError(`${flagsOf([name as OptionName])[0]} ${String(value)}: ${parsed.error.issues[0].message}.`);
    return [name, parsed.data];
  });
  const options = Object.fromEntries(entries) as Options;
  return {
    ...options,
    ...(options.claim && { claims: namesOf(demandsOf(options.claim)) }),
    ...(options.kwarg && { kwargs: Object.fromEntries(options.kwarg.map(toKeyword)) }),
  };
}

export function refOf(archive: string | undefined, { exec, python, classpath, as }: Options): SubjectRef {
  return { archive, exec, python, classpath, as };
}
