import type { FileRead } from "../../results/result.ts";
import type { Dataset } from "../files/dataset.ts";

interface Roles {
  readonly samples?: Dataset;
  readonly final?: Dataset;
  readonly snapshots: readonly Dataset[];
}

function fileRead(dataset: Dataset, role: FileRead["role"]): FileRead {
  return { ...dataset.described(), role };
}

/** A run may have a thousand snapshot files, so those that were read alike are told as one. */
export function filesRead({ samples, final, snapshots }: Roles): FileRead[] {
  const alike = new Map<string, FileRead>();
  for (const read of snapshots.map((dataset) => fileRead(dataset, "snapshots"))) {
    const key = JSON.stringify([read.format, read.objectives, read.constraints, read.leftOut]);
    const first = alike.get(key);
    const together = first && {
      ...first,
      alike: (first.alike ?? 0) + 1,
      rows: first.rows + read.rows,
      sets: first.sets + read.sets,
      infeasible: read.infeasible === undefined ? undefined : read.infeasible + (first.infeasible ?? 0),
    };
    alike.set(key, together ?? read);
  }
  return [
    ...(samples ? [fileRead(samples, "samples")] : []),
    ...alike.values(),
    ...(final ? [fileRead(final, "final")] : []),
  ];
}
