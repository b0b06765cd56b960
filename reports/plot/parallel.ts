import { rough } from "../words.ts";
import { scaleFor } from "./frame.ts";
import { layersOf, type Scene } from "./scene.ts";
import { element, label, legend, mark, path, picture, type Theme } from "./svg.ts";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [720, 400, 70, 66, 350];
/** More lines of one kind would be a solid patch. */
const MOST_LINES = 200;

/** Every objective at once: a line for each point, and each axis turned so that down is better. */
export function parallelPlot(scene: Scene, theme: Theme): string {
  const { sense, objectives } = scene.config;
  const across = (objective: number) => LEFT + ((WIDTH - 2 * LEFT) * objective) / Math.max(1, objectives - 1);
  const scales = sense.map((one, i) => {
    const axis = {
      name: "",
      sense: one,
      values: scene.everything.map((point) => point[i]),
      logarithmic: scene.epsilon?.kind === "multiplicative",
    };
    return one === "min" ? scaleFor(axis, BOTTOM, TOP) : scaleFor(axis, TOP, BOTTOM);
  });
  const layers = layersOf(scene, theme);
  const drawn = layers.flatMap(({ style, points }) => {
    const many = points.length > 40;
    const every = Math.ceil(points.length / MOST_LINES);
    const corners = points
      .filter((_, k) => k % every === 0)
      .map((point) => point.map((value, i) => [across(i), scales[i].at(value)]));
    const stroke = {
      fill: "none",
      stroke: style.colour,
      "stroke-width": style.shape === "dot" || many ? 1 : 2,
      "stroke-opacity": many && points !== scene.members ? 0.3 : 0.9,
    };
    const line = element("path", {
      d: corners.map((one) => path(one)).join(""),
      ...stroke,
      ...(style.shape === "cross" && { "stroke-dasharray": "5 4" }),
    });
    return [line, ...(many ? [] : corners.flat().map(([x, y]) => mark(style, x, y)))];
  });
  const halo = { stroke: theme.paper, "stroke-width": 3, "paint-order": "stroke" };
  const small = { fill: theme.faint, "font-size": 11, "text-anchor": "end", ...halo };
  const axes = scales.flatMap((scale, i) => [
    element("path", {
      d: path([
        [across(i), TOP],
        [across(i), BOTTOM],
      ]),
      stroke: theme.faint,
    }),
    ...scale.ticks.map((tick) => label(rough(tick), across(i) - 16, scale.at(tick) + 4, small)),
    label(`f${i + 1} (${sense[i]})`, across(i), TOP - 12, { fill: theme.ink, "text-anchor": "middle" }),
  ]);
  return picture(WIDTH, HEIGHT, "Parallel coordinates", theme, [
    ...drawn,
    ...axes,
    legend(
      layers.map(({ style }) => style),
      LEFT + 10,
      20,
      theme,
    ),
    label("↓ better on every axis", WIDTH / 2, BOTTOM + 32, { fill: theme.ink, "text-anchor": "middle" }),
  ]);
}
