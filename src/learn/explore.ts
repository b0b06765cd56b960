// The one loop of the learner. It goes through the calls that a family of shapes suggests, until one is right on easy input.
import type { Recipe } from "../../calling/reading.ts";
import { fixedObjectives, uses } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { Trial } from "../subjects/trials.ts";
import type { CallTried, Candidate, Family, Layout, Progress, Round } from "./family.ts";
import type { Hang } from "./hangs.ts";
import type { Presentation, Takes } from "./options.ts";
import { firstMissing, isPlain, supplying } from "./presentations.ts";
import type { Routine } from "../hints/project.ts";
import { TrialLog } from "./trial-log.ts";

export interface Failure extends Pick<Trial, "setup" | "refused"> {
  readonly takes?: Takes;
  readonly thrown: string;
}

/** All that was seen, as plain data. */
export interface Exploration extends Progress {
  /** In the order in which they were tried. */
  readonly candidates: readonly Candidate[];
  readonly failures: readonly Failure[];
  readonly tried: readonly Takes[];
  /** The fields that it asked of a sample. */
  readonly asked: readonly string[];
  /** The first call with no guessed argument that did not return. */
  readonly hang?: Hang;
  /** It exited, hung or lacked a library so often that we stopped. */
  readonly hasDied: boolean;
}

export interface ExploreOptions {
  readonly takes?: Takes;
  /** As Date.now() counts. */
  readonly deadline?: number;
  /** The one function of the project that sets this field on a population, if there is one that we can call. */
  readonly stageFor?: (field: string) => Routine | undefined;
}

/** For each layout, the most sets of fields to try. */
const MOST_FIELD_SETS = 60;
/** `np.all(a <= b)` runs on lists too, and compares them in lexicographic order. That would be our fault. */
const LACKS_ARRAYS = 1;
const THROWS_OFTEN = 0.5;

export const totalCost = ({ cost, penalty }: Candidate) => cost + penalty;

class Explorer implements Progress {
  best: Candidate | undefined;
  isRight = false;
  standardCallDied = false;
  readonly recipes: Recipe[] = [];
  private hardError = 1;
  private hang: Hang | undefined;
  private readonly candidates: Candidate[] = [];
  private readonly takesOf = new Map<string, Takes>();
  private readonly log: TrialLog;
  private readonly family: Family;
  private readonly options: ExploreOptions;

  constructor(log: TrialLog, family: Family, options: ExploreOptions) {
    this.log = log;
    this.family = family;
    this.options = options;
  }

  get isOver(): boolean {
    const { family, log, options } = this;
    const isSpent = Date.now() > (options.deadline ?? Infinity) || this.recipes.length >= family.mostRecipes;
    return this.hardError === 0 || isSpent || family.givesUp(log.all);
  }

  async run(): Promise<Exploration> {
    const { family, log, takesOf } = this;
    for await (const round of family.rounds(this)) await this.tryRound(round);
    const { best, isRight, isOver, standardCallDied, recipes, candidates, hang } = this;
    const failures = log
      .firstErrors()
      .map(([key, { thrown = "", setup, refused }]) => ({ takes: takesOf.get(key), thrown, setup, refused }));
    const [tried, hasDied] = [[...new Set(takesOf.values())], family.givesUp(log.all)];
    const asked = log.fieldsAsked();
    return { best, isRight, isOver, standardCallDied, recipes, candidates, hang, failures, tried, asked, hasDied };
  }

  private async tryRound({ layouts, share = Infinity }: Round): Promise<void> {
    const limit = this.recipes.length + share;
    for (const layout of layouts) {
      if (this.isOver || this.recipes.length >= limit) return;
      const { takes } = layout.presentation;
      // Once it is right on easy input, only another container could mend a corner.
      if (takes === (this.options.takes ?? takes) && (!this.isRight || isPlain(layout.presentation)))
        await this.tryFields(layout);
    }
  }

