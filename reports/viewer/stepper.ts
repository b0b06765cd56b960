import type { ClaimResult, Counterexample, Result } from "../../results/result.ts";
import { SHAPES } from "../../calling/shapes.ts";
import { sceneAt } from "../plot/scene.ts";
import { listed, valueLines } from "../step-table.ts";
import { explanation, stepRows } from "../words.ts";
import { button, make } from "./dom.ts";
import { Stage } from "./stage.ts";

export interface View {
  readonly node: HTMLElement;
  readonly stage?: Pick<Stage, "draw">;
  /** Moves by so many steps. */
  readonly move?: (steps: number) => void;
}

/** A counterexample that the reader steps through. It opens on the violation. */
export function stepper(result: Result, claim: ClaimResult, counterexample: Counterexample): View {
  const rows = stepRows(counterexample);
  const { objectives } = counterexample.config;
  const stage = new Stage(
    objectives,
    `${result.archive.name}.${claim.id}`.replaceAll(/[^\w.-]+/g, "-"),
    counterexample.violation.points,
  );
  const slider = make("input", { type: "range", min: "1", max: String(rows.length), "aria-label": "step" });
  const status = make("p", { "aria-live": "polite", class: "status" });
  const lines = rows.map(({ step, offered, members, inCycle }) => {
    const kept = members ? listed(members, objectives, true) : "(crashed)";
    const line = make(
      "tr",
      {},
      ...[
        `${step}${inCycle ? " ↻" : ""}`,
        listed(offered, objectives),
        valueLines(result, offered, counterexample.trace[step - 1], objectives)?.join("; ") ?? kept,
      ].map((cell) => make("td", {}, cell)),
    );
    line.addEventListener("click", () => go(step));
    return line;
  });

  function go(wished: number): void {
    const step = Math.max(1, Math.min(rows.length, wished));
    const { offered, dropped } = rows[step - 1];
    const told = `Step ${step} of ${rows.length}: offered ${listed(offered, objectives)}${dropped.length > 0 ? `; dropped ${listed(dropped, objectives)}` : ""}.`;
    slider.value = String(step);
    status.textContent = told;
    lines.forEach((line, k) => line.setAttribute("aria-current", String(k + 1 === step)));
    stage.show(
      sceneAt(counterexample, step),
      step === rows.length && !counterexample.violation.crash ? explanation(claim) : told,
    );
  }

  const move = (steps: number) => go(Number(slider.value) + steps);
  slider.addEventListener("input", () => move(0));
  go(rows.length);
  const head = make(
    "thead",
    {},
    make(
      "tr",
      {},
      ...["step", "offered", SHAPES[result.archive.as ?? "archive"].value?.title ?? "archive afterwards"].map((name) =>
        make("th", {}, name),
      ),
    ),
  );
  const node = make(
    "div",
    {},
    make(
      "div",
      { class: "controls" },
      button("←", "previous step", () => move(-1)),
      slider,
      button("→", "next step", () => move(1)),
      ...stage.controls,
    ),
    status,
    make(
      "div",
      { class: "stage" },
      stage.pictures,
      make("div", { class: "scroll" }, make("table", { class: "steps" }, head, make("tbody", {}, ...lines))),
    ),
  );
  return { node, stage, move };
}
