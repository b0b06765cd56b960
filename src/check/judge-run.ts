import { UsageError } from "../../base/errors.ts";
import type { Ledger } from "../../oracles/ledger.ts";
import { demandsOf, expandClaims, surveyedClaims } from "../../results/demands.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import { type Traits, traitsOf } from "../../results/scope.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import type { Config } from "../../spec/case.ts";
import type { Claim, Need, Violation } from "../../spec/claim.ts";
import { claimById } from "../../spec/claims.ts";
import { DEFAULT_TOLERANCE } from "../../spec/epsilon.ts";
import { Order } from "../../spec/order.ts";
import { keyOf, type Vector } from "../../spec/vector.ts";
import type { Dataset } from "../files/dataset.ts";
import type { Cost } from "./cost/cost.ts";
import type { Trail } from "./cost/timeline.ts";
import { CourseKeeper } from "./course.ts";
import { type Judged, judgeSeries } from "./judge-series.ts";
import { measure, overviewOf } from "./measures.ts";
import { findRounding, unrounded } from "./precision.ts";
import { notesOn, type RecordedRun } from "./recorded-run.ts";
import { SecondCore } from "./second-core.ts";
import type { CheckSettings } from "./settings.ts";
import { finalOf, seriesOf, setsOf, type Snapshot, wholeFile } from "./snapshots.ts";

/** What the files show. */
interface Evidence {
  readonly series: readonly Snapshot[];
  /** The snapshots for which it is known which samples had been offered. */
  readonly aligned: readonly Snapshot[];
  readonly samples: Dataset | undefined;
  /** Why members cannot be compared with samples, though there are samples. */
  readonly mismatch?: string;
}

/** Claims that lack a file or an option are listed too, to say what would decide them; but not all those about selection. */
function isSurveyed({ evidence, surveyed, slip }: Claim, config: Config): boolean {
  return evidence !== "live archive" && (config.capacity !== null || !(surveyed ?? slip));
}

/** A recording holds an optimiser's population, in which duplicates and dominated members are no news. */
function surveyFor({ config, snapshots }: RecordedRun): string[] {
  const all = surveyedClaims({ epsilon: true, capacity: true })
    .map(claimById)
    .filter((claim) => isSurveyed(claim, config));
  const isAboutRun = ({ evidence, needs }: Claim) =>
    needs ? config[needs] : !/^(?:members|every step)$/.test(evidence);
  return (snapshots.at(0)?.format === "recording" ? all.filter(isAboutRun) : all).map(({ id }) => id);
}

function isConstrained({ files }: RecordedRun): boolean {
  return files.some((file) => file.constraints);
}

/** The option that would give what a claim needs, if that is missing. */
function optionLacking(recorded: RecordedRun, need: Need | undefined): string | undefined {
  if (need === "constraints") return isConstrained(recorded) ? undefined : "--violation";
  return need === undefined || recorded.config[need] ? undefined : `--${need}`;
}

/** What is missing to decide a claim, if anything. */
function missingFor(
  { evidence, needs }: Claim,
  { series, aligned, samples, mismatch }: Evidence,
  recorded: RecordedRun,
): string | undefined {
  if (evidence === "live archive") return "it needs the archive itself, not its output";
  if (optionLacking(recorded, needs)) return `it needs ${optionLacking(recorded, needs)}`;
  if (evidence === "members") return undefined;
  if (evidence === "snapshots") return series.length > 1 ? undefined : "it needs two or more snapshots (--snapshots)";
  if (!samples)
    return `it needs the samples (--samples)${evidence === "every step" ? " and a snapshot after each" : ""}`;
  if (mismatch) return mismatch;
  if (evidence === "every step") {
    return aligned.length > 1 && aligned.every(({ evaluations }, k) => evaluations === k + 1)
      ? undefined
      : "it needs a snapshot after every sample";
  }
  // A member must be among all the samples, whenever it came.
  return aligned.length > 0 || evidence === "samples"
    ? undefined
    : "the snapshots have no evaluation counts (//NFE=); give --every N, or --final";
}

/** Samples that are not known to be feasible can clear a run, but cannot accuse it. */
function whyNotAccusing({ samples, series }: Evidence): string | undefined {
  const constrained = series.find(({ dataset }) => dataset.infeasibilities)?.dataset;
  if (!constrained || !samples || samples.infeasibilities) return undefined;
  return `${constrained.name} has constraints, and ${samples.name} does not say which samples meet them; give --violation COLUMNS, or --violation none`;
}

