import { crowdingVariant } from "../../spec/claims/crowding.ts";
import { Order } from "../../spec/order.ts";
import type { ShapeRecord } from "../shape.ts";
import { meetsAssumptions, NUMBERS } from "./formula.ts";

export const crowding: ShapeRecord = {
  noun: "a crowding distance",
  input: "population",
  claims: [],
  plainClaims: ["crowding"],
  value: NUMBERS,
  formula: {
    takes: (config, given) =>
      new Order(config.sense).paretoSet(given).length === given.length && meetsAssumptions(config, given),
    describe: ({ variant }) => `gives Deb's distance, ${crowdingVariant(variant).words}`,
  },
};
