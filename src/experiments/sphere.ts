import type { Random } from "../../base/random.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Problem } from "./evolve.ts";

const SBX_INDEX = 5;
const CROSSOVER = 0.9;
/** The paper names no mutation. Without any, and without sharing, the population soon drifts to one point. */
const MUTATION = 0.05;

/** Equation 8, mended: its third line has no cosine. */
export function sphere([x1, x2, x3]: Vector): Vector {
  const [latitude, longitude] = [(x1 * Math.PI) / 2, (x2 * Math.PI) / 2];
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)].map(
    (part) => 3 - (1 + x3) * part,
  );
}

/** A fine mesh on the Pareto set. */
export function sphereMesh(divisions = 300): Vector[] {
  const steps = Array.from({ length: divisions + 1 }, (_, k) => k / divisions);
  return steps.flatMap((x1) => steps.map((x2) => sphere([x1, x2, 0])));
}

/** Simulated binary crossover of one variable (Deb and Agrawal 1995), with its spread cut off at the bounds. */
function blend(a: number, b: number, random: Random): number[] {
  const [middle, half] = [(a + b) / 2, Math.abs(b - a) / 2];
  if (half < 1e-14) return [a, b];
  const u = random.fine();
  const first = random.sign();
  return [first, -first].map((side) => {
    const widest = (side < 0 ? middle : 1 - middle) / half;
    const cut = u * (2 - widest ** -(SBX_INDEX + 1));
    return middle + side * half * (cut <= 1 ? cut : 1 / (2 - cut)) ** (1 / (SBX_INDEX + 1));
  });
}

export const sphereProblem: Problem<Vector> = {
  create: (random) => [random.fine(), random.fine(), random.fine()],
  breed(mother, father, random) {
    const crossing = random.chance(CROSSOVER);
    const pairs = mother.map((x, i) => (crossing && random.chance(0.5) ? blend(x, father[i], random) : [x, father[i]]));
    return [0, 1].map((child) => pairs.map((pair) => (random.chance(MUTATION) ? random.fine() : pair[child])));
  },
  evaluate: sphere,
};
