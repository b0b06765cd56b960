import { endianness } from "node:os";
import { ProtocolError } from "../../base/errors.ts";
import { jsonNumber, toJson } from "../../base/json.ts";
import { strayIn } from "../../calling/answers/survivors.ts";
import { countsSchema, precisionSchema, rangeSchema } from "../../calling/range-schemas.ts";
import { SHAPE_NAMES } from "../../calling/shapes.ts";
import type { MembersReply } from "../../oracles/monitor.ts";
import { describeIssue, epsilonKindSchema, levelSchema, senseSchema, vectorSchema } from "../../results/schemas.ts";
import { type Config, forSubject, type Step, type Stray } from "../../spec/case.ts";
import { INDICATOR_NAMES } from "../../spec/meaning.ts";
import { showNumber } from "../../spec/vector.ts";
import * as z from "zod";

export const HELLO = '{"op":"hello","protocol":1}\n';

export function resetRequest(config: Config, more?: object): string {
  return `${toJson({ op: "reset", ...forSubject(config), ...more })}\n`;
}

export function addRequest(step: Step, more?: object): string {
  const points = step.map((sample) => `[${sample.map(jsonNumber).join()}]`).join();
  return `{"op":"add","points":[${points}]${more ? `,${JSON.stringify(more).slice(1)}` : "}"}\n`;
}

/** For an adapter whose language cannot read decimals exactly: the values of an `add` as well in hexadecimal. */
export function withBits(request: string): string {
  const { points } = JSON.parse(request) as { points: (number | string)[][] };
  const bytes = Buffer.from(Float64Array.from(points.flat(), Number).buffer);
  const bits = (endianness() === "LE" ? bytes.swap64() : bytes).toString("hex");
  return `${request.slice(0, -"}\n".length)},"bits":"${bits}"}\n`;
}

/** Adapters in other languages write a missing value as null. */
const optional = <Schema extends z.ZodType>(schema: Schema) =>
  schema.nullish().transform((value) => value ?? undefined);
/** In a declaration, an empty list says nothing too. */
const declared = <Schema extends z.ZodType>(schema: Schema) =>
  z
    .preprocess((value) => (Array.isArray(value) && value.length === 0 ? undefined : value), optional(schema))
    .optional();
const oneOrMore = <Schema extends z.ZodType>(schema: Schema) =>
  declared(z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(schema)));

const count = z.int().min(1);
const counts = z.union([
  count.transform((only) => [only]),
  z.boolean().transform((needed) => (needed ? {} : undefined)),
  countsSchema,
]);

export const acceptsSchema = z
  .object({
    objectives: declared(counts),
    senses: oneOrMore(senseSchema),
    sense: oneOrMore(senseSchema),
    epsilonKinds: oneOrMore(epsilonKindSchema),
    epsilonKind: oneOrMore(epsilonKindSchema),
    uniformEpsilon: optional(z.boolean()),
    capacities: declared(counts),
    capacity: declared(counts),
    constraints: optional(z.boolean()),
    region: optional(z.boolean()),
    domains: oneOrMore(levelSchema),
    range: optional(rangeSchema),
    precision: optional(precisionSchema),
    maxSamples: optional(count),
  })
  // The singular names are those of the config and the options, so they are what people write.
  .transform(({ sense, epsilonKind, capacity, ...rest }) => ({
    ...rest,
    senses: rest.senses ?? sense,
    epsilonKinds: rest.epsilonKinds ?? epsilonKind,
    capacities: rest.capacities ?? capacity,
  }));

const helloSchema = z.object({
  protocol: z.literal(1, { error: "expected 1, the only protocol so far" }),
  name: optional(z.string()),
  version: optional(z.union([z.string(), z.number().transform(String)])),
  claims: oneOrMore(z.string()),
  accepts: optional(acceptsSchema),
  assumes: optional(acceptsSchema),
  as: optional(z.enum(SHAPE_NAMES)),
  indicator: optional(z.enum(INDICATOR_NAMES)),
  payloads: optional(z.boolean()),
  pools: optional(z.boolean()),
  bits: optional(z.boolean()),
  exact: optional(z.boolean()),
  /** From our own hosts, which run the calling code that they are sent. */
  outline: z.unknown().optional(),
});
export type Hello = z.output<typeof helloSchema>;

/** A list of anything, or null, is the archive's own doing. Any other member is a slip of the adapter. */
const memberSchema = z.array(z.unknown()).nullable();
const straySchema = z.strictObject({ shown: z.string().max(300), fault: z.string().max(300) });
const positives = z.array(z.number().positive());
const addReplySchema = z
  .object({
    archive: optional(z.array(memberSchema)),
    added: optional(z.array(memberSchema)),
    removed: optional(z.array(vectorSchema)),
    epsilon: optional(
      z.union([
        positives,
        z
          .number()
          .positive()
          .transform((one) => [one]),
        z.object({ values: positives }).transform((e) => e.values),
      ]),
    ),
  })
  .refine((reply) => reply.archive ?? reply.added ?? reply.removed, 'expected "archive", or "added" and "removed"');

