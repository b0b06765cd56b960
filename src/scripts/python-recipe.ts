// A reading, as the Python that its author would have written.
import type { Config } from "../../spec/case.ts";
import {
  type Answer,
  type Call,
  type Container,
  FIRST_PAYLOAD,
  type Form,
  type Members,
  type Path,
  type Recipe,
} from "../../spec/reading.ts";
import { uses, withSettings } from "../subjects/forms.ts";
import { type Calling, identifier, indented, localName, Unprintable } from "./program.ts";
import { floats, pythonValue } from "./python.ts";

const LIBRARIES: Record<string, string> = {
  "SimpleNamespace(": "from types import SimpleNamespace",
  "random.": "import random",
  "np.": "import numpy as np",
  "pd.": "import pandas as pd",
  "torch.": "import torch",
};
const DOMINATES = "lambda a, b: all(x <= y for x, y in zip(a, b)) and list(a) != list(b)";
const WITH_FIELDS = [
  "def with_fields(solution, **fields):",
  "    for name, value in fields.items():",
  "        setattr(solution, name, value)",
  "    return solution",
  "",
];

function contained(as: Container, items: string, config: Config, ofRecords = false): string {
  if (as === "list") return items;
  if (as === "tuple" || as === "set") return `${as}(${items})`;
  if (as === "array") return `np.array(${items})`;
  if (as === "tensor") return `torch.tensor(${items}, dtype=torch.float64)`;
  if (as === "mapping") return `dict(enumerate(${items}, ${FIRST_PAYLOAD}))`;
  return `pd.DataFrame(${items}${ofRecords ? "" : `, columns=${pythonValue(config.sense.map((_, i) => `f${i + 1}`))}`})`;
}

/** In what it prints, `point` is one sample and `label` its payload. */
class FormPrinter {
  readonly classes = new Set<string>();
  private readonly config: Config;
  private readonly loop: string;
  private readonly vector: string;

  constructor(config: Config, loop: string) {
    this.config = config;
    this.loop = loop;
    this.vector = config.constraints ? "point[:-1]" : "list(point)";
  }

  arguments({ arguments: given, keywords = {} }: Call): string {
    return [...given.map((form) => this.form(form)), ...this.named(keywords)].join(", ");
  }

  private named(forms: Readonly<Record<string, Form>>): string[] {
    return Object.entries(forms).map(([name, form]) => `${identifier(name)}=${this.form(form)}`);
  }

  private form(form: Form): string {
    const { config, loop, vector } = this;
    switch (form.is) {
      case "vector":
        return contained(form.as, form.as === "list" || config.constraints ? vector : "point", config);
      case "each": {
        const plain = form.of.is === "vector" && /array|tensor|frame/.test(form.as) && !config.constraints;
        return contained(
          form.as,
          plain ? "points" : `[${this.form(form.of)} ${loop}]`,
          config,
          form.of.is === "record",
        );
      }
      case "columns":
        return contained(
          form.as,
          `[list(column) for column in zip(*points)]${config.constraints ? "[:-1]" : ""}`,
          config,
        );
      case "group":
        return contained(form.as, `[${form.items.map((item) => this.form(item)).join(", ")}]`, config);
      case "object":
        return `Solution(${this.named(form.fields).join(", ")})`;
      case "record":
        return `{${Object.entries(form.fields)
          .map(([name, inner]) => `${JSON.stringify(name)}: ${this.form(inner)}`)
          .join(", ")}}`;
      case "instance": {
        this.classes.add(identifier(form.of));
        const made = `${form.of}(${this.arguments(form.made)})`;
        return Object.keys(form.fields).length > 0
          ? `with_fields(${[made, ...this.named(form.fields)].join(", ")})`
          : made;
      }
      case "constant":
        return pythonValue(form.value);
      case "objective":
        return `point[${form.index}]`;
      default:
        return this.atom(form.is);
    }
  }

