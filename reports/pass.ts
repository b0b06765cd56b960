// A pass, in a few plain lines. The whole survey is in --verbose, the JSON result and the page.
import { BUNDLES, claimById } from "../spec/claims.ts";
import { FOLLOWS } from "../spec/claims/follows.ts";
import type { ClaimResult, Result } from "../spec/result.ts";
import { count } from "./words.ts";

/** What it does, for a bundle or a claim that held. A bundle speaks for its claims. */
const DOES: Record<string, string> = {
  "theorem-2": "keeps Theorem 2: it holds a bounded set of Pareto points that covers every sample",
  "theorem-1": "keeps Theorem 1: it holds a bounded set that covers every sample",
  "pareto-front": "keeps exactly the Pareto front",
  survival: "keeps the right number of points, and never a worse one in place of a better",
  bounded: "stays within its capacity, and holds no point that another member dominates",
  ranks: "puts every point in its right front",
  "non-dominated": "holds no point that another member dominates",
  "eps-coverage": "covers every sample within ε",
  "no-deterioration": "does not deteriorate",
  "feasible-first": "prefers the smaller constraint violation",
};
/** What it can do, for a claim that it broke without having promised it. Most go unsaid, since they follow from these. */
const CAN: Record<string, string> = {
  "no-deterioration": "deteriorate",
  "no-duplicates": "keep duplicates",
  "keeps-extremes": "lose the best value of an objective",
  "thins-crowds": "keep a crowd and drop a point that stands alone",
};

export function inWords(items: readonly string[], last = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}

function heldLines({ claims }: Result): string[] {
  const held = claims.filter(
    ({ id, status, decides, scopes }) => (status === "held" ? decides : scopes) && !claimById(id).implied,
  );
  let left = held.filter(({ variant }) => !variant).map(({ id }) => id);
  const all = new Set(left);
  const lines: string[] = [];
  for (const [name, does] of Object.entries(DOES)) {
    const ids = BUNDLES.get(name) ?? [name];
    if (!ids.every((id) => all.has(id)) || !ids.some((id) => left.includes(id))) continue;
    left = left.filter((id) => !ids.includes(id));
    lines.push(`It ${does}`);
  }
  return left.length > 0 ? [...lines, `It ${lines.length > 0 ? "also " : ""}keeps ${inWords(left)}`] : lines;
}

function followed({ claims }: Result): { title: string; claim: ClaimResult }[] {
  return FOLLOWS.flatMap(({ id, algorithm }) =>
    claims.filter((claim) => claim.id === id && claim.variant).map((claim) => ({ title: algorithm.title, claim })),
  );
}

/** Each is marked with a tick. */
export function passLines(result: Result): string[] {
  const follows = followed(result).map(({ title, claim }) => `It follows ${title} (${claim.variant})`);
  const [first = "It did not crash", ...more] = [...follows, ...heldLines(result)];
  return [`${first}, in ${count(result.cases ?? 0, "case")}.`, ...more.map((line) => `${line}.`)];
}

/** What it did that it never promised not to. */
export function remarkLines(result: Result): string[] {
  const broken = result.claims.filter(
    ({ status, id }) => status === "violated" && !FOLLOWS.some((claim) => claim.id === id),
  );
  const [algorithm] = followed(result);
  const usual = algorithm ? ["no-deterioration", "no-duplicates"] : Object.keys(CAN);
  const can = usual
    .filter((id) => broken.some((claim) => claim.id === id && !claim.scopes))
    .map((id) => `it can ${CAN[id]}`);
  const sentence = `${algorithm ? `Like every ${algorithm.title}, ` : ""}${inWords(can).replace(" and it", ", and it")}.`;
  const beyond = broken
    .filter(({ scopes, counterexample }) => scopes && counterexample?.level !== "plain")
    .map(({ id }) => id);
  const sentences = [
    can.length > 0 && sentence[0].toUpperCase() + sentence.slice(1),
    beyond.length > 0 &&
      `With values that are very large, very small or very close together, it breaks ${inWords(beyond)}.`,
  ].filter((one) => one !== false);
  if (sentences.length > 0) return [`${sentences.join(" ")} --verbose shows how.`];
  return broken.length > 0 ? ["--verbose lists the properties that it lacks, and never promised."] : [];
}
