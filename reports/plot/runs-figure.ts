import type { Comparison, Group } from "../../results/result.ts";
import { problemsOf, runsOf } from "../runs-table.ts";
import { oneLine, rough } from "../words.ts";
import { scaleFor } from "./frame.ts";
import { element, label, legend, mark, path, picture, type Style, type Theme } from "./svg.ts";

const [LEFT, RIGHT, TOP, AXIS_HEIGHT] = [170, 700, 44, 70];
const LONGEST_LABEL = 22;

const heightOf = ({ runs }: Group) => Math.max(36, Math.min(150, 14 * runs.length + 20));
const shortened = (text: string) => (text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text);

/** A line for each run, from the hypervolume that it kept to the one that it found. */
export function runsFigure(report: Comparison, theme: Theme): string {
  const keptStyle: Style = { name: "kept", shape: "disc", colour: theme.member };
  const foundStyle: Style = { name: "everything evaluated", shape: "square", colour: theme.other };
  const parts = [
    legend([keptStyle, foundStyle], LEFT, 20, theme),
    label("| median kept", 480, 24, { fill: theme.faint }),
  ];
  const line = (from: number[], to: number[], stroke: string, width = 1) =>
    parts.push(element("path", { d: path([from, to]), stroke, "stroke-width": width }));
  let top = TOP;
  for (const groups of problemsOf(report)) {
    const values = groups.flatMap(({ kept, evaluated }) => [kept.least, kept.most, evaluated.most]);
    const x = scaleFor({ name: "", values }, LEFT, RIGHT);
    for (const group of groups) {
      const height = heightOf(group);
      const volumes = runsOf(report, group).flatMap(({ hypervolume }) => hypervolume ?? []);
      line([LEFT, top], [RIGHT, top], theme.grid);
      volumes.forEach(({ kept, evaluated }, k) => {
        const y = top + 8 + ((height - 16) * (k + 0.5)) / volumes.length;
        line([x.at(kept), y], [x.at(evaluated), y], theme.past);
        parts.push(mark(foundStyle, x.at(evaluated), y), mark(keptStyle, x.at(kept), y));
      });
      const median = x.at(group.kept.median);
      if (volumes.length > 1) line([median, top + 3], [median, top + height - 3], theme.ink, 2);
      const name = shortened(oneLine(group.label));
      parts.push(label(name, LEFT - 10, top + height / 2 + 4, { fill: theme.ink, "text-anchor": "end" }));
      top += height;
    }
    line([LEFT, top], [RIGHT, top], theme.faint);
    const centred = { "text-anchor": "middle", fill: theme.faint, "font-size": 12 };
    for (const tick of x.ticks) {
      line([x.at(tick), top], [x.at(tick), top + 5], theme.faint);
      parts.push(label(rough(tick, 6), x.at(tick), top + 19, centred));
    }
    const caption = `hypervolume on ${oneLine(groups[0].problem).slice(0, 50)} · better →`;
    parts.push(label(caption, (LEFT + RIGHT) / 2, top + 40, { "text-anchor": "middle", fill: theme.ink }));
    top += AXIS_HEIGHT;
  }
  return picture(720, top, "The runs side by side", theme, parts);
}
