// What the code offers its users is what is judged, even where a private list or a part of the answer is more right.
import { type Answer, type Path, placeOf, type Recipe } from "../../../calling/reading.ts";
import { memberTier } from "../../hints/names.ts";

interface Found {
  readonly answer: Answer;
  readonly recipe: Recipe;
  readonly root: Path[number];
  /** The way from the root, and the named steps of that. */
  readonly way: Path;
  readonly names: readonly string[];
}

/** How much nearer to right an answer must be, for each time that one of these holds. An error of 1 is wrong on every point. */
const PENALTIES: Record<string, readonly [number, (found: Found) => boolean | number]> = {
  "it is not where such code gives its answer": [
    0.3,
    ({ root, recipe }) => root !== (recipe.holds || !recipe.call ? ".self" : ".returned"),
  ],
  "it is one part of what was returned": [
    0.3,
    ({ root, way: [first] }) =>
      root === ".returned" && (typeof first === "number" || String(first).startsWith("#output")),
  ],
  "it has payloads and no vectors": [
    0.3,
    ({ answer }) => answer.is === "members" && answer.members.vector.length === 0,
  ],
  "its name does not sound like members, or twice: it is private": [
    0.25,
    ({ root, names }) => root === ".self" && Math.max(0, ...names.map(memberTier)),
  ],
  "it names what is left out": [0.1, ({ answer }) => "inverted" in answer && answer.inverted === true],
  "it is an attribute, where a getter would do": [
    0.01,
    ({ root, names }) => root === ".self" && names.some((name) => name.startsWith(".")),
  ],
  "it has no payloads to check": [0.005, ({ answer }) => answer.is === "members" && !answer.members.payload],
  "for each step on the way to it": [0.001, ({ way }) => way.length],
};

export function obscurityOf(answer: Answer, recipe: Recipe): number {
  const [root, ...way] = placeOf(answer);
  const names = way.filter((step) => typeof step === "string").filter((step) => step !== "#keys" && step !== "#values");
  const found = { answer, recipe, root, way, names };
  return Object.values(PENALTIES).reduce((sum, [penalty, times]) => sum + penalty * Number(times(found)), 0);
}
