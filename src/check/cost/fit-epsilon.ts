// A small ε at which Algorithm 3 ends with no more members than a given number.
import type { Config } from "../../../spec/case.ts";
import type { Epsilon, EpsilonKind } from "../../../spec/epsilon.ts";
import { extentOf } from "../../../spec/grid.ts";
import type { Vector } from "../../../spec/vector.ts";
import { EpsPareto } from "../../archives/eps-pareto.ts";

const MOST_DOUBLINGS = 40;
const BISECTIONS = 7;
/** An archive that has grown to so many times the capacity is taken not to come back under it. */
const HOPELESS = 4;

export function epsilonArchive(config: Config, epsilon: Epsilon): EpsPareto<unknown> {
  return new EpsPareto({ ...config, epsilon, capacity: null });
}

/** For a share of each objective's range, the ε. It has three digits, so that it can be typed. */
function scaleOver(front: readonly Vector[], kind: EpsilonKind): (share: number) => Epsilon {
  const { lower, upper } = extentOf(front, front[0].length);
  const valueAt = (share: number, i: number) =>
    kind === "additive"
      ? share * (upper[i] - lower[i] || Math.abs(upper[i]) || 1)
      : Math.expm1(share * (Math.log(upper[i] / lower[i]) || 1));
  return (share) => ({ kind, values: lower.map((_, i) => Number(valueAt(share, i).toPrecision(3))) });
}

/**
 * `front` is the Pareto set of the samples, which alone decides how many boxes are held in the end. Undefined if no ε
 * will do: the grid has an edge at 0 whatever its width, so a front that crosses 0 may always need several boxes.
 */
export function fitEpsilon(
  front: readonly Vector[],
  config: Config,
  kind: EpsilonKind,
  capacity: number,
): Epsilon | undefined {
  const finite = front.filter((point) => point.every(Number.isFinite));
  if (finite.length === 0) return undefined;
  const epsilonAt = scaleOver(finite, kind);
  const sizeAt = (share: number) => {
    const epsilon = epsilonAt(share);
    if (!epsilon.values.every((value) => value > 0 && value < Infinity)) return Infinity;
    const archive = epsilonArchive(config, epsilon);
    for (let k = 0; k < front.length; k++) {
      archive.add(front[k]);
      if (k % 512 === 511 && archive.members().length > HOPELESS * capacity + 100) return Infinity;
    }
    return archive.members().length;
  };
  let fitting = 1;
  for (let k = 0; sizeAt(fitting) > capacity; k++, fitting *= 2) if (k === MOST_DOUBLINGS) return undefined;
  for (let k = 0; k < MOST_DOUBLINGS; k++) {
    const size = sizeAt(fitting / 2);
    if (size > capacity) break;
    fitting /= 2;
    if (size === front.length) return epsilonAt(fitting);
  }
  let tooSmall = fitting / 2;
  for (let k = 0; k < BISECTIONS; k++) {
    const middle = (fitting + tooSmall) / 2;
    if (sizeAt(middle) > capacity) tooSmall = middle;
    else fitting = middle;
  }
  return epsilonAt(fitting);
}
