// Code that takes constraint violations is tried with them unasked, if it reads them as Deb's rule does.
import type { Space } from "../../fuzz/space.ts";
import { isFunction } from "../../calling/shapes.ts";
import type { Vector } from "../../spec/vector.ts";
import { formsOf, uses } from "../languages/forms.ts";
import { isInfeasibility } from "../hints/names.ts";
import { easyConfig, easySample, runEasy } from "../subjects/easy.ts";
import type { Subject } from "../subjects/subject.ts";

export function mayTakeConstraints({ connection, profile }: Subject): boolean {
  const { host, info, catalogued } = connection;
  if (!host) return !catalogued && info.exec !== undefined && profile.accepts.constraints === true;
  const { source = "", classes } = host.outline;
  const recipe = profile.reading?.recipe;
  if (recipe && uses(recipe, "infeasibility")) return true;
  return /violat|\bcvs?\b/i.test(source) || classes.some(({ attributes }) => attributes.some(isInfeasibility));
}

/** A parameter of that name cannot mean anything else. A field of a solution may be there for other code. */
function takesViolationsByName({ connection: { host }, profile }: Subject): boolean {
  const forms = profile.reading?.recipe ? formsOf(profile.reading.recipe) : [];
  const isArgument = forms.some((form) => form.is === "each" && form.of.is === "infeasibility");
  return isArgument && (host?.outline.target.parameters.some(({ name }) => /violat|^cvs?$/i.test(name)) ?? false);
}

/** Why its way with violations is a design of its own, which Deb's rule would wrongly accuse. */
export async function otherConstraintRule(subject: Subject, space: Space): Promise<string | undefined> {
  const easy = easyConfig(space);
  const config = { ...easy, capacity: isFunction(space.shape) && easy.capacity ? 1 : easy.capacity, constraints: true };
  /** Which it prefers of a good and a bad sample with these violations. */
  const prefers = async (ofGood: number, ofBad: number) => {
    const pool = [
      [...easySample(space, config, 1000, 1000), ofGood],
      [...easySample(space, config, 8000, 8000), ofBad],
    ];
    const run = await runEasy(
      subject.drivers[0],
      config,
      isFunction(space.shape) ? [pool] : pool.map((sample) => [sample]),
    );
    const first = run.trace.at(-1)?.placings?.flatMap(([position, front]) => (front === 0 ? [pool[position]] : []));
    const isKept = (sample: Vector) => (first ?? run.monitor.members()).some((member) => member?.[0] === sample[0]);
    return run.over
      ? "crash"
      : ["neither", "good", "bad", "both"][Number(isKept(pool[0])) + 2 * Number(isKept(pool[1]))];
  };
  const againstFeasible = await prefers(2, 0);
  if (againstFeasible === "crash") return "it could not be called with them";
  if (againstFeasible === "both") return "it keeps infeasible points beside feasible ones";
  if (againstFeasible !== "bad") {
    // In jMetal's convention a violation is negative.
    const isIgnored = takesViolationsByName(subject) && (await prefers(-2, 0)) !== "bad";
    return isIgnored ? undefined : "it does not prefer feasible points";
  }
  const amongInfeasible = [await prefers(2, 1), await prefers(1, 2)];
  const ignoresAmount = amongInfeasible.every((one) => one === "good" || one === "both");
  return ignoresAmount ? "it does not compare the amounts of two violations" : undefined;
}
