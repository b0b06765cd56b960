import { ProtocolError } from "../../base/errors.ts";
import { toJson } from "../../base/json.ts";
import type { Shown } from "../../calling/answers/shown.ts";
import { keptRows } from "../../calling/answers/survivors.ts";
import { type Answer, FIRST_PAYLOAD, type Members } from "../../calling/reading.ts";
import type { ValueRecord } from "../../calling/shape.ts";
import { NO_CHANGE, type Reply, type RunReply, type ValueReply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import { addRequest, excerpt, parseAddReply, resetRequest } from "./protocol.ts";
import type { Message } from "./reply-lines.ts";

/** The requests and replies of one case. */
export interface Dialogue {
  /** A request depends on the reply before it, so it cannot be sent ahead. */
  readonly inTurns?: boolean;
  reset(): string;
  afterReset?(message: Message): void;
  add(step: Step): string;
  reply(message: Message, step: Step): Reply | RunReply;
  /** The reply that an error stands for, if it is no fault. */
  excuse?(error: string, message: Message): Reply | undefined;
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

/** A formula may refuse an input, with an error that its author wrote. Any error will do for an integer type. */
export function excuseOf({ meaning, manner }: Config): Dialogue["excuse"] {
  return (error, { refused }) =>
    meaning && (refused === true || manner === "integers") ? { value: { refusal: error.split("\n")[0] } } : undefined;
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
    excuse: excuseOf(config),
  });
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
