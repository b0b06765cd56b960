import { setImmediate } from "node:timers/promises";
import { attempt } from "../../fuzz/attempt.ts";
import type { Driver } from "../../fuzz/driver.ts";
import { shrink } from "../../fuzz/shrink/shrinker.ts";
import { spaceFor } from "../../fuzz/space.ts";
import { verify } from "../../fuzz/verify.ts";
import { Monitor, NO_CHANGE } from "../../oracles/monitor.ts";
import type { Step } from "../../spec/case.ts";
import type { Violation } from "../../spec/claim.ts";
import { expandClaims } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { SetupError } from "../../spec/errors.ts";
import { type ClaimResult, type Counterexample, FORMAT, type Result, verdictOf } from "../../spec/result.ts";
import { findBuiltin } from "../archives/builtins.ts";
import { DEFAULT_SHRINK_SECONDS } from "../engine/defaults.ts";
import { applicableClaims, checkConfig, decidingClaims } from "../engine/selection.ts";
import type { Dataset } from "../files/dataset.ts";
import { extractRows } from "../files/extract.ts";
import { writeWhole } from "../files/stored.ts";
import type { Subject } from "../subjects/subject.ts";
import type { CheckSettings, Inputs } from "./inputs.ts";
import { measure, overviewOf } from "./measures.ts";

const BURST_SAMPLES = 2048;
/** A longer start of the stream is not made into a case. */
const LONGEST_CASE = 500_000;

/** A recorded stream going through an archive, with the oracles on. */
class StreamRun {
  readonly monitor: Monitor;
  /** The steps, from 1, that changed the members. */
  readonly eventful: number[] = [];
  private readonly samples: Dataset;
  private readonly batch: number;

  constructor(samples: Dataset, batch: number, monitor: Monitor) {
    this.samples = samples;
    this.batch = batch;
    this.monitor = monitor;
  }

  get length(): number {
    return Math.ceil(this.samples.rows / this.batch);
  }

  step(number: number): Step {
    const { store } = this.samples;
    return this.batch === 1
      ? [store.at(number - 1)]
      : store.slice((number - 1) * this.batch, Math.min(number * this.batch, store.length));
  }

  async run(driver: Driver, { signal, onProgress }: CheckSettings): Promise<void> {
    const { monitor } = this;
    const { ledger } = monitor;
    driver.reset(ledger.config);
    while (ledger.step < this.length && !signal?.aborted) {
      const done = ledger.step;
      const steps: Step[] = [];
      for (let k = 1; k <= Math.ceil(BURST_SAMPLES / this.batch) && done + k <= this.length; k++)
        steps.push(this.step(done + k));
      const failure = await driver.feed(steps, (reply) => {
        for (const sample of steps[ledger.step - done]) monitor.offer(sample);
        if (monitor.observe(reply) !== NO_CHANGE) this.eventful.push(ledger.step);
      });
      if (failure) {
        monitor.violations.set("no-crash", {
          step: failure.atReset ? 0 : ledger.step + 1,
          points: [],
          crash: { kind: failure.kind, message: failure.message },
        });
        return;
      }
      onProgress?.(`checked ${ledger.rows} of ${this.samples.rows} samples`);
      await setImmediate();
    }
  }

  /** Ever longer selections of the steps up to a violation, the last being all of them. */
  *suspects({ step: last, points }: Violation): Iterable<Step[]> {
    const ofWitnesses = points
      .map((point) => Math.floor(this.samples.store.rowOf(point) / this.batch) + 1)
      .filter((step) => step > 0);
    const everyStep = () => (last * this.batch <= LONGEST_CASE ? Array.from({ length: last }, (_, k) => k + 1) : []);
    for (const select of [() => ofWitnesses, () => [...ofWitnesses, ...this.eventful], everyStep]) {
      const numbers = [...new Set([...select(), last])]
        .filter((step) => step > 0 && step <= last)
        .toSorted((a, b) => a - b);
      if (numbers.length * this.batch <= LONGEST_CASE) yield numbers.map((number) => this.step(number));
    }
  }

  placeOf(step: number): string {
    return step === 0
      ? "the start"
      : `step ${step} (${this.samples.placeOf(Math.min(step * this.batch, this.samples.rows) - 1)})`;
  }
}

