// Talks to a host that runs our calling code, and reads what comes back.
import { ProtocolError } from "../../base/errors.ts";
import { type AnswerForm, isList, type Shown, sourcesOf } from "../../calling/answers/shown.ts";
import {
  entriesIn,
  type Kept,
  keptBy,
  keptRows,
  unreadable,
  withInfeasibility,
} from "../../calling/answers/survivors.ts";
import type { Answer, Members, Path, Source } from "../../calling/reading.ts";
import type { ValueRecord } from "../../calling/shape.ts";
import { type MembersReply, NO_CHANGE } from "../../oracles/monitor.ts";
import type { Config } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import type { ScriptedLanguage } from "../languages/language.ts";
import { assignments, type Calling, type Syntax } from "../languages/syntax.ts";
import { valuesFor } from "../languages/variables.ts";
import { type Dialect, type Dialogue, excuseOf, valueReply } from "./dialects.ts";
import { addRequest, parseAddReply, resetRequest } from "./protocol.ts";

/** How a subject is called under one config. */
export interface CallPlan {
  readonly calling: Calling;
  readonly answer: Answer;
  /** It holds its members from step to step. Otherwise each call gets the whole pool. */
  readonly holds: boolean;
  /** Where an archive that adapts its ε has the one in force. */
  readonly epsilon?: Path;
}

/** The search and the scripts get their calling code from here, and so cannot differ in it. */
export interface Caller {
  readonly language: ScriptedLanguage;
  planFor(config: Config): CallPlan;
  /** For a script in this folder. */
  importLines(calling: Calling, folder: string): string[];
  /** As an answer has shown it. */
  form?: AnswerForm;
}

/** What a host is to send back of the value of `call`. Paths start from that value. */
export type Want =
  /** The members, each as the values of these sources end to end. */
  | { readonly rows: readonly Source[]; readonly epsilon?: Path }
  /** The values at these paths, and inside objects only these steps. */
  | { readonly show: readonly Path[]; readonly only: Path }
  /** Everything, and the getters whose names match this, unless it is empty. Fields that are asked for in vain are noted. */
  | { readonly explore: string; readonly methods: boolean }
  /** At the reset: which of these the new archive has. */
  | { readonly inspect: readonly string[] };

/** `want` comes last, where the MATLAB and R hosts look for it. */
export function callRequest(config: Config, calling: Calling, want: Want, syntax: Syntax): string {
  const { imports, setUp, call, names } = calling;
  const values = syntax.needsAssignments
    ? assignments(calling, config, syntax).join("\n")
    : valuesFor([...setUp, ...call], config);
  return resetRequest(config, { values, setUp: [...imports, ...setUp].join("\n"), call: call.join("\n"), names, want });
}

const fromValue = (path: Path) => path.slice(1);

function holdingDialogue(config: Config, { calling, epsilon }: CallPlan, members: Members, syntax: Syntax): Dialogue {
  const offered: Vector[] = [];
  const rows = sourcesOf(members).map(({ at, value }) => ({ at: fromValue(at), value }));
  return {
    reset: () => callRequest(config, calling, { rows, epsilon: epsilon && fromValue(epsilon) }, syntax),
    add(step) {
      for (const sample of members.payload ? step : []) offered.push(sample);
      return addRequest(step);
    },
    reply(message) {
      const reply = { ...message };
      for (const field of members.payload ? ["archive", "added", "removed"] : []) {
        const listed = message[field];
        if (!Array.isArray(listed) || !listed.every(Array.isArray)) continue;
        const kept = keptRows(listed, members, offered, config.objectives);
        if ("stray" in kept) return { ...NO_CHANGE, stray: kept.stray };
        reply[field] = kept.members;
      }
      return parseAddReply(reply, config);
    },
  };
}

function placesOf(answer: Answer): Path[] {
  if (answer.is !== "members") return [answer.at];
  return [...new Map(sourcesOf(answer.members).map(({ at }) => [at.join(), at])).values()];
}

function wayInEntry(answer: Answer): Path {
  if (answer.is === "fronts") return answer.rank ?? [];
  if (answer.is === "flags") return answer.flag ?? [];
  return (answer.is === "value" && answer.number) || [];
}

function wantOf(answer: Answer): Want {
  const item = answer.is === "members" ? answer.members : "item" in answer ? answer.item : undefined;
  const inItems = item ? sourcesOf(item).flatMap(({ value }) => value) : [];
  return { show: placesOf(answer).map(fromValue), only: [...inItems, ...wayInEntry(answer)] };
}

function checked(kept: Kept, config: Config): MembersReply {
  return "stray" in kept ? { ...NO_CHANGE, stray: kept.stray } : parseAddReply({ archive: kept.members }, config);
}

function formOfSurvivors(shown: Shown, answer: Answer): AnswerForm | undefined {
  if (answer.is !== "survivors") return { entries: answer.is === "flags" ? "flags" : "points" };
  const entries = isList(shown) && shown.length > 0 ? entriesIn(shown) : undefined;
  return entries && { entries };
}

/** A function holds nothing, so the pool is kept here and sent whole with each step. */
function poolDialogue(config: Config, answer: Answer, reset: string, caller: Pick<Caller, "form"> = {}): Dialogue {
  const places = placesOf(answer).map(String);
  let members: readonly Vector[] = [];
  let pool: readonly Vector[] = [];
  return {
    inTurns: true,
    reset: () => reset,
    add(step) {
      pool = [...members, ...step];
      return addRequest(pool);
    },
    reply(message) {
      const shown = message.answer as readonly Shown[];
      if (!Array.isArray(shown))
        throw new ProtocolError('The reply to "add" breaks the protocol: expected a list in "answer".');
      caller.form ??= formOfSurvivors(shown[0], answer);
      const kept = keptBy(answer, (path) => shown[places.indexOf(String(path))], pool, config.objectives);
      const reply = checked(kept ?? unreadable(shown[0]), config);
      if ("archive" in reply) members = reply.archive.map((member) => withInfeasibility(member, pool));
      return reply;
    },
  };
}

/** For an adapter that has asked for whole pools, and sends back its function's answer as it is. */
export const poolDialect: Dialect = (config) =>
  poolDialogue(config, { is: "survivors", at: [".returned"] }, resetRequest(config));

function valueDialogue(config: Config, { calling, answer }: CallPlan, caller: Caller, record: ValueRecord): Dialogue {
  return {
    reset: () => callRequest(config, calling, wantOf(answer), caller.language.syntax),
    add: addRequest,
    excuse: excuseOf(config),
    reply(message, step) {
      const [shown] = message.answer as readonly Shown[];
      caller.form ??= record.formOf(shown, answer);
      return valueReply(record, shown, step, config, answer);
    },
  };
}

/** `value` is the record of the subject's shape, if that answers with one. */
export function callerDialect(caller: Caller, value: ValueRecord | undefined): Dialect {
  return (config) => {
    const plan = caller.planFor(config);
    if (value) return valueDialogue(config, plan, caller, value);
    if (!plan.holds || plan.answer.is !== "members")
      return poolDialogue(
        config,
        plan.answer,
        callRequest(config, plan.calling, wantOf(plan.answer), caller.language.syntax),
        caller,
      );
    caller.form = { entries: "points" };
    return holdingDialogue(config, plan, plan.answer.members, caller.language.syntax);
  };
}
