import type { Accepts, Archive, ArchiveDefinition } from "../../spec/archive.ts";
import type { Config } from "../../spec/case.ts";
import { ProtocolError, UsageError } from "../../spec/errors.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Stepper } from "./local-driver.ts";

type Declared = Omit<ArchiveDefinition, "create">;

/** A class, a factory or a full definition. `claims` and `accepts` may be static fields. */
export type ArchiveSource =
  ArchiveDefinition | ((new (config: Config) => Archive) & Declared) | (((config: Config) => Archive) & Declared);

export interface Definition extends ArchiveDefinition {
  readonly assumes?: Pick<Accepts, "senses">;
}

/** Code that is never told the senses can only mean one: by convention, minimising. */
function assumedOf(readsConfig: boolean): Definition["assumes"] {
  return readsConfig ? undefined : { senses: ["min"] };
}

export function definitionOf(source: ArchiveSource): Definition {
  if (typeof source !== "function") {
    if (typeof source?.create === "function") return source;
    throw new UsageError(
      "An archive is a class, a function from a config to an archive, or an object with create(config).",
    );
  }
  const { name, version, claims, accepts } = source;
  const isClass =
    typeof source.prototype?.add === "function" || /^class\b/.test(Function.prototype.toString.call(source));
  const create = (config: Config) =>
    (isClass ? Reflect.construct(source, [config]) : Reflect.apply(source, undefined, [config])) as Archive;
  // A subclass without a constructor of its own still passes the config on.
  const readsConfig = source.length > 0 || Object.getPrototypeOf(source) !== Function.prototype;
  return { name, version, claims, accepts, create, assumes: assumedOf(readsConfig) };
}

/** Survivors as points, as positions in the input, or as one flag for each input. */
export type Survivors = Iterable<ArrayLike<number>> | Iterable<number> | Iterable<boolean>;

function archiveFrom(reduce: (points: number[][]) => Survivors): Archive {
  let members: Vector[] = [];
  const addAll = (samples: readonly Vector[]) => {
    const points = [...members, ...samples];
    const chosen: unknown[] = [...reduce(points.map((point) => [...point]))];
    members = chosen.flatMap((one, i) => {
      if (typeof one === "boolean") return one ? [points[i]] : [];
      return [Array.from(typeof one === "number" ? points[one] : (one as Vector))];
    });
  };
  return { add: (sample) => addAll([sample]), addAll, members: () => members };
}

/** Checks a selection function as an archive: each step it chooses among its last survivors and the new samples. */
export function fromSelection(
  select: (population: number[][], capacity: number, config: Config) => Survivors,
): ArchiveDefinition {
  const definition: Definition = {
    name: select.name || "selection",
    claims: ["membership", "capacity"],
    accepts: { capacities: {} },
    assumes: assumedOf(select.length > 2),
    create: (config) =>
      archiveFrom((points) => select(points, Math.min(config.capacity ?? Infinity, points.length), config)),
  };
  return definition;
}

/** Checks a batch filter as an archive: each step it filters its last front together with the new samples. */
export function fromFilter(filter: (points: number[][], config: Config) => Survivors): ArchiveDefinition {
  const definition: Definition = {
    name: filter.name || "filter",
    claims: ["pareto-front"],
    assumes: assumedOf(filter.length > 1),
    create: (config) => archiveFrom((points) => filter(points, config)),
  };
  return definition;
}

/** The archive gets copies, and its members are copied out, so nothing that it does later alters the record. */
export function userStepper(definition: ArchiveDefinition, config: Config): Stepper {
  const archive = definition.create(structuredClone(config));
  const listed = (archive as { members?: unknown } | undefined)?.members;
  if (typeof (archive?.add ?? archive?.addAll) !== "function" || listed === undefined) {
    throw new ProtocolError("The archive needs add(sample) or addAll(samples), and members().");
  }
  return (step) => {
    const samples = step.map((sample) => [...sample]);
    if (archive.addAll) archive.addAll(samples);
    else for (const sample of samples) archive.add(sample);
    const members =
      typeof listed === "function" ? archive.members() : (archive as unknown as { members: Iterable<Vector> }).members;
    return { archive: Array.from(members, (member) => Array.from(member)), epsilon: archive.epsilonInForce?.() };
  };
}
