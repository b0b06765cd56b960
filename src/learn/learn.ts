// Learns a subject's conventions by trying it, before any search.
import { pinnedObjectives, type Pins, pinsOf } from "../../fuzz/pins.ts";
import { MOST_UNASKED, type Space, spaceFor } from "../../fuzz/space.ts";
import { crashOf } from "../../spec/ending.ts";
import { SetupError, UsageError } from "../../spec/errors.ts";
import type { Counts } from "../../spec/range.ts";
import type { Reading } from "../../spec/reading.ts";
import { SHAPES } from "../../spec/shapes.ts";
import type { Sense } from "../../spec/vector.ts";
import { recipeDialect } from "../subjects/dialects.ts";
import { acceptedBy, SENSE_OF_EACH, shapeOf, uses } from "../subjects/forms.ts";
import { acceptsOf, type Subject } from "../subjects/subject.ts";
import { Watcher } from "./behaviour.ts";
import { closest, uniformSense } from "./closeness.ts";
import { describeCall, describeObjectives, describeSenses } from "./describe.ts";
import { easyProbes } from "./populations.ts";
import { type Freedom, type LearnSettings, type Plainly, type Settled, settleReading } from "./read.ts";

/** The subject, called as the reading says. */
export function withReading(subject: Subject, reading: Reading): Subject {
  const { host, info } = subject;
  if (!host) return subject;
  if (!reading.recipe) return { ...subject, info: { ...info, reading } };
  const { recipe, answer } = reading;
  const shape = shapeOf(recipe, answer);
  host.speak(recipeDialect(recipe, answer));
  const told = uses(recipe, ...SENSE_OF_EACH, "config");
  const epsilonKinds = uses(recipe, "epsilon kind")
    ? (["additive", "multiplicative"] as const)
    : (["additive"] as const);
  return {
    ...subject,
    info: { ...info, as: shape === "archive" ? undefined : shape, reading },
    shape,
    accepts: { ...acceptedBy(recipe), ...host.declaredAccepts },
    assumes: {
      senses: told ? undefined : ["min"],
      epsilonKinds: uses(recipe, "epsilon", "epsilons") ? epsilonKinds : undefined,
    },
  };
}

/** Probes are feasible, and free of the pins that learning is to find out about. */
export function probingSpace(subject: Subject, pins: Pins, claims: readonly string[] = subject.claims): Space {
  const open = { ...pinsOf(pins), constraints: undefined, capacity: undefined, batch: undefined };
  const sized = pins.capacity ? { capacities: {} } : {};
  return spaceFor({ ...sized, ...acceptsOf(subject, open) }, open, claims, subject.shape);
}

function leastObjectives({ objectives }: Space): number {
  return objectives.find((count) => count >= 2) ?? objectives[0] ?? 2;
}

function toldSense(space: Space, objectives: number): Sense[] {
  const pinned = space.pins.sense;
  return pinned?.length === objectives ? [...pinned] : uniformSense(pinned?.[0] ?? space.senses[0], objectives);
}

