// What the shapes that compute a formula share.
import { formOfValue, numbersIn } from "../answers/values.ts";
import type { Config, Step } from "../../spec/case.ts";
import type { Assumption } from "../../spec/meaning.ts";
import { showValue } from "../../spec/mismatch.ts";
import { Order } from "../../spec/order.ts";
import { distinct } from "../../spec/pool.ts";
import type { ValueRecord } from "../shape.ts";
import type { Vector } from "../../spec/vector.ts";

export const NUMBERS: ValueRecord = {
  title: "answer",
  fields: ["value"],
  expected: "a number, or a number for each point",
  read(shown, given, objectives, answer) {
    const numbers = numbersIn(shown, given, objectives, answer?.is === "value" ? answer : {});
    return numbers && { numbers };
  },
  formOf: formOfValue,
  lines: (_, { numbers = [] }) => [numbers.map(showValue).join(", ") || "no numbers"],
  printed: (_, { numbers = [] }) => [numbers],
};

export function meetsAssumptions({ meaning, sense, references = [] }: Config, given: Step): boolean {
  const order = new Order(sense);
  const isBefore = (a: Vector, b: Vector, i: number) => order.worse[i] * a[i] < order.worse[i] * b[i];
  const holds: Record<Assumption, () => boolean> = {
    "mutually non-dominated": () => distinct(order.paretoSet(given)).length === given.length,
    "inside the reference point": () =>
      references.length !== 1 || given.every((point) => point.every((_, i) => isBefore(point, references[0], i))),
    sorted: () => given.every((point, k) => k === 0 || !isBefore(point, given[k - 1], 0)),
  };
  return (meaning?.assumes ?? []).every((assumption) => holds[assumption]());
}
