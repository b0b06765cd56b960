import type { RowSet } from "./dataset.ts";
import { DatasetBuilder } from "./builder.ts";

interface Break {
  readonly row: number;
  readonly kind: "blank" | "comment" | "close";
  readonly evaluations?: number;
  /** The set that it closes had `//` lines, so it exists even if it has no rows. */
  readonly announced?: boolean;
}

/** Collects what stands between the rows of a table, and only at the end decides what separates its sets. */
export class SetBreaks {
  private readonly breaks: Break[] = [];
  private evaluations: number | undefined;
  private announced = false;
  private proseAbove = false;

  blank(row: number): void {
    this.add({ row, kind: "blank" });
  }

  comment(text: string, row: number): void {
    const nfe = /^\s*(?:\/\/|#)\s*NFE\s*[=:]\s*(\d+)/i.exec(text);
    if (nfe && this.evaluations !== undefined) this.close(row);
    if (nfe) this.evaluations = Number(nfe[1]);
    if (nfe || text.trimStart().startsWith("//")) this.announced = true;
    else if (/^\s*#[\s,;]*$/.test(text)) this.close(row);
    else {
      this.proseAbove ||= row === 0;
      this.add({ row, kind: "comment" });
    }
  }

  finish(dataset: DatasetBuilder): void {
    const { rows } = dataset;
    const closed = this.breaks.some(({ kind, row }) => kind === "close" && (row > 0 || rows === 0));
    // Where sets are closed by "#", a blank line inside one is only a blank line.
    const breaks = this.breaks.filter(({ kind }) => !closed || kind === "close");
    const sets: RowSet[] = [];
    let from = 0;
    for (const { row, kind, evaluations, announced } of breaks) {
      // Borg writes "#" for each snapshot from before it had a feasible solution; later, several in a row are one break.
      const empty = closed && kind === "close" && (announced || (row === 0 && !this.proseAbove));
      if (row > from || empty) sets.push({ from, to: row, evaluations });
      from = row;
    }
    if (rows > from) sets.push({ from, to: rows, evaluations: this.evaluations });
    if (rows > from && closed && this.announced)
      dataset.notes.push(`${dataset.name}: its last set is not closed by "#", so it may be cut short.`);
    dataset.sets = sets;
    if (!breaks.some(({ kind, row }) => kind !== "blank" && row > 0 && row < rows) && !closed)
      dataset.separators = "blank";
  }

  private close(row: number): void {
    this.breaks.push({ row, kind: "close", evaluations: this.evaluations, announced: this.announced });
    this.evaluations = undefined;
    this.announced = false;
  }

  private add(next: Break): void {
    const last = this.breaks.at(-1);
    if (last?.row !== next.row || (last.kind === "blank" && next.kind !== "blank")) this.breaks.push(next);
  }
}
