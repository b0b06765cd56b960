// The account of one recorded run, or of several.
import type { Comparison, Result } from "../../results/result.ts";
import { choiceCommands, choiceRemarks, choiceTable, costLines } from "../cost.ts";
import { courseLines } from "../course.ts";
import { headline } from "../headline.ts";
import { courseFigure } from "../plot/course-figure.ts";
import { runsFigure } from "../plot/runs-figure.ts";
import type { Theme } from "../plot/svg.ts";
import { runsRemarks, runsTable } from "../runs-table.ts";
import { overview } from "./detail.ts";
import { button, currentTheme, download, make } from "./dom.ts";
import type { View } from "./stepper.ts";

function table([header, ...rows]: readonly string[][]): HTMLElement {
  const row = ([first, ...cells]: string[]) =>
    make("tr", {}, make("th", { scope: "row" }, first), ...cells.map((cell) => make("td", {}, cell)));
  const head = make("tr", {}, ...header.map((cell) => make("th", { scope: "col" }, cell)));
  const body = make("tbody", {}, ...rows.map(row));
  return make("div", { class: "scroll" }, make("table", { class: "figures" }, make("thead", {}, head), body));
}

function figure(name: string, svg: (theme: Theme) => string): View {
  const holder = make("div");
  // The plots escape every label as they are built.
  const draw = () => void (holder.innerHTML = svg(currentTheme()));
  draw();
  const exporter = button("Export SVG", `Export ${name}`, () => download(name, svg(currentTheme())));
  return { stage: { draw }, node: make("div", {}, holder, make("div", { class: "controls" }, exporter)) };
}

const paragraph = (text: string) => make("p", {}, text);
const still = (...children: (Node | false)[]): View => ({ node: make("section", {}, ...children) });

function remedies(result: Result): View[] {
  const rows = choiceTable(result);
  if (rows.length === 0) return [];
  const commands = choiceCommands(result).join("\n");
  return [
    still(
      make("h2", {}, "What would have kept more"),
      table(rows),
      make("p", { class: "faint" }, choiceRemarks(result).join(" ")),
      make("details", {}, make("summary", {}, "The commands that write these sets out"), make("pre", {}, commands)),
    ),
  ];
}

export function runAccount(result: Result): View[] {
  const { course, timeline } = result;
  const unsaid = (lines: string[]) => lines.filter((line) => line !== headline(result));
  const cost = unsaid(costLines(result));
  if (!course) return [still(...cost.map(paragraph)), ...remedies(result)];
  // The pictures show what the indented lines list.
  const story = unsaid(courseLines(result)).filter((line) => !line.startsWith(" "));
  const front = overview(result);
  return [
    still(...cost.map(paragraph)),
    ...remedies(result),
    ...(front ? [still(make("h2", {}, "The front at the end")), front] : []),
    still(make("h2", {}, "The run over time"), paragraph(story.join(" "))),
    figure("run.svg", (theme) => courseFigure(course, timeline, theme)),
  ];
}

export function runsAccount(report: Comparison): View[] {
  return [
    still(table(runsTable(report)), make("p", { class: "faint" }, runsRemarks(report).join(" "))),
    figure("runs.svg", (theme) => runsFigure(report, theme)),
  ];
}
