// Fronts for a crowding distance: mostly without ties, and otherwise with copies, shared values or a constant objective.
import { Order } from "../../../spec/order.ts";
import type { Random } from "../../../base/random.ts";
import type { Vector } from "../../../spec/vector.ts";
import { drawAxes, type Drawer, drawObjectives, frontPlaces } from "./drawer.ts";

const WIDTHS = [1, 10, 10, 100, 1000, 3000];
const TIED_SHARE = 0.35;

const TIES: readonly ((front: Vector[], random: Random) => Vector[])[] = [
  (front, random) => [...front, random.pick(front)],
  (front, random) => front.flatMap((point) => (random.chance(0.4) ? [point, point] : [point])),
  (front) => front.map(() => front[0]),
  (front, random) => {
    const i = random.below(front[0].length);
    const share = random.pick([0.4, 1]);
    return front.map((point) => (random.chance(share) ? point.with(i, front[0][i]) : point));
  },
];

export const FRONTS: Drawer = {
  plan: (space, _, random) => ({ objectives: drawObjectives(space, 6, random), isPlain: random.chance(0.85) }),
  draw(draw) {
    const { config, random, space, easy } = draw;
    const axes = drawAxes(draw, easy ? WIDTHS.slice(3) : WIDTHS);
    const nextPlace = frontPlaces(config.objectives, random);
    const ends = 2 * config.objectives;
    const wished = easy ? ends + 4 : random.chance(0.05) ? 20 + random.below(110) : 1 + random.below(ends + 8);
    const order = new Order(config.sense);
    const front: Vector[] = [];
    for (let tries = Math.min(wished, space.maxSamples); tries > 0; tries--) {
      const point = nextPlace().map((at, i) => axes[i](at));
      if (!front.some((other) => other.some((x, i) => x === point[i]))) front.push(point);
    }
    const given = order.paretoSet(!easy && random.chance(TIED_SHARE) ? random.pick(TIES)(front, random) : front);
    // Code that confuses a point's position with its place in an order is right on sorted input.
    return { given: random.chance(0.15) && !easy ? given.toSorted((a, b) => a[0] - b[0]) : random.shuffle(given) };
  },
};