  /** Adds the fields that the code asks for, one at a time, and tries each thing that they could be. */
  private async tryFields({ recipeFor, ...call }: Layout): Promise<void> {
    // A host that cannot watch which fields are read has listed them beforehand.
    const listed = "fields" in call.presentation.sample ? (this.log.outline.fields ?? []) : [];
    const stages = listed.flatMap((field) => this.options.stageFor?.(field)?.name ?? []);
    const stack: Presentation[] = [
      ...stages.slice(0, 1).map((earlier) => ({ ...call.presentation, earlier })),
      call.presentation,
    ];
    const wasRight = this.isRight;
    for (let tries = 0; tries < MOST_FIELD_SETS && !this.isOver && this.isRight === wasRight; tries++) {
      const presentation = stack.pop();
      if (!presentation) return;
      const { earlier } = presentation;
      const recipe = { ...recipeFor(presentation), ...(earlier && { earlier }) };
      const missing = firstMissing(await this.tryRecipe({ ...call, presentation, recipe }), presentation);
      if (!missing) continue;
      const stage = earlier || recipe.singly || missing.length > 1 ? undefined : this.options.stageFor?.(missing[0]);
      // What the field could be by itself is tried first, since the project may set it only to store the objectives.
      if (stage) stack.push({ ...presentation, earlier: stage.name });
      stack.push(...supplying(presentation, missing, this.log.outline).toReversed());
    }
  }

  private async tryRecipe(call: CallTried): Promise<readonly Trial[]> {
    const { family, log } = this;
    const { recipe, presentation, isGuessed, isStandardCall } = call;
    if (this.takesOf.has(JSON.stringify(recipe))) return [];
    this.takesOf.set(JSON.stringify(recipe), presentation.takes);
    this.recipes.push(recipe);
    const scored = await family.score(call);
    const trials = log.of(recipe);
    const { hungOn } = trials.at(-1) ?? {};
    if (hungOn && !isGuessed) this.hang ??= { reading: { recipe, answer: family.usualAnswer(recipe) }, case: hungOn };
    if (isStandardCall && !isGuessed) this.standardCallDied = trials.some(({ fatal }) => fatal);

    const isOnLists = log.outline.comparesArrays && ["lists", "tuples"].includes(presentation.takes);
    const candidates = scored.map((one) =>
      isOnLists && one.error > 0 ? { ...one, penalty: one.penalty + LACKS_ARRAYS } : one,
    );
    const hasObjectives = uses(recipe, "vector", "columns") || (fixedObjectives(recipe) ?? 0) >= 2;
    // Such code reads on past a field that is not there, and what it then answers means nothing.
    const isBlind = habitsOf(log.outline).readsMissingFields && trials.some(({ missing }) => missing.length > 0);
    const [first] = candidates as (Candidate | undefined)[];
    // A mistake might be that of the earlier stage, or of one more stage that we left out.
    const isInDoubt = recipe.earlier !== undefined && first?.error !== 0;
    const isUsable =
      first && hasObjectives && !isInDoubt && !(isBlind && first.error > 0) && (first.throwing ?? 0) <= THROWS_OFTEN;
    if (isUsable || isStandardCall) this.candidates.push(...candidates);
    if (isUsable) await this.consider(candidates.toSorted((a, b) => totalCost(a) - totalCost(b))[0]);
    return trials;
  }

  private async consider(candidate: Candidate): Promise<void> {
    const { best, family } = this;
    const isRight = candidate.error === 0 && candidate.penalty === 0;
    const isWorse = best && totalCost(candidate) > totalCost(best) - (isRight ? 0 : family.margin);
    if (this.isRight ? !isRight : isWorse) return;
    const hardError = !isRight ? 1 : isPlain(candidate.presentation) ? await family.hardError(candidate) : 0;
    if (this.isRight && hardError >= this.hardError) return;
    [this.best, this.isRight, this.hardError] = [candidate, isRight, hardError];
  }
}

export function explore(log: TrialLog, family: Family, options: ExploreOptions): Promise<Exploration> {
  return new Explorer(log, family, options).run();
}
