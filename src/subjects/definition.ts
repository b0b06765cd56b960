import type { Shown } from "../../calling/answers/shown.ts";
import { keptBy, strayIn, strayMember, unreadable, withInfeasibility } from "../../calling/answers/survivors.ts";
import type { Accepts, Archive, ArchiveDefinition } from "../../calling/archive.ts";
import type { Config } from "../../spec/case.ts";
import { UsageError } from "../../base/errors.ts";
import type { Shape } from "../../calling/shapes.ts";
import type { Vector } from "../../spec/vector.ts";
import { andThen, copyOf } from "./stepper.ts";

type Declared = Omit<ArchiveDefinition, "create">;

/** A class, a factory or a full definition. `claims` and `accepts` may be static fields. */
export type ArchiveSource =
  ArchiveDefinition | ((new (config: Config) => Archive) & Declared) | (((config: Config) => Archive) & Declared);

export interface Definition extends ArchiveDefinition {
  readonly assumes?: Pick<Accepts, "senses">;
  readonly shape?: Shape;
}

/** Code that is never told the senses can only mean one: by convention, minimising. */
function assumedOf(readsConfig: boolean): Definition["assumes"] {
  return readsConfig ? undefined : { senses: ["min"] };
}

const sourceOf = (code: object) => Function.prototype.toString.call(code);

/** Written with `class`, or in the older way, with methods on its prototype. */
export function isClass(code: unknown): boolean {
  if (typeof code !== "function") return false;
  const prototype = (code.prototype ?? {}) as Record<string, unknown>;
  return /^class\b/.test(sourceOf(code)) || typeof prototype.add === "function" || Object.keys(prototype).length > 0;
}

function takesConfig(maker: { length: number }): boolean {
  if (maker.length > 0) return true;
  // A subclass passes the config on, unless a constructor of its own says what its parent gets.
  const passesOn = !/\bconstructor\s*\(/.test(sourceOf(maker)) || /\bsuper\(\s*\.\.\./.test(sourceOf(maker));
  const parent = Object.getPrototypeOf(maker) as { length: number };
  return passesOn && /^class\b/.test(sourceOf(parent)) && takesConfig(parent);
}

export function definitionOf(source: ArchiveSource): Definition {
  if (typeof source !== "function") {
    if (typeof source?.create === "function") return source;
    throw new UsageError(
      "An archive is a class, a function from a config to an archive, or an object with create(config).",
    );
  }
  const { name, version, claims, accepts } = source;
  const constructs = isClass(source);
  const create = (config: Config) =>
    (constructs ? Reflect.construct(source, [config]) : Reflect.apply(source, undefined, [config])) as Archive;
  return { name, version, claims, accepts, create, assumes: assumedOf(takesConfig(source)) };
}

/** Survivors as points, as positions in the input, or as one flag for each input. */
export type Survivors = Iterable<ArrayLike<number>> | Iterable<number> | Iterable<boolean>;

/** Holds the survivors between calls. What an answer means is for spec/answers to say, as in every language. */
function archiveFrom(
  { constraints, objectives }: Config,
  reduce: (points: number[][], violations: number[]) => Survivors,
): Archive {
  let held: readonly unknown[] = [];
  const addAll = (samples: readonly Vector[], violations: readonly number[] = []) => {
    const offered = samples.map((point, k) => (constraints ? [...point, violations[k] ?? 0] : point));
    // A stray ends the case, but the steps after it may have been sent already.
    const pool = [...held.filter((member): member is Vector => Array.isArray(member) && !strayIn(member)), ...offered];
    const reduced = reduce(
      pool.map((sample) => sample.slice(0, objectives)),
      pool.map((sample) => (constraints ? sample[objectives] : 0)),
    );
    return andThen(reduced, (survivors) => {
      const answer = Array.from(survivors as Iterable<unknown>, copyOf) as Shown[];
      const kept = keptBy({ is: "survivors", at: [] }, () => answer, pool, objectives) ?? unreadable(answer);
      if ("stray" in kept) held = [strayMember(kept.stray)];
      else
        held = kept.members.map((member) =>
          constraints && member ? withInfeasibility(member as Vector, pool) : member,
        );
    });
  };
  return { add: (sample) => addAll([sample]), addAll, members: () => held as Vector[] };
}

/** Checks a selection function as an archive: each step it chooses among its last survivors and the new samples. */
export function fromSelection(
  select: (population: number[][], capacity: number, config: Config, violations: number[]) => Survivors,
): ArchiveDefinition {
  const definition: Definition = {
    name: select.name || "selection",
    shape: "selection",
    accepts: { capacities: {} },
    assumes: assumedOf(select.length > 2),
    create: (config) =>
      archiveFrom(config, (points, violations) =>
        select(points, Math.min(config.capacity ?? Infinity, points.length), config, violations),
      ),
  };
  return definition;
}

/** Checks a batch filter as an archive: each step it filters its last front together with the new samples. */
export function fromFilter(
  filter: (points: number[][], config: Config, violations: number[]) => Survivors,
): ArchiveDefinition {
  const definition: Definition = {
    name: filter.name || "filter",
    shape: "filter",
    assumes: assumedOf(filter.length > 1),
    create: (config) => archiveFrom(config, (points, violations) => filter(points, config, violations)),
  };
  return definition;
}

/** Checks a non-dominated sort. It may return ranks from 0 or 1, lists of fronts, or a mapping. */
export function fromSort(
  sort: (population: number[][], config: Config, violations: number[]) => unknown,
): ArchiveDefinition {
  const definition: Definition = {
    name: sort.name || "sort",
    shape: "sort",
    assumes: assumedOf(sort.length > 1),
    create(config) {
      const addAll = (population: readonly Vector[], violations = population.map(() => 0)) =>
        sort(population as number[][], config, violations);
      return { add: (sample) => addAll([sample]), addAll, members: () => [] };
    },
  };
  return definition;
}

export const FROM_FUNCTION = { filter: fromFilter, selection: fromSelection, sort: fromSort };
