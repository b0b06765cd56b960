import { Run } from "../../fuzz/run.ts";
import { expandClaims } from "../../results/demands.ts";
import type { Config } from "../../spec/case.ts";
import { claimById, claimsById } from "../../spec/claims.ts";
import { capacity } from "../../spec/claims/capacity.ts";
import { epsCoverage } from "../../spec/claims/eps-coverage.ts";
import { nonDominated } from "../../spec/claims/non-dominated.ts";
import { covers, uniformEpsilon } from "../../spec/epsilon.ts";
import { boxOf } from "../../spec/grid.ts";
import { Order } from "../../spec/order.ts";
import { distance, showVector, type Vector } from "../../spec/vector.ts";
import { AdaptiveEpsApprox, LiteralAdaptiveEpsApprox } from "../archives/adaptive-eps-approx.ts";
import { builtinNamed } from "../archives/builtins.ts";
import { BuiltinDriver } from "../subjects/builtin-driver.ts";
import { paperConfig } from "./observe.ts";
import { sphere } from "./sphere.ts";
import * as bounds from "../../spec/claims/size-bounds.ts";

export interface Erratum {
  readonly where: string;
  readonly statement: string;
  readonly input: string;
  readonly happened: string;
  readonly mended: string;
  /** The statement failed on the input, and the mended one held on it. */
  readonly confirmed: boolean;
}

const listed = (points: readonly Vector[]) => points.map(showVector).join(", ") || "nothing";

/** Runs a built-in in exact arithmetic; `why` explains the first of the claims that it breaks. */
function run(
  archive: string,
  config: Config,
  samples: readonly Vector[],
  claims: readonly string[],
): { members: Vector[]; why?: string } {
  const running = new Run(new BuiltinDriver(builtinNamed(archive)), config, {
    claims: claimsById(expandClaims(claims)),
    tolerance: 0,
  });
  // A built-in answers at once.
  void running.feed(samples.map((sample) => [sample]));
  const { monitor } = running;
  const [why] = [...monitor.violations].map(([claim, violation]) => claimById(claim).explain(violation));
  return { members: monitor.ledger.memberValues(), why };
}

function sizeBound(theorem: 1 | 2): Erratum {
  const [archive, bound, exponent, samples] =
    theorem === 1
      ? [
          "eps-approx",
          bounds.sizeBound.id,
          "m",
          [
            [1, 2.25],
            [2.25, 1],
          ],
        ]
      : [
          "eps-pareto",
          bounds.boxSizeBound.id,
          "(m−1)",
          [
            [1, 4],
            [2, 2],
            [4, 1],
          ],
        ];
  const config = paperConfig(2, { epsilon: 1 });
  const { why } = run(archive, config, samples, [`printed-${bound}`]);
  return {
    where: `Theorem ${theorem}, part 2`,
    statement: `The archive has at most L^${exponent} members, where L = log K / log(1+ε) and all values are in [1, K].`,
    input: `${archive}, ε = 1, K = ${Math.max(...samples.flat())}: ${listed(samples)}`,
    happened: why ?? "The bound held.",
    mended: `At most (⌊L⌋+1)^${exponent}.${theorem === 2 ? " Equation 7, as a bound on Algorithm 3, needs the same rounding." : ""}`,
    confirmed: why !== undefined && !run(archive, config, samples, [bound]).why,
  };
}

function floatingBoxes(): Erratum {
  const samples = [
    [100, 2],
    [1000.0000000000001, 1],
  ];
  const epsilon = uniformEpsilon("multiplicative", 9, 2);
  const [first, second] = samples.map((sample) => sample.map((f) => Math.floor(Math.log(f) / Math.log(1 + 9))));
  const covered = covers(new Order(["max", "max"]), epsilon, samples[0], samples[1]);
  const exact = samples.map((sample) => boxOf(epsilon, sample).map(Number));
  return {
    where: "Algorithm 4, in floating point",
    statement: "Vectors in one box ε-dominate each other, which the proof of Theorem 2 needs. (True of real numbers.)",
    input: `ε = 9: ${listed(samples)}`,
    happened: `In doubles their boxes are ${listed([first, second])}, and the first ${covered ? "covers" : "does not cover"} the second.`,
    mended: `Theorem 2 holds with an exactly computed index, which here gives ${listed(exact)}.`,
    confirmed:
      first.join() === second.join() &&
      !covered &&
      !run("eps-pareto", paperConfig(2, { epsilon: 9 }), samples, ["theorem-2"]).why,
  };
}

