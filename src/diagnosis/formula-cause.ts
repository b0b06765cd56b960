// After a formula has failed: the usual mistake that explains it, if one does.
import { isFormula } from "../../calling/shapes.ts";
import type { Driver } from "../../fuzz/driver.ts";
import type { Space } from "../../fuzz/space.ts";
import type { Cause, Counterexample } from "../../results/result.ts";
import { claimsById } from "../../spec/claims.ts";
import { isYes, isYesOrNo, YES_FOR_FIRST } from "../../spec/claims/dominance.ts";
import { Order } from "../../spec/order.ts";
import { below, equal } from "../../spec/vector.ts";
import { uniformSense } from "../learn/choices/closeness.ts";
import { type Ask, askThrough, fitOf, probesFor, type Question } from "../learn/formulas/meanings.ts";
import { runEasy } from "../subjects/easy.ts";
import { CORNERS } from "./formula-mistakes.ts";
import { MISTAKES, type Observation } from "./mistakes.ts";

/** Each pair is asked both ways round, which says what a filter built on it would keep. */
async function comparisons(question: Question, ask: Ask, { config, steps }: Counterexample): Promise<Observation[]> {
  const codes = config.meaning?.codes ?? YES_FOR_FIRST;
  const further =
    question.space.objectives.includes(3) && new Set(config.sense).size === 1 ? [uniformSense(config.sense[0], 3)] : [];
  const observations: Observation[] = [];
  for (const probe of [
    { config, steps },
    ...[config.sense, ...further].flatMap((sense) => probesFor(question, sense)),
  ]) {
    const [a, b] = probe.steps[0];
    if (equal(a, b)) continue;
    const answers = [await ask(probe.config, [b, a]), await ask(probe.config, [a, b])].map(
      (value) => value?.code ?? "null",
    );
    const kept = isYesOrNo(codes)
      ? (isYes(codes.first) ? answers : answers.toReversed()).map((code) => !isYes(code))
      : answers.map((code) => code !== codes.first);
    observations.push({
      pool: [a, b].map((point) => new Order(probe.config.sense).minimised(point)),
      kept,
      fillsUp: false,
    });
  }
  return observations;
}

export async function causeInFormula(
  driver: Driver,
  space: Space,
  counterexample: Counterexample,
): Promise<Cause | undefined> {
  const { shape } = space;
  const { config, steps } = counterexample;
  if (!isFormula(shape) || steps.length === 0) return undefined;
  const question = { shape, space, start: config.meaning ?? {}, name: "", source: "" };
  const ask = askThrough(driver);
  if (shape === "dominance") {
    if (isYes(config.meaning?.codes?.neither ?? "false") && isYesOrNo(config.meaning?.codes ?? YES_FOR_FIRST))
      return undefined;
    const seen = await comparisons(question, ask, counterexample);
    const isRight = ({ pool: [a, b], kept }: Observation) => kept?.join() === [!below(b, a), !below(a, b)].join();
    const mistake = seen.every(isRight) ? undefined : MISTAKES.find((one) => one.about === shape && one.agrees(seen));
    return mistake && { id: mistake.id, says: mistake.says, fix: mistake.fix, cases: 2 * seen.length };
  }
  // If it is wrong on easy input too, no corner explains that.
  if ((await fitOf(question, ask, config.sense, false))?.error !== 0) return undefined;
  for (const corner of CORNERS.filter(({ about }) => about === shape)) {
    const { given = steps[0], ...changed } = corner.without(config, steps[0]);
    const run = await runEasy(driver, { ...config, ...changed }, [given], claimsById([shape]));
    if (!run.over && run.findings().length === 0) return { id: corner.id, says: corner.says, fix: corner.fix };
  }
  return undefined;
}
