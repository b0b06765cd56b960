// Learns a subject's conventions by trying it, before any search.
import { pinnedObjectives, type Pins, pinsOf } from "../../fuzz/pins.ts";
import { MOST_UNASKED, type Space, spaceFor } from "../../fuzz/space.ts";
import { crashOf } from "../../results/ending.ts";
import { SetupError, UsageError } from "../../base/errors.ts";
import type { Counts } from "../../calling/range.ts";
import { isFormula, isFunction, SHAPES } from "../../calling/shapes.ts";
import type { Sense } from "../../spec/vector.ts";
import { withReading } from "../subjects/reading.ts";
import { acceptsOf, type Subject } from "../subjects/subject.ts";
import { EasyRunner } from "./behaviour.ts";
import { closest, meanError, uniformSense } from "./closeness.ts";
import { describeCall, describeGuesses, describeObjectives, describeSenses } from "./describe.ts";
import { saysDominates } from "./formulas/intent.ts";
import { asAnyFormula, asNamedFormula } from "./formulas/learn.ts";
import { judgedOnHang, RefusalAfterHang } from "./hangs.ts";
import { isSense } from "./names.ts";
import { easyProbes } from "./populations.ts";
import { promisedSense } from "./promises.ts";
import { type LearnSettings, type Settled, settleReading } from "./read.ts";
import type { StandardOutcome, Strictness } from "./rules.ts";
import { Uncallable } from "./uncallable.ts";

/** A constructor may do real work in each trial. A first call that has to compile still fits in this. */
const MOST_EXPLORING_MS = 45_000;
const STORED = { rule: "stored", reason: "The reading was stored with the counterexample or the config." };

/** Probes are feasible, and free of the pins that learning is to find out about. */
export function probingSpace(subject: Subject, pins: Pins, claims: readonly string[] = subject.claims): Space {
  const open = { ...pinsOf(pins), constraints: undefined, capacity: undefined, batch: undefined };
  const sized = pins.capacity ? { capacities: {} } : {};
  const space = spaceFor({ ...sized, ...acceptsOf(subject, open) }, open, claims, subject.shape);
  return { ...space, meaning: subject.meaning };
}

function leastObjectives({ objectives }: Space): number {
  return objectives.find((count) => count >= 2) ?? objectives[0] ?? 2;
}

