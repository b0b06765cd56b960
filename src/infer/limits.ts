// Code that rounds to cents, computes in float32 or drops negative prices is not wrong for that. This finds such a limit.
import { describePrecision, type Precision, withPrecision } from "../../calling/precision.ts";
import type { Range } from "../../calling/range.ts";
import { isFunction } from "../../calling/shapes.ts";
import type { Finding } from "../../fuzz/run.ts";
import type { Space } from "../../fuzz/space.ts";
import type { Config } from "../../spec/case.ts";
import type { Vector } from "../../spec/vector.ts";
import type { Outline } from "../languages/outline.ts";
import { easyConfig, easySample, fatalityOf, runEasy } from "../subjects/easy.ts";
import { type Subject, withLearned } from "../subjects/subject.ts";
import { isCapacity, isSwitch } from "../hints/names.ts";

const PRECISIONS: readonly Precision[] = [1, 2, 3, 4, 5, 6, "float32", 7, 8, 9, 10, 12];
const MOST_PROBED = 3;
const SIGN_TEST = /([\w$]+(?:\.[\w$]+|\[[^\]]*\]|\([^()]*\))*)\s*[<>]=?\s*0(?:\.0)?(?![\d.])/g;
const COUNT = String.raw`len\(|\.(?:length|size|count|shape)\b|\b(?:numel|nrow|length|size)\(`;

/**
 * Whether it compares a value of a point with 0, and not a count, a position or a setting. Without such a test, code that
 * drops what is worse than 0 has more likely started its search for a maximum at 0.
 */
function testsSign({ source = "", target }: Outline): boolean {
  return [...source.matchAll(SIGN_TEST)].some(([, operand]) => {
    if (new RegExp(COUNT).test(operand)) return false;
    if (!/^\w+$/.test(operand)) return true;
    const isCounted = String.raw`\b${operand}\s*(?:\+=|\+\+|=\s*-?\d|=.*(?:${COUNT}))|for\s+${operand}(?:\s+in\s+range|,.*\sin\s+enumerate)`;
    const isSetting = target.parameters.some(
      ({ name, optional }) => name === operand && (optional || isCapacity(name) || isSwitch(name)),
    );
    return !isSetting && !new RegExp(isCounted).test(source);
  });
}

class LimitFinder {
  /** An exit or a hang. It ends the probing, since each costs a process, and the search must hear of it. */
  fatality: Finding | undefined;
  private readonly subject: Subject;
  private readonly space: Space;
  private readonly config: Config;

  constructor(subject: Subject, space: Space) {
    const easy = easyConfig(space);
    this.subject = subject;
    this.space = space;
    this.config = { ...easy, capacity: easy.capacity && (isFunction(space.shape) ? 1 : easy.capacity) };
  }

  get objectives(): number[] {
    return [...this.config.sense.keys()].slice(0, MOST_PROBED);
  }

  async precisionOf(i: number): Promise<Precision | undefined> {
    const hasManyDigits = Math.PI * 1.1;
    const [back] = (await this.run([this.sample(i, hasManyDigits, 1000)]))?.monitor.members() ?? [];
    const returned =
      back && back[i] !== hasManyDigits
        ? PRECISIONS.find((one) => withPrecision(hasManyDigits, one) === back[i])
        : undefined;
    // An archive that merges near points has an ε, and is judged as such.
    if (returned !== undefined || !isFunction(this.space.shape) || (await this.tellsApart(i, 3, 3 + 2 ** -44)))
      return returned;
    for (const precision of PRECISIONS) if (await this.roundsTo(i, precision)) return precision;
    return undefined;
  }

