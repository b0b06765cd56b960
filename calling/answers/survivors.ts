// What a function's answer means. Every language and the protocol share this one reading of it.
import type { Stray } from "../../spec/case.ts";
import { toJson } from "../../base/json.ts";
import { type Answer, FIRST_PAYLOAD, type Members } from "../reading.ts";
import { without } from "../../spec/trace.ts";
import { keyOf, showVector, type Vector } from "../../spec/vector.ts";
import { type AnswerForm, isList, type Lookup, numberOf, pick, rowsOf, type Shown, sourcesOf } from "./shown.ts";

/** Members still to be checked as the protocol checks them, or the first that can be no sample. */
export type Kept = { readonly members: readonly unknown[] } | { readonly stray: Stray };

const LONGEST_SHOWN = 280;
const STRAY = "stray";

const isWhole = (shown: Shown | undefined): shown is number => Number.isInteger(shown);

/** The sample that a row stands for. Its last value is its payload, which must be that sample's own. */
export function withoutPayload(
  row: readonly unknown[],
  offered: readonly Vector[],
  objectives: number,
): Vector | Stray {
  const payload = numberOf(row.at(-1) as Shown);
  const owner = offered[payload - FIRST_PAYLOAD] as Vector | undefined;
  const vector = row.slice(0, -1).map((x) => numberOf(x as Shown));
  if (owner && (vector.length === 0 || keyOf(vector) === keyOf(owner.slice(0, objectives)))) return owner;
  const shown = vector.length > 0 && !vector.every(Number.isNaN) ? showVector(vector) : "a payload without a vector";
  if (!owner) return { shown, fault: "comes with no payload that was offered" };
  return { shown, fault: `comes with the payload of ${showVector(owner.slice(0, objectives))}` };
}

export function keptRows(
  rows: readonly (readonly unknown[])[],
  members: Members,
  offered: readonly Vector[],
  objectives: number,
): Kept {
  if (!members.payload) return { members: rows };
  const owners = rows.map((row) => withoutPayload(row, offered, objectives));
  const stray = owners.find((owner) => "fault" in owner);
  return stray ? { stray } : { members: owners };
}

function byMask(flags: readonly boolean[], pool: readonly Vector[]): Kept {
  if (flags.length === pool.length) return { members: pool.filter((_, k) => flags[k]) };
  return { stray: { shown: `a mask of ${flags.length}`, fault: `does not fit a population of ${pool.length}` } };
}

/** Undefined for a list that is none of these. An empty list counts as points. */
export function entriesIn(answer: readonly Shown[]): AnswerForm["entries"] | undefined {
  if (answer.every((one) => one === null || isList(one))) return "points";
  if (answer.every((one) => typeof one === "boolean")) return "flags";
  return answer.every(isWhole) ? "positions" : undefined;
}

function survivors(answer: readonly Shown[], pool: readonly Vector[], fromOne = false): Kept | undefined {
  const entries = entriesIn(answer);
  if (entries === "flags") return byMask(answer as readonly boolean[], pool);
  if (entries !== "positions") return entries && { members: answer };
  const positions = answer as readonly number[];
  const sampleAt = (position: number): Vector | undefined => (fromOne ? pool[position - 1] : pool.at(position));
  const outside = positions.find((position) => sampleAt(position) === undefined);
  if (outside === undefined) return { members: positions.map(sampleAt) };
  return { stray: { shown: `position ${outside}`, fault: `is outside a population of ${pool.length}` } };
}

function complement(kept: Kept, pool: readonly Vector[]): Kept {
  if ("stray" in kept) return kept;
  const named = kept.members.map((member) => (Array.isArray(member) ? member.map(Number) : []));
  return { members: without(pool, named) };
}

/** Undefined if the answer does not have the form that it was read to have. */
export function keptBy(answer: Answer, lookup: Lookup, pool: readonly Vector[], objectives: number): Kept | undefined {
  if (answer.is === "members") {
    const rows = rowsOf(lookup, sourcesOf(answer.members));
    return rows && keptRows(rows, answer.members, pool, objectives);
  }
  const listed = lookup(answer.at);
  if (answer.is === "fronts" || answer.is === "value" || !isList(listed)) return undefined;
  if (answer.is === "flags") {
    const flags = listed
      .map((entry) => pick(entry, answer.flag ?? []))
      .map((flag) => (typeof flag === "boolean" ? Number(flag) : numberOf(flag)));
    return flags.some(Number.isNaN)
      ? undefined
      : byMask(
          flags.map((flag) => (flag !== 0) !== (answer.inverted ?? false)),
          pool,
        );
  }
  const kept = survivors(listed, pool, answer.fromOne);
  return kept && answer.inverted ? complement(kept, pool) : kept;
}

export function unreadable(answer: Shown): Kept {
  const text = toJson(answer);
  const shown = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return { stray: { shown, fault: "is not the kind of answer that it gave before" } };
}

/** A member that came back without its infeasibility must have it again for the next call. */
export function withInfeasibility(member: Vector, pool: readonly Vector[]): Vector {
  if (member.length === (pool[0] ?? member).length) return member;
  const twins = pool.filter((sample) => member.every((x, i) => x === sample[i]));
  return twins.toSorted((a, b) => a[member.length] - b[member.length])[0] ?? [...member, 0];
}

/** For an archive that can only list members: one that says what was wrong with an answer. */
export function strayMember({ shown, fault }: Stray): unknown[] {
  return [STRAY, shown, fault];
}

export function strayIn([mark, shown, fault]: readonly unknown[]): Stray | undefined {
  return mark === STRAY ? { shown: String(shown), fault: String(fault) } : undefined;
}
