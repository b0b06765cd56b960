// Code that takes a sense must act on it. But a spelling that it does not know looks just like a sense that it ignores.
import { UsageError } from "../../base/errors.ts";
import type { Form, Recipe, Setting } from "../../calling/reading.ts";
import type { Sense } from "../../spec/vector.ts";
import { SENSE_OF_ALL, SENSE_OF_EACH, settingValue } from "../languages/forms.ts";
import type { Outline, Parameter } from "../languages/outline.ts";
import type { Host } from "../subjects/subject.ts";
import { uniformSense } from "./choices/closeness.ts";
import { probeConfig } from "./choices/fit.ts";
import type { Candidate, Family } from "./family.ts";
import type { Settled } from "./hypothesis.ts";
import { isSenseOfOne, spelt } from "../hints/names.ts";
import { callOf, senseSettings } from "./roles.ts";
import { callsIn } from "./ways.ts";

type Tested = Pick<Settled, "ignoredSense" | "cause"> & { readonly candidate: Candidate };

export const isSenseOfAll = ({ name }: Parameter) =>
  /^(?:(?:is|opt|obj|objective)_)?(?:senses?|directions?|m(?:ax|in)imi[sz]e)$/.test(spelt(name));
const isFlagOfOne = ({ name, default: usual }: Parameter) =>
  isSenseOfOne(name) && /m(?:ax|in)|better/i.test(name) && typeof usual !== "string";

/** The recipe again, with this form for the parameter. */
function withForm(recipe: Recipe, outline: Outline, parameter: Parameter, form: Form): Recipe {
  const changed = { ...recipe };
  for (const { part, call, parameters } of callsIn(recipe, outline).filter((one) =>
    one.parameters.includes(parameter),
  )) {
    const forms = parameters.map((one, k) =>
      one === parameter ? form : (call.arguments.at(k) ?? call.keywords?.[one.name]),
    );
    changed[part] = { ...(call.method && { method: call.method }), ...callOf(parameters, forms, outline, {}) };
  }
  return changed;
}

/** The code shows that it should understand this spelling. */
function isUnderstood({ name, default: usual }: Parameter, setting: Setting, source: string): boolean {
  const code = source.replaceAll(/("""|''')[^]*?\1|#.*|\/\/.*/g, "");
  if (code.split(/[^\w$]+/).filter((word) => word === name).length === 1) return true;
  if (!setting.startsWith("sense")) return /^m..imises/.test(setting) && /m..imi/i.test(name);
  return (setting.endsWith("in full") ? /["']m(?:in|ax)imize["']/ : /["']m(?:in|ax)["']/).test(`${code} "${usual}"`);
}

function ignoring(candidate: Candidate, { name }: Parameter, told: Sense, sense: readonly Sense[]): Tested {
  const cause = {
    id: "sense-ignored",
    says: `It does not obey its parameter "${name}": when it is told to ${told}imise, it does the opposite.`,
    fix: `Use "${name}" in each comparison, or negate those objectives first. Check the direction of the comparison too.`,
  };
  return { candidate: { ...candidate, sense, error: 1 }, ignoredSense: sense, cause };
}

function unknownSpelling({ target }: Outline, { name }: Parameter): UsageError {
  return new UsageError(
    `${target.name} takes "${name}", and gives the same answer for every spelling of minimise and maximise that we tried, so nothing was judged.\n` +
      `  Pass a value that it knows with --kwarg ${name}=VALUE, and say what that means with --sense.`,
  );
}

/** A flag such as `maximize_x` must set the sense of its own objective. */
async function testFlags(
  best: Candidate,
  family: Family,
  outline: Outline,
  flags: readonly Parameter[],
): Promise<Tested> {
  for (const flag of flags) {
    const tried = [];
    for (const value of [false, true]) {
      const candidate = { ...best, recipe: withForm(best.recipe, outline, flag, { is: "constant", value }) };
      const told: Sense = value === /max|larger|higher/i.test(flag.name) ? "max" : "min";
      tried.push({ candidate, told, acted: await family.sensesOf(candidate) });
    }
    const [{ acted: off }, { acted: on }] = tried;
    if (!off || !on) continue;
    const byLetter = ["x", "y", "z"].findIndex((letter) => spelt(flag.name).split("_").includes(letter));
    const named = flags.length === off.length ? flags.indexOf(flag) : byLetter;
    const isIgnored = off.join() === on.join();
    const own = [...off.keys()].filter((i) => (isIgnored ? i === named : off[i] !== on[i]));
    if (own.length === 0) throw unknownSpelling(outline, flag);
    const wrong = tried.find(({ told, acted }) => own.some((i) => acted?.[i] !== told));
    if (wrong)
      return ignoring(
        wrong.candidate,
        flag,
        wrong.told,
        off.map((one, i) => (own.includes(i) ? wrong.told : one)),
      );
  }
  return { candidate: best };
}

/** Tells right code the opposite of what it was seen to do, in each spelling. `given` are the user's own arguments. */
export async function withSenseTested(
  best: Candidate,
  family: Family,
  { outline, source }: Host,
  given: object = {},
): Promise<Tested> {
  const parameters = callsIn(best.recipe, outline).flatMap((call) =>
    call.parameters.filter(({ name }) => !Object.hasOwn(given, name)),
  );
  const parameter = parameters.find(isSenseOfAll);
  if (best.error > 0) return { candidate: best };
  if (!parameter) return testFlags(best, family, outline, parameters.filter(isFlagOfOne));
  if (new Set(best.sense).size > 1) return { candidate: best };
  const opposite = uniformSense(best.sense[0] === "min" ? "max" : "min", best.sense.length);
  const isFormula = best.answer.is === "value";
  const ignored: { candidate: Candidate; name: Setting }[] = [];
  for (const name of senseSettings(parameter).filter((one) => [...SENSE_OF_ALL, ...SENSE_OF_EACH].includes(one))) {
    const recipeWith = (form: Form) => ({ ...best, recipe: withForm(best.recipe, outline, parameter, form) });
    const actedWhen = async (told: readonly Sense[]) =>
      (
        await family.sensesOf(
          recipeWith({ is: "constant", value: settingValue(name, probeConfig(told.length, null, told)) }),
        )
      )?.join();
    const [candidate, acted] = [recipeWith({ is: "setting", name }), await actedWhen(opposite)];
    if (acted === best.sense.join()) ignored.push({ candidate, name });
    if (acted !== opposite.join()) continue;
    // Code that chooses points keeps the call that its own users make, if that has a default.
    if (!isFormula) return { candidate: best.sense[0] === "min" && !parameter.optional ? candidate : best };
    if ((await actedWhen(best.sense)) === best.sense.join()) return { candidate };
  }
  const certain = ignored.find(({ name }) => isUnderstood(parameter, name, source));
  if (certain) return ignoring(certain.candidate, parameter, opposite[0], opposite);
  if (ignored.length > 0 && !isFormula) throw unknownSpelling(outline, parameter);
  return { candidate: best };
}
