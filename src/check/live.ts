import { setImmediate } from "node:timers/promises";
import { SetupError, UsageError } from "../../base/errors.ts";
import { SHAPES } from "../../calling/shapes.ts";
import { Run } from "../../fuzz/run.ts";
import { Stream } from "../../fuzz/stream.ts";
import { NO_CHANGE } from "../../oracles/monitor.ts";
import { SampleStore } from "../../oracles/sample-store.ts";
import { expandClaims, firstNeeding, liveDemandsOf, surveyedClaims } from "../../results/demands.ts";
import { doubtAfter } from "../../results/ending.ts";
import type { ClaimResult, FileFinding, Result } from "../../results/result.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import type { Violation } from "../../spec/claim.ts";
import { claimById, claimsById } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { levelOfValue } from "../../spec/level.ts";
import { findBuiltin } from "../archives/builtins.ts";
import { checkConfig, checkNeeds, ownClaims, pinsFor } from "../engine/fit.ts";
import type { Dataset } from "../files/dataset.ts";
import { span } from "../files/preview.ts";
import { describeLostDigits } from "../subjects/protocol.ts";
import { infoOf, type Subject } from "../subjects/subject.ts";
import { costOf, keysOf } from "./cost/cost.ts";
import { fittedTo, isFitted } from "./fitted.ts";
import { measure, overviewOf } from "./measures.ts";
import { notesOn, type RecordedRun } from "./recorded-run.ts";
import { SecondCore } from "./second-core.ts";
import type { CheckSettings } from "./settings.ts";
import { writeRows } from "./write-rows.ts";

function placed(violation: Violation, samples: Dataset, batch: number): FileFinding {
  const { step, points } = violation;
  const places = points.map((point) => samples.store.rowOf(point)).map((row) => (row < 0 ? "" : samples.placeOf(row)));
  const at = step === 0 ? "the start" : `step ${step} (${samples.placeOf(Math.min(step * batch, samples.rows) - 1)})`;
  return { ...violation, places, at };
}

/** An archive that is not told of constraints gets the feasible samples alone. */
function feasibleRows(samples: Dataset): Dataset {
  const { infeasibilities = [], rows, name } = samples;
  if (!infeasibilities.some(Boolean)) return samples;
  const feasible = samples.only(span(0, rows).filter((row) => infeasibilities[row] === 0));
  if (feasible.rows > 0) return feasible;
  throw new UsageError(`${name}: none of its rows is feasible. --constraints offers them with their violations.`);
}

function isPlain({ store, rows }: Dataset): boolean {
  return span(0, rows).every((row) => store.at(row).every((x) => levelOfValue(x) === "plain"));
}

function withInfeasibilities(samples: Dataset): SampleStore {
  const store = new SampleStore(samples.store.objectives + 1);
  for (let row = 0; row < samples.rows; row++) store.push(samples.constrainedAt(row));
  return store;
}

/** `unwritten` says why a file of rows was not written, which must not cost the verdict. */
export type LiveResult = Result & { readonly unwritten?: string };

