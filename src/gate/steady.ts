// Which claims that held in one search will also hold on any other seed, if the code is sound.
import { isFunction, type Shape } from "../../calling/shapes.ts";

/** A subject that forgets points may break these once in millions of cases. */
const ABOUT_THE_PAST = [
  "pareto-only",
  "complete",
  "eps-coverage",
  "no-deterioration",
  "set-monotone",
  "efficiency-preserving",
  "negative-efficiency-preserving",
  "size-bound",
  "box-size-bound",
  "one-per-box",
];
/** An archive may take a batch one sample at a time, and these are about a choice from the whole pool. */
const ABOUT_THE_POOL = ["fills", "elitist", "front-order", "keeps-extremes", "distinct-first", "thins-crowds"];

/** The claim, in the scope in which sound code keeps it. */
export function steadyScope(id: string, shape: Shape): string {
  // In more objectives a sound selection drops an end now and then: SPEA2 always may, and NSGA-II if an objective is constant.
  const scopes = [
    "plain",
    id === "keeps-extremes" && "objectives=2",
    !isFunction(shape) && ABOUT_THE_POOL.includes(id) && "batch=1",
  ];
  return [id, ...scopes].filter(Boolean).join("@");
}

/** `promised` are the claims of its kind. */
export function isSteady(id: string, promised: readonly string[]): boolean {
  return promised.includes("complete") || !ABOUT_THE_PAST.includes(id);
}
