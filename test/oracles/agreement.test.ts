import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Random } from "../../base/random.ts";
import { cases } from "../../fuzz/arbitraries.ts";
import { worstCovered } from "../../oracles/coverage.ts";
import { Monitor } from "../../oracles/monitor.ts";
import { ORACLES } from "../../oracles/oracles.ts";
import type { Case } from "../../spec/case.ts";
import { claimById, claimsById } from "../../spec/claims.ts";
import { factorNeeded } from "../../spec/epsilon.ts";
import { Order } from "../../spec/order.ts";
import { without } from "../../spec/trace.ts";
import type { Vector } from "../../spec/vector.ts";
import { createArchive } from "../../src/index.ts";
import { config, SEEDED } from "../support.ts";

/** A real archive's members, now and then spoilt in one of the ways that an archive can go wrong. */
function spoilt(members: Vector[], history: readonly Vector[], random: Random): Vector[] {
  const some = () => random.pick(history);
  return random.pick<() => Vector[]>([
    () => members.toSpliced(random.below(members.length), 1),
    () => [...members, some()],
    () => members.toSpliced(random.below(members.length), 1, some()),
    () => [...members, some().map((x) => x * 1.5 + 1)],
    () => random.shuffle(members),
    () => history.filter(() => random.chance(0.5)),
  ])();
}

/** For each claim, the first step at which the oracle and at which the definition say that it fails. */
function firstViolations({ config: given, steps }: Case, seed: number, tolerance: number) {
  const random = new Random(seed);
  const region = random.chance(0.2) ? { lower: given.sense.map(() => -Infinity), upper: steps[0][0] } : undefined;
  const setting = { ...given, region };
  const archive = createArchive(
    random.pick(["eps-pareto", "eps-approx", "unbounded", "nsga2", "ar1", "hanne-ep", "mga"]),
    given,
  );
  const monitor = new Monitor(setting, claimsById([...ORACLES.keys()]), { tolerance });
  const [faultRate, order] = [random.pick([0, 0.05, 0.3]), new Order(given.sense)];
  const byDefinition = new Map<string, number>();
  const history: Vector[] = [];
  const earlier: Vector[][] = [];
  let { epsilon } = given;
  for (const offered of steps) {
    archive.addAll(offered);
    history.push(...offered);
    const members = random.chance(faultRate) ? spoilt(archive.members(), history, random) : archive.members();
    if (epsilon && random.chance(faultRate / 4))
      epsilon = { ...epsilon, values: epsilon.values.map((value) => value * random.pick([0.5, 2])) };
    for (const sample of offered) monitor.offer(sample);
    const previous = earlier.at(-1) ?? [];
    const listed = random.chance(0.5)
      ? { archive: members }
      : { added: without(members, previous), removed: without(previous, members) };
    monitor.observe({ ...listed, epsilon: epsilon?.values });
    const state = { config: setting, order, tolerance, epsilon, history, offered, members, earlier };
    for (const id of ORACLES.keys())
      if (!byDefinition.has(id) && claimById(id).violation(state)) byDefinition.set(id, earlier.length + 1);
    earlier.push(members);
  }
  return {
    byDefinition,
    byOracle: new Map([...monitor.violations].map(([id, { step }]) => [id, step])),
    ledger: monitor.ledger,
    history,
    region,
  };
}

describe("each oracle equals its definition", () => {
  it("on generated cases with spoilt archives, and every claim fails in some", () => {
    const failed = new Set<string>();
    const anyCase = fc.oneof(
      ...(["additive", "multiplicative"] as const).flatMap((epsilonKind) => [
        cases({ epsilonKind, capacity: 3 }),
        cases({ epsilonKind, capacity: 2, domain: "extreme" }),
        cases({ epsilonKind, capacity: 30, objectives: 2, epsilon: [1], sense: ["max"] }),
      ]),
    );
    fc.assert(
      fc.property(anyCase, fc.nat(), fc.constantFrom(0, 1e-12, 1e-12, 0.01), (one, seed, tolerance) => {
        const { byDefinition, byOracle } = firstViolations(one, seed, tolerance);
        expect(byOracle).toEqual(byDefinition);
        for (const id of byDefinition.keys()) failed.add(id);
      }),
      { ...SEEDED, numRuns: 900 },
    );
    // selection.test.ts has the two that need constraints or a sort.
    expect(new Set([...failed, "feasible-first", "ranks"])).toEqual(new Set(ORACLES.keys()));
  });

  it("in the ε that coverage needs", () => {
    fc.assert(
      fc.property(cases({ epsilonKind: "additive", capacity: 3 }), fc.nat(), (one, seed) => {
        const { ledger, history, region } = firstViolations(one, seed, 0);
        const { order, epsilon } = ledger;
        fc.pre(!region && epsilon !== null);
        if (!epsilon) return;
        const needed = Math.max(
          ...history.map((sample) =>
            Math.min(...ledger.memberValues().map((member) => factorNeeded(order, epsilon, member, sample))),
          ),
        );
        expect(Number(worstCovered(ledger, epsilon).factor.toPrecision(9))).toBe(Number(needed.toPrecision(9)));
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });
});

function judge(claim: string, samples: Vector[], members: Vector[], tolerance = 1e-12) {
  const monitor = new Monitor(config({ epsilon: { kind: "additive", values: [0.1, 0.1] } }), claimsById([claim]), {
    tolerance,
  });
  for (const sample of samples) monitor.offer(sample);
  monitor.observe({ archive: members });
  return { violated: monitor.violations.has(claim), rounding: monitor.ledger.rounding.get(claim) ?? 0 };
}

describe("tolerance", () => {
  it("puts a tiny miss down to rounding, unless it is 0", () => {
    const [samples, members] = [
      [
        [0.3, 0],
        [0.4, 0],
      ],
      [[0.4, 0]],
    ];
    expect(judge("eps-coverage", samples, members)).toEqual({ violated: false, rounding: 1 });
    expect(judge("eps-coverage", samples, members, 0).violated).toBe(true);
  });

  it("lets a sample on a box edge count on either side", () => {
    const members = [
      [1, 0.05],
      [0.95, 0.15],
    ];
    expect(judge("one-per-box", members, members).violated).toBe(false);
    expect(judge("one-per-box", members, members, 0).violated).toBe(true);
  });

  it("never excuses dominance", () => {
    const members = [
      [1, 1],
      [1, 1.0000000000000002],
    ];
    expect(judge("non-dominated", members, members).violated).toBe(true);
    expect(judge("one-per-box", members, members).violated).toBe(true);
  });
});

it("keeps its own record when an archive reuses its arrays", () => {
  const monitor = new Monitor(config(), claimsById(["membership", "no-deterioration"]), { tolerance: 0 });
  const shared = [1, 1];
  const reply = { archive: [shared] };
  monitor.offer(shared);
  monitor.observe(reply);
  shared.fill(2);
  monitor.offer(shared);
  monitor.observe(reply);
  expect([...monitor.violations]).toEqual([
    [
      "no-deterioration",
      {
        step: 2,
        points: [
          [1, 1],
          [2, 2],
        ],
        miss: 1,
        earlierStep: 1,
      },
    ],
  ]);
});
