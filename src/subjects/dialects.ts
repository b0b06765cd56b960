import { type MembersReply, NO_CHANGE, type Reply, type ValueReply } from "../../oracles/monitor.ts";
import { type Shown, sourcesOf } from "../../spec/answers/shown.ts";
import { type Kept, keptBy, keptRows } from "../../spec/answers/survivors.ts";
import type { Config, Step } from "../../spec/case.ts";
import { ProtocolError } from "../../spec/errors.ts";
import { toJson } from "../../spec/json.ts";
import { type Answer, FIRST_PAYLOAD, type Members, type Path, type Recipe } from "../../spec/reading.ts";
import type { ValueRecord } from "../../spec/shape.ts";
import { SHAPES } from "../../spec/shapes.ts";
import type { Vector } from "../../spec/vector.ts";
import { shapeOf, withSettings } from "./forms.ts";
import { addRequest, excerpt, parseAddReply, resetRequest } from "./protocol.ts";
import type { Message } from "./reply-lines.ts";

/** The requests and replies of one case. */
export interface Dialogue {
  /** A request depends on the reply before it, so it cannot be sent ahead. */
  readonly inTurns?: boolean;
  reset(): string;
  add(step: Step): string;
  reply(message: Message, step: Step): Reply;
}

export type Dialect = (config: Config) => Dialogue;

function unreadable(answer: unknown, expected: string): ProtocolError {
  return new ProtocolError(`Its answer is not ${expected}.\n  It was: ${excerpt(toJson(answer))}`);
}

export function valueReply(
  record: ValueRecord,
  shown: unknown,
  step: Step,
  config: Config,
  answer?: Answer,
): ValueReply {
  const value = record.read(shown as Shown, step, config.objectives, answer);
  if (!value) throw unreadable(shown, record.expected);
  return { value };
}

export const plainDialect: Dialect = (config) => ({
  reset: () => resetRequest(config),
  add: addRequest,
  reply: (message) => parseAddReply(message, config),
});

/** Each step is a population of its own. */
export function valueDialect(record: ValueRecord): Dialect {
  const answerIn = (message: Message) => record.fields.map((field) => message[field]).find((one) => one != null);
  return (config) => ({
    reset: () => resetRequest(config),
    add: addRequest,
    reply: (message, step) => valueReply(record, answerIn(message) ?? message.archive, step, config),
  });
}

/** A reply whose members are rows, each perhaps ending in its payload. */
function rowsReply(message: Message, members: Members, offered: readonly Vector[], config: Config): Reply {
  const reply = { ...message };
  for (const field of ["archive", "added", "removed"]) {
    const rows = message[field];
    if (!Array.isArray(rows) || !rows.every(Array.isArray)) continue;
    const kept = keptRows(rows, members, offered, config.objectives);
    if ("stray" in kept) return { ...NO_CHANGE, stray: kept.stray };
    reply[field] = kept.members;
  }
  return parseAddReply(reply, config);
}

const WITH_PAYLOAD: Members = { vector: [], payload: { at: [], value: [] } };

/** For an adapter that has asked for payloads: each sample comes with a number, and each member goes back with its own. */
export const payloadDialect: Dialect = (config) => {
  const offered: Vector[] = [];
  return {
    reset: () => resetRequest(config),
    add(step) {
      const payloads = step.map((sample) => FIRST_PAYLOAD + offered.push(sample) - 1);
      return addRequest(step, { payloads });
    },
    reply(message) {
      const field = "archive" in message ? "archive" : "added";
      const { payloads, [field]: listed = [] } = message;
      const plain = parseAddReply(message, config);
      if (plain.stray) return plain;
      if (!Array.isArray(payloads))
        throw unreadable(message, `complete: it asked for payloads, so it needs "payloads" beside "${field}"`);
      const rows = (listed as unknown[][]).map((member, k) => [...member.slice(0, config.objectives), payloads[k]]);
      const kept = keptRows(rows, WITH_PAYLOAD, offered, config.objectives);
      return "stray" in kept ? { ...NO_CHANGE, stray: kept.stray } : plain;
    },
  };
};

function holdingDialect(recipe: Recipe, members: Members): Dialect {
  return (config) => {
    const offered: Vector[] = [];
    return {
      reset: () => resetRequest(config, { recipe: { ...withSettings(recipe, config), rows: sourcesOf(members) } }),
      add(step) {
        const first = FIRST_PAYLOAD + offered.length;
        for (const sample of members.payload ? step : []) offered.push(sample);
        return addRequest(step, members.payload && { first });
      },
      reply: (message) => rowsReply(message, members, offered, config),
    };
  };
}

/** What a host has to show of each call, and the steps inside that which matter. */
function needsOf(answer: Answer): { show: Path[]; only: (string | number)[] } {
  const members = answer.is === "members" ? answer.members : answer.is === "fronts" ? answer.item : undefined;
  const sources = members ? sourcesOf(members) : [];
  const only = [...sources.flatMap(({ value }) => value), ...((answer.is === "fronts" && answer.rank) || [])];
  const show = answer.is === "members" ? [...new Map(sources.map(({ at }) => [at.join(), at])).values()] : [answer.at];
  return { show, only };
}

function checked(kept: Kept, config: Config): MembersReply {
  return "stray" in kept ? { ...NO_CHANGE, stray: kept.stray } : parseAddReply({ archive: kept.members }, config);
}

/** A function holds nothing, so the pool is kept here and sent whole with each step. */
function functionDialect(recipe: Recipe, answer: Answer): Dialect {
  const needs = needsOf(answer);
  const { value } = SHAPES[shapeOf(recipe, answer)];
  return (config) => {
    let members: readonly Vector[] = [];
    let pool: readonly Vector[] = [];
    /** A member that came back without its infeasibility must have it again for the next call. */
    const whole = (member: Vector) =>
      member.length === pool[0].length
        ? member
        : (pool
            .filter((sample) => member.every((x, i) => x === sample[i]))
            .toSorted((a, b) => a[member.length] - b[member.length])[0] ?? [...member, 0]);
    return {
      inTurns: true,
      reset: () => resetRequest(config, { recipe: { ...withSettings(recipe, config), ...needs } }),
      add(step) {
        pool = [...members, ...step];
        return addRequest(pool, { first: FIRST_PAYLOAD });
      },
      reply(message, step) {
        const shown = message.answer as readonly Shown[];
        if (value) return valueReply(value, shown[0], step, config, answer);
        const lookup = (path: Path) => shown[needs.show.findIndex((one) => one.join() === path.join())];
        const kept = keptBy(answer, lookup, pool, config.objectives);
        const stray = { shown: excerpt(toJson(shown[0])), fault: "is not the kind of answer that it gave before" };
        const reply = checked(kept ?? { stray }, config);
        if ("archive" in reply) members = reply.archive.map(whole);
        return reply;
      },
    };
  };
}

export function recipeDialect(recipe: Recipe, answer: Answer): Dialect {
  return recipe.holds && answer.is === "members"
    ? holdingDialect(recipe, answer.members)
    : functionDialect(recipe, answer);
}
