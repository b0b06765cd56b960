import { ProtocolError } from "../../base/errors.ts";
import type { Archive, ArchiveDefinition } from "../../calling/archive.ts";
import { isOptimiser, type Shape, SHAPES } from "../../calling/shapes.ts";
import { type Config, forSubject, type Step } from "../../spec/case.ts";
import { infeasibilityOf } from "../../spec/constraints.ts";
import { BaseArchive } from "../archives/base.ts";
import { builtinStepper } from "./builtin-driver.ts";

/** A reply as the user's code gave it, not yet checked. */
export interface RawReply {
  readonly archive: readonly unknown[];
  readonly epsilon?: readonly number[];
  /** What a shape that has no members returned. */
  readonly value?: unknown;
}

/** One step of a live archive. It returns a promise only if the archive does. */
export type Stepper = (step: Step) => RawReply | Promise<RawReply>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** Goes on at once with a value, and with a promise once it is kept. */
export function andThen<From, To>(
  value: From | PromiseLike<From>,
  next: (kept: From) => To | Promise<To>,
): To | Promise<To> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Each call waits for the one before it. */
export function inTurn<Item>(items: readonly Item[], call: (item: Item) => unknown, from = 0): unknown {
  for (let k = from; k < items.length; k++) {
    const returned = call(items[k]);
    if (isThenable(returned)) return returned.then(() => inTurn(items, call, k + 1));
  }
  return undefined;
}

/** What is no list stays as it is, for the protocol to judge. */
export function copyOf(member: unknown): unknown {
  if (Array.isArray(member)) return member.slice();
  const listLike = typeof member === "object" && member !== null && ("length" in member || Symbol.iterator in member);
  return listLike ? Array.from(member as ArrayLike<unknown>) : (member ?? null);
}

function stepperOf(archive: Archive, config: Config, shape: Shape | undefined): Stepper {
  // A built-in takes a payload where other archives take the violation.
  if (config.constraints && archive instanceof BaseArchive) return builtinStepper(archive, config) as Stepper;
  const holder = archive as unknown as { members?: unknown } | undefined;
  if (typeof (archive?.add ?? archive?.addAll) !== "function" || holder?.members === undefined)
    throw new ProtocolError("The archive needs add(sample) or addAll(samples), and members().");
  const members = () =>
    (typeof holder.members === "function" ? archive.members() : holder.members) as Iterable<unknown>;
  const answer = () =>
    andThen(members(), (listed): RawReply => ({
      archive: Array.from(listed, copyOf),
      epsilon: archive.epsilonInForce?.(),
    }));
  return (step) => {
    const samples = step.map((sample) => sample.slice(0, config.objectives));
    const violations = (config.constraints ? [step.map(infeasibilityOf)] : []) as never[][];
    const added = archive.addAll
      ? archive.addAll(samples, ...(violations as never[]))
      : inTurn([...samples.keys()], (k) => archive.add(samples[k], ...violations.map((amounts) => amounts[k])));
    return andThen(
      added,
      SHAPES[shape ?? "archive"].value || isOptimiser(shape)
        ? (value): RawReply => ({ archive: [], value: value ?? null })
        : answer,
    );
  };
}

/** The archive gets copies, and its members are copied out, so nothing that it does later alters the record. */
export function userStepper(definition: ArchiveDefinition & { readonly shape?: Shape }, config: Config): Stepper {
  const made = andThen(definition.create(structuredClone(forSubject(config))), (archive) =>
    stepperOf(archive, config, definition.shape),
  );
  if (!(made instanceof Promise)) return made;
  // A failure to make the archive is reported by its first step.
  made.catch(() => {});
  return (step) => made.then((stepper) => stepper(step));
}
