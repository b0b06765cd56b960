import { codeIn, formOfValue } from "../answers/values.ts";
import { isYes, isYesOrNo, STRICT, YES_FOR_FIRST } from "../../spec/claims/dominance.ts";
import type { ShapeRecord } from "../shape.ts";

export const dominance: ShapeRecord = {
  noun: "a dominance test",
  input: "population",
  claims: ["dominance"],
  value: {
    title: "answer",
    fields: ["value"],
    expected: "true or false, or a code",
    read(shown) {
      const code = codeIn(shown);
      return code === undefined ? undefined : { code };
    },
    formOf: formOfValue,
    lines: (_, { code = "" }) => [code],
    printed: (_, { code = "" }) => [[Number.isNaN(Number(code)) ? Number(isYes(code)) : Number(code)]],
  },
  formula: {
    takes: (_, given) => given.length === 2,
    describe({ codes = YES_FOR_FIRST, variant }) {
      const verb = variant === STRICT ? "is better in every objective" : "dominates";
      if (isYesOrNo(codes) && isYes(codes.neither)) return "says whether the first point is not dominated";
      if (isYesOrNo(codes)) return `says whether the ${isYes(codes.first) ? "first" : "second"} point ${verb}`;
      return `gives ${codes.first} if the first point ${verb}, ${codes.second} if the second does, and otherwise ${codes.neither}`;
    },
  },
};
