// Runs the calling code that the harness wrote, and sends back what it asks for. All the reasoning is on the other side.
import type { Source } from "../../calling/reading.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Want } from "../subjects/caller.ts";
import { follow, serialise } from "../subjects/serialise.ts";
import { copyOf } from "../subjects/stepper.ts";
import type { Code, Target } from "./load.ts";
import { methodsOf, signatureOf } from "./outline.ts";

export interface CallRequest {
  readonly setUp: string;
  readonly call: string;
  readonly names: Readonly<Record<string, string>>;
  readonly values?: Readonly<Record<string, unknown>>;
  readonly want: Want;
}

/** What the language itself asks of any object. */
const ROUTINE = ["then", "toJSON", "constructor", "length", "inspect"];
const AsyncFunction = (async () => {}).constructor as new (
  ...parts: string[]
) => (...given: unknown[]) => Promise<unknown>;

const functions = new Map<string, (...given: unknown[]) => Promise<unknown>>();

function compiled(parameters: readonly string[], text: string): (...given: unknown[]) => Promise<unknown> {
  const key = `${parameters.join()}\n${text}`;
  const made = functions.get(key) ?? new AsyncFunction(...parameters, text);
  functions.set(key, made);
  return made;
}

/** They travel as strings. */
function withInfinities<Value>(value: Value): Value {
  if (value === "Infinity" || value === "-Infinity") return Number(value) as Value;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(withInfinities) as Value;
  return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, withInfinities(inner)])) as Value;
}

const copiers = new WeakMap<object, () => object>();
const plainClone = structuredClone;

/** structuredClone refuses a proxy, and our samples are proxies while we learn which fields the code reads. */
function cloned(value: unknown): unknown {
  try {
    return plainClone(value);
  } catch (error) {
    if (typeof value !== "object" || value === null) throw error;
    const copier = copiers.get(value);
    if (copier) return copier();
    if (Array.isArray(value)) return value.map(cloned);
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, cloned(inner)]));
  }
}

/** One case. */
export class Call {
  readonly want: Want;
  /** The fields that were asked for in vain, each as the way to it from a sample. */
  readonly missing: string[][] = [];
  private defined: { call?: (points: readonly Vector[]) => Promise<unknown>; archive?: object } = {};

  constructor(want: Want) {
    this.want = want;
  }

  /** Returns what the harness wants to know of the new archive. */
  async start({ setUp, call, names, values = {}, want }: CallRequest, { bound }: Target): Promise<object> {
    const text = `${setUp}\n${call}\nreturn { call${"inspect" in want ? ", archive" : ""} };`;
    const taken = Object.entries(names).map(([local, name]) => [local, bound(name)] as const);
    const given = { noting: this.noting, ...Object.fromEntries(taken), ...withInfinities(values) };
    this.defined = (await compiled(Object.keys(given), text)(...Object.values(given))) as object;
    if (!("inspect" in want)) return {};
    const found = want.inspect.map((name) => [name, follow(this.defined.archive, [`.${name}`])] as const);
    return {
      methods: found.flatMap(([name, value]) => (typeof value === "function" ? signatureOf(name, value as Code) : [])),
      attributes: found.flatMap(([name, value]) => (value === undefined ? [] : name)),
    };
  }

  run(points: readonly Vector[]): Promise<unknown> | undefined {
    return this.defined.call?.(points);
  }

  /** The instance, the value returned and the arguments. */
  explored(
    [self, returned, given]: readonly unknown[],
    { explore, methods }: Extract<Want, { explore: string }>,
  ): object {
    const missing = this.missing.slice();
    const answer = {
      ".self": serialise(self, undefined, explore ? new RegExp(explore, "i") : undefined),
      ".returned": serialise(returned),
      ".arguments": serialise(given),
    };
    // Serialising an object asks things of it too.
    this.missing.length = missing.length;
    return { answer, missing, methods: methods ? methodsOf(self) : [] };
  }

  private readonly noting = (holder: object, path: readonly string[]): object => {
    const proxy = new Proxy(holder, {
      get: (inner, name) => {
        if (typeof name === "string" && !(name in inner) && !ROUTINE.includes(name)) this.missing.push([...path, name]);
        return Reflect.get(inner, name) as unknown;
      },
    });
    copiers.set(proxy, () => this.noting(cloned(holder) as object, path));
    globalThis.structuredClone = cloned as typeof structuredClone;
    return proxy;
  };
}

/** For each member, the values of its sources end to end. A getter may be asynchronous. */
export async function rowsIn(value: unknown, sources: readonly Source[]): Promise<unknown[]> {
  const found = new Map<string, unknown[]>();
  for (const { at } of sources)
    if (!found.has(String(at)))
      found.set(String(at), Array.from(((await follow(value, at)) ?? []) as Iterable<unknown>));
  const columns = sources.map(({ at, value: way }) =>
    (found.get(String(at)) ?? []).map((item) => copyOf(follow(item, way))),
  );
  if (columns.length === 1 && columns[0].every((row) => row === null || Array.isArray(row))) return columns[0];
  const length = Math.max(...columns.map((column) => column.length));
  return Array.from({ length }, (_, k) => columns.flatMap((column) => column[k] ?? null));
}