async function tryPlainly(watcher: Watcher, space: Space, thorough: boolean): Promise<Plainly> {
  const told = toldSense(space, leastObjectives(space));
  try {
    const first = await watcher.watch(easyProbes(space, told.length)[0], told);
    if (watcher.fatality || (!thorough && first.kept && closest([first], told.length).error === 0)) return "right";
    const watched = [first, ...(await watcher.watchEasy(told))];
    const answered = watched.filter(({ kept }) => kept);
    if (watcher.fatality) return "right";
    if (2 * answered.length > watched.length) return closest(watched, told.length).error === 0 ? "right" : "wrong";
    return watched.every(({ ending }) => crashOf(ending)) ? "uncallable" : "odd members";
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

async function learnSenses(watcher: Watcher, space: Space, name: string, objectives: number): Promise<Learned> {
  const told = toldSense(space, objectives);
  const acted = (await watcher.senseWhenTold(told))?.sense ?? told;
  if (new Set(acted).size > 1) {
    const open =
      space.objectives.includes(objectives + 1) &&
      (await watcher.takes(acted[0], objectives + 1)) &&
      !(await watcher.ignoresNext(acted));
    if (!open) return { pattern: acted, objectives: [objectives] };
    throw new UsageError(
      `${name} acts as if its senses were ${acted.join(", ")}, yet it takes any number of objectives. If that is meant, add --sense ${acted.join()}; if not, --sense min or --sense max shows the fault.`,
    );
  }
  if (space.senses.length === 1) return { senses: [acted[0]] };
  const other = uniformSense(told[0] === "min" ? "max" : "min", objectives);
  const actedOnOther = (await watcher.senseWhenTold(other))?.sense ?? other;
  // One that does the opposite of what it is told both times is wrong, and is judged so.
  return actedOnOther.join() === acted.join() ? { senses: [acted[0]] } : {};
}

/** What its behaviour adds to what it declares and what was pinned. */
async function learnHabits(
  subject: Subject,
  watcher: Watcher,
  space: Space,
  settled: Settled,
  freedom: Freedom,
): Promise<Learned> {
  const { accepts, info } = subject;
  const { pins } = space;
  const least = settled.candidate?.objectives ?? leastObjectives(space);
  const learnsSense = !pins.sense && !accepts.senses && least > 1;
  const senses = learnsSense ? await learnSenses(watcher, space, info.name, least) : {};
  if (senses.pattern || accepts.objectives || pins.objectives || pinnedObjectives(pins)) return senses;
  const sense = pins.sense?.[0] ?? senses.senses?.[0] ?? space.senses[0];
  return {
    ...senses,
    objectives: await watcher.objectiveCounts(sense, least, settled.released && freedom === "free" && sense === "min"),
  };
}

function readAsLine(subject: Subject, { reading, candidate }: Settled, pins: Pins): string {
  const accepts = acceptsOf(subject, pins);
  const how =
    reading.recipe && subject.host
      ? describeCall(subject.host.outline, reading.recipe, reading.answer, candidate?.returns)
      : subject.host && subject.shape === "archive" && "add and members";
  const senses = describeSenses(accepts.senses, pins.sense ?? subject.pattern);
  const parts = [how, senses, !pins.objectives && describeObjectives(accepts.objectives, MOST_UNASKED)];
  return `read as ${SHAPES[subject.shape].noun}: ${parts.filter(Boolean).join(", ")}`;
}

/** The subject, ready to be judged. `regression` is for the gate, the matcher, the library and replay. */
export async function learn(given: Subject, settings: LearnSettings, regression = false): Promise<Subject> {
  if (given.catalogued) return given;
  const claims = settings.claims ?? given.claims;
  const freedom: Freedom = regression ? "fixed" : claims.length > 0 ? "claimed" : "free";
  const { host, info, drivers } = given;
  const plainSpace = probingSpace(given, settings, claims);
  const plainWatcher = new Watcher(drivers[0], plainSpace);
  const stored = info.reading && { reading: info.reading, released: false };
  const settled: Settled =
    stored ??
    (host
      ? await settleReading(given, host, settings, freedom, () =>
          tryPlainly(plainWatcher, plainSpace, freedom === "free"),
        )
      : { reading: {}, released: true });
  const read = withReading(given, settled.reading);
  const adapts =
    !stored && !plainWatcher.fatality && (freedom === "free" || (freedom === "claimed" && !settled.released));
  const space = probingSpace(read, settings, claims);
  const watcher = new Watcher(drivers[0], space);
  const { senses, pattern, objectives } = adapts
    ? await learnHabits(read, watcher, space, settled, freedom)
    : ({} as Learned);
  const unasked = settled.released || stored ? undefined : { min: settled.candidate?.objectives, max: MOST_UNASKED };
  const subject: Subject = {
    ...read,
    assumes: {
      ...read.assumes,
      senses: pattern ? undefined : (senses ?? read.assumes?.senses),
      objectives: objectives ?? unasked,
    },
    pattern,
    fatality: plainWatcher.fatality ?? watcher.fatality,
    hint: settled.hint,
  };
  return { ...subject, readAs: [readAsLine(subject, settled, settings)] };
}

/** After a failure: whether the subject follows another convention than the one that it was held to. */
export async function conventionHints(subject: Subject, pins: Pins): Promise<string[]> {
  if (subject.catalogued || subject.fatality) return [];
  const space = probingSpace(subject, { ...pins, sense: pins.sense ?? subject.pattern });
  const watcher = new Watcher(subject.drivers[0], space);
  const told = toldSense(space, leastObjectives(space));
  if (told.length < 2) return [];
  const other = space.senses.length > 1 && !space.pins.sense ? [uniformSense("max", told.length)] : [];
  for (const sense of [told, ...other]) {
    const acted = await watcher.senseWhenTold(sense);
    if (!acted || acted.error > 0.1 || acted.sense.join() === sense.join()) continue;
    const option = [...(new Set(acted.sense).size === 1 ? acted.sense.slice(0, 1) : acted.sense)].join();
    const role = option.includes(",") ? `if its senses were ${option}` : `a ${option}imiser`;
    return [
      `It behaves as ${role}. If that is meant, add --sense ${option} (in a config or the library, sense: "${option.replaceAll(",", '", "')}").`,
    ];
  }
  const twoOnly =
    told.length === 2 &&
    space.objectives.includes(3) &&
    (!(await watcher.takes(told[0], 3)) || (await watcher.ignoresNext(told))) &&
    !watcher.fatality;
  const hints = [
    subject.hint,
    twoOnly &&
      (await watcher.takes(told[0], 2)) &&
      "It seems to be written for two objectives. If so, add --objectives 2.",
  ];
  return hints.filter((hint) => typeof hint === "string");
}
