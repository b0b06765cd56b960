import { it } from "vitest";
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

it.each(["objects", "Inserts"])("TypeScript's %s fails when it looks at the first objective only", (name) =>
  expectJudgedRightly("subjects.ts", name, "read as", ["first only"]),
);
