import { expect, it } from "vitest";
import { expectJudgedRightly } from "../learn/conventions.ts";

it.each([
  ["points", "a filter: takes a list of points, returns the survivors, minimises"],
  ["maximisingMask", "returns a mask, maximises"],
  ["twoThenPayload", "maximises, 2 objectives only"],
  ["fields", "objects with .x and .y, returns the survivors, senses min, max"],
  ["objects", "objects with .scores"],
  ["withAccessor", "a filter"],
  ["columns", "a column for each objective, returns positions"],
  ["fronts", "a sort: takes a list of objects with .fitness.values"],
  ["rankMap", "a sort"],
  ["select", "a selection"],
  ["update", "an archive: takes its archive and"],
  ["Inserts", "insert takes a payload and a list, lists its members in .front"],
  ["Maximises", "add and members, maximises"],
  ["createArchive", "push takes an object with .cost"],
])("TypeScript's %s is read as %s", (name, reading) => expectJudgedRightly("subjects.ts", name, reading, ["ties"]));

it("TypeScript's Inserts fails when it looks at the first objective only", () =>
  expectJudgedRightly("subjects.ts", "Inserts", "read as", ["first only"]));

it("a guessed field of which only the first objective counts is refused, and not accused", () =>
  expect(expectJudgedRightly("subjects.ts", "objects", "read as", ["first only"])).rejects.toThrow(
    "objective 2 never changed its answer",
  ));
