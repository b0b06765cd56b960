import type { ShapeRecord } from "../shape.ts";

export const filter: ShapeRecord = { noun: "a filter", input: "pool", claims: ["pareto-front"] };
