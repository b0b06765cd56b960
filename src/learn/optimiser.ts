// A whole optimiser has one way to be called, so nothing is guessed. We only find the settings that it runs with.
import { Refusal, UsageError } from "../../base/errors.ts";
import { Random } from "../../base/random.ts";
import type { OptimiserLimits } from "../../calling/reading.ts";
import { SHAPES } from "../../calling/shapes.ts";
import type { Driver } from "../../fuzz/driver.ts";
import { pinnedObjectives, spread } from "../../fuzz/pins.ts";
import { TracedRun } from "../../fuzz/run.ts";
import type { Space } from "../../fuzz/space.ts";
import { inWords } from "../../reports/pass.ts";
import { type Ending, JUDGED } from "../../results/ending.ts";
import type { Config, Step } from "../../spec/case.ts";
import { capacity as withinCapacity } from "../../spec/claims/capacity.ts";
import { elitist } from "../../spec/claims/elitist.ts";
import { fills } from "../../spec/claims/fills.ts";
import { habitsOf } from "../languages/languages.ts";
import { easyConfig, easyValue, probingSpace } from "../subjects/easy.ts";
import { POPULATION, takesEvaluate, variablesFor } from "../subjects/optimiser.ts";
import type { Connection, Learned } from "../subjects/subject.ts";
import type { LearnSettings } from "./hypothesis.ts";
import { promisedAlgorithm } from "../hints/promises.ts";
import { optimiserStarterLines } from "../starters/text.ts";

const OBJECTIVES = [2, 3];
/** The large come first, since a population that is too small may make it search for parents for ever. */
const CAPACITIES = [8, 12, 6, 5, 4, 3, 2];
const IF_NONE_FITS = [20, 40, 100];
const EASY_SAMPLES = 400;
const EASY_GENERATIONS = 3;
const ERROR_LINES = 12;
const OTHER_PROCESS = /another process|pickle|BrokenProcessPool|DataCloneError/i;

/** Distinct samples in several fronts, with no ties. */
function easyRun(space: Space, config: Config): Step {
  const random = new Random(config.seed);
  const columns = config.sense.map(() => random.shuffle(Array.from({ length: EASY_SAMPLES }, (_, k) => 500 + 20 * k)));
  return columns[0].map((_, k) => columns.map((column) => easyValue(space, column[k])));
}

function refusalAfter(name: string, ending: Ending): UsageError {
  if (ending.as === "inconclusive")
    return new UsageError(`${name} could not be read as an optimiser. ${ending.detail ?? ""}`);
  const { message = "", kind } = ending.crash ?? {};
  const advice = OTHER_PROCESS.test(message)
    ? "evaluate counts its calls, so it works in threads and not in other processes. Let the optimiser evaluate in its own process."
    : "evaluate(x) gives the objective values of one solution. The function must return or yield such a list for each member.";
  const lines = message.split("\n");
  const shown = lines.length > ERROR_LINES ? [lines[0], ...lines.slice(1 - ERROR_LINES)] : lines;
  return new UsageError(
    [
      `${name} ${kind === "hang" ? "did not return" : "failed"} on easy samples with every setting that we tried, so nothing was judged.`,
      ...shown.map((line) => `    ${line}`),
      `  ${advice}`,
    ].join("\n"),
  );
}

class LimitFinder {
  /** That of the first setting, which is a usual one. */
  private failure: Ending | undefined;
  private readonly driver: Driver;
  private readonly space: Space;
  private readonly name: string;

  constructor(driver: Driver, space: Space, name: string) {
    this.driver = driver;
    this.space = space;
    this.name = name;
  }

  /** How many samples each generation took. Undefined if it fails under these settings. */
  async stepsUnder(objectives: number, capacity: number | null, seed = 1): Promise<number[] | undefined> {
    const { space, driver } = this;
    const sense = spread(space.pins.sense ?? ["min" as const], objectives);
    const config = {
      ...easyConfig({ ...space, objectives: [objectives] }),
      objectives,
      sense,
      capacity,
      seed,
      generations: EASY_GENERATIONS,
    };
    const run = new TracedRun(driver, config, { claims: [], tolerance: 0 });
    await run.feed([easyRun(space, config)]);
    if (!run.over) driver.patience = "brief";
    if (!run.over) return run.steps.map((step) => step.length);
    this.failure ??= run.ending;
    // No setting mends these.
    if (run.ending.as === "inconclusive" && run.ending.reason !== "too slow") throw refusalAfter(this.name, run.ending);
    return undefined;
  }

  async fitting(objectives: number, capacities: readonly (number | null)[]): Promise<(number | null)[]> {
    const { generation } = this.driver;
    const fit: (number | null)[] = [];
    for (const capacity of capacities) {
      if ((await this.stepsUnder(objectives, capacity)) && (await this.stepsUnder(objectives, capacity, 2)))
        fit.push(capacity);
      if (this.driver.generation > generation) break;
    }
    return fit;
  }

