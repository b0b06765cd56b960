import { keyOf, type Vector } from "../../spec/vector.ts";
import { type Attributes, element, label, mark, path, picture, THEMES } from "./svg.ts";

export interface Boxes {
  /** The indices of the boxes that the Pareto set crosses, and of the non-dominated ones among them. */
  readonly crossed: readonly Vector[];
  readonly best: readonly Vector[];
  readonly epsilon: number;
}

const PANEL_WIDTH = 520;
const SCALE = 235;
const theme = THEMES.light;

/** Seen from beyond the ideal point (3, 3, 3), a little off the diagonal so that boxes do not hide each other exactly. */
function project([f1, f2, f3]: Vector, panel: number): number[] {
  const [x, y, z] = [f1 - 2.5, f2 - 2.5, f3 - 2.5];
  return [PANEL_WIDTH * (panel + 0.5) + SCALE * (0.9 * y - 0.78 * x), 305 + SCALE * (0.45 * x + 0.36 * y - 0.92 * z)];
}

/** The three faces of a box that the viewer sees. */
function faces(box: Vector, epsilon: number, panel: number): string[] {
  const corner = (offsets: Vector) =>
    project(
      box.map((index, i) => (1 + epsilon) ** (index + offsets[i])),
      panel,
    );
  return [0, 1, 2].map((axis) =>
    path(
      [
        [0, 0],
        [0, 1],
        [1, 1],
        [1, 0],
      ].map((others) => corner(others.toSpliced(axis, 0, 1))),
      true,
    ),
  );
}

function axes(panel: number): string[] {
  const origin = [1.95, 1.95, 1.95];
  return [0, 1, 2].flatMap((axis) => {
    const at = (value: number) => project(origin.with(axis, value), panel);
    const [x, y] = at(3.2);
    return [
      element("path", { d: path([at(1.95), at(3.2)]), stroke: theme.faint }),
      ...[2.5, 3].flatMap((tick) => [
        mark({ name: "", shape: "dot", colour: theme.faint }, at(tick)[0], at(tick)[1]),
        label(String(tick), at(tick)[0] + [-22, 6, 7][axis], at(tick)[1] - 5, { fill: theme.faint, "font-size": 11 }),
      ]),
      label(`f${axis + 1} (max)`, x + [10, -10, 0][axis], y + [20, 20, -8][axis], {
        fill: theme.ink,
        "text-anchor": ["start", "end", "middle"][axis],
      }),
    ];
  });
}

/** Figure 5: each archive among the boxes of the sphere. */
export function distributionFigure(
  { crossed, best, epsilon }: Boxes,
  panels: readonly { caption: string; atEnd: readonly Vector[] }[],
): string {
  const bold = new Set(best.map(keyOf));
  const sum = (box: Vector) => box[0] + box[1] + box[2];
  const parts = panels.flatMap(({ caption, atEnd }, panel) => [
    ...axes(panel),
    ...crossed
      .toSorted((a, b) => sum(a) - sum(b))
      .map((box) => {
        const style: Attributes = bold.has(keyOf(box))
          ? { fill: "#cfe6f4", stroke: theme.member, "stroke-width": 1.5 }
          : { fill: theme.paper, stroke: theme.past, "stroke-width": 0.6, "stroke-dasharray": "2 2" };
        return element("path", {
          d: faces(box, epsilon, panel).join(""),
          "fill-opacity": 0.85,
          "stroke-linejoin": "round",
          ...style,
        });
      }),
    ...atEnd
      .map((member) => project(member, panel))
      .map(([x, y]) => element("circle", { cx: x, cy: y, r: 4.5, fill: theme.alarm, stroke: theme.paper })),
    label(`${caption}: ${atEnd.length} members`, PANEL_WIDTH * (panel + 0.5), 26, {
      fill: theme.ink,
      "font-weight": 600,
      "text-anchor": "middle",
    }),
  ]);
  const key = `Dashed: boxes that the Pareto set crosses, at ε = ${epsilon}. Bold: the non-dominated ones. Circles: members.`;
  const width = PANEL_WIDTH * panels.length;
  return picture(width, 590, "Figure 5: archives on the sphere", theme, [
    ...parts,
    label(key, width / 2, 574, { fill: theme.faint, "text-anchor": "middle" }),
  ]);
}
