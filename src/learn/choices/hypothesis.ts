// The code chooses among points. Once it can be called, its behaviour shows its senses and how many objectives it takes.
import { SetupError, UsageError } from "../../../base/errors.ts";
import { type Counts, overlap } from "../../../calling/range.ts";
import { isFunction } from "../../../calling/shapes.ts";
import { pinnedObjectives } from "../../../fuzz/pins.ts";
import type { Finding } from "../../../fuzz/run.ts";
import { MOST_UNASKED, type Space } from "../../../fuzz/space.ts";
import { firstNeeding, shapeNeededBy } from "../../../results/demands.ts";
import { crashOf } from "../../../results/ending.ts";
import type { Sense } from "../../../spec/vector.ts";
import { habitsOf } from "../../languages/languages.ts";
import type { Outline } from "../../languages/outline.ts";
import { probingSpace } from "../../subjects/easy.ts";
import { profileFor } from "../../subjects/reading.ts";
import type { Connection, Host, Learned, Profile } from "../../subjects/subject.ts";
import { describeCall, readAsLines } from "../describe.ts";
import type { Family } from "../family.ts";
import { saysDominates } from "../../hints/intent.ts";
import type { Hypothesis, LearnSettings, Settled } from "../hypothesis.ts";
import { isCapacity, isEpsilon, isSense, saysHowManyToKeep, saysSort } from "../../hints/names.ts";
import { otherPurpose, promisedSense, promisesSort } from "../../hints/promises.ts";
import { LEAST_EPSILON } from "../roles.ts";
import type { Promises, StandardOutcome, Strictness } from "../rules.ts";
import { TrialLog } from "../trial-log.ts";
import { EasyRunner, leastObjectives, toldSense } from "./behaviour.ts";
import { closest, uniformSense } from "./closeness.ts";
import { Choices } from "./family.ts";
import type { Limits } from "./fit.ts";
import { easyProbes } from "./populations.ts";

interface Senses extends Pick<Profile, "pattern"> {
  readonly senses?: readonly Sense[];
  readonly objectives?: Counts;
}

/** The standard call would give a parameter something that its name, its default or its use rules out. */
function contradictsStandard(outline: Outline): boolean {
  const { target, isClass } = outline;
  // A selection that compares lists in lexicographic order still looks right on easy input.
  if (outline.comparesArrays && !isClass) return true;
  const first = target.parameters.at(0)?.name ?? "";
  const getsConfig = isClass && habitsOf(outline).standardSettings !== "by name";
  if (getsConfig && /^\w+$/.test(first) && (isCapacity(first) || isEpsilon(first))) return true;
  return target.parameters.some(({ name, default: value }) => {
    if (/^senses?$/.test(name)) return typeof value === "string";
    return isEpsilon(name) && typeof value === "number" && value < LEAST_EPSILON;
  });
}

async function tryStandard(runner: EasyRunner, space: Space, thorough: boolean): Promise<StandardOutcome> {
  const told = toldSense(space, leastObjectives(space));
  try {
    const first = await runner.run(easyProbes(space, told.length)[0], told);
    if (runner.fatality || (!thorough && first.kept && closest([first], told.length).error === 0)) return "right";
    const outcomes = [first, ...(await runner.runAll(told))];
    const answered = outcomes.filter(({ kept }) => kept);
    if (runner.fatality) return "right";
    if (2 * answered.length > outcomes.length) return closest(outcomes, told.length).error === 0 ? "right" : "wrong";
    return outcomes.every(({ ending }) => crashOf(ending)) ? "uncallable" : "odd members";
  } catch (error) {
    if (error instanceof UsageError || (error instanceof SetupError && error.name === "ProtocolError"))
      return "uncallable";
    throw error;
  }
}

