// Turns a counterexample into a script that shows the fault with the subject alone. None is kept unless it was seen to.
import { realpathSync, rmSync } from "node:fs";
import { basename } from "node:path";
import { explanation, oneLine, titleOf } from "../../reports/words.ts";
import { type Case, type Config, sampleCount } from "../../spec/case.ts";
import { claimById } from "../../spec/claims.ts";
import type { ClaimResult, Counterexample, Result } from "../../spec/result.ts";
import { freePath } from "../files/own-files.ts";
import { writeWhole } from "../files/stored.ts";
import type { Command, Place } from "../launch/launch.ts";
import { runToEnd } from "../launch/run-to-end.ts";
import { expectationFor, printedPoints, sawTheSame } from "./expectation.ts";
import { type Calling, type Program, Unprintable } from "./program.ts";
import type { Scripting } from "./scripting.ts";

const LONGEST_RUN_MS = 30_000;
/** A script for a longer case would be no short one. */
const MOST_SAMPLES = 3000;
const NOT_LOADED = /^(?:ModuleNotFound|Import)Error|^SyntaxError: (?:Named export|The requested module)/m;

interface Ran {
  readonly failed: boolean;
  readonly output: string;
  readonly errors: string;
}

async function run(command: Command, file: string, place: Place): Promise<Ran> {
  const script = realpathSync(file);
  const whole = { ...command, args: [...(command.args ?? []), script], files: [...(command.files ?? []), script] };
  const { ended, code, output, errors } = await runToEnd(whole, place, AbortSignal.timeout(LONGEST_RUN_MS));
  return { failed: ended && code !== 0, output, errors };
}

function showsIt(claim: ClaimResult, counterexample: Counterexample, { failed, output, errors }: Ran): boolean {
  const { crash } = counterexample.violation;
  if (!failed) return false;
  if (crash?.kind === "hang") return errors.includes("Timeout (");
  if (crash?.kind === "exit") return !/Error\b/.test(errors) || errors.includes("SystemExit");
  if (!errors.includes("AssertionError")) return false;
  if (!crash) return sawTheSame(counterexample, output);
  // The assertion's own message quotes the exception too, and that does not count.
  const [quoting] = explanation(claim).split(":");
  const thrown = crash.message.split("\n")[0].slice(0, 60);
  return errors.split("\n").some((line) => line.includes(thrown) && !line.includes(quoting));
}

/** Libraries draw on the global generators, which the Python host seeds before each case. */
function seeded(calling: Calling, seed: number): Calling {
  const setUp = [`random.seed(${seed})`, `np.random.seed(${seed % 2 ** 32})`, ...(calling.setUp ?? [])];
  return { ...calling, imports: ["import random", "import numpy as np", ...calling.imports], setUp };
}

export class ScriptWriter {
  private readonly scripting: Scripting;
  private readonly result: Result;
  private readonly place: Place;
  /** The way of calling that worked for another claim. */
  private known: readonly [number, number] | undefined;

  constructor(scripting: Scripting, result: Result, place: Place) {
    this.scripting = scripting;
    this.result = result;
    this.place = place;
  }

  /** `stem` is the script's path without an extension. Returns the path, if a script could be made. */
  async write(claim: ClaimResult, stem: string): Promise<string | undefined> {
    const { counterexample } = claim;
    const file = freePath(stem + this.scripting.printer.extension);
    try {
      if (
        counterexample &&
        sampleCount(counterexample.steps) <= MOST_SAMPLES &&
        (await this.search(claim, counterexample, file))
      )
        return file;
    } catch (error) {
      if (!(error instanceof Unprintable)) throw error;
    }
    rmSync(file, { force: true });
    return undefined;
  }

  private async search(claim: ClaimResult, counterexample: Counterexample, file: string): Promise<boolean> {
    if (this.known) return (await this.attempt(claim, counterexample, file, this.known)) === "shown";
    for (const [importing, callings] of this.scripting.ways(counterexample.config).entries()) {
      const unseen = counterexample.violation.crash && callings.length > 1;
      const sound = unseen ? await this.soundReading(callings, counterexample.config, file) : undefined;
      for (const reading of sound === undefined ? callings.keys() : [sound]) {
        const outcome = await this.attempt(claim, counterexample, file, [importing, reading]);
        if (outcome === "not loaded") break;
        if (outcome !== "shown") continue;
        if (!counterexample.violation.crash) this.known = [importing, reading];
        return true;
      }
    }
    return false;
  }

  /** A crash leaves no answer by which to tell how it is read, and with a wrong reading the script could never pass. */
  private async soundReading(callings: readonly Calling[], config: Config, file: string): Promise<number | undefined> {
    const { printer, command } = this.scripting;
    const sample = (k: number) => [
      ...config.sense.map((_, i) => 1 + ((k + i) % 3)),
      ...(config.constraints ? [0] : []),
    ];
    for (const [reading, calling] of callings.entries()) {
      const scenarios = [{ calling, config, steps: [[0, 1, 2].map(sample)] }];
      writeWhole(file, printer.print({ heading: [], scenarios, expectation: { crash: "exception" }, message: "" }));
      const ran = await run(command, file, this.place);
      if (!ran.failed) return reading;
      if (NOT_LOADED.test(ran.errors)) break;
    }
    return undefined;
  }

  private async attempt(
    claim: ClaimResult,
    counterexample: Counterexample,
    file: string,
    way: readonly [number, number],
  ): Promise<"shown" | "not loaded" | "other"> {
    const { printer, command } = this.scripting;
    const tried = async (width: number, withSeed: boolean) => {
      writeWhole(file, printer.print(this.program(claim, counterexample, file, way, width, withSeed)));
      return run(command, file, this.place);
    };
    const { objectives } = counterexample.config;
    let ran = await tried(objectives, false);
    if (NOT_LOADED.test(ran.errors)) return "not loaded";
    const width = printedPoints(ran.output).at(0)?.length ?? objectives;
    if (counterexample.config.constraints && width > objectives) ran = await tried(width, false);
    // It ran to its end, and chance may have taken it another way.
    const ranThrough = !ran.failed || ran.errors.includes("AssertionError");
    if (!showsIt(claim, counterexample, ran) && ranThrough && printer.extension === ".py")
      ran = await tried(width, true);
    return showsIt(claim, counterexample, ran) ? "shown" : "other";
  }

  private program(
    claim: ClaimResult,
    counterexample: Counterexample,
    file: string,
    [importing, reading]: readonly [number, number],
    width: number,
    withSeed: boolean,
  ): Program {
    const { result, scripting } = this;
    const scenario = ({ config, steps, cycle = [] }: Case) => {
      const calling = scripting.ways(config)[importing][reading];
      return { calling: withSeed ? seeded(calling, config.seed) : calling, config, steps: [...steps, ...cycle] };
    };
    return {
      heading: [
        `${titleOf(result)} breaks ${claim.id}: ${claimById(claim.id).statement}.`,
        oneLine(`Run it as: ${scripting.howToRun} ${basename(file)}`),
        "Its last assertion fails until the fault is mended.",
      ],
      scenarios: [...(counterexample.before ?? []), counterexample].map(scenario),
      expectation: expectationFor(claim.id, counterexample, result.tolerance, width),
      message: explanation(claim).split("\n")[0],
    };
  }
}
