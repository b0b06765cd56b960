// Goes through the ways to call a subject until one is right on easy input.
import type { Recipe } from "../../calling/reading.ts";
import { isFunction, type Shape } from "../../calling/shapes.ts";
import { fixedObjectives, formsOf, SENSE_OF_ALL, SENSE_OF_EACH, uses } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Signature } from "../languages/outline.ts";
import { mayBeFactory } from "../subjects/standard.ts";
import type { Trial, TrialHost } from "../subjects/trials.ts";
import { NEAR } from "./closeness.ts";
import { type Fit, type Limits, type Probed, Prober } from "./fit.ts";
import { type Hang, usualAnswer } from "./hangs.ts";
import {
  candidateMethods,
  constructorLayouts,
  functionLayouts,
  type Layout,
  makings,
  methodLayouts,
  type Setup,
  standardLayout,
  wayLayouts,
} from "./layouts.ts";
import { adderRank } from "./names.ts";
import type { Takes } from "./options.ts";
import { easyProbes } from "./populations.ts";
import { firstMissing, PLAIN_CONTAINERS, type Presentation, supplying } from "./presentations.ts";
import { joinedWay, SelfFields, workingMethods } from "./ways.ts";

export interface Candidate extends Fit {
  readonly presentation: Presentation;
  readonly isStandardCall?: boolean;
  readonly isGuessed?: boolean;
  /** The parameter that gets how many to keep. */
  readonly sized?: Layout["sized"];
}

export interface Exploration {
  readonly best?: Candidate;
  /** The best of those that read it as a sort, however wrong. */
  readonly bestSort?: Candidate;
  /** As right as the best and as likely, but with another meaning. */
  readonly rival?: Candidate;
  /** The first reading that failed the test of a guess, and why. */
  readonly unconfirmed?: { readonly candidate: Candidate; readonly doubt: string };
  /** The readings of the call that the manual describes. */
  readonly ofStandardCall: readonly Candidate[];
  /** The standard call exited or hung. */
  readonly standardCallDied: boolean;
  /** The first, in the order of likelihood. */
  readonly hang?: Hang;
  readonly failures: readonly { readonly takes?: Takes; readonly thrown: string; readonly setup?: boolean }[];
  readonly tried: ReadonlySet<Takes>;
  /** The methods that sound like adding. */
  readonly adders: ReadonlySet<string>;
}

export interface ExploreOptions extends Limits {
  readonly takes?: Takes;
  readonly objectives?: number;
  readonly deadline?: number;
  /** The standard shape that the signature allows. */
  readonly standardShape?: Shape;
  /** Only the standard call is tried, unless it cannot be read. */
  readonly standardFirst: boolean;
  /** Both --takes and --returns were given, so the reading is no guess. */
  readonly isTold?: boolean;
}

const MOST_FATALITIES = 2;
const MOST_RECIPES = 900;
/** For each layout, the most sets of fields to try. */
const MOST_FIELD_SETS = 60;
/** A later reading has to be this much better than an earlier, likelier one. */
const MARGIN = 0.05;
const WRONG_SENSE = 0.2;
/** With a dominance test of ours, a slip in the code's own would never show. */
const BORROWED = 0.5;
/** `np.all(a <= b)` runs on lists too, and compares them in lexicographic order. That would be our fault. */
const LACKS_ARRAYS = 1;
const THROWS_OFTEN = 0.5;

/** Where it is nearly right, a helper that is quite right must not take its place. But a bare store is itself a helper. */
function isObviousWayIn(candidate: Candidate | undefined): boolean {
  if (!candidate || candidate.error > NEAR || candidate.keepsAll) return false;
  return adderRank(candidate.recipe.call?.method ?? "") !== undefined;
}

