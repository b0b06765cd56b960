import { basename } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { spread } from "../../fuzz/pins.ts";
import { shellWord } from "../../reports/words.ts";
import { expandClaims } from "../../results/demands.ts";
import type { SubjectRef } from "../../results/result.ts";
import type { Case } from "../../spec/case.ts";
import { pinsFor } from "../engine/fit.ts";
import { replayCases } from "../engine/replay.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { loadSaved } from "../files/counterexamples.ts";
import { formsOf } from "../languages/forms.ts";
import { learn } from "../learn/learn.ts";
import { soundsPareto } from "../hints/names.ts";
import { isCatalogued, openSubject, parseNamed } from "../subjects/open.ts";
import { subjectOf } from "../subjects/subject.ts";
import { deliver } from "./deliver.ts";
import { type Options, refOf } from "./options.ts";
import { signal } from "./session.ts";

/** Installed code that does not sound like Pareto code, or text to be passed as an argument, could be a way to run anything. */
function needsNaming({ archive = "", reading }: SubjectRef): boolean {
  const forms = reading?.recipe ? formsOf(reading.recipe) : [];
  const passesText = forms.some((form) => form.is === "constant" && JSON.stringify(form.value ?? null).includes('"'));
  const foreign =
    !isCatalogued(archive) &&
    (parseNamed(archive, ".").installed || (forms.length > 0 && /-packages|node_modules/.test(archive)));
  return passesText || (foreign && !soundsPareto(archive));
}

function trustedPython({ python }: SubjectRef): string | undefined {
  return python && /^(?:python|pypy)[\d.]*(?:\.exe)?$/.test(basename(python)) ? python : undefined;
}

/** A counterexample is data that people pass around, so it never gets to choose a command to run. */
function storedRef(file: string, stored: SubjectRef, options: Options): SubjectRef {
  if (stored.exec)
    throw new UsageError(
      `${file} came from an adapter command, which is run only when you give it: --exec ${shellWord(stored.exec)}`,
    );
  if (!stored.archive) throw new UsageError(`${file} does not say which archive it is for. Name one after the file.`);
  if (needsNaming(stored))
    throw new UsageError(
      `${file} says how to call ${stored.archive}, which is done only when you name it: add ${shellWord(stored.archive)} after the file.`,
    );
  return {
    archive: stored.archive,
    python: options.python ?? trustedPython(stored),
    classpath: options.classpath ?? stored.classpath,
    as: options.as ?? stored.as,
    reading: options.as === undefined || options.as === stored.as ? stored.reading : undefined,
  };
}

/** Another archive may need an ε or a capacity that the saved case does not have. */
function withOptions(saved: Case, options: Options): Case {
  const { config, before } = saved;
  const values = options.epsilon ?? config.epsilon?.values;
  if (values && values.length > 1 && values.length !== config.objectives)
    throw new UsageError(
      `--epsilon has ${values.length} values, and the saved case has ${config.objectives} objectives.`,
    );
  const kind = options.epsilonKind ?? config.epsilon?.kind ?? "additive";
  const epsilon = values ? { kind, values: spread(values, config.objectives) } : null;
  if (
    epsilon?.kind === "multiplicative" &&
    (options.epsilon ?? options.epsilonKind) &&
    saved.steps.flat().some((sample) => sample.slice(0, config.objectives).some((x) => x <= 0))
  )
    throw new UsageError("Multiplicative ε needs positive samples, and the saved case has others.");
  return {
    ...saved,
    config: { ...config, epsilon, capacity: options.capacity ?? config.capacity },
    before: before?.map((earlier) =>
      earlier.config.objectives === config.objectives ? withOptions(earlier, options) : earlier,
    ),
  };
}

export async function run([file, archive]: string[], options: Options): Promise<number> {
  const { ref: stored, tolerance, ...saved } = loadSaved(file, options.claims && expandClaims(options.claims), archive);
  const cases = saved.cases.map((one) => ({ ...one, case: withOptions(one.case, options) }));
  const same =
    archive !== undefined && archive === stored.archive
      ? { as: stored.as, reading: stored.reading, python: options.python ?? trustedPython(stored) }
      : {};
  const ref =
    archive === undefined && options.exec === undefined
      ? storedRef(file, stored, options)
      : {
          ...refOf(archive, options),
          ...(options.as === undefined && (options.exec === undefined ? same : { as: stored.as })),
        };
  const result = await withSubject(
    { command: "replay", ref, claims: cases.map(({ claim }) => claim), signal },
    () => openSubject(ref, { ...options, signal }),
    async ({ connection }) => {
      const learned = await learn(connection, { ...options, ...pinsFor(cases[0].case.config), as: ref.as }, true);
      return replayCases(subjectOf(connection, learned), cases, options.tolerance ?? tolerance, { ...options, signal });
    },
  );
  return deliver(result, options);
}
