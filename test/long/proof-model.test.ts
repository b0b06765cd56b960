import { afterAll, expect, it } from "vitest";
import { covers } from "../../spec/epsilon.ts";
import { boxOf } from "../../spec/grid.ts";
import { Order } from "../../spec/order.ts";
import type { Vector } from "../../spec/vector.ts";
import { createArchive } from "../../src/index.ts";
import { packagePath } from "../../src/package.ts";
import { readProofFile } from "../../src/prove/obligations.ts";
import { startSolver } from "../../src/prove/solver.ts";
import { config } from "../support.ts";

// The step relation of the proof files, read over a 4 × 4 grid, against the TypeScript archives on the same grid.

const solver = await startSolver();
afterAll(() => solver.close());

const POINTS = [0, 1, 2, 3].flatMap((x) => [0, 1, 2, 3].map((y) => [x, y]));
const order = new Order(["max", "min"]);
const name = (point: Vector) => `p${point.join("")}`;
const anyOf = (terms: readonly string[]) => `(or false ${terms.join(" ")})`;
const among = (variable: string, points: readonly Vector[]) =>
  anyOf(points.map((point) => `(= ${variable} ${name(point)})`));

function relation(holds: (a: Vector, b: Vector) => boolean): string {
  return anyOf(
    POINTS.map(
      (a) =>
        `(and (= a ${name(a)}) ${among(
          "b",
          POINTS.filter((b) => holds(a, b)),
        )})`,
    ),
  );
}

/** Every reachable state, with the members after each sample. */
function transitions(archiveName: string, epsilon: { kind: "additive"; values: number[] }) {
  const after = (samples: readonly Vector[]) => {
    const archive = createArchive(archiveName, config({ sense: order.sense, epsilon }));
    archive.addAll(samples);
    return archive.members();
  };
  const states = new Map<string, Vector[]>([["", []]]);
  const found = [];
  for (const path of states.values()) {
    const next = POINTS.map((sample) => after([...path, sample]));
    next.forEach((members, k) => {
      const key = members.map(name).toSorted().join();
      if (!states.has(key)) states.set(key, [...path, POINTS[k]]);
    });
    found.push({ members: after(path), next });
  }
  return found;
}

/** Whether the file's step can differ from the code's, in any state and for any sample. */
async function differs(algorithm: string, archiveName: string, width: number): Promise<string> {
  const epsilon = { kind: "additive" as const, values: [width, width] };
  const box = (point: Vector) => boxOf(epsilon, point).map(Number);
  const all = transitions(archiveName, epsilon);
  expect(all.length).toBeGreaterThan(15);
  // A box is named by the grid point that has its indices; the two strict relations are the model's own.
  const strict = readProofFile(packagePath("spec/proofs"), "model.smt2")
    .match(/^\(define-fun (?:box-)?dominates .*$/gm)
    ?.join("\n");
  const world = `(declare-datatype Point (${POINTS.map((point) => `(${name(point)})`).join(" ")})) (define-sort Box () Point)
    (define-fun as-good ((a Point) (b Point)) Bool ${relation((a, b) => order.weaklyDominates(a, b))})
    (define-fun covers ((a Point) (b Point)) Bool ${relation((a, b) => covers(order, epsilon, a, b))})
    (define-fun box ((a Point)) Box ${POINTS.reduce((rest, point) => `(ite (= a ${name(point)}) ${name(box(point))} ${rest})`, "a")})
    (define-fun box-as-good ((p Box) (q Box)) Bool (as-good p q)) ${strict}
    (declare-const f Point) (declare-const probe Point) (declare-const state Int)
    (assert (and (<= 0 state) (< state ${all.length})))
    (define-fun A ((x Point)) Bool ${anyOf(all.map(({ members }, k) => `(and (= state ${k}) ${among("x", members)})`))})`;
  const inCode = anyOf(
    all.flatMap(({ next }, k) =>
      next.map((members, j) => `(and (= state ${k}) (= f ${name(POINTS[j])}) ${among("probe", members)})`),
    ),
  );
  return solver.check(`${world}\n${algorithm}\n(assert (distinct (next probe) ${inCode}))`, 100);
}

const algorithm = (number: number) => readProofFile(packagePath("spec/proofs"), `algorithm-${number}.smt2`);

it.each([
  [2, "eps-approx", 1],
  [2, "eps-approx", 2],
  [3, "eps-pareto", 2],
  [3, "eps-pareto", 1.5],
])("Algorithm %i steps as %s does at ε = %d", async (number, archiveName, width) => {
  expect(await differs(algorithm(number), archiveName, width)).toBe("unsat");
});

it("notices a change on either side alone", async () => {
  expect(await differs(algorithm(3), "eps-approx", 1)).toBe("sat");
  expect(await differs(algorithm(3).replace("(dominates f g)", "false"), "eps-pareto", 2)).toBe("sat");
});
