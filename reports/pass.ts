// A pass, in a few plain lines. The whole survey is in --verbose, the JSON result and the page.
import { BUNDLES, claimById } from "../spec/claims.ts";
import { FOLLOWS, isFollowsClaim } from "../spec/claims/follows.ts";
import { CAN, DOES, EVERY_ALGORITHM_CAN } from "./plain-words.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { count, explanation, oneLine } from "./words.ts";

export function inWords(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} and ${items.at(-1)}` : items.join("");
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
  // What held on a few short sequences may well break on a longer one.
  if (result.covered) return [first, ...more].map((line) => `${line}, in ${result.covered}.`);
  return [`${first}, in ${count(result.cases ?? 0, "case")}.`, ...more.map((line) => `${line}.`)];
}

/** What it did that it never promised not to. */
export function remarkLines(result: Result): string[] {
  const isUnusual = ({ id }: ClaimResult) => claimById(id).manner !== undefined;
  const violated = result.claims.filter(({ status, id }) => status === "violated" && !isFollowsClaim(id));
  const { refusals } = result.events ?? {};
  return [
    ...(refusals ? [`It refused ${count(refusals, "input")} with an error of its own. That is not a fault.`] : []),
    ...violated.filter(isUnusual).map((claim) => `${oneLine(explanation(claim))} (${claim.id})`),
    ...propertyLines(
      result,
      violated.filter((claim) => !isUnusual(claim)),
    ),
  ];
}

function propertyLines(result: Result, broken: readonly ClaimResult[]): string[] {
  const [algorithm] = followed(result);
  const usual = algorithm ? EVERY_ALGORITHM_CAN : Object.keys(CAN);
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
  return broken.length > 0 ? ["It lacks some properties that it never promised. --verbose lists them."] : [];
}