async function learnSenses(
  runner: EasyRunner,
  space: Space,
  { info: { name }, host }: Connection,
  { reading }: Settled,
  objectives: number,
): Promise<Senses> {
  const parameters = host?.outline.target.parameters ?? [];
  const takesSense = parameters.some((parameter) => isSense(parameter.name));
  const promised = host && !takesSense ? promisedSense(host.outline) : undefined;
  if (promised) return { senses: [promised] };
  const told = toldSense(space, objectives);
  const { sense: acted = told, error = 0 } = (await runner.senseWhenTold(told)) ?? {};
  if (new Set(acted).size > 1) {
    const open =
      space.objectives.includes(objectives + 1) &&
      (await runner.takes(acted[0], objectives + 1)) &&
      !(await runner.ignoresNext(acted));
    if (!open) return { pattern: acted, objectives: [objectives] };
    // It is wrong in those senses too, so there is nothing to ask.
    if (error > 0) return { senses: [told[0]] };
    throw new UsageError(
      `${name} acts as if its senses were ${acted.join(", ")}, yet it takes any number of objectives. If that is meant, add --sense ${acted.join()}; if not, --sense min or --sense max shows the fault.`,
    );
  }
  if (space.senses.length === 1) return { senses: [acted[0]] };
  const other = uniformSense(told[0] === "min" ? "max" : "min", objectives);
  const actedOnOther = (await runner.senseWhenTold(other))?.sense ?? other;
  // One that does the opposite of what it is told both times is wrong, and is judged so.
  if (actedOnOther.join() !== acted.join()) return {};
  // A standard archive has no choice of spelling, so one that ignores its `sense` is wrong too.
  return takesSense && !reading?.recipe && parameters.some((parameter) => /^senses?$/.test(parameter.name))
    ? {}
    : { senses: [acted[0]] };
}

export class ChoosesPoints implements Hypothesis {
  readonly noun = "an archive, a filter, a selection, a sort or a formula";
  private readonly connection: Connection;
  private readonly settings: LearnSettings;
  private readonly claims: readonly string[];
  private readonly strictness: Strictness;
  /** An exit or a hang under the standard call. */
  private fatality: Finding | undefined;

  constructor(connection: Connection, settings: LearnSettings, regression: boolean) {
    this.connection = connection;
    this.settings = settings;
    this.claims = settings.claims ?? connection.declared.claims;
    this.strictness = regression ? "regression" : this.claims.length > 0 ? "claimed" : "free";
  }

  async promises(host: Host): Promise<Promises> {
    const { settings, strictness } = this;
    const { outline } = host;
    const { name, parameters } = outline.target;
    const { onlyIfChoosing, as, returns, kwargs = {} } = settings;
    // Its name says that it answers yes or no, so only right answers can show that it chooses points.
    const onlyIfRight = settings.onlyIfRight || (saysDominates(name) && !as && !returns);
    return {
      ...this.limits(outline),
      strictness,
      name,
      standardArchive: await this.standardOutcome(host),
      declaresClaims: this.connection.declared.claims.length > 0,
      isDefinition: outline.isDefinition,
      promisesSelection: parameters.some((parameter) => saysHowManyToKeep(parameter.name, name)),
      hasOtherPurpose: strictness === "free" && !as && otherPurpose(outline) !== undefined,
      comparesArrays: strictness === "free" && outline.comparesArrays,
      isToldAnswer: returns !== undefined,
      isToldSense:
        Boolean(settings.sense ?? habitsOf(outline).matrices) ||
        Object.keys(kwargs).length > 0 ||
        strictness === "regression",
      onlyIfRight,
      onlyIfChoosing,
      judgesHangs: !onlyIfRight && !onlyIfChoosing,
    };
  }

  family(log: TrialLog): Family {
    const { settings, claims } = this;
    const { outline } = log;
    const { constraints = false, kwargs = {}, takes, sense, returns, members } = settings;
    const epsilon = Boolean(settings.epsilon ?? settings.epsilonKind ?? firstNeeding("epsilon", claims));
    const givens = { sense: settings.sense !== undefined, epsilon, constraints, keywords: kwargs };
    const limits = this.limits(outline);
    const standard = {
      standardShape: this.connection.host?.standard?.shape,
      standardFirst: !constraints && this.trustsStandard(outline),
    };
    return new Choices(
      log,
      { outline, shape: limits.shape, givens },
      { takes, sense, returns, members, ...limits, ...standard },
    );
  }

