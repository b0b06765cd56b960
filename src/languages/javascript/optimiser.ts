import type { OptimiserCalling } from "../language.ts";
import { indented, Names, wordSet } from "../syntax.ts";
import { RESERVED, SEEDED } from "./call.ts";
import { literal, property } from "./literals.ts";

const OWN = wordSet("JSON asked counts evaluate note places sets start unseeded");

const calling = (subject: string) => `async function call(points) {
  const [places, asked, counts, sets] = [new Map(), new Set(), [], []];
  // A new x gets the next sample, and a known x gets the one that it had.
  const evaluate = (x) => {
    const key = JSON.stringify([x].flat(), (_, part) => (ArrayBuffer.isView(part) ? [...part] : part)).replace(/[[\\]]/g, "");
    if (!places.has(key)) places.set(key, places.size);
    asked.add(key);
    return [...points[places.get(key) % points.length]];
  };
  const start = (length) => {
    Math.random = seeded(random_state);
    asked.clear();
    return ${subject}(evaluate, { ...structuredClone(config), generations: length });
  };
  const note = (members) => {
    sets.push(Array.from(members, (member) => Array.from(member)));
    counts.push(asked.size === places.size ? places.size : -1);
  };
  const unseeded = Math.random;
  try {
    if (/Generator/.test(${subject}[Symbol.toStringTag])) {
      for await (const members of start(generations)) {
        note(members);
        if (sets.length > generations) break;
      }
    } else {
      for (let length = 1; length <= generations; length++) note(await start(length));
    }
  } finally {
    Math.random = unseeded;
  }
  return [counts, sets];
}`;

export const OPTIMISER: OptimiserCalling = {
  writeCall(outline) {
    const names = new Names(outline, new Set([...RESERVED, ...OWN]));
    const subject = outline.path.slice(1).reduce(property, names.subject());
    return { imports: [], setUp: SEEDED.split("\n"), call: calling(subject).split("\n"), names: names.used };
  },
  places: [[0], [1]],
  run({ calling: { setUp, call }, steps }, isLast) {
    const lines = [
      ...setUp,
      ...call,
      "",
      "// The samples, by the generation that asks for them.",
      "const steps = [",
      ...steps.map((samples) => `  ${literal(samples)},`),
      "];",
      "const after_step = (await call(steps.flat()))[1].slice(0, steps.length);",
      "const members = after_step.at(-1);",
    ];
    return isLast ? lines : ["{", ...indented(lines, 2), "}"];
  },
};