function growingEpsilon(): Erratum {
  const samples = [
    [1, 8],
    [3, 3],
    [6, 1],
  ];
  const [literal, mended] = [LiteralAdaptiveEpsApprox, AdaptiveEpsApprox].map((Archive) => {
    const archive = new Archive({ ...paperConfig(2, { epsilon: 1 }), capacity: 3 });
    archive.addAll(samples);
    archive.growTo(uniformEpsilon("multiplicative", 2, 2));
    const epsilon = { kind: "multiplicative", values: archive.epsilonInForce() } as const;
    const uncovered = samples.filter(
      (sample) => !archive.members().some((member) => covers(new Order(["max", "max"]), epsilon, member, sample)),
    );
    return { members: archive.members(), epsilon: epsilon.values[0], uncovered };
  });
  return {
    where: "Section 6.4.1",
    statement:
      "After ε grows and covered members are dropped, the archive is an ε-approximate Pareto set at the new ε.",
    input: `adaptive-eps-approx-literal: ${listed(samples)} at ε = 1, then ε = 2`,
    happened: `It keeps ${listed(literal.members)}, which at ε = ${literal.epsilon} leaves ${listed(literal.uncovered)} uncovered.`,
    mended: `It covers at the compounded ε, (1+ε₁)(1+ε₂) − 1, here ${mended.epsilon}.`,
    confirmed: literal.uncovered.length > 0 && mended.uncovered.length === 0,
  };
}

function joinedBoxes(): Erratum {
  const samples = [
    [2, 4],
    [0, 5],
    [3, 1],
    [3, 5],
  ];
  const config = { ...paperConfig(2, { capacity: 2 }), epsilon: uniformEpsilon("additive", 1, 2) };
  const { why } = run("adaptive-eps-pareto-literal", config, samples, [nonDominated.id]);
  return {
    where: "Section 6.4.2",
    statement: "Joining boxes and keeping the oldest member of each maintains an ε-Pareto set.",
    input: `adaptive-eps-pareto-literal, additive ε = 1 and doubling, capacity 2: ${listed(samples)}`,
    happened: why ?? "No member dominates another.",
    mended: "Also drop each member whose joined box is dominated.",
    confirmed: why !== undefined && !run("adaptive-eps-pareto", config, samples, ["theorem-2", capacity.id]).why,
  };
}

function sphereEquation(): Erratum {
  const x = [1, 0, 0];
  const asRead = sphere(x).with(2, 3 - (1 + x[2]) * Math.cos((x[0] * Math.PI) / 2) * Math.sin((x[0] * Math.PI) / 2));
  const [radius, mendedRadius] = [asRead, sphere(x)].map((point) => distance(point, [3, 3, 3]));
  return {
    where: "Equation 8 (as it reads in a scanned copy; the slip may be the scan's and not the authors')",
    statement:
      "With f₃ = 3 − (1+x₃) cos(x₁π/2) sin(x₁π/2), the Pareto set lies on the sphere of radius 1 around (3, 3, 3).",
    input: `x = ${showVector(x)}`,
    happened: `It gives ${showVector(asRead)}, at distance ${radius} from the centre.`,
    mended: `f₃ = 3 − (1+x₃) sin(x₁π/2), which gives ${showVector(sphere(x))}.`,
    confirmed: radius < 1e-9 && Math.abs(mendedRadius - 1) < 1e-9,
  };
}

function alternateBoxes(): Erratum {
  const [lone, pair] = [
    [[1, 1]],
    [
      [2, 2, 8],
      [2, 8, 2],
    ],
  ];
  const { why } = run("alternate-boxes-literal", paperConfig(2, { epsilon: 1 }), lone, [epsCoverage.id]);
  const { members } = run("alternate-boxes-literal", paperConfig(3, { epsilon: 1 }), pair, []);
  return {
    where: "Section 6.2",
    statement: "Keeping vectors out of even boxes modifies Algorithm 3 so that members differ by ε in each objective.",
    input: `alternate-boxes-literal, ε = 1: ${listed(lone)} alone; and in three objectives ${listed(pair)}`,
    happened: `${why ?? "The lone sample is covered."} Of the pair it keeps ${listed(members)}, equal in the first objective.`,
    mended:
      "Run Algorithm 3 on every sample and show only members whose boxes do not touch: they differ by ε in some objective, and cover at (1+ε)² − 1.",
    confirmed:
      why !== undefined &&
      members.length === 2 &&
      !run("alternate-boxes", paperConfig(2, { epsilon: 1 }), lone, [epsCoverage.id]).why,
  };
}

/** Every input maximises, as the paper does. */
export function runErrata(): Erratum[] {
  return [
    sizeBound(1),
    sizeBound(2),
    floatingBoxes(),
    growingEpsilon(),
    joinedBoxes(),
    sphereEquation(),
    alternateBoxes(),
  ];
}
