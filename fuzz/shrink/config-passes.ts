import type { Case } from "../../spec/case.ts";
import { uniformEpsilon } from "../../spec/epsilon.ts";
import { mapObjective, mapSamples, type Pass } from "./pass.ts";

function keepObjectives(given: Case, kept: readonly number[]): Case {
  const pick = <T>(list: readonly T[]) => kept.map((i) => list[i]);
  const { sense, epsilon, region } = given.config;
  const picked = mapSamples(given, pick);
  const config = {
    ...picked.config,
    objectives: kept.length,
    sense: pick(sense),
    epsilon: epsilon && { kind: epsilon.kind, values: pick(epsilon.values) },
    ...(given.config.reference && { reference: pick(given.config.reference) }),
    ...(region && { region: { lower: pick(region.lower), upper: pick(region.upper) } }),
  };
  return { ...picked, config };
}

/** Two objectives can be drawn, so it never goes from two to one. */
export const dropObjectives: Pass = async (shrinking) => {
  for (let i = shrinking.best.case.config.objectives - 1; i >= 0 && shrinking.best.case.config.objectives > 2; i--) {
    const given = shrinking.best.case;
    await shrinking.offer(keepObjectives(given, given.config.sense.map((_, at) => at).toSpliced(i, 1)));
  }
};

/** One objective is a corner that many authors disown, so a fault that does not need it is shown in two. */
export const addObjective: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  if (given.config.objectives > 1) return;
  const doubled = keepObjectives(given, [0, 0]);
  const level = given.config.epsilon?.kind === "multiplicative" ? 1 : 0;
  for (const candidate of [mapObjective(doubled, 1, () => level), mapObjective(doubled, 0, () => level), doubled])
    if (await shrinking.offer(candidate)) return;
};

function minimising(given: Case, i: number): Case {
  const { config } = given;
  const mirror = config.epsilon?.kind === "multiplicative" ? (x: number) => 1 / x : (x: number) => (x === 0 ? x : -x);
  if (config.sense[i] === "min") return given;
  const mirrored = mapObjective(given, i, mirror);
  return { ...mirrored, config: { ...mirrored.config, sense: config.sense.with(i, "min") } };
}

export const simplifySenses: Pass = async (shrinking) => {
  const objectives = shrinking.best.case.config.sense.map((_, i) => i);
  if (await shrinking.offer(objectives.reduce(minimising, shrinking.best.case))) return;
  for (const i of objectives) await shrinking.offer(minimising(shrinking.best.case, i));
};

/** The same case on an additive grid of width `width`: every value keeps its place among the boxes. */
function regridded(given: Case, width: number): Case {
  const { epsilon } = given.config;
  if (!epsilon) return given;
  const position = (x: number, i: number) =>
    epsilon.kind === "additive" ? x / epsilon.values[i] : Math.log(x) / Math.log1p(epsilon.values[i]);
  const moved = mapSamples(given, (sample) => sample.map((x, i) => position(x, i) * width));
  return { ...moved, config: { ...given.config, epsilon: uniformEpsilon("additive", width, epsilon.values.length) } };
}

export const simplifyEpsilon: Pass = async (shrinking) => {
  const { epsilon, objectives } = shrinking.best.case.config;
  if (!epsilon || shrinking.space.pins.epsilon) return;
  await shrinking.offer(regridded(shrinking.best.case, 1));
  const withValues = (values: (old: readonly number[]) => readonly number[]) => {
    const given = shrinking.best.case;
    const now = given.config.epsilon ?? epsilon;
    return shrinking.offer({
      ...given,
      config: { ...given.config, epsilon: { kind: now.kind, values: values(now.values) } },
    });
  };
  for (const simple of new Set([1, 2, 0.5, 0.1, ...epsilon.values])) {
    if (await withValues((old) => old.map(() => simple))) return;
    for (let i = 0; i < objectives; i++) await withValues((old) => old.with(i, simple));
  }
};

/** A manner that stays is needed, and so tells the cause. */
export const dropManner: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  const { manner, ...config } = given.config;
  if (manner) await shrinking.offer({ ...given, config });
};

export const dropReferences: Pass = async (shrinking) => {
  for (let k = (shrinking.best.case.config.references?.length ?? 0) - 1; k >= 0; k--) {
    const given = shrinking.best.case;
    await shrinking.offer({
      ...given,
      config: { ...given.config, references: given.config.references?.toSpliced(k, 1) },
    });
  }
};
