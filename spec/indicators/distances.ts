// The indicators that compare a set with a reference set: IGD, IGD+ (Ishibuchi et al. 2015), GD and ε (Zitzler et al. 2003).
import { distance, type Vector } from "../vector.ts";
import { columnsOf, type Indicator, type IndicatorVariant, sidesOf } from "./indicator.ts";

type Gaps = (points: readonly Vector[], references: readonly Vector[]) => number[];

const sum = (terms: readonly number[]) => terms.reduce((all, x) => all + x, 0);
const size: IndicatorVariant["size"] = (points, references) => Math.hypot(...sidesOf([...points, ...references]));

/** For each reference point: how far off the nearest point is. */
function fromReferences(gap: (point: Vector, reference: Vector) => number): Gaps {
  return (points, references) =>
    references.map((reference) => Math.min(...points.map((point) => gap(point, reference))));
}

/** The papers differ in how they average the distances. */
const MEANS = [
  { id: "usual", words: "", of: (gaps: number[]) => sum(gaps) / gaps.length },
  {
    id: "root-of-sum",
    words: "as the root of the sum of squares, divided by the count",
    of: (gaps: number[]) => Math.hypot(...gaps) / gaps.length,
  },
  {
    id: "root-of-mean",
    words: "as the root of the mean square",
    of: (gaps: number[]) => Math.hypot(...gaps) / Math.sqrt(gaps.length),
  },
];

function normalised(variant: IndicatorVariant): IndicatorVariant {
  const scaled = (set: readonly Vector[], references: readonly Vector[]) => {
    const ends = columnsOf(references).map((column) => [Math.min(...column), Math.max(...column)]);
    return set.map((point) => point.map((x, i) => (x - ends[i][0]) / (ends[i][1] - ends[i][0])));
  };
  return {
    id: `${variant.id}, normalised`,
    words: [variant.words, "with each objective scaled by the range of the reference set"].filter(Boolean).join(", "),
    takes: (_, references) => columnsOf(references).every((column) => Math.max(...column) - Math.min(...column) >= 0.1),
    size: (points, references) => variant.size(scaled(points, references), scaled(references, references)),
    values: (points, references) => variant.values(scaled(points, references), scaled(references, references)),
  };
}

function averaging(title: string, gaps: Gaps): Indicator {
  const plain = MEANS.map(({ id, words, of }): IndicatorVariant => ({
    id,
    words,
    size,
    values: (points, references) => [of(gaps(points, references))],
  }));
  return { title, reference: "set", variants: [...plain, ...plain.map(normalised)] };
}

export const IGD = averaging("IGD", fromReferences(distance));
export const GD = averaging("GD", (points, references) => fromReferences(distance)(references, points));
export const IGD_PLUS = averaging(
  "IGD+",
  fromReferences((point, reference) => Math.hypot(...point.map((x, i) => Math.max(0, x - reference[i])))),
);

function largestGap(gap: (x: number, reference: number) => number): IndicatorVariant["values"] {
  const gaps = fromReferences((point, reference) => Math.max(...point.map((x, i) => gap(x, reference[i]))));
  return (points, references) => [Math.max(...gaps(points, references))];
}

const ADDITIVE: IndicatorVariant = { id: "usual", words: "additive", size, values: largestGap((x, y) => x - y) };
/** A maximised objective comes here negated, so its ratio is the other way round. */
const ratios = largestGap((x, y) => (x > 0 ? x / y : y / x));

export const EPSILON: Indicator = {
  title: "the ε indicator",
  reference: "set",
  variants: [
    ADDITIVE,
    { id: "multiplicative", words: "multiplicative", size: (...sets) => ratios(...sets)[0], values: ratios },
    normalised(ADDITIVE),
  ],
};