class Explorer {
  best: Candidate | undefined;
  rival: Candidate | undefined;
  bestSort: Candidate | undefined;
  ofStandardCall: Candidate[] = [];
  standardCallDied = false;
  hang: Hang | undefined;
  unconfirmed: Exploration["unconfirmed"];
  readonly failures: { takes?: Takes; thrown: string; setup?: boolean }[] = [];
  readonly tried = new Set<Takes>();
  readonly adders = new Set<string>();
  private readonly prober: Prober;
  private readonly setup: Setup;
  private readonly options: ExploreOptions;
  private readonly seen = new Set<string>();
  /** The best is right on easy input; and on hard input too, or nothing better is to be had. */
  private right = false;
  private done = false;
  private takesPlainRows = false;
  private isMadeByGuess = false;
  /** A parameter was seen to say how many to keep, so a call that does not use it is no reading. */
  private hasCapacity = false;
  private trials: Trial[] = [];

  constructor(host: TrialHost, setup: Setup, options: ExploreOptions) {
    this.prober = new Prober(host, options);
    this.setup = setup;
    this.options = options;
  }

  async run(): Promise<void> {
    const { setup, options } = this;
    const { outline } = setup;
    const standard = options.takes ? undefined : standardLayout(setup, options.standardShape);
    if (standard && options.standardFirst) await this.tryAll([standard]);
    if (this.standardCallDied || (options.standardFirst && this.right)) return;
    const makesInstance =
      outline.isClass ||
      outline.target.parameters.every(({ optional }) => optional) ||
      !isFunction(options.shape ?? options.standardShape ?? "archive");
    if (!outline.isClass) await this.tryAll(functionLayouts(setup));
    if (standard && !this.best) await this.tryAll([standard]);
    if (makesInstance && mayBeFactory(outline) && !this.right && !habitsOf(outline).matrices) await this.tryInstances();
    if (outline.isClass && !outline.method && !this.right) await this.tryAll(constructorLayouts(setup));
    this.isMadeByGuess = false;
    if (options.shape !== "archive") for (const method of workingMethods(outline)) await this.tryOtherWays(method);
  }

  /** The samples may go to the constructor, or the constructor may need things that the method does not. */
  private async tryOtherWays(method: Signature): Promise<void> {
    const { setup, prober, options } = this;
    const isSettled = () => this.right || this.over || isObviousWayIn(this.best);
    if (!isSettled()) await this.tryAll(wayLayouts(joinedWay(setup.outline, method), setup), MOST_RECIPES / 4);
    if (isSettled() || this.best) return;
    const fields = new SelfFields(setup.outline, method);
    do {
      this.trials = [];
      // The class may be a base class, whose other methods are blanks for a subclass to fill in.
      await this.tryAll(
        fields.untilLacking(wayLayouts({ ...fields.way(), isGuessed: true }, setup), this.trials),
        MOST_RECIPES / 8,
      );
      // While no field takes the samples, only a bare call shows which one would.
      if (this.trials.length === 0)
        this.trials.push(await prober.try(fields.bareCall(), easyProbes(options, options.objectives ?? 2)[1]));
    } while (!isSettled() && fields.learnFrom(this.trials));
  }

  private get over(): boolean {
    return (
      this.done ||
      Date.now() > (this.options.deadline ?? Infinity) ||
      this.prober.fatalities >= MOST_FATALITIES ||
      this.seen.size >= MOST_RECIPES
    );
  }

  private async tryInstances(): Promise<void> {
    const { setup, prober, options } = this;
    for (const { make, isGuessed } of makings(setup)) {
      this.isMadeByGuess = isGuessed;
      if (this.over || this.right || this.seen.size > MOST_RECIPES * 0.6) return;
      const { thrown, methods = [] } = await prober.try({ make }, easyProbes(options, options.objectives ?? 2)[1]);
      if (thrown) this.failures.push({ thrown });
      for (const method of thrown ? [] : candidateMethods(methods, setup.outline.method)) {
        if (adderRank(method.name) !== undefined) this.adders.add(method.name);
        const settled = this.best?.recipe.call?.method !== method.name && isObviousWayIn(this.best);
        if (!settled && !this.right) await this.tryAll(methodLayouts(setup, make, method), MOST_RECIPES / 2);
      }
    }
  }