  private atom(kind: Form["is"]): string {
    const { objectives, sense, epsilon, capacity, seed, constraints } = this.config;
    const atoms: Partial<Record<Form["is"], string>> = {
      payload: "label",
      "payload as text": "str(label)",
      infeasibility: constraints ? "point[-1]" : "0.0",
      feasibility: constraints ? "point[-1] == 0" : "True",
      size: capacity === null ? "len(points)" : `min(${capacity}, len(points))`,
      count: "len(points)",
      kept: "archive",
      config: `SimpleNamespace(objectives=${objectives}, sense=${pythonValue(sense)}, epsilon=${floats(epsilon?.values)}, epsilon_kind=${pythonValue(epsilon?.kind)}, capacity=${pythonValue(capacity)}, seed=${seed}, constraints=${pythonValue(Boolean(constraints))})`,
      random: `random.Random(${seed})`,
      "numpy random": `np.random.default_rng(${seed})`,
      identity: "lambda value: value",
      dominance: DOMINATES,
      "dominates method": `partial(beats, ${this.vector})`,
      nothing: "None",
    };
    const text = atoms[kind];
    if (text === undefined) throw new Unprintable(kind);
    return text;
  }
}

function along(start: string, path: Path): string {
  return path.reduce((text: string, step) => {
    if (typeof step === "number") return `${text}[${step}]`;
    if (step.startsWith(".")) return `${text}.${identifier(step.slice(1))}`;
    if (step.startsWith("[")) return `${text}[${JSON.stringify(step.slice(1, -1))}]`;
    if (step.endsWith("()")) return `${text}.${identifier(step.slice(0, -2))}()`;
    return `list(${text}${step === "#values" ? ".values()" : ""})`;
  }, start);
}

const ROOTS: Record<string, string> = { ".self": "archive", ".returned": "answer", ".arguments": "given" };
const place = ([root, ...rest]: Path) => along(ROOTS[String(root)], rest);
const numbers = (values: string) => `[float(x) for x in ${values}]`;

/** The point that the item `one` stands for. */
function pointOf({ vector, payload }: Members, known: string): string {
  if (vector.length === 0) return `${known}[int(${along("one", payload?.value ?? [])}) - ${FIRST_PAYLOAD}]`;
  return numbers(
    vector.length === 1
      ? along("one", vector[0].value)
      : `(${vector.map(({ value }) => along("one", value)).join(", ")})`,
  );
}

function membersLines(members: Members, known: string): string[] {
  const { vector, payload } = members;
  const places = [...new Set(vector.map(({ at }) => place(at)))];
  if (places.length <= 1)
    return [`members = [${pointOf(members, known)} for one in ${places[0] ?? place(payload?.at ?? [])}]`];
  const columns = vector.map(({ at, value }) => `[${along("one", value)} for one in ${place(at)}]`);
  return [`members = [${numbers("row")} for row in zip(${columns.join(", ")})]`];
}

/** A reading does not say all about the answer's form, so there may be several ways to read it, of which one works. */
function answerLines(answer: Answer, known: string): string[][] {
  if (answer.is === "members") return [membersLines(answer.members, known)];
  const at = place(answer.at);
  const byFlag = (keeps: boolean) => [
    `members = [point for point, flag in zip(points, ${at}) if ${keeps ? "" : "not "}flag]`,
  ];
  if (answer.is === "flags") return [byFlag(!answer.inverted)];
  if (answer.is === "survivors" && answer.inverted) {
    const named = [
      `dominated = [${numbers("one")} for one in ${at}]`,
      "members = [point for point in points if point not in dominated]",
    ];
    return [byFlag(false), [`members = [point for k, point in enumerate(points) if k not in list(${at})]`], named];
  }
  if (answer.is === "survivors")
    return [[`members = [${numbers("one")} for one in ${at}]`], [`members = [points[k] for k in ${at}]`], byFlag(true)];
  const item = answer.item && pointOf(answer.item.payload ? { ...answer.item, vector: [] } : answer.item, "points");
  const byRank = (pairs: string) => [
    `ranked = ${pairs}`,
    "ranks = [int(rank) for _, rank in ranked]",
    "fronts = [[point for point, rank in ranked if rank == k] for k in range(min(ranks, default=0), max(ranks, default=-1) + 1)]",
  ];
  if (answer.rank)
    return [
      byRank(
        item
          ? `[(${item}, ${along("one", answer.rank)}) for one in ${at}]`
          : `[(point, ${along("one", answer.rank)}) for point, one in zip(points, ${at})]`,
      ),
    ];
  const entries = item ? [item] : ["points[one]", numbers("one"), `points[one - ${FIRST_PAYLOAD}]`];
  const front = along("front", answer.front ?? []);
  return [
    ...(item ? [] : [byRank(`list(zip(points, ${at}))`)]),
    ...[at, `[${at}[rank] for rank in sorted(${at})]`].flatMap((fronts) =>
      entries.map((entry) => [`fronts = [[${entry} for one in ${front}] for front in ${fronts} if len(${front}) > 0]`]),
    ),
    ...entries.map((entry) => byRank(`[(${entry}, rank) for one, rank in ${at}.items()]`)),
  ];
}

