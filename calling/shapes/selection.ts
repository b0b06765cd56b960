import type { ShapeRecord } from "../shape.ts";

export const selection: ShapeRecord = {
  noun: "a selection",
  input: "pool",
  takesCapacity: true,
  claims: ["membership", "capacity"],
  plainClaims: ["survival"],
};
