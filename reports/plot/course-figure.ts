import { type Course, lostShareOf, type Stage } from "../../results/result.ts";
import { type Area, type Axis, frame } from "./frame.ts";
import { element, label, path, picture, type Theme } from "./svg.ts";

const PANEL_HEIGHT = 200;

interface Line {
  readonly name?: string;
  readonly colour: string;
  readonly points: readonly (readonly [number, number])[];
}

interface Panel {
  readonly title: string;
  readonly up: Omit<Axis, "values">;
  readonly lines: readonly Line[];
}

function volumePanels(timeline: readonly Stage[], theme: Theme): Panel[] {
  const line = (value: (stage: Stage) => number) => timeline.map((stage) => [stage.generation, value(stage)] as const);
  return [
    {
      title: timeline.some(({ estimated }) => estimated) ? "Hypervolume, estimated" : "Hypervolume",
      up: { name: "hypervolume", fromZero: true },
      lines: [
        { name: "everything evaluated", colour: theme.other, points: line(({ evaluated }) => evaluated) },
        { name: "kept", colour: theme.member, points: line(({ kept }) => kept) },
      ],
    },
    {
      title: "Hypervolume that was found and not kept",
      up: { name: "per cent", fromZero: true },
      lines: [{ colour: theme.member, points: line((stage) => 100 * lostShareOf(stage)) }],
    },
  ];
}

function drawn({ title, up, lines }: Panel, across: Axis, area: Area, theme: Theme): string[] {
  const values = lines.flatMap(({ points }) => points.map(([, value]) => value));
  const { x, y, svg } = frame(across, { ...up, values }, area, theme);
  const stroke = { fill: "none", "stroke-width": 2, "stroke-linecap": "round", "stroke-linejoin": "round" };
  const key = ({ name, colour }: Line, k: number) =>
    name
      ? label(`— ${name}`, area.left + area.width - 260 + 200 * k, area.top - 9, { fill: colour, "font-weight": 600 })
      : "";
  return [
    svg,
    label(title, area.left, area.top - 9, { fill: theme.ink, "font-weight": 600 }),
    ...lines.map(({ points, colour }) =>
      element("path", { d: path(points.map(([a, b]) => [x.at(a), y.at(b)])), stroke: colour, ...stroke }),
    ),
    ...lines.map(key),
  ];
}

/** Over the generations of a run: its hypervolume, and how often it deteriorated. */
export function courseFigure({ generations }: Course, timeline: readonly Stage[] | undefined, theme: Theme): string {
  const worse: Panel = {
    title: "Best solutions that are worse than one kept earlier",
    up: { name: "how many", counts: true },
    lines: [{ colour: theme.alarm, points: generations.map(({ deteriorated }, k) => [k + 1, deteriorated]) }],
  };
  const panels = [...(timeline ? volumePanels(timeline, theme) : []), worse];
  const across = { name: "generation", values: [generations.length], counts: true };
  const parts = panels.flatMap((panel, row) =>
    drawn(panel, across, { left: 80, top: 34 + PANEL_HEIGHT * row, width: 620, height: PANEL_HEIGHT - 76 }, theme),
  );
  return picture(720, 10 + PANEL_HEIGHT * panels.length, "The run over time", theme, parts);
}