  /** `share` keeps one method with many parameters from using up the recipes of the rest. */
  private async tryAll(layouts: Iterable<Layout>, share = Infinity): Promise<void> {
    const limit = this.seen.size + share;
    for (const layout of layouts) {
      if (this.over || this.seen.size >= limit) return;
      const { takes } = layout.presentation;
      const wanted = this.options.takes
        ? takes === this.options.takes
        : takes !== "labelled-rows" || !this.takesPlainRows;
      if (wanted && (!this.right || PLAIN_CONTAINERS.includes(takes))) await this.tryFields(layout);
    }
  }

  /** Adds the fields that the code asks for, one at a time, and tries each thing that they could be. */
  private async tryFields(layout: Layout): Promise<void> {
    const stack = [layout.presentation];
    const wasRight = this.right;
    for (let tries = 0; tries < MOST_FIELD_SETS && !this.over && this.right === wasRight; tries++) {
      const presentation = stack.pop();
      if (!presentation) return;
      const trials = await this.tryRecipe(layout, presentation);
      const missing = firstMissing(trials, presentation);
      if (missing) stack.push(...supplying(presentation, missing, this.setup.outline).toReversed());
    }
  }

  private async tryRecipe(layout: Layout, presentation: Presentation): Promise<readonly Trial[]> {
    const recipe = layout.recipeFor(presentation);
    const key = JSON.stringify(recipe);
    if (this.seen.has(key)) return [];
    this.seen.add(key);
    this.tried.add(presentation.takes);
    const { fits, trials } = await this.probeAtSomeCount(recipe, presentation);
    if (recipe.self) this.trials.push(...trials);
    const { thrown, setup } = trials.find((trial) => trial.thrown) ?? {};
    if (thrown) this.failures.push({ takes: presentation.takes, thrown, setup });
    const isGuessed = layout.isGuessed || (this.isMadeByGuess && Boolean(recipe.make && recipe.call));
    const { hungOn } = trials.at(-1) ?? {};
    if (hungOn && !isGuessed) this.hang ??= { reading: { recipe, answer: usualAnswer(recipe) }, case: hungOn };
    const { isStandardCall, sized } = layout;
    const mustSort = layout.mustSort || (this.hasCapacity && !sized && !recipe.holds);
    const candidates = await this.confirmed(
      fits
        .filter(({ answer }) => !mustSort || answer.is === "fronts")
        .map((fit) => ({ ...fit, presentation, isStandardCall, isGuessed, sized })),
    );
    if (isStandardCall) this.ofStandardCall = candidates;
    if (isStandardCall) this.standardCallDied = !isGuessed && trials.some(({ fatal }) => fatal);
    const hasObjectives =
      formsOf(recipe).some(({ is }) => is === "vector" || is === "columns") || (fixedObjectives(recipe) ?? 0) >= 2;
    // Such code reads on past a field that is not there, and what it then answers means nothing.
    const readsPastMissing =
      habitsOf(this.setup.outline).readsMissingFields &&
      trials.some(({ missing }) => missing.length > 0) &&
      fits[0]?.error !== 0;
    if (hasObjectives && !readsPastMissing && candidates[0]?.throwing <= THROWS_OFTEN) await this.consider(candidates);
    return trials;
  }

  /** Leaves out the likeliest readings, until one passes the test of a guess. */
  private async confirmed(candidates: readonly Candidate[]): Promise<Candidate[]> {
    const left = candidates.toSorted((a, b) => this.costOf(a) - this.costOf(b));
    while (left.length > 0 && (!this.best || left[0].error === 0 || this.costOf(left[0]) < this.costOf(this.best))) {
      const doubt = await this.doubtAbout(left[0]);
      if (!doubt) break;
      this.unconfirmed ??= { candidate: left[0], doubt };
      left.shift();
    }
    return left;
  }

