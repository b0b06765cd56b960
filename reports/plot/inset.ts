// Points that fall on one spot of a plot, magnified in its emptiest corner.
import type { Vector } from "../../spec/vector.ts";
import { rough, roughVector } from "../words.ts";
import type { Area } from "./frame.ts";
import { layersOf, type Scene } from "./scene.ts";
import { element, label, mark, path, type Theme } from "./svg.ts";

type Spot = readonly [number, number];

const [WIDTH, HEIGHT, MARGIN] = [270, 180, 10];
/** Marks that are nearer than this many pixels hide each other. */
const TOUCHING = 7;
/** In a crowded plot something always touches, and only the marked points matter. */
const FEW_POINTS = 30;

function touchingPair(
  { marked, history, members }: Scene,
  axes: readonly number[],
  spot: (point: Vector) => Spot,
): [Vector, Vector] | undefined {
  const drawn = history.length <= FEW_POINTS ? [...marked, ...members, ...history] : marked;
  const touch = (a: Vector, b: Vector) =>
    axes.every((i) => Number.isFinite(a[i] - b[i])) &&
    axes.some((i) => a[i] !== b[i]) &&
    Math.hypot(spot(a)[0] - spot(b)[0], spot(a)[1] - spot(b)[1]) < TOUCHING;
  return drawn.flatMap((a) => drawn.filter((b) => touch(a, b)).map((b): [Vector, Vector] => [a, b])).at(0);
}

function emptiestCorner({ left, top, width, height }: Area, spots: readonly Spot[]): Spot {
  const corners = [left + width - WIDTH - MARGIN, left + MARGIN].flatMap((x) =>
    [top + MARGIN, top + height - HEIGHT - MARGIN].map((y): Spot => [x, y]),
  );
  const covered = ([x, y]: Spot) =>
    spots.filter(
      ([px, py]) => Math.abs(px - x - WIDTH / 2) < WIDTH / 2 + 20 && Math.abs(py - y - HEIGHT / 2) < HEIGHT / 2 + 20,
    ).length;
  return corners.reduce((best, corner) => (covered(corner) < covered(best) ? corner : best));
}

/** Empty if no two points coincide. Otherwise also the two points, which it has labelled itself. */
export function inset(
  scene: Scene,
  axes: readonly [number, number],
  area: Area,
  spot: (point: Vector) => Spot,
  theme: Theme,
): { svg: string; pair: readonly Vector[] } {
  const pair = touchingPair(scene, axes, spot);
  if (!pair) return { svg: "", pair: [] };
  const [a, b] = pair;
  const [left, top] = emptiestCorner(area, scene.everything.map(spot));
  // Differences are exact where a scale from the values themselves would round both points to one.
  const gaps = axes.map((i) => b[i] - a[i]);
  const along = (point: Vector, k: number) => {
    const offset = point[axes[k]] - a[axes[k]];
    return gaps[k] === 0 ? offset / Math.abs(gaps[1 - k]) : (offset / gaps[k] - 0.5) * Math.sign(gaps[k]);
  };
  const place = (point: Vector): Spot => [
    left + WIDTH / 2 + 110 * along(point, 0),
    top + HEIGHT / 2 + 10 - 50 * along(point, 1),
  ];
  const inside = ([x, y]: Spot) => x > left + 8 && x < left + WIDTH - 8 && y > top + 26 && y < top + HEIGHT - 8;
  const marks = layersOf(scene, theme).flatMap(({ style, points }) =>
    points
      .map(place)
      .filter(inside)
      .map(([x, y]) => mark(style, x, y)),
  );
  const upperFirst = pair.toSorted((p, q) => place(p)[1] - place(q)[1] || place(p)[0] - place(q)[0]);
  const names = upperFirst.map((point, k) => {
    const text = roughVector(axes.map((i) => point[i]));
    const half = Math.min(3.1 * text.length, WIDTH / 2 - 4);
    const x = Math.max(left + half + 4, Math.min(left + WIDTH - half - 4, place(point)[0]));
    return label(text, x, place(point)[1] + (k === 0 ? -19 : 29), {
      fill: theme.ink,
      "font-size": 11,
      "text-anchor": "middle",
    });
  });
  const apart = gaps.flatMap((gap, k) => (gap === 0 ? [] : `${rough(Math.abs(gap))} ${k === 0 ? "across" : "up"}`));
  const svg = [
    element("path", {
      d: path([spot(a), [left + WIDTH / 2, top + HEIGHT / 2]]),
      stroke: theme.faint,
      "stroke-dasharray": "2 3",
    }),
    element("rect", { x: left, y: top, width: WIDTH, height: HEIGHT, fill: theme.paper, stroke: theme.faint }),
    label(`Magnified: ${apart.join(", ")}`, left + 8, top + 17, { fill: theme.faint, "font-size": 12 }),
    ...marks,
    ...names,
  ];
  return { svg: svg.join(""), pair };
}