function whyIncomparable(samples: Dataset, series: readonly Snapshot[]): string | undefined {
  const sorted = (vector: Vector) => keyOf(vector.toSorted((a, b) => a - b));
  const unnamed = series.filter(({ dataset }) => dataset.names?.toSorted().join() !== samples.names?.toSorted().join());
  const foreign =
    samples.alphabetical && unnamed.flatMap(({ members }) => members).find((member) => samples.store.rowOf(member) < 0);
  const row = foreign && samples.store.slice(0, samples.rows).find((sample) => sorted(sample) === sorted(foreign));
  if (!foreign || !row) return undefined;
  const names = foreign.map((value) => samples.names?.[row.indexOf(value)]);
  return `Optuna sorts the objectives by name, and the members have them in another order; give --columns ${names.join()}`;
}

function gatherEvidence(
  recorded: RecordedRun,
  final: Snapshot | undefined,
  settings: CheckSettings,
  notes: string[],
): Evidence {
  const { samples, config } = recorded;
  const snapshots = seriesOf(recorded, settings, notes);
  const series = final ? [...snapshots, { ...final, evaluations: samples?.rows }] : snapshots;
  if (!samples) return { series, aligned: [], samples };
  const beyond = series.find(({ evaluations = 0 }) => evaluations > samples.rows);
  if (beyond)
    throw new UsageError(
      `${beyond.label} comes after ${beyond.evaluations} evaluations, but ${samples.name} has only ${samples.rows} samples.`,
    );
  const aligned = series.every(({ evaluations }) => evaluations !== undefined) ? series : final ? series.slice(-1) : [];
  if (aligned.length > 0 && aligned !== series)
    notes.push(
      "The snapshots have no evaluation counts, so claims about the history are judged on the final archive only.",
    );
  const mismatch = whyIncomparable(samples, series);
  if (mismatch) return { series, aligned, samples, mismatch };
  const order = new Order(config.sense);
  const rounding = findRounding(samples, series, order);
  if (!rounding) return { series, aligned, samples };
  const seen = `${rounding.matched} of the ${rounding.foreign} members that are not samples match one when it is rounded to ${rounding.precision}`;
  notes.push(
    settings.matchPrecision
      ? `${seen}; each is judged as that sample.`
      : `The output looks rounded: ${seen}. --match-precision judges each as that sample.`,
  );
  if (!settings.matchPrecision)
    return {
      series,
      aligned,
      samples,
      mismatch: `the members look rounded to ${rounding.precision}; add --match-precision`,
    };
  const exact = unrounded(samples, series, order, rounding);
  return { series: exact, aligned: aligned === series ? exact : exact.slice(exact.length - aligned.length), samples };
}

type Judge = (claims: readonly string[], series: readonly Snapshot[], samples?: Dataset) => Judged;

/** Each set of a file on its own. Blank lines alone may be stray, so they must not be what decides. */
function judgeSets(
  final: Dataset,
  claims: readonly string[],
  judge: Judge,
  notes: string[],
  { set, claims: asked }: CheckSettings,
): Judged[] {
  const each = setsOf(final, "set").map((one) => judge(claims, [one]));
  const joined = final.separators === "blank" && !set ? judge(claims, [wholeFile(final)]) : undefined;
  const differing = [...(joined?.findings.keys() ?? [])].find((id) => !each.some(({ findings }) => findings.has(id)));
  if (differing && asked) {
    throw new UsageError(
      `${final.name}: its blank lines may separate ${each.length} sets, or be stray. ${differing} holds for each set, but not for all rows together. ` +
        "Say which with --set each or --set all.",
    );
  }
  notes.push(`${final.name} has ${each.length} sets, each judged on its own (--set).`);
  return each;
}

/** Recorded output cannot be shrunk, so a scope is asked about the points that show the violation. */
function witnessTraits(config: Config, { points }: Violation): Traits {
  return traitsOf({ config, steps: points.map((point) => [point]) });
}

export interface JudgedRun {
  readonly result: Result;
  /** As it stood at the end. */
  readonly ledger: Ledger;
  readonly trails?: readonly Trail[];
  /** The members can be compared with the samples, and it is known which of those are feasible. */
  readonly isComparable: boolean;
  /** The places that the run had: a population's front may be smaller in the end than it was on the way. */
  readonly places: number;
  /** If the second core is working on it. */
  readonly cost?: Promise<Cost | undefined>;
}

export interface Judging {
  readonly aboutSenses?: readonly string[];
  readonly second?: SecondCore;
}

