// Serialises any value as JSON, and finds a value again by the path that the harness read off that.
import type { Shown } from "../../calling/answers/shown.ts";
import type { Path } from "../../calling/reading.ts";

const DEPTH = 6;
/** While a convention is being learned, nothing that matters is longer than this. */
const LONGEST_EXPLORED = 400;

function step(value: unknown, way: string | number): unknown {
  const holder = value as Record<string | number, unknown>;
  if (typeof way === "number") return holder[way];
  if (way.startsWith(".")) return holder[way.slice(1)];
  if (way.endsWith("()")) return Reflect.apply(holder[way.slice(0, -2)] as () => unknown, value, []);
  if (way === "#items") return Array.from(value as Iterable<unknown>);
  if (value instanceof Map) return [...(way === "#keys" ? value.keys() : value.values())] as unknown[];
  return way === "#keys" ? Object.keys(holder) : Object.values(holder);
}

export function follow(value: unknown, path: Path): unknown {
  return path.reduce((inner, way) => (inner === undefined || inner === null ? undefined : step(inner, way)), value);
}

/** Keyed by numbers or by points, rather than by the names of fields. */
function isTable(value: object): boolean {
  const keys = Object.keys(value);
  return Object.getPrototypeOf(value) === Object.prototype && keys.every((key) => /^[-\d[(]/.test(key));
}

function stepsInto(value: object, getters: RegExp | undefined): string[] {
  const steps = descriptorsOf(value).flatMap(([name, { value: member }]) => {
    if (typeof member !== "function") return /^\d+$/.test(name) ? [] : [`.${name}`];
    return getters?.test(name) && (member as () => unknown).length === 0 ? [`${name}()`] : [];
  });
  return Symbol.iterator in value ? [...steps, "#items"] : steps;
}

/** With `only`, it takes just those steps into objects, and lists whole. Without, all steps and the start of lists. */
export function serialise(value: unknown, only?: Path, getters?: RegExp, within: readonly unknown[] = []): Shown {
  if (typeof value === "number" || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value !== "object" || value === null || within.length >= DEPTH || within.includes(value)) return null;
  const deeper = [...within, value];
  const listLike =
    Array.isArray(value) ||
    ArrayBuffer.isView(value) ||
    value instanceof Set ||
    ("next" in value && Symbol.iterator in value);
  if (listLike && !getters) {
    const items = Array.from(value as Iterable<unknown>);
    return (only ? items : items.slice(0, LONGEST_EXPLORED)).map((item) => serialise(item, only, undefined, deeper));
  }
  const table = value instanceof Map || isTable(value);
  const shown: Record<string, Shown> = {};
  for (const way of table ? ["#keys", "#values"] : (only ?? stepsInto(value, getters))) {
    try {
      shown[way] = serialise(step(value, way), only, undefined, deeper);
    } catch {
      // A getter that throws has nothing to show.
    }
  }
  return shown;
}

/** The names and descriptors of an object's own properties and those of its classes. */
export function descriptorsOf(instance: object): [string, PropertyDescriptor][] {
  const found = new Map<string, PropertyDescriptor>();
  const builtIn = [Object.prototype, Array.prototype, Set.prototype, Map.prototype, Function.prototype];
  for (
    let holder: object | null = instance;
    holder && !builtIn.includes(holder);
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder)))
      if (name !== "constructor" && !found.has(name)) found.set(name, descriptor);
  }
  return [...found];
}