export function excerpt(text: string): string {
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}

function broken(op: string, reply: unknown, reason: string): ProtocolError {
  const shown = JSON.stringify(reply, (_, value: unknown) => (Number.isNaN(value) ? "NaN" : value));
  return new ProtocolError(`The reply to "${op}" breaks the protocol: ${reason}.\n  It was: ${excerpt(shown)}`);
}

function parse<Schema extends z.ZodType>(schema: Schema, op: string, reply: unknown): z.output<Schema> {
  const parsed = schema.safeParse(reply);
  if (!parsed.success) throw broken(op, reply, describeIssue(parsed.error.issues[0]));
  return parsed.data;
}

export function parseHello(reply: unknown): Hello {
  return parse(helloSchema, "hello", reply);
}

export function checkResetReply(reply: { ok?: unknown }): void {
  if (reply.ok !== true) throw broken("reset", reply, 'expected {"ok":true}');
}

/** Under constraints a member may come with its violation, or without. */
function hasLength(member: readonly unknown[], { objectives, constraints }: Config): boolean {
  return member.length === objectives || (constraints === true && member.length === objectives + 1);
}

function plainVectors(list: unknown, config: Config): boolean {
  if (!Array.isArray(list)) return false;
  for (const vector of list as unknown[]) {
    if (!Array.isArray(vector) || !hasLength(vector, config)) return false;
    for (const x of vector as unknown[]) if (typeof x !== "number" || Number.isNaN(x)) return false;
  }
  return true;
}

function strayOf(member: readonly unknown[] | null, config: Config): Stray | undefined {
  if (member === null) return { shown: "null", fault: "is no vector" };
  const values = member.map((x) => (typeof x === "number" || typeof x === "string" ? String(x) : JSON.stringify(x)));
  const shown = excerpt(`(${values.join(", ")})`);
  if (!vectorSchema.safeParse(member).success) return { shown, fault: "has a value that is not a number" };
  const fault = `has ${member.length} ${member.length === 1 ? "value" : "values"}, where a sample has ${config.objectives}`;
  return hasLength(member, config) ? undefined : { shown, fault };
}

/** Where points that are all NaN were offered, what becomes of those does not count. */
function withoutNaN(reply: object): object {
  const isNaN = (member: unknown) => Array.isArray(member) && (member[0] === null || Number.isNaN(Number(member[0])));
  const entries = Object.entries(reply as Record<string, unknown>);
  return Object.fromEntries(
    entries.map(([field, listed]) => [field, Array.isArray(listed) ? listed.filter((one) => !isNaN(one)) : listed]),
  );
}

export function parseAddReply(given: object, config: Config): MembersReply {
  const { objectives, manner } = config;
  const reply = manner === "with NaN" ? withoutNaN(given) : given;
  const raw = reply as Record<string, unknown>;
  if (raw.stray && straySchema.safeParse(raw.stray).success)
    return { added: [], removed: [], stray: raw.stray as Stray };
  // Nearly every reply is plain numbers, and this test costs a tenth of what the schema does.
  const plain =
    "archive" in raw
      ? plainVectors(raw.archive, config)
      : plainVectors(raw.added, config) && plainVectors(raw.removed, config);
  if (plain && raw.epsilon == null)
    return ("archive" in raw ? { archive: raw.archive } : { added: raw.added, removed: raw.removed }) as MembersReply;

  const {
    archive,
    added = [],
    removed = [],
    epsilon: reported,
  } = parse(addReplySchema, "add", JSON.parse(toJson(reply)));
  for (const member of archive ?? added) {
    const stray = strayIn(member ?? []) ?? strayOf(member, config);
    if (stray) return { added: [], removed: [], stray };
  }
  const vectors = (members: readonly (readonly unknown[] | null)[]) =>
    members.map((member) => member?.map(Number) ?? []);
  const epsilon = reported?.length === 1 ? Array.from({ length: objectives }, () => reported[0]) : reported;
  if (epsilon && epsilon.length !== objectives) throw broken("add", reply, `epsilon needs ${objectives} values`);
  return archive ? { archive: vectors(archive), epsilon } : { added: vectors(added), removed, epsilon };
}

export function describeLostDigits({ sent, back }: { sent: number; back: number }): string {
  return (
    `The adapter loses digits: it was given ${showNumber(sent)}, and gave back ${showNumber(back)}. Have it read doubles exactly and print them ` +
    'with 17 significant digits. If it does, and it is the archive that rounds, add "exact": true to its reply to hello.'
  );
}
