// A set and a reference for an indicator. On a coarse grid, points repeat, dominate, and lie on or beyond the reference point.
import { indicatorOf } from "../../../spec/indicators.ts";
import { Order } from "../../../spec/order.ts";
import { distinct } from "../../../spec/pool.ts";
import type { Vector } from "../../../spec/vector.ts";
import { type Draw, drawAxes, type Drawer, drawObjectives, frontPlaces } from "./drawer.ts";

/** On these, the steps of the grid are whole numbers or halves. */
const GRID_WIDTHS = [2, 4, 4, 8];
const GRID_STEPS = 4;
const WIDTHS = [1, 1, 10, 100, 1000];
/** Exact hypervolume grows fast with the objectives. */
const mostPoints = (objectives: number) => (objectives <= 3 ? 40 : objectives <= 5 ? 12 : 7);

type Places = () => number[];

function placesFor({ config: { objectives }, random, easy }: Draw, isOnGrid: boolean): Places {
  const onFront = frontPlaces(objectives, random);
  const anywhere = (at: () => number) => () => Array.from({ length: objectives }, at);
  if (isOnGrid) return anywhere(() => random.below(GRID_STEPS + 2) / GRID_STEPS);
  return easy || random.chance(0.6) ? () => onFront().map((at) => 0.9 * at) : anywhere(() => 1.1 * random.next());
}

export const SETS: Drawer = {
  plan: (space, _, random) => ({ objectives: drawObjectives(space, 6, random), isPlain: random.chance(0.9) }),
  draw(draw) {
    const { config, random, space, easy } = draw;
    const { objectives, meaning } = config;
    const order = new Order(config.sense);
    const isOnGrid = !easy && random.chance(0.5);
    const axes = drawAxes(draw, isOnGrid ? GRID_WIDTHS : easy ? [100, 1000] : WIDTHS);
    const pointAt = (place: readonly number[]): Vector => place.map((at, i) => axes[i](at));
    const setOf = (size: number, places: Places) => Array.from({ length: size }, () => pointAt(places()));
    const size = easy ? 3 + random.below(3) : 1 + random.below(random.chance(0.08) ? mostPoints(objectives) : 7);
    let given = setOf(Math.min(size, space.maxSamples), placesFor(draw, isOnGrid));
    if (!easy && random.chance(0.15)) given = random.shuffle([...given, random.pick(given)]);
    if (easy || meaning?.assumes?.includes("mutually non-dominated")) given = distinct(order.paretoSet(given));
    const references =
      indicatorOf(meaning).reference === "set"
        ? distinct(order.paretoSet(setOf(easy ? size + 2 : 1 + random.below(8), placesFor(draw, isOnGrid))))
        : [space.pins.reference ?? pointAt(axes.map(() => random.pick(easy ? [1, 1.25] : [1, 1, 1.5])))];
    const isWhole = [given, references].some((set) => set.flat().every(Number.isInteger));
    const manner = easy
      ? undefined
      : isWhole && random.chance(0.4)
        ? "integers"
        : random.chance(0.2)
          ? "twice"
          : undefined;
    return { given, references, ...(manner && { manner }) };
  },
};
