import { toJson } from "../base/json.ts";
import type { Counterexample, Course, Result } from "../results/result.ts";
import { archivesOf } from "../spec/trace.ts";
import type { Vector } from "../spec/vector.ts";
import { type Report, resultsOf } from "./words.ts";

/** What the page may spend on counterexamples; with its script, figures and overviews it stays under 2 MB. */
const BUDGET_BYTES = 1_000_000;
const BYTES_A_VALUE = 24;
const LAST_STEPS = 4;
const MOST_LOST_SHOWN = 10;

function thinned(points: readonly Vector[], most: number): Vector[] {
  const every = Math.ceil(points.length / most);
  return points.filter((_, k) => k % every === 0);
}

/** The last steps, after one step that stands for all the earlier ones. */
function shortened(counterexample: Counterexample, bytes: number): Counterexample {
  if (toJson(counterexample).length <= bytes) return counterexample;
  const { config, cycle = [], trace } = counterexample;
  const steps = [...counterexample.steps, ...cycle];
  const most = Math.max(1, Math.floor(bytes / (BYTES_A_VALUE * config.objectives * 3 * (LAST_STEPS + 1))));
  const cut = Math.max(1, steps.length - LAST_STEPS);
  const first = { added: thinned(archivesOf(trace)[cut - 1] ?? [], most), removed: [] };
  return {
    ...counterexample,
    before: undefined,
    cycle: undefined,
    steps: [steps.slice(0, cut).flat(), ...steps.slice(cut)].map((step) => thinned(step, most)),
    trace: [
      first,
      ...trace
        .slice(cut)
        .map((change) => ({ ...change, added: thinned(change.added, most), removed: thinned(change.removed, most) })),
    ],
    notes: [
      ...(counterexample.notes ?? []),
      `This page shows only a part of the run. The first step shown stands for steps 1 to ${cut}, and not every point is drawn. The JSON file has everything.`,
    ],
  };
}

/** The page counts the lost points, and shows only the first few. */
function shortCourse(course: Course): Course {
  return { ...course, lost: course.lost.map((point, k) => (k < MOST_LOST_SHOWN ? point : [])) };
}

/** A report with no more data than a page needs. */
export function thinReport(report: Report): Report {
  const results = resultsOf(report);
  const share =
    BUDGET_BYTES /
    Math.max(1, results.flatMap((result) => result.claims).filter((claim) => claim.counterexample).length);
  const thin = (result: Result & { shard?: unknown; overlay?: unknown }): Result => {
    const { shard: _shard, overlay: _overlay, members: _members, ...kept } = result;
    return {
      ...kept,
      course: result.course && shortCourse(result.course),
      claims: result.claims.map((claim) =>
        claim.counterexample ? { ...claim, counterexample: shortened(claim.counterexample, share) } : claim,
      ),
    };
  };
  return "results" in report ? { ...report, results: results.map(thin) } : thin(report);
}