  refusal(): UsageError {
    return refusalAfter(this.name, this.failure ?? JUDGED);
  }
}

/** In JavaScript it is given the whole config, so only its text says what it reads. */
function asksFor({ host }: Connection, source: string, variable: string): boolean {
  if (host && habitsOf(host.outline).standardSettings !== "as a config")
    return [...variablesFor(host.outline).values()].some((name) => name.startsWith(variable));
  return new RegExp(String.raw`\b${variable}\b`).test(source);
}

async function limitsOf(
  connection: Connection,
  space: Space,
  asks: (variable: string) => boolean,
): Promise<OptimiserLimits> {
  const { pins } = space;
  const [driver] = connection.accessFor(connection.declared).drivers;
  const finder = new LimitFinder(driver, space, connection.info.name);
  driver.patience = "first";
  const pinned = pins.objectives ?? pinnedObjectives(pins);
  const counts = pinned ? space.objectives.slice(0, 3) : OBJECTIVES;
  const objectives: number[] = [];
  let capacities: readonly (number | null)[] = pins.capacity ? [pins.capacity] : asks("capacity") ? CAPACITIES : [null];
  for (const count of counts) {
    let fit = await finder.fitting(count, capacities);
    if (fit.length === 0 && capacities === CAPACITIES && driver.generation === 0)
      fit = await finder.fitting(count, IF_NONE_FITS);
    if (fit.length === 0 || (objectives.length > 0 && 2 * fit.length < capacities.length)) continue;
    objectives.push(count);
    capacities = fit;
    if (!pinned && !asks("objectives")) break;
  }
  if (objectives.length === 0) throw finder.refusal();
  const [capacity] = capacities;
  const [, ...later] = (await finder.stepsUnder(objectives[0], capacity)) ?? [];
  const sizes = capacities.filter((one) => one !== null).toSorted((a, b) => a - b);
  const pace = Math.ceil((10 * Math.max(0, ...later)) / (capacity ?? 1)) / 10;
  return { objectives, capacities: sizes.length > 0 ? sizes : undefined, pace };
}

/**
 * What its name promises of a set that has a limit. Other Pareto-based algorithms choose several times in a generation,
 * or show a part of their population, and so may rightly break these.
 */
function promisedClaims({ host, info: { name } }: Connection): string[] {
  return promisedAlgorithm(host?.outline ?? { target: { name, parameters: [] } }) ? [elitist.id, fills.id] : [];
}

export async function learnOptimiser(connection: Connection, settings: LearnSettings): Promise<Learned> {
  const { declared, source = connection.host?.source ?? "" } = connection;
  if (connection.host && !declared.reading && !takesEvaluate(connection.host.outline)) {
    const why = `${connection.info.name} does not take \`evaluate\` as its first parameter, so it needs a few lines around it.`;
    throw new Refusal([why], why, optimiserStarterLines(connection.host));
  }
  const asks = (variable: string) => asksFor(connection, source, variable);
  const assumes = { senses: ["min" as const], epsilonKinds: asks("epsilon") ? ["additive" as const] : undefined };
  const bare = { ...declared, assumes, accepts: { ...declared.accepts, uniformEpsilon: true, constraints: false } };
  const limits =
    declared.reading?.limits ?? (await limitsOf(connection, probingSpace(bare, settings, settings.claims), asks));
  const { objectives, capacities, pace } = limits;
  // The size of a population says nothing of an archive beside it.
  const isBounded =
    capacities !== undefined && !connection.host?.outline.target.parameters.some(({ name }) => POPULATION.test(name));
  const own = [
    ...SHAPES[declared.shape].claims,
    ...(isBounded ? [withinCapacity.id, ...promisedClaims(connection)] : []),
  ];
  const claims = declared.claims.length > 0 ? declared.claims : own;
  const settingsUsed = [
    `${inWords(objectives.map(String))} objectives`,
    ...(capacities ? [`a capacity of ${capacities.join(", ")}`] : []),
  ];
  const readAs = [
    `read as an optimiser: we answer its evaluations; it runs with ${settingsUsed.join(", and with ")}`,
    ...(pace === 0 ? ["it shows only one set; give it a parameter `generations`, or let it yield a set for each"] : []),
    ...(claims === own && !settings.claims ? [`judged on ${own.join(", ")} (--claim changes that)`] : []),
  ];
  const accepts = { ...bare.accepts, capacities: settings.capacity ? [settings.capacity] : capacities };
  return {
    profile: { ...bare, claims, accepts, assumes: { ...assumes, objectives }, reading: { limits } },
    words: { readAs },
  };
}
