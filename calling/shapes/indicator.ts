import { indicatorOf } from "../../spec/indicators.ts";
import { Order } from "../../spec/order.ts";
import type { ShapeRecord } from "../shape.ts";
import { meetsAssumptions, NUMBERS } from "./formula.ts";

export const indicator: ShapeRecord = {
  noun: "an indicator",
  input: "population",
  claims: [],
  plainClaims: ["indicator"],
  value: NUMBERS,
  formula: {
    takes(config, given) {
      const { references = [], sense, meaning } = config;
      const { variant, reference } = indicatorOf(meaning);
      const order = new Order(sense);
      const values = [...given, ...references].flat();
      const minimised = (set: typeof given) => set.map((point) => order.minimised(point));
      // A reference set stands for the true front.
      const hasReference =
        reference === "point"
          ? references.length === 1
          : references.length > 0 && order.paretoSet(references).length === references.length;
      return (
        hasReference &&
        values.every((x) => Number.isFinite(x) && (x > 0 || variant.id !== "multiplicative")) &&
        (variant.takes?.(minimised(given), minimised(references)) ?? true) &&
        meetsAssumptions(config, given)
      );
    },
    describe(meaning) {
      const { title, variant } = indicatorOf(meaning);
      const estimate = meaning.estimate && `a random estimate from ${meaning.estimate.from} objectives on`;
      const details = [variant.words, estimate].filter(Boolean).join("; ");
      return `gives ${title}${details && ` (${details})`}`;
    },
  },
};
