import type { Epsilon } from "../../spec/epsilon.ts";
import type { Vector } from "../../spec/vector.ts";
import { roughVector } from "../words.ts";
import { type Area, frame, type Scale } from "./frame.ts";
import { inset } from "./inset.ts";
import { layersOf, type Scene } from "./scene.ts";
import { element, label, legend, mark, path, picture, type Theme, wrapped } from "./svg.ts";

const WIDTH = 720;
const AREA: Area = { left: 80, top: 44, width: 620, height: 400 };
/** A finer grid would be a grey wash. */
const MOST_GRID_LINES = 120;

function gridEdges({ kind, values }: Epsilon, objective: number, { domain }: Scale): number[] {
  const step = kind === "additive" ? values[objective] : Math.log1p(values[objective]);
  const [first, last] = domain.map((x) => (kind === "additive" ? x : Math.log(x)) / step);
  const count = Math.floor(last) - Math.ceil(first) + 1;
  if (!(count <= MOST_GRID_LINES)) return [];
  return Array.from({ length: count }, (_, k) => (Math.ceil(first) + k) * step).map((edge) =>
    kind === "additive" ? edge : Math.exp(edge),
  );
}

/** The best value that a member covers in one objective; without an ε, its own. */
function reachOf({ epsilon, config }: Scene, member: Vector, objective: number): number {
  const better = config.sense[objective] === "min" ? -1 : 1;
  if (!epsilon) return member[objective];
  const value = epsilon.values[objective];
  return epsilon.kind === "additive" ? member[objective] + better * value : member[objective] * (1 + value) ** better;
}

function regionPath(scene: Scene, points: readonly Vector[], [i, j]: readonly number[], x: Scale, y: Scale): string {
  const [farX, farY] = [i, j].map((objective) => (scene.config.sense[objective] === "min" ? Infinity : -Infinity));
  const quadrant = (point: Vector) => {
    const [nearX, nearY] = [x.at(reachOf(scene, point, i)), y.at(reachOf(scene, point, j))];
    const [endX, endY] = [x.at(farX > 0 ? x.domain[1] : x.domain[0]), y.at(farY > 0 ? y.domain[1] : y.domain[0])];
    return path(
      [
        [nearX, nearY],
        [endX, nearY],
        [endX, endY],
        [nearX, endY],
      ],
      true,
    );
  };
  return points.map(quadrant).join("");
}

/** Two objectives of a scene. A caption goes under the plot, for pictures that stand alone. */
export function scatterPlot(scene: Scene, axes: readonly [number, number], theme: Theme, caption = ""): string {
  const { config, epsilon, marked } = scene;
  const [i, j] = axes;
  const axis = (objective: number) => ({
    name: `objective ${objective + 1}`,
    sense: config.sense[objective],
    logarithmic: epsilon?.kind === "multiplicative",
    values: scene.everything.flatMap((point) =>
      scene.everything.length < 50
        ? [point[objective], reachOf({ ...scene, epsilon: config.epsilon }, point, objective)]
        : [point[objective]],
    ),
  });
  const { x, y, svg } = frame(axis(i), axis(j), AREA, theme);
  const bottom = AREA.top + AREA.height;
  const lines = epsilon
    ? [
        ...gridEdges(epsilon, i, x).map((edge) =>
          path([
            [x.at(edge), AREA.top],
            [x.at(edge), bottom],
          ]),
        ),
        ...gridEdges(epsilon, j, y).map((edge) =>
          path([
            [AREA.left, y.at(edge)],
            [AREA.left + AREA.width, y.at(edge)],
          ]),
        ),
      ]
    : [];
  const layers = layersOf(scene, theme);
  const magnified = inset(scene, axes, AREA, (point) => [x.at(point[i]), y.at(point[j])], theme);
  const names = marked.map((point, k) => {
    if (magnified.pair.includes(point)) return "";
    const [px, py] = [x.at(point[i]), y.at(point[j])];
    const other = marked[1 - k] as Vector | undefined;
    const below = other !== undefined && (py > y.at(other[j]) || (py === y.at(other[j]) && k === 0));
    const anchor = px < AREA.left + 90 ? "start" : px > WIDTH - 110 ? "end" : "middle";
    const halo = { stroke: theme.paper, "stroke-width": 4, "paint-order": "stroke" };
    return label(roughVector([point[i], point[j]]), px, py + (below ? 30 : -20), {
      fill: theme.ink,
      "font-weight": 600,
      "text-anchor": anchor,
      ...halo,
    });
  });
  const shaded = `Shaded: what the members ${epsilon ? "cover" : "dominate"}${config.objectives > 2 ? ", in these two objectives only" : ""}.`;
  // Two of many objectives of a whole front would be shaded all over.
  const isShaded = !scene.lost || config.objectives <= 2;
  const key = [
    isShaded ? shaded : "",
    lines.length > 0 ? "Lines: the ε grid." : epsilon ? "The ε grid is too fine to draw." : "",
    marked.length === 2 && !epsilon ? "Dashed: what the better marked point dominates." : "",
  ];
  const captionLines = wrapped(caption, 92);
  return picture(WIDTH, bottom + 76 + 20 * captionLines.length, caption || "The archive after this step", theme, [
    element("path", {
      d: regionPath(scene, isShaded ? scene.members : [], axes, x, y),
      fill: theme.member,
      "fill-opacity": 0.13,
    }),
    element("path", { d: lines.join(""), stroke: theme.grid, fill: "none" }),
    marked.length === 2 && !epsilon
      ? element("path", {
          d: regionPath(scene, [marked[0]], axes, x, y),
          fill: "none",
          stroke: theme.alarm,
          "stroke-dasharray": "5 4",
        })
      : "",
    svg,
    ...layers.flatMap(({ style, points }) => points.map((point) => mark(style, x.at(point[i]), y.at(point[j])))),
    ...names,
    magnified.svg,
    legend(
      layers.map(({ style }) => style),
      AREA.left,
      20,
      theme,
    ),
    label(key.filter(Boolean).join(" "), AREA.left, bottom + 62, { fill: theme.faint, "font-size": 12 }),
    ...captionLines.map((line, k) =>
      label(line, AREA.left, bottom + 85 + 20 * k, { fill: theme.ink, "font-weight": 600 }),
    ),
  ]);
}
