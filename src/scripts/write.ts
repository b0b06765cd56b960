// Turns a counterexample into a script that shows the fault with the subject alone. None is kept unless it was seen to.
import { realpathSync, rmSync } from "node:fs";
import { basename, dirname } from "node:path";
import { spaceFor } from "../../fuzz/space.ts";
import { explanation, oneLine } from "../../reports/words.ts";
import type { AnswerForm } from "../../calling/answers/shown.ts";
import { type Case, sampleCount } from "../../spec/case.ts";
import { claimById } from "../../spec/claims.ts";
import type { ClaimResult, Counterexample, Result } from "../../results/result.ts";
import { SHAPES } from "../../calling/shapes.ts";
import { freePath } from "../files/own-files.ts";
import { madeFolder, writeWhole } from "../files/stored.ts";
import { Unprintable } from "../languages/syntax.ts";
import type { Place } from "../launch/launch.ts";
import { runToEnd } from "../launch/run-to-end.ts";
import { PRESETS } from "../presets/presets.ts";
import type { Caller } from "../subjects/caller.ts";
import { easySample, runEasy } from "../subjects/easy.ts";
import type { Subject } from "../subjects/subject.ts";
import { expectationFor, sawTheSame } from "./expectation.ts";
import { printScript, type Program, STARTED } from "./print.ts";

const LONGEST_RUN_MS = 30_000;
/** The hang has been waited out already, so its script need only be seen to start on the case and not to end at once. */
const HANGING_RUN_MS = 1000;
/** A script for a longer case would be no short one. */
const MOST_SAMPLES = 3000;

/** A part of the message that every language prints unchanged: ASCII only, and too short to be cut. */
function markOf(message: string): string {
  const [longest] = message.split(/[^ -~]/).toSorted((a, b) => b.length - a.length);
  return longest.slice(0, 60);
}

export class ScriptWriter {
  private readonly subject: Subject;
  private readonly caller: Caller;
  private readonly result: Result;
  private readonly place: Place;

  /** The subject is open, and called as it was for the result. */
  constructor(subject: Subject, caller: Caller, result: Result, place: Place) {
    this.subject = subject;
    this.caller = caller;
    this.result = result;
    this.place = place;
  }

  /**
   * `stem` is the script's path without an extension. `cause` goes into its heading.
   * Returns the path, if a script could be made.
   */
  async write(claim: ClaimResult, stem: string, cause = claim.cause?.says): Promise<string | undefined> {
    const { counterexample } = claim;
    const { syntax } = this.caller.language;
    if (!counterexample || claimById(claim.id).manner || sampleCount(counterexample.steps) > MOST_SAMPLES)
      return undefined;
    if (this.subject.connection.host?.outline.writesAtImport) return undefined;
    const file = freePath(stem + syntax.extension);
    try {
      const program = this.program(claim, counterexample, file, await this.formFor(counterexample));
      writeWhole(file, printScript({ ...program, heading: this.heading(file, cause) }, syntax));
      if (await this.shows(counterexample, program.message, realpathSync(file))) return file;
    } catch (error) {
      if (!(error instanceof Unprintable)) throw error;
    }
    rmSync(file, { force: true });
    return undefined;
  }

  private runner() {
    const { info, host } = this.subject.connection;
    return this.caller.language.runner({ ref: info, cwd: this.place.cwd ?? "." }, host?.named.source ?? "");
  }

  /** An empty answer does not show whether it is positions or points, ranks or fronts. An easy input then does. */
  private async formFor({ config, steps, trace, violation }: Counterexample): Promise<AnswerForm | undefined> {
    const { caller, subject } = this;
    if (violation.crash && steps.length <= 1) return undefined;
    const space = spaceFor(subject.profile.accepts, {}, [], subject.profile.shape);
    const easy = [2000, 5000, 8000].map((along) => [
      ...easySample(space, config, along, 10_000 - along),
      ...(config.constraints ? [0] : []),
    ]);
    for (const tried of [steps.slice(0, trace.length), [easy]])
      if (!caller.form) await runEasy(subject.drivers[0], config, tried);
    if (!caller.form) throw new Unprintable();
    return caller.form;
  }

  /** It printed what the harness saw, just before its assertion, and then failed in that assertion. */
  private async shows(counterexample: Counterexample, message: string, script: string): Promise<boolean> {
    const { args = [], ...command } = this.runner();
    const named = this.subject.connection.host?.named;
    const files = [script, ...(named && !named.installed ? [named.source] : [])];
    const place = { cwd: this.place.cwd, confinement: this.subject.connection.host?.confinement };
    const run = (ms: number) =>
      runToEnd({ ...command, args: [...args, script], files }, place, AbortSignal.timeout(ms));
    const glimpse = counterexample.violation.crash?.kind === "hang" ? await run(HANGING_RUN_MS) : undefined;
    if (glimpse && !glimpse.ended && glimpse.output.includes(STARTED)) return true;
    const ran = await run(LONGEST_RUN_MS);
    if (!ran.ended || ran.code === 0) return false;
    return counterexample.violation.crash
      ? ran.output.includes(STARTED)
      : ran.errors.includes(markOf(message)) && sawTheSame(counterexample, this.subject.profile.shape, ran.output);
  }

  /** It is for the code's maintainer, who does not know our names for claims and presets. */
  private heading(file: string, cause: string | undefined): string[] {
    const { archive } = this.result;
    const preset = PRESETS.find(({ name }) => name === archive.archive);
    const name = preset ? `${preset.calls} of ${preset.library.title}` : archive.name;
    return [
      `This script shows a fault in ${[name, archive.version].filter(Boolean).join(" ")}.`,
      ...(cause ? [cause] : []),
      `Run it as: ${this.runner().howToRun} ${basename(file)}`,
      "Its last assertion fails until the fault is fixed.",
    ].map((line) => oneLine(line));
  }

  private program(
    claim: ClaimResult,
    counterexample: Counterexample,
    file: string,
    form: AnswerForm | undefined,
  ): Omit<Program, "heading"> {
    const { result, caller, subject } = this;
    const scenario = ({ config, steps, cycle = [] }: Case) => {
      const { calling, answer, holds } = caller.planFor(config);
      const answerLines = form ? caller.language.answerLines(answer, form, { holds, config }) : [];
      const pooled = !holds && form !== undefined && SHAPES[subject.profile.shape].input === "pool";
      return { calling, config, steps: [...steps, ...cycle], answerLines, pooled };
    };
    const scenarios = [...(counterexample.before ?? []), counterexample].map(scenario);
    const { objectives, constraints } = counterexample.config;
    const keepsViolations = constraints && (subject.connection.catalogued === true || form?.entries !== "points");
    return {
      imports: caller.importLines(scenarios[0].calling, madeFolder(dirname(file))),
      scenarios,
      expectation: expectationFor(
        claim.id,
        counterexample,
        result.tolerance,
        objectives + Number(keepsViolations === true),
      ),
      message: explanation(claim).split("\n")[0],
    };
  }
}
