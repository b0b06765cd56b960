import { SampleStore } from "../../oracles/sample-store.ts";
import type { Random } from "../../base/random.ts";
import type { Vector } from "../../spec/vector.ts";
import { crowdingDistances, survivingFronts } from "../archives/nsga2-selection.ts";
import { type Pacing, pause } from "./pacing.ts";

/** Every objective is maximised, as in the paper. */
export interface Problem<Genes> {
  create(random: Random): Genes;
  breed(mother: Genes, father: Genes, random: Random): Genes[];
  evaluate(genes: Genes): Vector;
}

const POPULATION = 100;

interface Individual<Genes> {
  readonly genes: Genes;
  readonly key: Vector;
  rank: number;
  crowding: number;
}

/**
 * Records every vector that a genetic algorithm evaluates, in order. `NSGA-II` is elitist and breaks ties in rank by
 * crowding; `NSGA` without fitness sharing replaces its whole population and selects by rank alone.
 */
export async function recordStream<Genes>(
  problem: Problem<Genes>,
  algorithm: "NSGA-II" | "NSGA",
  evaluations: number,
  random: Random,
  pacing: Pacing,
): Promise<SampleStore> {
  let offspring = Array.from({ length: POPULATION }, () => problem.create(random));
  let population: Individual<Genes>[] = [];
  const stream = new SampleStore(problem.evaluate(offspring[0]).length);
  const elitist = algorithm === "NSGA-II";
  const tournament = () => {
    const [a, b] = [random.pick(population), random.pick(population)];
    return (a.rank < b.rank || (a.rank === b.rank && a.crowding >= b.crowding) ? a : b).genes;
  };
  for (let generation = 0; stream.length < evaluations; generation++) {
    const evaluated = offspring.slice(0, evaluations - stream.length).map((genes) => {
      const value = problem.evaluate(genes);
      stream.push(value);
      return { genes, key: value.map((x) => -x), rank: 0, crowding: 0 };
    });
    population = survivingFronts(elitist ? [...population, ...evaluated] : evaluated, POPULATION).flatMap(
      (front, rank) => {
        const crowding = elitist ? crowdingDistances(front) : [];
        return front.map((individual, k) => Object.assign(individual, { rank, crowding: crowding[k] ?? 0 }));
      },
    );
    offspring = Array.from({ length: POPULATION / 2 }, () => problem.breed(tournament(), tournament(), random)).flat();
    if (generation % 200 === 0) await pause(pacing, `${algorithm}: ${stream.length} of ${evaluations} evaluations`);
  }
  return stream;
}
