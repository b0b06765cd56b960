import { SetupError } from "../../base/errors.ts";
import { Random } from "../../base/random.ts";
import type { Answer } from "../../calling/reading.ts";
import { isFormula, isFunction, SHAPES } from "../../calling/shapes.ts";
import { formulaCase } from "../../fuzz/generate/formulas.ts";
import { pinsOf } from "../../fuzz/pins.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { crashOf, doubtAfter } from "../../results/ending.ts";
import type { Case } from "../../spec/case.ts";
import type { Context } from "../languages/language.ts";
import type { Preset } from "../presets/preset.ts";
import type { Caller } from "./caller.ts";
import { easyConfig, easySample, runEasy } from "./easy.ts";
import { type OpenOptions, processSubject } from "./process-subject.ts";
import type { Profile, Subject } from "./subject.ts";

function presetCaller({ library, shape, write }: Preset, older: boolean): Caller {
  const at = [".returned"];
  const members = { is: "members", members: { vector: [{ at, value: [] }] } } as const;
  const ofFunction: Answer = isFormula(shape)
    ? { is: "value", shape, at }
    : { is: SHAPES[shape].value ? "fronts" : "survivors", at };
  const answer = isFunction(shape) ? ofFunction : members;
  return {
    language: library.runtime.language,
    planFor: (config) => ({ calling: write(config, older), answer, holds: !isFunction(shape) }),
    importLines: () => [],
    form: library.runtime.compiled ? { entries: "points" } : undefined,
  };
}

function easyCase({ accepts, shape, meaning }: Profile): Case {
  const space = spaceFor(accepts, pinsOf({}), [], shape);
  if (isFormula(shape)) return formulaCase(shape, { ...space, meaning }, 0, new Random(1), true);
  const easy = easyConfig(space);
  const config = {
    ...easy,
    sense: easy.sense.map((_, i) => space.senses[i % space.senses.length]),
    capacity: easy.capacity && 2,
  };
  const points = [1000, 4000, 9000].map((along) => easySample(space, config, along, 10_000 - along));
  return { config, steps: [points] };
}

/** A preset that fails on an easy case does not fit this version of its library. That is no finding. */
async function checkFit(subject: Subject, { name, library }: Preset): Promise<void> {
  const { config, steps } = easyCase(subject.profile);
  const { ending } = await runEasy(subject.drivers[0], config, steps);
  const trouble = crashOf(ending)?.message ?? doubtAfter(ending);
  if (trouble)
    throw new SetupError(
      `${name} does not fit ${library.title} ${subject.connection.info.version}: ${trouble.split("\n", 3).join("\n")}`,
    );
}

async function opened(preset: Preset, older: boolean, context: Context, options: OpenOptions): Promise<Subject> {
  const { library } = preset;
  const caller = presetCaller(preset, older);
  const launch = await library.runtime.launch(preset, older, context);
  const declared = { ...preset, accepts: { ...preset.accepts, ...(older && library.older) } };
  const known = { preset: declared, caller, isCompiled: library.runtime.compiled };
  const subject = await processSubject(context.ref, launch, options, known);
  await checkFit(subject, preset).catch(async (error: unknown) => {
    await subject.connection.close();
    throw error;
  });
  return subject;
}

/** Where a library's older versions are called otherwise, that way is tried second. */
export async function presetSubject(preset: Preset, context: Context, options: OpenOptions): Promise<Subject> {
  const { library } = preset;
  try {
    return await opened(preset, false, context, options);
  } catch (error) {
    if (!(error instanceof SetupError) || context.signal?.aborted) throw error;
    error.message += library.runtime.advice(library);
    if (!library.older) throw error;
    return opened(preset, true, context, options).catch(() => Promise.reject(error));
  }
}
