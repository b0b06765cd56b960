// The hypervolume (Zitzler and Thiele 1998), and what each point adds to it.
import { below, equal, type Vector } from "../vector.ts";
import { exactHypervolume } from "./hypervolume.ts";
import { type Indicator, type IndicatorVariant, sidesOf } from "./indicator.ts";

const product = (factors: Vector) => factors.reduce((all, x) => all * x, 1);
const size: IndicatorVariant["size"] = (points, references) => product(sidesOf([...points, ...references]));

const ofBox = (id: string, whole: number): IndicatorVariant => ({
  id,
  words: `as a ${id} of the box between 0 and the reference point`,
  takes: (points, references) => [...points, ...references].flat().every((x) => x > 0),
  size: () => whole,
  values: (points, [reference]) => [(whole * exactHypervolume(points, reference)) / product(reference)],
});

export const HYPERVOLUME: Indicator = {
  title: "the hypervolume",
  reference: "point",
  variants: [
    { id: "usual", words: "", size, values: (points, [reference]) => [exactHypervolume(points, reference)] },
    ofBox("share", 1),
    ofBox("percentage", 100),
  ],
};

function contributions(points: readonly Vector[], reference: Vector): number[] {
  return points.map((_, k) => exactHypervolume(points, reference, points.toSpliced(k, 1)));
}

function contributionsOfFront(points: readonly Vector[], reference: Vector): number[] {
  const isDominated = points.map((point) => points.some((other) => below(other, point)));
  const values = contributions(
    points.filter((_, k) => !isDominated[k]),
    reference,
  );
  return isDominated.map((dominated) => (dominated ? 0 : (values.shift() ?? 0)));
}

const isEnd = (point: Vector, points: readonly Vector[]) =>
  point.some((x, i) => points.every((other) => other[i] >= x));

export const CONTRIBUTIONS: Indicator = {
  title: "what each point adds to the hypervolume",
  reference: "point",
  isForEachPoint: true,
  variants: [
    { id: "usual", words: "", size, values: (points, [reference]) => contributions(points, reference) },
    {
      id: "front",
      words: "after leaving out the dominated points",
      size,
      values: (points, [reference]) => contributionsOfFront(points, reference),
    },
    {
      id: "ends",
      words: "with infinity for the ends of the front, as in SMS-EMOA",
      takes: (points) => points.every((a, k) => points.every((b, j) => j === k || !(below(a, b) || equal(a, b)))),
      size,
      values: (points, [reference]) =>
        contributions(points, reference).map((value, k) => (isEnd(points[k], points) ? Infinity : value)),
    },
  ],
};
