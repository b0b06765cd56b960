// Keeps the ledger's Pareto front up to date as samples come.
import type { Vector } from "../spec/vector.ts";
import { fatesOf } from "./fates.ts";
import { FrontLog } from "./front-log.ts";
import { type Ledger, Sample } from "./ledger.ts";
import { Shadow } from "./shadow.ts";

/** A shorter stream is over before a short cut has paid for itself. */
const FIRST_REVIEW = 2 ** 14;
/** With fewer objectives or a smaller front, it is quicker to search the front for each sample. */
const FORESIGHT_FROM = { objectives: 6, shareOnFront: 1 / 8 };

/** What will become of the front, and of the rows of the history that have not been offered yet. */
class Foresight {
  private readonly fates: Int32Array;
  /** A row plus this is its place in `fates`. */
  private readonly offset: number;
  /** By the place of the sample that dominates them. */
  private readonly leavers = new Map<number, Sample[]>();

  constructor({ front, history, order }: Ledger, firstRow: number) {
    const held = front.all();
    const offset = held.length - firstRow;
    const keyAt = (place: number) => held[place]?.key ?? order.minimised(history.at(place - offset));
    this.offset = offset;
    this.fates = fatesOf(history.length + offset, keyAt);
    held.forEach((sample, place) => this.expect(sample, place));
  }

  knows(row: number): boolean {
    return row + this.offset < this.fates.length;
  }

  joins(row: number): boolean {
    return this.fates[row + this.offset] > row + this.offset;
  }

  /** Returns the samples that it takes the place of. */
  admit(sample: Sample, row: number): readonly Sample[] {
    this.expect(sample, row + this.offset);
    return this.leavers.get(row + this.offset) ?? [];
  }

  private expect(sample: Sample, place: number): void {
    const fate = this.fates[place];
    if (fate === this.fates.length) return;
    const together = this.leavers.get(fate);
    if (together) together.push(sample);
    else this.leavers.set(fate, [sample]);
  }
}

export class FrontKeeper {
  /** What the latest sample to join took the place of. */
  beaten: readonly Sample[] = [];
  private readonly ledger: Ledger;
  private reviewDue = FIRST_REVIEW;
  private shadow: Shadow | undefined;
  private foresight: Foresight | undefined;
  private log: FrontLog | undefined;
  /** The front, by row, while there is a log. */
  private readonly logged = new Map<number, Sample>();

  constructor(ledger: Ledger, log?: FrontLog) {
    this.ledger = ledger;
    this.log = log;
  }

  /** `value` is that row of the history. Returns its sample, if it joined the front. */
  offer(value: Vector, row: number): Sample | undefined {
    if (this.log?.reaches(row)) return this.follow(this.log, row);
    this.log = undefined;
    if (row >= this.reviewDue) this.review(row);
    const { front, order } = this.ledger;
    const foresight = this.foresight?.knows(row) ? this.foresight : undefined;
    if (foresight ? !foresight.joins(row) : this.isMatched(order.minimised(value))) return undefined;
    const sample = this.sampleAt(row);
    return this.replace(foresight?.admit(sample, row) ?? front.allAtLeast(sample.key), sample);
  }

  private follow(log: FrontLog, row: number): Sample | undefined {
    const leavers = log.leaversFor(row);
    if (!leavers) return undefined;
    const beaten = leavers.flatMap((leaver) => this.logged.get(leaver) ?? []);
    for (const leaver of leavers) this.logged.delete(leaver);
    const sample = this.sampleAt(row);
    this.logged.set(row, sample);
    return this.replace(beaten, sample);
  }

  private sampleAt(row: number): Sample {
    const { history, order } = this.ledger;
    return new Sample(order.minimised(history.at(row)), order);
  }

  private replace(beaten: readonly Sample[], sample: Sample): Sample {
    const { front } = this.ledger;
    for (const one of beaten) front.remove(one);
    front.insert(sample);
    this.beaten = beaten;
    return sample;
  }

  private isMatched(key: Vector): boolean {
    return this.shadow?.hides(key) || this.ledger.front.findAtMost(key) !== undefined;
  }

  private review(row: number): void {
    const { front, history, config } = this.ledger;
    this.reviewDue = 2 * row;
    if (this.foresight?.knows(row)) return;
    const isWide = config.objectives >= FORESIGHT_FROM.objectives && front.size >= FORESIGHT_FROM.shareOnFront * row;
    if (isWide && history.length > row + 1) this.foresight = new Foresight(this.ledger, row);
    else this.shadow = new Shadow(front.all().map(({ key }) => key));
  }
}

/** Fills the ledger's front from its history, and writes down each change. */
export function writeFrontLog(ledger: Ledger, log: FrontLog): void {
  const keeper = new FrontKeeper(ledger);
  const rows = new Map<Sample, number>();
  for (let row = 0; row < log.rows; row++) {
    const joined = keeper.offer(ledger.history.at(row), row);
    if (joined) {
      log.noteJoining(
        row,
        keeper.beaten.flatMap((one) => rows.get(one) ?? []),
      );
      for (const one of keeper.beaten) rows.delete(one);
      rows.set(joined, row);
    }
    log.notePassing(row);
  }
  ledger.rows = log.rows;
}
