// NSGA-II's survival, a sort and two archives with constraints, whose every decision can be swapped out.
import { fromSelection, fromSort } from "../../dist/src/subjects/definition.js";
import { dominates, ranksOf, same } from "./kit.mjs";

export const NSGA2 = ["survival@plain", "front-order@plain", "keeps-extremes@plain", "thins-crowds@plain"];

export function crowding(
  front,
  { range = (spread) => spread || 1, ends = [0, -1], gap = (next, previous) => next - previous } = {},
) {
  const distances = front.map(() => 0);
  for (const i of front[0].keys()) {
    const order = [...front.keys()].toSorted((a, b) => front[a][i] - front[b][i]);
    const values = order.map((k) => front[k][i]);
    const scale = range(values.at(-1) - values[0]);
    order.forEach((k, j) => (distances[k] += gap(values[j + 1] ?? values[j], values[j - 1] ?? values[j]) / scale));
    for (const end of ends) distances[order.at(end)] += Infinity;
  }
  return distances;
}

/** Deb's rule: the less infeasible wins, and objectives decide between feasible points. */
export const constrainedBeats = (a, b) =>
  a.violation < b.violation || (a.violation === 0 && b.violation === 0 && dominates(a.point, b.point));
const withViolations = (points, violations) => points.map((point, k) => ({ point, violation: violations[k] }));
const byDistance = (front, distances) =>
  [...front.keys()].toSorted((a, b) => (distances[b] > distances[a] ? 1 : distances[b] < distances[a] ? -1 : 0));

export function selection({
  claims = NSGA2,
  beats = constrainedBeats,
  order = (front) => byDistance(front, crowding(front)),
  finish = (kept) => kept,
} = {}) {
  const select = (points, size, _config, violations) => {
    const ranks = ranksOf(withViolations(points, violations), beats);
    const kept = [];
    for (let rank = 0; kept.length < size; rank++) {
      const front = [...points.keys()].filter((k) => ranks[k] === rank);
      const room = size - kept.length;
      kept.push(
        ...(front.length <= room
          ? front
          : order(front.map((k) => points[k]))
              .slice(0, room)
              .map((j) => front[j])),
      );
    }
    return finish(kept, points, ranks);
  };
  return { ...fromSelection(select), claims, accepts: { capacities: {}, senses: ["min"] } };
}

export const crowdedBy = (options) => (front) => byDistance(front, crowding(front, options));

export function sort(rank = (population) => ranksOf(population, constrainedBeats)) {
  return {
    ...fromSort((points, _config, violations) => rank(withViolations(points, violations), points)),
    claims: ["ranks"],
    accepts: { senses: ["min"] },
  };
}

export function constrainedFront({
  beats = constrainedBeats,
  twins = (a, b) => same(a.point, b.point) && a.violation === b.violation,
} = {}) {
  return {
    claims: ["pareto-front", "feasible-first"],
    accepts: { senses: ["min"] },
    create() {
      let held = [];
      return {
        add(point, violation = 0) {
          const sample = { point, violation };
          if (!held.some((member) => beats(member, sample) || twins(member, sample)))
            held = [...held.filter((member) => !beats(sample, member)), sample];
        },
        members: () => held.map(({ point, violation }) => (violation > 0 ? [...point, violation] : point)),
      };
    },
  };
}

/** Payloads in a list beside the vectors. */
export class ParallelLists {
  static claims = ["pareto-front"];
  solutions = [];
  objectives = [];

  add(solution, objectives) {
    if (this.objectives.some((member) => dominates(member, objectives))) return;
    const twin = this.objectives.findIndex((member) => same(member, objectives));
    if (twin >= 0) return this.replace(twin, solution);
    for (let k = this.objectives.length - 1; k >= 0; k--) if (dominates(objectives, this.objectives[k])) this.remove(k);
    this.solutions.push(solution);
    this.objectives.push(objectives);
  }

  replace(k, solution) {
    this.solutions[k] = solution;
  }

  remove(k) {
    this.solutions.splice(k, 1);
    this.objectives.splice(k, 1);
  }
}