/** What the run kept in the end is in its files, so the second core can start on its cost at once. */
function headStart({ samples, series, mismatch }: Evidence, config: Config, places: number, second?: SecondCore) {
  const last = series.at(-1);
  const hasConstraints = samples?.infeasibilities ?? series.some(({ dataset }) => dataset.infeasibilities);
  if (!second || !samples || !last || mismatch || hasConstraints) return {};
  const order = new Order(config.sense);
  const frontLog = second.frontOf(samples.store, last.evaluations ?? samples.rows, config);
  return { frontLog, cost: second.costOf({ kept: last.members.map((member) => order.minimised(member)), places }) };
}

export function judgeRun(
  recorded: RecordedRun,
  settings: CheckSettings,
  { aboutSenses = notesOn(recorded.senses), second }: Judging = {},
): JudgedRun {
  const { config, kind } = recorded;
  const notes = [...recorded.notes, ...aboutSenses];
  const { tolerance = DEFAULT_TOLERANCE, claims: asked } = settings;
  const ids = asked ? expandClaims(asked) : surveyFor(recorded);
  const demands = demandsOf(asked ?? []);
  const lacking = asked && ids.map(claimById).find(({ needs }) => optionLacking(recorded, needs));
  if (lacking) throw new UsageError(`${lacking.id} needs ${optionLacking(recorded, lacking.needs)}.`);
  const final = recorded.final && finalOf(recorded.final, recorded, settings, notes);
  const evidence = gatherEvidence(recorded, final, settings, notes);
  const { series, aligned, samples, mismatch } = evidence;
  const missing = new Map(ids.map((id) => [id, missingFor(claimById(id), evidence, recorded)]));
  const decidable = ids.filter((id) => !missing.get(id));
  const keeper =
    aligned === series && series.length > 1 && !mismatch && !whyNotAccusing(evidence) ? new CourseKeeper() : undefined;
  const onSnapshot = keeper?.note.bind(keeper);
  const members = series.at(-1)?.members ?? (recorded.final ? wholeFile(recorded.final).members : []);
  const sizes = keeper ? series.map((snapshot) => snapshot.members.length) : [];
  const places = config.capacity ?? sizes.reduce((a, b) => Math.max(a, b), members.length);
  const apart = aligned.length > 0 && aligned !== series;
  const { frontLog, cost } = headStart(evidence, config, places, apart ? undefined : second);
  const judge: Judge = (claims, snapshots, history) =>
    judgeSeries(claims, {
      config,
      tolerance,
      snapshots,
      samples: history,
      frontLog,
      onSnapshot,
      onProgress: settings.onProgress,
    });

  const timed = decidable.filter((id) => claimById(id).evidence === "history");
  const runs =
    recorded.final && !final
      ? judgeSets(recorded.final, decidable, judge, notes, settings)
      : [
          judge(apart ? decidable.filter((id) => !timed.includes(id)) : decidable, series, samples),
          ...(apart ? [judge(timed, aligned, samples)] : []),
        ];

  const claims = ids.map((id): ClaimResult => {
    const finding = runs.map(({ findings }) => findings.get(id)).find(Boolean);
    const rounding = runs.reduce((total, { ledger }) => total + (ledger.rounding.get(id) ?? 0), 0) || undefined;
    const unsure = finding && /^(?:history|every step)$/.test(claimById(id).evidence) && whyNotAccusing(evidence);
    if (unsure) return claimResult(id, demands, { doubt: unsure });
    const traits = finding && witnessTraits(config, finding);
    return { ...claimResult(id, demands, { finding, traits, doubt: missing.get(id) }), rounding };
  });
  if (!asked)
    notes.push(
      "You asked for no claim, so the findings do not change the exit code. Add --claim to make one of them fail the run.",
    );
  const { ledger } = runs[runs.length - 1];
  const result = conclude({
    command: "check",
    files: recorded.files,
    archive: { name: (recorded.final ?? recorded.snapshots[0]).name },
    tolerance,
    config,
    samples: samples?.rows ?? 0,
    snapshots: recorded.snapshots.length > 0 ? series.length - Number(final !== undefined) : undefined,
    sets: recorded.final && !final ? runs.length : undefined,
    ...(mismatch ? {} : measure(ledger, kind)),
    claims,
    notes,
    members,
    course: keeper?.course(ledger),
    overview: overviewOf(ledger, members),
  });
  return { result, ledger, places, cost, trails: keeper?.trails, isComparable: !mismatch && !whyNotAccusing(evidence) };
}
