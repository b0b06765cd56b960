import type { ShapeRecord } from "../shape.ts";

export const archive: ShapeRecord = { noun: "an archive", input: "samples", claims: [] };
