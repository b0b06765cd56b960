// The script of the HTML report. It is bundled into dist/viewer.js, and inlined into each page.
import type { Result } from "../../results/result.ts";
import { headline, leadOf } from "../headline.ts";
import { cellOf, columnsOf, LEGEND, markOf } from "../matrix.ts";
import { fileLines, isSurvey, printable, type Report, resultsOf, standing, titleOf, verdictText } from "../words.ts";
import { runAccount, runsAccount } from "./account.ts";
import { overview, showsFinding, violation } from "./detail.ts";
import { button, download, make, svgAddress } from "./dom.ts";
import type { View } from "./stepper.ts";

function revive(this: unknown, _: string, value: unknown): unknown {
  return Array.isArray(this) && (value === "Infinity" || value === "-Infinity") ? Number(value) : value;
}

const { report, facts } = JSON.parse(document.querySelector("#data")?.textContent ?? "", revive) as {
  report: Report;
  facts: string[][];
};
const results = resultsOf(report);
const detail = make("div", { id: "detail" });
const views: View[] = [];
let current: View | undefined;

function cell(result: Result, row: number, id: string): HTMLElement {
  const claim = cellOf(result, id);
  const name = claim ? `${titleOf(result)}, ${id}: ${standing(claim)}` : "not judged";
  const content =
    claim?.status === "violated"
      ? make("a", { href: `#${row}/${id}`, "aria-label": name }, markOf(claim))
      : markOf(claim);
  return make("td", { class: claim?.status ?? "faint", title: name }, content);
}

function claimList(result: Result): HTMLElement {
  const rows = result.claims.map((claim) =>
    make(
      "tr",
      {},
      cell(result, 0, claim.id),
      make("th", { scope: "row" }, claim.id),
      make("td", {}, printable(standing(claim))),
    ),
  );
  return make("table", { class: "matrix claims" }, make("tbody", {}, ...rows));
}

function matrix(): HTMLElement {
  const columns = columnsOf(results);
  const head = make("tr", {}, make("td"), ...columns.map((id) => make("th", { scope: "col" }, make("span", {}, id))));
  const rows = results.map((result, row) =>
    make("tr", {}, make("th", { scope: "row" }, titleOf(result)), ...columns.map((id) => cell(result, row, id))),
  );
  return make(
    "div",
    { class: "scroll" },
    make("table", { class: "matrix" }, make("thead", {}, head), make("tbody", {}, ...rows)),
  );
}

function remarks(result: Result, row: number): HTMLElement | undefined {
  const alone = results.length === 1;
  const standings = result.claims
    .filter((claim) => !alone && claim.decides && claim.status === "untested")
    .map((claim) => `${claim.id}: ${standing(claim)}`);
  const lines = [...facts[row], ...standings, ...result.notes].map(printable);
  const isDrawn = !showsFinding(result) || result.claims.some((claim) => claim.finding && !claim.counterexample);
  const picture = alone && !isDrawn ? overview(result) : undefined;
  if (picture) views.push(picture);
  if (lines.length === 0 && !result.error) return undefined;
  return make(
    "section",
    {},
    make("h2", {}, titleOf(result)),
    result.error && make("p", { class: "why" }, printable(result.error)),
    make("ul", {}, ...lines.map((line) => make("li", {}, line))),
    result.log &&
      make("details", {}, make("summary", {}, "The end of its log"), make("pre", {}, printable(result.log))),
    picture?.node,
  );
}

function exhibits(): HTMLElement[] {
  return ("results" in report ? (report.exhibits ?? []) : []).map(({ title, lines, svg, file = "figure.svg" }) =>
    make(
      "section",
      {},
      make("h2", {}, title),
      make("pre", {}, lines.join("\n")),
      svg && make("img", { src: svgAddress(svg), alt: title }),
      svg &&
        make(
          "p",
          {},
          button("Export SVG", `Export ${file}`, () => download(file, svg)),
        ),
    ),
  );
}

function openSelected(): void {
  const lead = isAccountFirst ? undefined : leadOf(report);
  const selected = location.hash || (lead ? `#${results.indexOf(lead.result)}/${lead.claim.id}` : "");
  const [row, id] = selected.slice(1).split("/");
  const result = results[Number(row)] as Result | undefined;
  const claim = result && cellOf(result, id);
  current = result && claim && (claim.counterexample ?? claim.finding) ? violation(result, claim) : undefined;
  detail.replaceChildren(...(current ? [current.node] : []));
  for (const link of document.querySelectorAll(".matrix a"))
    link.setAttribute("aria-current", String(link.getAttribute("href") === selected));
  if (current && location.hash) detail.scrollIntoView();
}

function setTheme(dark: boolean): void {
  document.documentElement.dataset.theme = dark ? "dark" : "light";
  for (const view of [...views, current]) view?.stage?.draw();
}

setTheme(matchMedia("(prefers-color-scheme: dark)").matches);
const account = "results" in report ? (report.groups ? runsAccount(report) : []) : runAccount(report);
views.push(...account);
const accountNodes = account.map(({ node }) => node);
const isCompared = "results" in report && report.groups !== undefined;
// What was asked for stands first. In a survey of runs, that is their account and not a claim.
const isAccountFirst = isSurvey(report) && results.some(({ course, choices }) => course ?? choices);
const filesRead = results.filter(({ files }) => files).map((result) => make("pre", {}, fileLines(result).join("\n")));
const allRemarks = results.flatMap((result, row) => remarks(result, row) ?? []);
const anyViolated = results.some((result) => result.claims.some((claim) => claim.status === "violated"));
document.body.append(
  make(
    "header",
    {},
    make(
      "p",
      { class: "faint" },
      `paretocheck ${report.command}`,
      report.command !== "demo" &&
        !isSurvey(report) &&
        make("span", { class: report.verdict }, `: ${printable(verdictText(report))}`),
    ),
    button("Light / dark", "switch between light and dark", () =>
      setTheme(document.documentElement.dataset.theme !== "dark"),
    ),
  ),
  make("h1", {}, headline(report)),
  ...(isAccountFirst ? accountNodes : [...filesRead, detail, ...accountNodes]),
  ...("results" in report ? report.notes.map((note) => make("p", { class: "faint" }, printable(note))) : []),
  ...(results.length > 0
    ? [
        make("h2", {}, "Every claim"),
        results.length === 1 ? claimList(results[0]) : matrix(),
        make(
          "p",
          { class: "faint" },
          `${LEGEND.replaceAll("   ", " \u2003 ")}${anyViolated ? ". Choose a ✗ to see why." : ""}`,
        ),
      ]
    : []),
  ...(isAccountFirst ? [detail] : []),
  ...exhibits(),
  ...(isCompared
    ? [
        make(
          "details",
          {},
          make("summary", {}, "More about each run"),
          ...allRemarks,
          ...(isAccountFirst ? filesRead : []),
        ),
      ]
    : [...allRemarks, ...(isAccountFirst ? filesRead : [])]),
);
addEventListener("hashchange", openSelected);
addEventListener("keydown", (event) => {
  const steps = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  // The slider and the axis menus handle arrow keys themselves.
  if (!steps || event.altKey || event.target instanceof HTMLInputElement || event.target instanceof HTMLSelectElement)
    return;
  current?.move?.(steps);
});
openSelected();
