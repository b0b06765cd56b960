// The test that a guessed reading must pass on easy input. Every objective can change the answer, and every guessed
// argument does what we guessed. Otherwise a wrong answer may be our own doing.
import type { Space } from "../../fuzz/space.ts";
import type { Sense, Vector } from "../../spec/vector.ts";
import { uses, withConstant } from "../languages/forms.ts";
import { easyValue } from "../subjects/easy.ts";
import type { Candidate, Choose, Family } from "./family.ts";
import { isPlain } from "./presentations.ts";
import type { Promises } from "./rules.ts";

const TRADE_OFFS = 8;
const MOST_TESTED = 6;

/** Each point gets the value that the point at the other end of the pool had. */
function turned(pool: readonly Vector[], objective: number): Vector[] {
  return pool.map((point, k) => point.with(objective, pool[pool.length - 1 - k][objective]));
}

/** Whether both answer, and not alike, for some pool. */
async function differ(one: Choose, other: Choose, pools: readonly (readonly Vector[])[]): Promise<boolean> {
  for (const pool of pools) {
    const answers = [await one(pool), await other(pool)];
    if (!answers.includes(undefined) && answers[0] !== answers[1]) return true;
  }
  return false;
}

async function keepsFixedNumber(choose: Choose, pools: readonly (readonly Vector[])[]): Promise<boolean> {
  const counts = new Set<number>();
  for (const pool of pools) counts.add((await choose(pool))?.match(/true/g)?.length ?? 0);
  return counts.size === 1 && Math.min(...counts) > 1;
}

/** The second objective settles a tie in the first, whatever the third says. That is a known mistake, and no other layout. */
async function isLexicographic(choose: Choose, ranged: Pick<Space, "range">): Promise<boolean> {
  const pair = (...points: number[][]) => points.map((point) => point.map((x) => easyValue(ranged, 1000 * x)));
  const [plain, tied] = [pair([1, 2, 3], [4, 5, 6]), pair([5, 1, 9], [5, 2, 3])];
  const answers: (string | undefined)[] = [];
  for (const pool of [plain, tied, plain.toReversed(), tied.toReversed()]) answers.push(await choose(pool));
  return answers[0] === answers[1] && answers[2] === answers[3] && answers[0] !== answers[2];
}

/** Why a wrong answer under this reading may be our own doing. */
export async function doubtAboutReading(
  candidate: Candidate,
  family: Family,
  known: Pick<Promises, "range" | "strictness">,
): Promise<string | undefined> {
  const { recipe, answer, presentation, isGuessed, error, keepsAll, sense } = candidate;
  // To keep the best in one objective is never to prefer a dominated point, so a selection is tested even if it is right.
  const isSized = uses(recipe, "size", "capacity");
  if ((error === 0 && !isSized) || (isPlain(presentation) && !isGuessed && !recipe.self)) return undefined;
  const isUnfounded = error > 0 && isGuessed && !candidate.chooses && known.strictness === "free";
  const otherwise = isUnfounded
    ? "we had to guess an argument, and its answers then did not go by dominance"
    : undefined;
  // A population shows no preference while it has room.
  if (keepsAll) return otherwise;
  const [choose, pools] = [family.choosing(candidate), family.poolsFor(candidate)];
  const filled = withConstant(
    recipe,
    { is: "constant", value: [] },
    sense.map(() => 0),
  );
  if (await differ(choose, family.choosing({ ...candidate, recipe: filled }), pools))
    return "its answer depends on a list that we left empty";
  if (
    !isSized &&
    !recipe.holds &&
    answer.is !== "value" &&
    answer.is !== "fronts" &&
    (await keepsFixedNumber(choose, pools))
  )
    return "it gave the same number of points for every input, as a choice of parents does";
  for (const objective of pools.length > 0 ? sense.slice(0, MOST_TESTED).keys() : []) {
    if (await differ(choose, (pool) => choose(turned(pool, objective)), pools)) continue;
    if (objective > 0 && (await isLexicographic(choose, known))) break;
    return `objective ${objective + 1} never changed its answer`;
  }
  return otherwise;
}

/** Points of which none beats another, whether the objectives point the same way or not. */
function tradeOffs(ranged: Pick<Space, "range">, sense: readonly Sense[]): Vector[] {
  return Array.from({ length: TRADE_OFFS }, (_, k) =>
    sense.map((one, i) =>
      easyValue(ranged, 5000 + ((one === "max") === (i === 1) ? 1 : -1) * (k * (900 + 20 * k) - 4000) + i),
    ),
  );
}

/** How a number that the code is given acts. */
export type Effect = "limits the answer" | "counts the points" | "none";

/** `keptWith` gives how many points the code keeps with this number. */
export async function effectOfNumber(
  keptWith: (pool: readonly Vector[], number: number) => Promise<number | undefined>,
  ranged: Pick<Space, "range">,
  sense: readonly Sense[],
): Promise<Effect> {
  const pool = tradeOffs(ranged, sense);
  const [few = NaN, more = NaN] = [await keptWith(pool, 2), await keptWith(pool, 5)];
  // A faulty selection may keep one too many, or one too few.
  if (!(few < more && Math.abs(few - 2) <= 1 && Math.abs(more - 5) <= 1)) return "none";
  return (await keptWith(pool, TRADE_OFFS + 3)) === TRADE_OFFS ? "limits the answer" : "counts the points";
}
