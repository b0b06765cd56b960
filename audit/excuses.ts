// Why a library may break a claim. An excuse covers only the claims and the inputs that its reason explains.
import type { Counterexample } from "../results/result.ts";

export interface Excuse {
  readonly title: string;
  readonly why: string;
  readonly claims: readonly string[];
  readonly when?: (counterexample: Counterexample) => boolean;
}

const hasBatch = ({ steps }: Counterexample) => steps.some((step) => step.length > 1);

/** Whether it ends on a sample that is all but equal to another. */
function hasNearDuplicate(gap: number) {
  return ({ steps }: Counterexample) => {
    const samples = steps.flat();
    const near = (a: readonly number[], b: readonly number[]) => a.every((x, i) => Math.abs(x - b[i]) <= gap);
    return samples.some((a, k) => samples.slice(0, k).some((b) => near(a, b) && String(a) !== String(b)));
  };
}

export const FORGETS: Excuse = {
  title: "forgets",
  why: "With a fixed size and no grid that stays put, what was dropped is forgotten. The paper shows that such rules deteriorate.",
  claims: [
    "pareto-only",
    "complete",
    "no-deterioration",
    "set-monotone",
    "efficiency-preserving",
    "negative-efficiency-preserving",
    "limit-stable",
  ],
};

export const POPULATION: Excuse = {
  title: "population",
  why: "NSGA-II, NSGA-III and SPEA2 are defined to fill their size, with dominated individuals and with copies.",
  claims: ["non-dominated", "no-duplicates", "distinct-first"],
};

export const DIRECTIONS: Excuse = {
  title: "directions",
  why: "NSGA-III chooses by reference directions, and not by crowding.",
  claims: ["keeps-extremes", "thins-crowds"],
};

export const STRENGTH: Excuse = {
  title: "strength",
  why: "SPEA2 orders dominated points by strength, and not by front.",
  claims: ["front-order"],
};

export const NEIGHBOURS: Excuse = {
  title: "neighbours",
  why: "SPEA2's truncation by nearest neighbours spares the ends of a curve, but not the corners of a surface.",
  claims: ["keeps-extremes"],
  when: ({ config }) => config.objectives > 2,
};

export const CHANCE: Excuse = {
  title: "not by crowding",
  why: "It chooses by grid cell, at random or by another order, so neither ends nor lone points are spared.",
  claims: ["keeps-extremes", "thins-crowds"],
};

export const ONE_BY_ONE: Excuse = {
  title: "one by one",
  why: "It takes a batch one sample at a time, so it never chooses from the whole pool.",
  claims: ["fills", "elitist", "front-order", "keeps-extremes", "thins-crowds"],
  when: hasBatch,
};

export const BOXES: Excuse = {
  title: "boxes",
  why: "An ε-box archive drops Pareto points whose box is taken or dominated (Algorithm 3 of the paper).",
  claims: ["complete", "negative-efficiency-preserving"],
};

export const COPIES: Excuse = {
  title: "copies",
  why: "Equal points do not dominate each other, and nothing says that it keeps only one.",
  claims: ["no-duplicates", "distinct-first"],
};

export const TOLERANCE: Excuse = {
  title: "tolerance",
  why: "Points within a documented 1e-10 count as duplicates. That excuses refusing one, and not evicting a member for it.",
  claims: ["pareto-only", "complete", "keeps-extremes"],
  when: hasNearDuplicate(1e-10),
};

export const FIRST_COPY: Excuse = {
  title: "first copy",
  why: "With its documented default, `distinct=True`, each further copy of a point goes to a later front.",
  claims: ["ranks"],
  when: ({ steps }) => new Set(steps.flat().map(String)).size < steps.flat().length,
};
