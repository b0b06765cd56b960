import { expect, test } from "vitest";
import { fatesOf } from "../../oracles/fates.ts";
import { Monitor } from "../../oracles/monitor.ts";
import { SampleStore } from "../../oracles/sample-store.ts";
import { Random } from "../../base/random.ts";
import { atMost, below, keyOf, type Sense, type Vector } from "../../spec/vector.ts";

type Draw = (random: Random, row: number, axis: number) => number;

const STREAMS: Record<string, Draw> = {
  scattered: (random) => random.next(),
  "with many ties and copies": (random) => random.below(3),
  improving: (random, row) => random.next() - row / 200,
  "with a constant objective": (random, _, axis) => (axis === 2 ? 7 : random.below(40)),
  "with infinities and both zeros": (random) => random.pick([-Infinity, -0, 0, 1, 2, 3, 4, 5, 6, Infinity]),
};

function streamOf(draw: Draw, rows: number, objectives: number): Vector[] {
  const random = new Random(rows + objectives);
  return Array.from({ length: rows }, (_, row) => Array.from({ length: objectives }, (__, i) => draw(random, row, i)));
}

test.each(Object.entries(STREAMS))("the fates of a stream are those of the definition: %s", (_, draw) => {
  for (const objectives of [5, 6, 10]) {
    const points = streamOf(draw, 700, objectives);
    const fates = [...fatesOf(points.length, (k) => points[k])];
    const expected = points.map((point, k) => {
      if (points.slice(0, k).some((other) => atMost(other, point))) return "never joins";
      const first = points.findIndex((other) => below(other, point));
      return first < 0 ? points.length : first;
    });
    expect(fates.map((fate, k) => (fate < k ? "never joins" : fate))).toEqual(expected);
  }
});

test("a history that is known whole gives the same front at every step as one that is not", () => {
  const sense: Sense[] = ["min", "max", "min", "min", "max", "min", "min", "min", "min"];
  const config = { objectives: sense.length, sense, epsilon: null, capacity: null, seed: 1 };
  const stream = streamOf((random) => random.below(60), 21_000, sense.length);
  const history = new SampleStore(sense.length);
  for (const sample of stream.slice(0, 20_000)) history.push(sample);
  const [whole, growing] = [history, undefined].map((known) => {
    const monitor = new Monitor(config, [], { tolerance: 0, history: known });
    const sizes = stream.map((sample) => (monitor.offer(sample), monitor.ledger.front.size));
    const front = monitor.ledger.front.all().map(({ value }) => keyOf(value));
    return { sizes, front: front.toSorted() };
  });
  expect(growing.sizes[2 ** 14]).toBeGreaterThan(2 ** 14 / 8);
  expect(whole).toEqual(growing);
});