  async finish(settled: Settled): Promise<Learned> {
    const { connection, settings, strictness } = this;
    const { reading, candidate, isStandard, ignoredSense, hint, cause, readBy } = settled;
    const read = profileFor(connection, reading);
    const [space, isStored] = [probingSpace(read, settings, this.claims), connection.declared.reading !== undefined];
    const runner = new EasyRunner(connection.accessFor(read).drivers[0], space);
    const mayAdapt = strictness === "free" || ignoredSense !== undefined || (strictness === "claimed" && !isStandard);
    const { senses, pattern, objectives } =
      mayAdapt && !isStored && !this.fatality ? await this.learnHabits(read, runner, space, settled) : {};
    const unasked = isStandard || isStored ? undefined : { min: candidate?.sense.length, max: MOST_UNASKED };
    const assumes = {
      ...read.assumes,
      senses: pattern ? undefined : (senses ?? read.assumes?.senses),
      objectives: objectives ?? unasked,
    };
    const profile = { ...read, assumes, pattern, fatality: this.fatality ?? runner.fatality };
    const { outline } = connection.host ?? {};
    const how =
      outline && reading.recipe
        ? describeCall(outline, reading.recipe, reading.answer, candidate?.returns)
        : outline && !isFunction(read.shape) && "add and members";
    return { profile, words: { hint, cause, readBy, readAs: readAsLines(profile, outline, [how], settings) } };
  }

  private limits(outline: Outline): Limits & { readonly isTold: boolean } {
    const { settings, claims } = this;
    const { as, takes, returns } = settings;
    return {
      shape: as ?? shapeNeededBy(claims),
      objectives: pinnedObjectives(settings),
      range: overlap(this.connection.declared.accepts.range, settings.range),
      namedSort: saysSort(outline.method ?? outline.target.name),
      promisesSort: promisesSort(outline) && !as && !returns && claims.length === 0,
      fromOne: habitsOf(outline).matrices !== undefined,
      isTold: Boolean(takes && returns),
    };
  }

  private trustsStandard(outline: Outline): boolean {
    return this.strictness !== "free" || !contradictsStandard(outline);
  }

  /** Runs easy input through an archive in its standard shape. */
  private async standardOutcome({ outline, standard }: Host): Promise<StandardOutcome> {
    const { connection, settings } = this;
    const { declared } = connection;
    const { takes, returns, members, kwargs = {}, constraints } = settings;
    const isOverridden = Boolean(takes ?? returns ?? members) || Object.keys(kwargs).length > 0;
    const isArchive = standard?.isCallable && !isFunction(declared.shape) && !outline.isDefinition;
    if (!isArchive || isOverridden || (constraints && !declared.accepts.constraints) || !this.trustsStandard(outline))
      return "uncallable";
    const space = probingSpace(declared, settings, this.claims);
    const runner = new EasyRunner(connection.accessFor(declared).drivers[0], space);
    const outcome = await tryStandard(runner, space, this.strictness === "free");
    this.fatality = runner.fatality;
    return outcome;
  }

  /** What its behaviour adds to what it declares and what was pinned. */
  private async learnHabits({ accepts }: Profile, runner: EasyRunner, space: Space, settled: Settled): Promise<Senses> {
    const { pins } = space;
    const { ignoredSense: told, candidate, isStandard = false } = settled;
    const least = candidate?.sense.length ?? leastObjectives(space);
    if (told) return { ...(new Set(told).size > 1 ? { pattern: told } : { senses: [told[0]] }), objectives: [least] };
    const learnsSense = !pins.sense && !accepts.senses && least > 1;
    const senses = learnsSense ? await learnSenses(runner, space, this.connection, settled, least) : {};
    if (senses.pattern || accepts.objectives || pins.objectives || pinnedObjectives(pins)) return senses;
    const sense = pins.sense?.[0] ?? senses.senses?.[0] ?? space.senses[0];
    const mayTakeOne = isStandard && this.strictness === "free" && sense === "min";
    return { ...senses, objectives: await runner.objectiveCounts(sense, least, mayTakeOne) };
  }
}
