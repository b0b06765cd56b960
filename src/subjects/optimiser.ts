// A whole optimiser. We are its objective function, and it tells us its set after each generation.
import { ProtocolError } from "../../base/errors.ts";
import type { Form } from "../../calling/reading.ts";
import type { RunReply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import { hostedLanguage } from "../languages/languages.ts";
import type { Outline } from "../languages/outline.ts";
import { variableFor } from "../languages/variables.ts";
import { type Caller, callRequest } from "./caller.ts";
import type { Dialect } from "./dialects.ts";
import { addRequest, parseAddReply } from "./protocol.ts";
import { keywordsFor } from "./standard.ts";
import type { Host } from "./subject.ts";

const GENERATIONS = /^(?:n_?|num_?|max_?)?(?:gen|generation|iter|iteration)s?$/i;
export const POPULATION = /^(?:n_?pop|pop(?:ulation)?_?size)$/i;

const RUNS_DISAGREE = `With one more generation and the same seed, it did not evaluate the same solutions again.
  So its shorter runs do not show the earlier generations of a longer one. If it has a seed of its own, pass \`seed\` to it.
  Otherwise let the function yield the objective values after each generation.`;

export function takesEvaluate({ target, isClass, method }: Outline): boolean {
  return !isClass && !method && target.parameters.at(0)?.name === "evaluate";
}

/** The variable of the calling code for each parameter that asks for a setting. */
export function variablesFor({ target }: Pick<Outline, "target">): Map<string, string> {
  const further = target.parameters.slice(1);
  const standard = keywordsFor(further, { epsilon: true, capacity: true });
  const variableOf = (name: string) => {
    const form = standard[name] as Form | undefined;
    if (form?.is === "setting") return variableFor(form.name);
    if (POPULATION.test(name)) return "capacity";
    return GENERATIONS.test(name) ? "generations" : undefined;
  };
  const variables = new Map<string, string>();
  for (const { name } of further) {
    const variable = variableOf(name);
    if (variable) variables.set(name, variable);
  }
  return variables;
}

/** Cuts the samples into the generations that asked for them. After the last sample, it gets the first again. */
export function runReply([counts, sets]: readonly unknown[], samples: Step, config: Config): RunReply {
  if (!Array.isArray(counts) || !Array.isArray(sets) || counts.length === 0)
    throw new ProtocolError("It gave no set. It must return or yield a list of objective values for each member.");
  const ends = counts as number[];
  if (ends.includes(-1)) throw new ProtocolError(RUNS_DISAGREE);
  if (ends.at(-1) === 0) throw new ProtocolError("It never called evaluate.");
  const generations = ends.map((end, k) => {
    const start = ends[k - 1] ?? 0;
    const step = Array.from({ length: end - start }, (_, row) => samples[(start + row) % samples.length]);
    return { step, reply: parseAddReply({ archive: sets[k] as unknown }, config) };
  });
  // It may show its empty archive before it has evaluated anything.
  return { generations: generations.slice(ends.findIndex((end) => end > 0)) };
}

export function optimiserCaller({ outline, named }: Host): Caller {
  const language = hostedLanguage(outline);
  const { optimiser, syntax } = language;
  const calling = optimiser.writeCall(outline, variablesFor(outline));
  return {
    language: { ...language, syntax: { ...syntax, run: optimiser.run }, answerLines: () => [] },
    planFor: () => ({ calling, answer: { is: "survivors", at: [".returned"] }, holds: true }),
    importLines: ({ names }, folder) => language.importLines(named, outline, names, folder),
    form: { entries: "points" },
  };
}

export function optimiserDialect(caller: Caller, outline: Outline): Dialect {
  const { optimiser, syntax } = hostedLanguage(outline);
  return (config) => ({
    reset: () => callRequest(config, caller.planFor(config).calling, { show: optimiser.places, only: [] }, syntax),
    add: addRequest,
    reply: (message, step) => runReply(message.answer as unknown[], step, config),
  });
}