  private async doubtAbout(candidate: Candidate): Promise<string | undefined> {
    const { sized, presentation, isGuessed, error, keepsAll } = candidate;
    const { prober, options } = this;
    if (sized && !options.isTold) {
      const effect = await prober.effectOfSize(candidate);
      if (effect === "none" && sized.isGuessed && options.shape !== "selection")
        return `"${sized.name}" did not say how many to keep`;
      this.hasCapacity ||= effect === "limits the answer" && !sized.mayCountPoints && candidate.chooses;
    }
    const isOnGuess = isGuessed || !PLAIN_CONTAINERS.includes(presentation.takes);
    return isOnGuess && error > 0 && !keepsAll && !options.isTold ? prober.doubtAbout(candidate) : undefined;
  }

  /** Code for three or four objectives alone reaches past the end of two. */
  private async probeAtSomeCount(recipe: Recipe, { takes }: Presentation): Promise<Probed> {
    const fixed = fixedObjectives(recipe);
    const first = await this.prober.probe(recipe, Math.max(2, fixed ?? this.options.objectives ?? 2));
    const reachesPast = ({ thrown = "", missing }: Trial) =>
      /index|subscript|undefined columns|unpack|shape|dimension|objectives|broadcast|length|assert/i.test(thrown) ||
      missing.some((path) => /^\d+$/.test(path.at(-1) ?? ""));
    const short = ({ fits, trials }: Probed) =>
      fits[0]?.error !== 0 &&
      trials.slice(1).some(reachesPast) &&
      (fits.length === 0 || trials.every(({ thrown }) => !thrown));
    if (!short(first) && first.fits.length > 0 && PLAIN_CONTAINERS.includes(takes)) this.takesPlainRows = true;
    if (fixed || this.options.objectives || !short(first)) return first;
    for (const objectives of [3, 4]) {
      const longer = await this.prober.probe(recipe, objectives);
      if (longer.fits.length > 0 && !short(longer)) return longer;
    }
    return first;
  }

  private costOf({ cost, error, sense, recipe, presentation }: Candidate): number {
    const told = this.options.sense ?? (uses(recipe, ...SENSE_OF_EACH, ...SENSE_OF_ALL) ? ["min"] : undefined);
    const agrees = !told || sense.every((one, i) => one === (told[i] ?? told[0]));
    const lacksArrays =
      error > 0 && this.setup.outline.comparesArrays && ["lists", "tuples"].includes(presentation.takes);
    return (
      cost +
      (agrees ? 0 : WRONG_SENSE) +
      (lacksArrays ? LACKS_ARRAYS : 0) +
      (uses(recipe, "dominates method", "dominance") ? BORROWED : 0)
    );
  }

  private async consider(candidates: readonly Candidate[]): Promise<void> {
    const [candidate, ...others] = candidates.toSorted((a, b) => this.costOf(a) - this.costOf(b));
    const sort = [candidate, ...others].find(({ answer, isWellFormed }) => answer.is === "fronts" && isWellFormed);
    if (sort && (!this.bestSort || sort.cost < this.bestSort.cost)) this.bestSort = sort;
    const right = candidate.error === 0 && this.costOf(candidate) === candidate.cost;
    if (this.right) {
      if (!right || !(await this.prober.copesWithHard(candidate))) return;
    } else if (this.best && this.costOf(candidate) > this.costOf(this.best) - (right ? 0 : MARGIN)) return;
    const asLikely = (other: Candidate) =>
      other.error === 0 && Math.abs(this.costOf(other) - this.costOf(candidate)) < 0.02;
    this.rival = others.find((other) => asLikely(other) && other.sense.join() !== candidate.sense.join());
    this.done =
      this.right ||
      (right &&
        (!PLAIN_CONTAINERS.includes(candidate.presentation.takes) || (await this.prober.copesWithHard(candidate))));
    this.best = candidate;
    this.right = right;
  }
}

export async function explore(host: TrialHost, setup: Setup, options: ExploreOptions): Promise<Exploration> {
  const explorer = new Explorer(host, setup, options);
  await explorer.run();
  return explorer;
}
