import type { ClaimResult, Result } from "../../results/result.ts";
import type { Vector } from "../../spec/vector.ts";
import { claimById } from "../../spec/claims.ts";
import { finalScene } from "../plot/scene.ts";
import { earlierCaseLines, failureSetting, failureTitle, findingLines, levelLines } from "../step-table.ts";
import { count, explanation, replayCommand } from "../words.ts";
import { make } from "./dom.ts";
import { Stage } from "./stage.ts";
import { stepper, type View } from "./stepper.ts";

/** The end of a recorded run, in one picture. */
export function overview(
  { overview: shown, config, samples = 0 }: Result,
  marked: readonly Vector[] = [],
  caption = "",
): View | undefined {
  if (!shown || !config) return undefined;
  const stage = new Stage(config.objectives, "archive", marked);
  stage.show(finalScene(config, shown, marked), caption);
  const thinning = shown.thinned ? `Not all of the ${count(samples, "sample")} are drawn, but all were checked.` : "";
  const note = make(
    "p",
    { class: "faint" },
    `The members at the end of the run, and the samples near them. ${thinning}`,
  );
  return { stage, node: make("div", {}, note, stage.pictures, make("div", { class: "controls" }, ...stage.controls)) };
}

/** The account of a run has the picture of its end already. */
export const showsFinding = ({ course }: Result) => course === undefined;

export function violation(result: Result, claim: ClaimResult): View {
  const { counterexample, finding, file, script } = claim;
  const { statement, source } = claimById(claim.id);
  const view =
    counterexample && counterexample.steps.length + (counterexample.cycle?.length ?? 0) > 0
      ? stepper(result, claim, counterexample)
      : showsFinding(result)
        ? overview(result, finding?.points, explanation(claim))
        : undefined;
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
