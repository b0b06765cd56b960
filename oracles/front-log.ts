// How the Pareto front of a history changes, row by row. One thread works it out, and another reads it as it grows.

/** If the writer makes no progress for so long, the reader goes on without it. */
const PATIENCE_MS = 20_000;
const ROWS_BETWEEN_NEWS = 2048;
const [ROWS, ENTRIES, FIRST_ENTRY] = [0, 1, 2];

/** An entry is a row that joins the front. The rows that it removes follow it, each as its bitwise complement. */
export class FrontLog {
  readonly memory: SharedArrayBuffer;
  readonly rows: number;
  private readonly cells: Int32Array;
  private next = FIRST_ENTRY;
  private knownRows = 0;
  private knownEntries = 0;

  /** A row joins at most once, and leaves at most once. */
  constructor(rows: number, memory = new SharedArrayBuffer(4 * (FIRST_ENTRY + 2 * rows))) {
    this.rows = rows;
    this.memory = memory;
    this.cells = new Int32Array(memory);
  }

  noteJoining(row: number, leavers: readonly number[]): void {
    this.cells[this.next++] = row;
    for (const leaver of leavers) this.cells[this.next++] = ~leaver;
  }

  /** Everything up to this row has been noted. */
  notePassing(row: number): void {
    if ((row + 1) % ROWS_BETWEEN_NEWS !== 0 && row + 1 < this.rows) return;
    Atomics.store(this.cells, ENTRIES, this.next);
    Atomics.store(this.cells, ROWS, row + 1);
    Atomics.notify(this.cells, ROWS);
  }

  /** Waits for the writer, if it is behind. */
  reaches(row: number): boolean {
    while (row >= this.knownRows) {
      if (row >= this.rows || Atomics.wait(this.cells, ROWS, this.knownRows, PATIENCE_MS) === "timed-out") return false;
      this.knownRows = Atomics.load(this.cells, ROWS);
      this.knownEntries = Atomics.load(this.cells, ENTRIES);
    }
    return true;
  }

  /** The rows that this one removes, or undefined if it does not join. Ask for each row once, in order. */
  leaversFor(row: number): number[] | undefined {
    const { cells, knownEntries } = this;
    if (this.next >= knownEntries || cells[this.next] !== row) return undefined;
    const leavers: number[] = [];
    for (this.next++; this.next < knownEntries && cells[this.next] < 0; this.next++) leavers.push(~cells[this.next]);
    return leavers;
  }
}