function toldSense(space: Space, objectives: number): Sense[] {
  const pinned = space.pins.sense;
  return pinned?.length === objectives ? [...pinned] : uniformSense(pinned?.[0] ?? space.senses[0], objectives);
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

interface Learned {
  readonly senses?: readonly Sense[];
  /** One for each objective, where they differ. */
  readonly pattern?: readonly Sense[];
  readonly objectives?: Counts;
}

async function learnSenses(
  runner: EasyRunner,
  space: Space,
  { info: { name, reading }, host }: Subject,
  objectives: number,
): Promise<Learned> {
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

/** What its behaviour adds to what it declares and what was pinned. */
async function learnHabits(
  subject: Subject,
  runner: EasyRunner,
  space: Space,
  settled: Settled,
  strictness: Strictness,
): Promise<Learned> {
  const { accepts } = subject;
  const { pins } = space;
  const least = settled.sense?.length ?? settled.candidate?.objectives ?? leastObjectives(space);
  if (settled.sense)
    return {
      ...(new Set(settled.sense).size > 1 ? { pattern: settled.sense } : { senses: [settled.sense[0]] }),
      objectives: [least],
    };
  const learnsSense = !pins.sense && !accepts.senses && least > 1;
  const senses = learnsSense ? await learnSenses(runner, space, subject, least) : {};
  if (senses.pattern || accepts.objectives || pins.objectives || pinnedObjectives(pins)) return senses;
  const sense = pins.sense?.[0] ?? senses.senses?.[0] ?? space.senses[0];
  return {
    ...senses,
    objectives: await runner.objectiveCounts(
      sense,
      least,
      settled.isStandard && strictness === "free" && sense === "min",
    ),
  };
}

function readAsLine(subject: Subject, { reading, candidate }: Settled, pins: Pins): string {
  const accepts = acceptsOf(subject, pins);
  const how =
    reading.recipe && subject.host
      ? describeCall(subject.host.outline, reading.recipe, reading.answer, candidate?.returns)
      : subject.host && !isFunction(subject.shape) && "add and members";
  const senses = describeSenses(accepts.senses, pins.sense ?? subject.pattern);
  const parts = [how, senses, !pins.objectives && describeObjectives(accepts.objectives, MOST_UNASKED)];
  return `read as ${SHAPES[subject.shape].noun}: ${parts.filter(Boolean).join(", ")}`;
}

async function learnChoice(given: Subject, settings: LearnSettings, regression: boolean): Promise<Subject> {
  const claims = settings.claims ?? given.claims;
  const strictness: Strictness = regression ? "regression" : claims.length > 0 ? "claimed" : "free";
  const { host, info, drivers } = given;
  const standardSpace = probingSpace(given, settings, claims);
  const standardRunner = new EasyRunner(drivers[0], standardSpace);
  const stored = info.reading && { reading: info.reading, isStandard: false, readBy: STORED };
  const settled: Settled =
    stored ??
    (host
      ? await settleReading(given, host, settings, strictness, () =>
          tryStandard(standardRunner, standardSpace, strictness === "free"),
        )
      : { reading: {}, isStandard: true });
  const read = withReading(given, settled.reading);
  const adapts =
    !stored &&
    !standardRunner.fatality &&
    (strictness === "free" || settled.sense !== undefined || (strictness === "claimed" && !settled.isStandard));
  const space = probingSpace(read, settings, claims);
  const runner = new EasyRunner(drivers[0], space);
  const { senses, pattern, objectives } = adapts
    ? await learnHabits(read, runner, space, settled, strictness)
    : ({} as Learned);
  const unasked = settled.isStandard || stored ? undefined : { min: settled.candidate?.objectives, max: MOST_UNASKED };
  const subject: Subject = {
    ...read,
    assumes: {
      ...read.assumes,
      senses: pattern ? undefined : (senses ?? read.assumes?.senses),
      objectives: objectives ?? unasked,
    },
    pattern,
    fatality: standardRunner.fatality ?? runner.fatality,
    hint: settled.hint,
    cause: settled.cause,
    readBy: settled.readBy,
  };
  const { recipe } = settled.reading;
  const guesses = host && recipe ? describeGuesses(host.outline, recipe, settings.kwargs) : [];
  return { ...subject, readAs: [readAsLine(subject, settled, settings), ...guesses] };
}

async function learnAnyShape(given: Subject, settings: LearnSettings, regression: boolean): Promise<Subject> {
  const formula = await asNamedFormula(given, settings, regression);
  // Its name says that it answers yes or no, so only right answers can show that it chooses points.
  const isDoubted = saysDominates(given.info.name) && !settings.as && !settings.returns && !given.info.reading;
  try {
    return formula ?? (await learnChoice(given, isDoubted ? { ...settings, onlyIfRight: true } : settings, regression));
  } catch (error) {
    const isOpen = error instanceof Uncallable && !settings.as && !settings.claims && !settings.onlyIfChoosing;
    const unnamed = isOpen ? await asAnyFormula(given, settings) : undefined;
    if (!unnamed) throw error;
    return unnamed;
  }
}

/** The subject, ready to be judged. `regression` is for the gate, the matcher, the library and replay. */
export async function learn(given: Subject, wishes: LearnSettings, regression = false): Promise<Subject> {
  if (given.catalogued) return given;
  try {
    return await learnAnyShape(given, { ...wishes, deadline: Date.now() + MOST_EXPLORING_MS }, regression);
  } catch (error) {
    const hanging = error instanceof RefusalAfterHang && error.hang && (await judgedOnHang(given, error.hang));
    if (!hanging) throw error;
    return hanging;
  }
}

/** After a failure: whether the subject follows another convention than the one that it was held to. */
export async function conventionHints(subject: Subject, pins: Pins, failedInTwo: boolean): Promise<string[]> {
  if (subject.catalogued || subject.fatality || isFormula(subject.shape)) return [];
  const space = probingSpace(subject, { ...pins, sense: pins.sense ?? subject.pattern });
  const runner = new EasyRunner(subject.drivers[0], space);
  const told = toldSense(space, leastObjectives(space));
  if (told.length < 2) return [];
  const other = space.senses.length > 1 && !space.pins.sense ? [uniformSense("max", told.length)] : [];
  for (const sense of [told, ...other]) {
    const acted = await runner.senseWhenTold(sense);
    if (!acted || acted.error > 0.1 || acted.sense.join() === sense.join()) continue;
    const option = [...(new Set(acted.sense).size === 1 ? acted.sense.slice(0, 1) : acted.sense)].join();
    const role = option.includes(",") ? `if its senses were ${option}` : `a ${option}imiser`;
    return [
      `It behaves as ${role}. If that is meant, add --sense ${option} (in a config or the library, sense: "${option.replaceAll(",", '", "')}").`,
    ];
  }
  const twoOnly =
    !failedInTwo &&
    told.length === 2 &&
    space.objectives.includes(3) &&
    (!(await runner.takes(told[0], 3)) || (await runner.ignoresNext(told))) &&
    !runner.fatality &&
    meanError(await runner.runAll(told), told) === 0;
  const hints = [subject.hint, twoOnly && "It seems to be written for two objectives. If so, add --objectives 2."];
  return hints.filter((hint) => typeof hint === "string");
}
