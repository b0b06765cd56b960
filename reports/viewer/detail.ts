import type { ClaimResult, Result } from "../../spec/result.ts";
import type { Vector } from "../../spec/vector.ts";
import { claimById } from "../../spec/claims.ts";
import { courseLines } from "../course.ts";
import { courseFigure } from "../plot/course-figure.ts";
import { earlierCaseLines, failureSetting, failureTitle, findingLines, levelLines } from "../step-table.ts";
import { count, explanation, replayCommand } from "../words.ts";
import { currentTheme, make } from "./dom.ts";
import { Stage } from "./stage.ts";
import { stepper, type View } from "./stepper.ts";

/** How a run went, in words and over time. */
export function course(result: Result): View | undefined {
  const generations = result.course?.generations;
  if (!generations) return undefined;
  // The figure shows the bars, and the heading of a pass has the first line.
  const lines = courseLines(result)
    .slice(Number(result.verdict === "pass"))
    .filter((line) => !line.includes("over time"));
  const figure = make("div");
  // It holds only numbers and words of ours.
  const draw = () => void (figure.innerHTML = courseFigure(generations, currentTheme()));
  draw();
  return { stage: { draw }, node: make("section", {}, make("pre", {}, lines.join("\n")), figure) };
}

/** The end of a recorded run, in one picture. */
export function overview(
  { overview: shown, config, samples = 0 }: Result,
  marked: readonly Vector[] = [],
  caption = "",
): View | undefined {
  if (!shown || !config) return undefined;
  const stage = new Stage(config.objectives, "archive", marked);
  const { history, members, thinned } = shown;
  stage.show(
    {
      config,
      epsilon: config.epsilon,
      everything: [...history, ...members, ...marked],
      history,
      members,
      offered: [],
      dropped: [],
      marked,
    },
    caption,
  );
  const drawn = `Thinned: ${history.length.toLocaleString("en-US")} of ${count(samples, "sample")} and ${count(members.length, "member")} are drawn. The checks were not thinned.`;
  const note = make("p", { class: "faint" }, `The members at the end of the run. ${thinned ? drawn : ""}`);
  return { stage, node: make("div", {}, note, make("div", { class: "controls" }, ...stage.controls), stage.pictures) };
}

export function violation(result: Result, claim: ClaimResult): View {
  const { counterexample, finding, file, script } = claim;
  const { statement, source } = claimById(claim.id);
  const view =
    counterexample && counterexample.steps.length + (counterexample.cycle?.length ?? 0) > 0
      ? stepper(result, claim, counterexample)
      : overview(result, finding?.points, explanation(claim));
  const context = [
    ...findingLines(claim),
    ...earlierCaseLines(claim),
    ...levelLines(claim),
    ...(counterexample?.notes ?? []),
  ];
  const node = make(
    "section",
    {},
    make("h2", {}, failureTitle(result, claim)),
    make(
      "p",
      { class: "faint" },
      [`The claim: ${statement} (${source})`, failureSetting(claim)].filter(Boolean).join(" · "),
    ),
    make("p", { class: "why" }, explanation(claim)),
    context.length > 0 && make("pre", {}, context.join("\n")),
    view?.node,
    file && make("pre", {}, replayCommand(result, file)),
    script && make("pre", {}, `For a bug report: ${script}`),
  );
  return { ...view, node };
}