const SOLUTION = ["class Solution:", "    def __init__(self, **fields):", "        vars(self).update(fields)", ""];
const BEATS = [
  "def beats(mine, other):",
  "    theirs = other.dominates.args[0]",
  "    return all(x <= y for x, y in zip(mine, theirs)) and mine != theirs",
  "",
];

/** `target` is the subject's name, and `importing` gives the lines that bring in some names of its module. */
export function pythonCallings(
  stored: Recipe,
  answer: Answer,
  config: Config,
  target: string,
  importing: (names: readonly string[]) => string[],
): Calling[] {
  const { make, call, singly, holds } = withSettings(stored, config);
  const labelled = uses(stored, "payload", "payload as text");
  const known = holds ? "offered" : "points";
  const loop = labelled
    ? `for label, point in enumerate(points, ${holds ? `${FIRST_PAYLOAD} + len(offered)` : FIRST_PAYLOAD})`
    : "for point in points";
  const printer = new FormPrinter(config, loop);
  const [head, ...inside] = target.split(".").map(identifier);
  const local = localName(head);
  const callee = make ? local : [local, ...inside].join(".");
  const making = make ? [`archive = ${callee}(${printer.arguments(make)})`] : holds ? ["archive = []"] : [];
  const method = make ? `archive${call?.method ? `.${identifier(call.method)}` : ""}` : callee;
  const readsArguments = JSON.stringify(answer).includes('".arguments"');
  const invoking = !call
    ? []
    : readsArguments
      ? [
          `given = [${printer.arguments({ arguments: call.arguments })}]`,
          `answer = ${method}(*given, ${printer.arguments({ ...call, arguments: [] })})`,
        ]
      : [`answer = ${method}(${printer.arguments(call)})`];
  const carrying = [
    "archive = next((part for part in (answer if isinstance(answer, tuple) else [answer]) if hasattr(part, '__len__')), archive)",
  ];
  const calls = [...invoking, ...(holds && !make ? carrying : [])];
  const step = [
    ...(holds ? [] : making),
    ...(singly ? [`${loop}:`, ...indented(calls, 4)] : calls),
    ...(holds && labelled ? ["offered += points"] : []),
  ];
  const source = [...making, ...step].join("\n");
  const setUp = [
    ...(source.includes("Solution(") && !printer.classes.has("Solution") ? SOLUTION : []),
    ...(source.includes("with_fields(") ? WITH_FIELDS : []),
    ...(source.includes("partial(") ? BEATS : []),
    ...(holds ? making : []),
    ...(holds && labelled ? ["offered = []"] : []),
  ];
  const imports = [
    ...(source.includes("partial(") ? ["from functools import partial"] : []),
    ...Object.entries(LIBRARIES).flatMap(([sign, line]) =>
      new RegExp(String.raw`(?<![\w.])${sign.replace(/[.(]/, "\\$&")}`).test(source) ? line : [],
    ),
    ...importing([head, ...printer.classes]),
    ...(local === head ? [] : [`${local} = ${head}`]),
  ];
  const pooled = !holds && answer.is !== "fronts";
  return answerLines(answer, known).map((lines) => ({ imports, setUp, step: [...step, ...lines], pooled }));
}
