// PlatEMO saves `result`, a row for each snapshot: the evaluations so far, and the population.
import { UsageError } from "../../../base/errors.ts";
import { DatasetBuilder } from "../builder.ts";
import { type Fields, isRecord } from "../json/values.ts";

const EXPORT = "PopObj = result{end}.objs; CV = sum(max(0, result{end}.cons), 2); save('out.mat', 'PopObj', 'CV')";

/** A constraint is met at 0 or less. */
function member({ obj, con, dec }: Fields): Fields {
  const violation = [con ?? 0].flat().reduce((sum: number, value) => sum + Math.max(0, Number(value)), 0);
  return {
    obj: [obj].flat(),
    ...(con !== undefined && { violation }),
    ...(dec !== undefined && { dec: [dec].flat() }),
  };
}

function snapshot(row: unknown): Fields | undefined {
  const [evaluations, population] = Array.isArray(row) ? (row as unknown[]) : [];
  const solutions = [population].flat();
  const readable = solutions.length > 0 && solutions.every((one) => isRecord(one) && "obj" in one);
  return typeof evaluations === "number" && readable
    ? { evaluations, population: (solutions as Fields[]).map(member) }
    : undefined;
}

/** The snapshots, if the file is PlatEMO's. */
export function platemoSnapshots(
  dataset: DatasetBuilder,
  { result, metric }: Fields,
  unreadable: readonly string[],
): Fields[] | undefined {
  if (unreadable.includes("result") && metric !== undefined)
    throw new UsageError(
      `${dataset.name}: it is a PlatEMO result whose solutions could not be read. Load it in MATLAB, with PlatEMO on the path, and export them: ${EXPORT}`,
    );
  if (!Array.isArray(result)) return undefined;
  const rows: unknown[] = typeof result[0] === "number" ? [result] : result;
  // A run that ended early leaves its last rows empty.
  const snapshots = rows.filter((row) => [row].flat(2).length > 0).map(snapshot);
  if (snapshots.length === 0 || !snapshots.every((one) => one !== undefined)) return undefined;
  dataset.title = "PlatEMO results";
  return snapshots;
}
