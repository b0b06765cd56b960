import { expect, it } from "vitest";
import { addRequest, parseAddReply, parseHello } from "../../src/subjects/protocol.ts";
import { config } from "../support.ts";

it("takes null and empty lists in hello as nothing declared", () => {
  const hello = parseHello({ protocol: 1, version: null, claims: [], accepts: { epsilonKinds: [], capacities: [] } });
  expect([hello.version, hello.claims, hello.accepts]).toEqual([undefined, undefined, {}]);
});

it("reads the singular names of accepts", () => {
  const { accepts } = parseHello({ protocol: 1, accepts: { objectives: 2, sense: "min", capacity: true } });
  expect(accepts).toEqual({ objectives: [2], senses: ["min"], capacities: {} });
});

it.each([0.5, [0.5, 0.5], { kind: "additive", values: [0.5, 0.5] }].map((epsilon) => ({ epsilon })))(
  "reads the ε in force from %j",
  (field) => {
    expect(parseAddReply({ archive: [["-Infinity", 1]], ...field }, config())).toEqual({
      archive: [[-Infinity, 1]],
      epsilon: [0.5, 0.5],
    });
  },
);

it("writes −0 so that Python and Java keep its sign", () => {
  expect(addRequest([[-0, Infinity]])).toBe('{"op":"add","points":[[-0.0,"Infinity"]]}\n');
});