export async function checkLive(
  given: Subject,
  recorded: RecordedRun & { readonly samples: Dataset },
  settings: CheckSettings,
  second?: SecondCore,
): Promise<LiveResult> {
  const { tolerance = DEFAULT_TOLERANCE, signal, onProgress, claims: asked } = settings;
  const isRepeated = (name: string) => claimById(expandClaims([name])[0]).repeated;
  const { kind, senses, samples: all } = recorded;
  const constraints = settings.constraints === true || undefined;
  const samples = constraints ? all : feasibleRows(all);
  const fitted = isFitted(given, recorded.config) ? fittedTo(samples, recorded.config, kind) : undefined;
  // The capacity only chose the ε, unless a claim asks about it.
  const capacity = fitted && !firstNeeding("capacity", asked ?? []) ? null : recorded.config.capacity;
  const asGiven = { ...(fitted?.config ?? recorded.config), capacity };
  const pins = { ...pinsFor(asGiven), constraints, ...(senses.from === "default" && { sense: undefined }) };
  // Learning and shrinking are loaded only when needed: that takes as long as judging 200,000 samples.
  const subject = given.connection.builtin
    ? given
    : await (await import("../engine/infer.ts")).prepared(given, { ...settings, ...pins });
  if (SHAPES[subject.profile.shape].formula)
    throw new UsageError(
      `${subject.connection.info.name} is ${SHAPES[subject.profile.shape].noun}, and takes no run. Judge it with "paretocheck fuzz".`,
    );
  if (subject.profile.lostDigits && !isPlain(samples))
    throw new SetupError(describeLostDigits(subject.profile.lostDigits));
  const learned =
    subject.profile.pattern ??
    (subject.profile.assumes?.senses?.join() === "max" ? recorded.config.sense.map(() => "max" as const) : undefined);
  const config = { ...asGiven, constraints, sense: learned ?? recorded.config.sense };
  const demands = liveDemandsOf(asked ?? ownClaims(subject.profile, config).filter((name) => !isRepeated(name)));
  checkConfig(subject, config, Object.keys(demands), "the command");
  checkNeeds(subject, demands, config);
  const takesAllAtOnce =
    SHAPES[subject.profile.shape].input === "population" || findBuiltin(subject.connection.builtin ?? "")?.twoPass;
  const survey = asked
    ? []
    : surveyedClaims({ epsilon: config.epsilon !== null, capacity: config.capacity !== null }, subject.profile.shape);
  const ids = expandClaims([...Object.keys(demands), ...survey]);
  const batch = settings.batch ?? (takesAllAtOnce ? samples.rows : 1);
  const stream = new Stream(constraints ? withInfeasibilities(samples) : samples.store, batch);
  const eventful: number[] = [];
  const frontLog = constraints ? undefined : second?.frontOf(samples.store, samples.rows, config);
  const run = new Run(subject.drivers[0], config, {
    claims: claimsById(ids),
    tolerance,
    history: constraints ? undefined : samples.store,
    frontLog,
    halt: () => (signal?.aborted ? "now" : undefined),
    onStep: (_, change) => change !== NO_CHANGE && eventful.push(ledger.step),
  });
  const { ledger, violations } = run.monitor;
  await stream.feed(run, () => {
    onProgress?.(`checked ${ledger.rows} of ${samples.rows} samples`);
    return setImmediate();
  });

  const kept = keysOf(ledger);
  const cost = frontLog?.rows === ledger.rows ? second?.costOf({ kept }) : undefined;
  const cause = doubtAfter(run.ending);
  const unfinished = cause && `the run ended after ${ledger.rows} of ${samples.rows} samples: ${cause}`;
  const streamed = { subject, stream, samples: samples.store, config, demands, tolerance, eventful };
  const claims: ClaimResult[] = [];
  for (const id of ids) {
    const violation = violations.get(id);
    if (violation) onProgress?.(`shrinking the ${id} violation`);
    const counterexample =
      violation && (await (await import("./shrunk-case.ts")).shrunkCase(streamed, id, violation, settings));
    const evidence =
      violation?.crash?.kind === "hang" && !counterexample
        ? { doubt: "a step timed out, but not when tried again; raise --timeout" }
        : {
            counterexample,
            finding: violation && placed(violation, samples, batch),
            doubt: isRepeated(id)
              ? "the same samples must be offered again and again, and only fuzz does that"
              : unfinished,
          };
    claims.push({ ...claimResult(id, demands, evidence), rounding: ledger.rounding.get(id) });
  }

  const byAge = ledger.members.all().toSorted((a, b) => a.joined - b.joined);
  const members = byAge.map((member) => member.value);
  const notes = [...recorded.notes, ...(learned && senses.from === "default" ? [] : notesOn(senses))];
  if (samples !== all)
    notes.push(
      `Only the ${samples.rows} feasible rows of ${all.name} were offered; --constraints offers all, with their violations.`,
    );
  if (fitted) notes.push(fitted.note);
  const sets = {
    writeMembers: () => members,
    writeFront: () => ledger.front.all().map(({ value }) => value),
    writeBest: () => undefined,
  };
  const unwritten = unfinished ? undefined : await writeRows(sets, samples, settings, notes);
  const ending = run.endingUnder(demands);
  return conclude({
    command: "check",
    files: recorded.files,
    archive: infoOf(subject),
    readAs: subject.words.readAs,
    readBy: subject.words.readBy,
    tolerance,
    config,
    samples: samples.rows,
    steps: ledger.step,
    ...measure(ledger, kind),
    ...((await cost) ?? costOf(ledger, kept)),
    claims,
    notes,
    members,
    error: ending.as === "inconclusive" && ending.reason === "unreadable" ? ending.detail : undefined,
    interrupted: signal?.aborted || undefined,
    overview: overviewOf(ledger, members),
    unwritten,
  });
}
