import type { Vector } from "../../spec/vector.ts";
import { frame } from "./frame.ts";
import { label, legend, mark, picture, type Style, THEMES } from "./svg.ts";

export interface Panel {
  readonly caption: string;
  readonly atHalf: readonly Vector[];
  readonly atEnd: readonly Vector[];
}

const PANEL_HEIGHT = 340;

/** Figure 4: the exact front, with each archive at half time and at the end; on the right, its middle enlarged. */
export function convergenceFigure(front: readonly Vector[], panels: readonly Panel[], evaluations: number): string {
  const theme = THEMES.light;
  const styles: Style[] = [
    { name: "exact front", shape: "dot", colour: theme.past },
    { name: `after ${Math.floor(evaluations / 2).toLocaleString("en-US")}`, shape: "diamond", colour: theme.alarm },
    { name: `after ${evaluations.toLocaleString("en-US")}`, shape: "square", colour: theme.member },
  ];
  const everything = [...front, ...panels.flatMap(({ atHalf, atEnd }) => [...atHalf, ...atEnd])];
  const middle = front.slice(Math.floor(front.length * 0.35), Math.ceil(front.length * 0.6));
  const parts = panels.flatMap(({ caption, atHalf, atEnd }, row) =>
    [everything, middle].flatMap((range, column) => {
      const area = {
        left: 80 + 560 * column,
        top: 66 + PANEL_HEIGHT * row,
        width: column === 0 ? 460 : 340,
        height: PANEL_HEIGHT - 85,
      };
      const axis = (i: number) => ({
        name: `profit ${i + 1}`,
        sense: "max" as const,
        values: range.map((point) => point[i]),
      });
      const { x, y, svg } = frame(axis(0), axis(1), area, theme);
      const visible = (point: Vector) =>
        [x, y].every(({ domain }, i) => point[i] >= domain[0] && point[i] <= domain[1]);
      const marks = [front, atHalf, atEnd].flatMap((points, k) =>
        points.filter(visible).map((point) => mark(styles[k], x.at(point[0]), y.at(point[1]))),
      );
      return [
        svg,
        label(column === 0 ? caption : "enlarged", area.left, area.top - 9, { fill: theme.ink, "font-weight": 600 }),
        ...marks,
      ];
    }),
  );
  return picture(1000, 40 + PANEL_HEIGHT * panels.length, "Figure 4: archives on the knapsack problem", theme, [
    legend(styles, 80, 20, theme),
    ...parts,
  ]);
}
