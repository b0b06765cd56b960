// The test that a guessed reading must pass on easy input. Every objective can change the answer, and every guessed
// argument does what we guessed. Otherwise a wrong answer may be our own doing.
import type { Space } from "../../fuzz/space.ts";
import type { Vector } from "../../spec/vector.ts";
import { easyValue } from "../subjects/easy.ts";

/** What the code makes of a pool, in a form that does not depend on the values themselves. */
export type Choose = (pool: readonly Vector[]) => Promise<string | undefined>;

const TRADE_OFFS = 8;
const MOST_TESTED = 6;

/** Each point gets the value that the point at the other end of the pool had. */
function turned(pool: readonly Vector[], objective: number): Vector[] {
  return pool.map((point, k) => point.with(objective, pool[pool.length - 1 - k][objective]));
}

/** Whether both answer, and not alike, for some pool. */
export async function differ(one: Choose, other: Choose, pools: readonly (readonly Vector[])[]): Promise<boolean> {
  for (const pool of pools) {
    const answers = [await one(pool), await other(pool)];
    if (!answers.includes(undefined) && answers[0] !== answers[1]) return true;
  }
  return false;
}

/** The second objective settles a tie in the first, whatever the third says. That is a known mistake, and no other layout. */
async function isLexicographic(choose: Choose, ranged: Pick<Space, "range">): Promise<boolean> {
  const pair = (...points: number[][]) => points.map((point) => point.map((x) => easyValue(ranged, 1000 * x)));
  const [plain, tied] = [pair([1, 2, 3], [4, 5, 6]), pair([5, 1, 9], [5, 2, 3])];
  const answers: (string | undefined)[] = [];
  for (const pool of [plain, tied, plain.toReversed(), tied.toReversed()]) answers.push(await choose(pool));
  return answers[0] === answers[1] && answers[2] === answers[3] && answers[0] !== answers[2];
}

/** Why the reading cannot be trusted, if an objective has no effect. The pools have no ties. */
export async function doubtAboutObjectives(
  choose: Choose,
  pools: readonly (readonly Vector[])[],
  ranged: Pick<Space, "range">,
): Promise<string | undefined> {
  for (const objective of pools[0][0].slice(0, MOST_TESTED).keys()) {
    if (await differ(choose, (pool) => choose(turned(pool, objective)), pools)) continue;
    if (objective > 0 && (await isLexicographic(choose, ranged))) return undefined;
    return `objective ${objective + 1} never changed its answer`;
  }
  return undefined;
}

/** Points of which none beats another, whether the objectives point the same way or not. */
function tradeOffs(ranged: Pick<Space, "range">, signs: readonly number[]): Vector[] {
  return Array.from({ length: TRADE_OFFS }, (_, k) =>
    signs.map((sign, i) => easyValue(ranged, 5000 + sign * (i === 1 ? -1 : 1) * (k * (900 + 20 * k) - 4000) + i)),
  );
}

/** How a number that the code is given acts. */
export type Effect = "limits the answer" | "counts the points" | "none";

/** `keptWith` gives how many points the code keeps with this number. `signs` are 1 to minimise and -1 to maximise. */
export async function effectOfNumber(
  keptWith: (pool: readonly Vector[], number: number) => Promise<number | undefined>,
  ranged: Pick<Space, "range">,
  signs: readonly number[],
): Promise<Effect> {
  const pool = tradeOffs(ranged, signs);
  const [few = NaN, more = NaN] = [await keptWith(pool, 2), await keptWith(pool, 5)];
  // A faulty selection may keep one too many, or one too few.
  if (!(few < more && Math.abs(few - 2) <= 1 && Math.abs(more - 5) <= 1)) return "none";
  return (await keptWith(pool, TRADE_OFFS + 3)) === TRADE_OFFS ? "limits the answer" : "counts the points";
}
