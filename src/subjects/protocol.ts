import { z } from "zod";
import type { Reply } from "../../oracles/monitor.ts";
import type { Config, Step } from "../../spec/case.ts";
import { ProtocolError } from "../../spec/errors.ts";
import { jsonNumber, toJson } from "../../spec/json.ts";
import { describeIssue, domainSchema, epsilonKindSchema, senseSchema, vectorSchema } from "../../spec/schemas.ts";

export const HELLO = '{"op":"hello","protocol":1}\n';

export function resetRequest(config: Config): string {
  return `${toJson({ op: "reset", ...config })}\n`;
}

export function addRequest(step: Step): string {
  return `{"op":"add","points":[${step.map((sample) => `[${sample.map(jsonNumber).join()}]`).join()}]}\n`;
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
  z.array(count).min(1),
  count.transform((only) => [only]),
  z.object({ min: optional(count), max: optional(count) }),
  z.boolean().transform((needed) => (needed ? {} : undefined)),
]);

const acceptsSchema = z
  .object({
    objectives: declared(counts),
    senses: oneOrMore(senseSchema),
    sense: oneOrMore(senseSchema),
    epsilonKinds: oneOrMore(epsilonKindSchema),
    epsilonKind: oneOrMore(epsilonKindSchema),
    uniformEpsilon: optional(z.boolean()),
    capacities: declared(counts),
    capacity: declared(counts),
    region: optional(z.boolean()),
    domains: oneOrMore(domainSchema),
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
});
export type Hello = z.output<typeof helloSchema>;

const positives = z.array(z.number().positive());
const addReplySchema = z
  .object({
    archive: optional(z.array(vectorSchema)),
    added: optional(z.array(vectorSchema)),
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

function plainVectors(list: unknown, objectives: number): boolean {
  if (!Array.isArray(list)) return false;
  for (const vector of list as unknown[]) {
    if (!Array.isArray(vector) || vector.length !== objectives) return false;
    for (const x of vector as unknown[]) if (typeof x !== "number" || Number.isNaN(x)) return false;
  }
  return true;
}

export function parseAddReply(reply: object, objectives: number): Reply {
  // Nearly every reply is plain numbers, and this test costs a tenth of what the schema does.
  const raw = reply as Record<string, unknown>;
  const plain =
    "archive" in raw
      ? plainVectors(raw.archive, objectives)
      : plainVectors(raw.added, objectives) && plainVectors(raw.removed, objectives);
  if (plain && raw.epsilon == null) return reply as Reply;

  const {
    archive,
    added = [],
    removed = [],
    epsilon: reported,
  } = parse(addReplySchema, "add", JSON.parse(toJson(reply)));
  const odd = [...(archive ?? []), ...added, ...removed].find((vector) => vector.length !== objectives);
  if (odd) throw broken("add", reply, `a member has ${odd.length} values, and the case has ${objectives} objectives`);
  const epsilon = reported?.length === 1 ? Array.from({ length: objectives }, () => reported[0]) : reported;
  if (epsilon && epsilon.length !== objectives) throw broken("add", reply, `epsilon needs ${objectives} values`);
  return archive ? { archive, epsilon } : { added, removed, epsilon };
}
