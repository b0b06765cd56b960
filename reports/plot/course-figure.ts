import type { Generation } from "../../spec/result.ts";
import { frame } from "./frame.ts";
import { element, label, path, picture, type Theme } from "./svg.ts";

const PANEL_HEIGHT = 190;

/** Over the evaluations of a run: three counts, each best at 0. */
export function courseFigure(generations: readonly Generation[], theme: Theme): string {
  const panels = [
    { field: "deteriorated", title: "Best solutions that are worse than one kept earlier", colour: theme.alarm },
    { field: "dominated", title: "Solutions dominated by something evaluated", colour: theme.member },
    { field: "lost", title: "Pareto points evaluated and not kept", colour: theme.newcomer },
  ] as const;
  const across = { name: "evaluations", values: generations.map(({ evaluations }) => evaluations), counts: true };
  const parts = panels.flatMap(({ field, title, colour }, row) => {
    const area = { left: 80, top: 34 + PANEL_HEIGHT * row, width: 620, height: PANEL_HEIGHT - 76 };
    const up = { name: "how many", values: generations.map((generation) => generation[field]), counts: true };
    const { x, y, svg } = frame(across, up, area, theme);
    const line = path(generations.map((generation) => [x.at(generation.evaluations), y.at(generation[field])]));
    return [
      svg,
      label(title, area.left, area.top - 9, { fill: theme.ink, "font-weight": 600 }),
      element("path", { d: line, fill: "none", stroke: colour, "stroke-width": 2, "stroke-linecap": "round" }),
    ];
  });
  return picture(720, 10 + PANEL_HEIGHT * panels.length, "The run over time", theme, parts);
}