async function shrunkCase(
  subject: Subject,
  stream: StreamRun,
  claim: string,
  violation: Violation,
  settings: CheckSettings,
): Promise<Counterexample | undefined> {
  const { config, tolerance } = stream.monitor.ledger;
  const { signal } = settings;
  // The config is the user's, and stays as it is; only the samples shrink.
  const pins = {
    ...config,
    epsilon: config.epsilon?.values,
    epsilonKind: config.epsilon?.kind,
    capacity: config.capacity ?? undefined,
    batch: settings.batch,
  };
  const space = { ...spaceFor(subject.accepts, pins, [claim]), domain: "recorded" as const };
  const shrinking = { space, tolerance, shrinkSeconds: settings.shrinkTime ?? DEFAULT_SHRINK_SECONDS };
  const driver = subject.open();
  try {
    for (const steps of stream.suspects(violation)) {
      if (signal?.aborted) break;
      const { found } = await attempt(driver, { config, steps }, claim, tolerance);
      if (found)
        return await verify(
          shrinking,
          { ...found, rank: [0, 0], earlier: [] },
          await shrink(shrinking, found, driver, { signal }),
          driver,
          signal,
        );
    }
  } catch (error) {
    // The violation has been seen; that it cannot be shrunk does not undo it.
    if (!(error instanceof SetupError)) throw error;
  } finally {
    driver.stop();
  }
  return undefined;
}

export async function checkLive(
  subject: Subject,
  inputs: Inputs,
  samples: Dataset,
  settings: CheckSettings,
): Promise<Result> {
  const { config, kind } = inputs;
  const { tolerance = DEFAULT_TOLERANCE, signal } = settings;
  const deciding = decidingClaims(subject, settings.claims).filter((id) => settings.claims || id !== "limit-stable");
  checkConfig(subject, config, deciding, "the command");
  const survey = settings.claims
    ? []
    : applicableClaims({ epsilon: config.epsilon !== null, capacity: config.capacity !== null });
  const ids = expandClaims([...deciding, ...survey]);
  const batch = settings.batch ?? (findBuiltin(subject.builtin ?? "")?.twoPass ? samples.rows : 1);
  const stream = new StreamRun(samples, batch, new Monitor(config, ids, { tolerance, history: samples.store }));
  const driver = subject.open();
  await stream.run(driver, settings);
  driver.stop();

  const { ledger, violations } = stream.monitor;
  const unfinished =
    ledger.step < stream.length ? `the run ended after ${ledger.rows} of ${samples.rows} samples` : undefined;
  const notes = [...inputs.notes];
  const claims: ClaimResult[] = [];
  for (const id of ids) {
    const violation = violations.get(id);
    const base = { id, decides: deciding.includes(id), rounding: ledger.rounding.get(id) };
    const reason = id === "limit-stable" ? "it needs one set offered again and again, which fuzz does" : unfinished;
    if (!violation) {
      claims.push({ ...base, status: reason ? "untested" : "held", reason });
      continue;
    }
    settings.onProgress?.(`shrinking the ${id} violation`);
    // A surveyed claim gets less of the user's time.
    const counterexample = await shrunkCase(
      subject,
      stream,
      id,
      violation,
      base.decides ? settings : { ...settings, shrinkTime: settings.shrinkTime ?? 2 },
    );
    const places = violation.points
      .map((point) => samples.store.rowOf(point))
      .map((row) => (row < 0 ? "" : samples.placeOf(row)));
    if (!counterexample && violation.crash?.kind === "hang")
      claims.push({
        ...base,
        status: "untested",
        reason: "a step timed out, but not when tried again; raise --timeout",
      });
    else
      claims.push({
        ...base,
        status: "violated",
        finding: { ...violation, places, at: stream.placeOf(violation.step) },
        counterexample,
      });
  }

  const members = ledger.members
    .all()
    .toSorted((a, b) => a.joined - b.joined)
    .map((member) => member.value);
  if (settings.writeMembers !== undefined && settings.samples !== undefined && !unfinished) {
    const rows = members.map((member) => samples.store.rowOf(member));
    const foreign = members.filter((_, k) => rows[k] < 0);
    writeWhole(
      settings.writeMembers,
      await extractRows(
        settings.samples,
        samples,
        rows.filter((row) => row >= 0),
      ),
    );
    notes.push(
      `Wrote the members' rows to ${settings.writeMembers}${foreign.length > 0 ? `, but for ${foreign.length} that are no row of ${samples.name}` : ""}.`,
    );
  }
  return {
    format: FORMAT,
    command: "check",
    verdict: verdictOf(claims),
    archive: subject.info,
    tolerance,
    config,
    samples: samples.rows,
    steps: ledger.step,
    ...measure(ledger, kind),
    claims,
    notes,
    members,
    interrupted: signal?.aborted || undefined,
    overview: overviewOf(ledger, members),
  };
}