  /** The least value that it keeps, if it drops a lone point for being negative. */
  async floorOf(i: number): Promise<"0" | "above 0" | undefined> {
    const drops = async (x: number) => (await this.run([this.sample(i, x, 1000)]))?.monitor.members().length === 0;
    const isPlausible =
      this.config.sense[i] === "min" ||
      (this.subject.connection.host && testsSign(this.subject.connection.host.outline));
    if (!isPlausible || !(await drops(-0.5)) || !(await drops(-700)) || (await drops(0.5))) return undefined;
    return (await drops(0)) ? "above 0" : "0";
  }

  /** A tolerance also merges near values, but rounding parts two of them wherever a boundary lies between. */
  private async roundsTo(i: number, precision: Precision): Promise<boolean> {
    const step = precision === "float32" ? 2 ** -22 : 10 ** -precision;
    const at = (steps: number) => 3 + steps * step;
    return (await this.tellsApart(i, at(0.45), at(0.55))) && !(await this.tellsApart(i, at(0.6), at(1.4)));
  }

  /** Whether the gap between two values changes its answer about a pair. */
  private async tellsApart(i: number, low: number, high: number): Promise<boolean> {
    const [better, worse] = this.config.sense[i] === "min" ? [low, high] : [high, low];
    const answer = async (pair: readonly Vector[]) => {
      const { added = [], placings, code } = (await this.run(pair))?.trace[0] ?? {};
      return JSON.stringify([added.map((point) => point.toSpliced(i, 1)), placings, code]);
    };
    // The gap makes a trade-off of the first pair. In the second, it matters to code that wants all objectives better.
    for (const badness of [8000, 500]) {
      const [apart, tied] = [better, worse].map((x) => [this.sample(i, x, badness), this.sample(i, worse, 1000)]);
      if ((await answer(apart)) !== (await answer(tied))) return true;
      if ((await answer(apart.toReversed())) !== (await answer(tied.toReversed()))) return true;
    }
    return false;
  }

  private sample(i: number, x: number, badness: number): Vector {
    return easySample(this.space, this.config, badness, badness).with(i, x);
  }

  private async run(points: readonly Vector[]) {
    if (this.fatality || (this.space.shape === "dominance" && points.length !== 2)) return undefined;
    const run = await runEasy(this.subject.drivers[0], { ...this.config, meaning: this.subject.profile.meaning }, [
      points,
    ]);
    this.fatality = fatalityOf(run);
    return run.over ? undefined : run;
  }
}

/** The subject, to be judged only within the limits that it shows. */
export async function withLimits(subject: Subject, space: Space): Promise<Subject> {
  const { pins, range, shape, epsilonKinds, objectives } = space;
  const isOpen = !pins.domain && !pins.precision && range.min === -Infinity && range.max === Infinity;
  if (
    !isOpen ||
    !subject.connection.host ||
    subject.profile.fatality ||
    epsilonKinds.length > 0 ||
    !objectives.some((count) => count > 1)
  )
    return subject;
  if (shape === "crowding" || shape === "indicator") return subject;
  const finder = new LimitFinder(subject, space);
  const [precisions, floors] = [new Set<Precision | undefined>(), new Set<string | undefined>()];
  for (const i of finder.objectives) {
    precisions.add(await finder.precisionOf(i));
    if (shape !== "sort") floors.add(await finder.floorOf(i));
  }
  if (finder.fatality) return withLearned(subject, { fatality: finder.fatality });
  const precision = PRECISIONS.find((one) => precisions.has(one));
  const least = typeof precision === "number" ? Math.max(10 ** -precision, 0.001) : 2 ** -3;
  const found: Range | undefined = floors.has("above 0") ? { min: least } : floors.has("0") ? { min: 0 } : undefined;
  const limits = [
    precision && describePrecision(precision),
    found && `drops points with a value ${found.min === 0 ? "below 0" : "of 0 or less"}`,
  ].filter(Boolean);
  if (limits.length === 0) return subject;
  const line = `it ${limits.join(" and ")}, so it is judged within that limit (--domain ordinary lifts it)`;
  return withLearned(subject, { assumes: { ...subject.profile.assumes, precision, range: found } }, line);
}
