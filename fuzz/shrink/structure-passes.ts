import { type Case, sampleCount, type Step } from "../../spec/case.ts";
import { isFunction } from "../../calling/shapes.ts";
import { archivesOf } from "../../spec/trace.ts";
import { equal, keyOf, type Vector } from "../../spec/vector.ts";
import { LONG_CASE, type Pass, samplesOf, type Shrinking } from "./pass.ts";

function keeping(steps: readonly Step[], wanted: (sample: Vector, position: number) => boolean): Step[] {
  let position = 0;
  return steps.map((step) => step.filter((sample) => wanted(sample, position++))).filter((step) => step.length > 0);
}

/** Tries to cut runs of every length from half of all down to one, last first. */
async function cutRuns(
  shrinking: Shrinking,
  length: () => number,
  cut: (from: number, to: number) => Case,
): Promise<void> {
  for (let run = Math.ceil(length() / 2); run >= 1; run = run > 1 ? Math.ceil(run / 2) : 0) {
    for (let to = length(); to > 0 && !shrinking.over; to = Math.min(to - run, length()))
      await shrinking.offer(cut(to - run, to));
  }
}

function dropFrom(
  shrinking: Shrinking,
  get: (given: Case) => readonly Step[],
  set: (given: Case, steps: Step[]) => Case,
): Promise<void> {
  const steps = () => get(shrinking.best.case);
  const cut = (from: number, to: number) =>
    set(
      shrinking.best.case,
      keeping(steps(), (_, at) => at < from || at >= to),
    );
  return cutRuns(shrinking, () => sampleCount(steps()), cut);
}

/** Often the points of the violation are the whole story. */
export const keepWitnesses: Pass = async (shrinking) => {
  const {
    case: given,
    violation: { points },
  } = shrinking.best;
  const last = given.steps.at(-1) ?? [];
  const witness = (sample: Vector) => points.some((point) => equal(point, sample.slice(0, point.length)));
  if (await shrinking.offer({ ...given, steps: keeping(given.steps, witness) })) return;
  await shrinking.offer({
    ...given,
    steps: keeping(given.steps, (sample) => witness(sample) || last.includes(sample)),
  });
};

/** Most archives are what they hold, so the members at some step can stand for all that led there. */
export const restartFromMembers: Pass = async (shrinking) => {
  const { case: given, trace, violation } = shrinking.best;
  const archives = archivesOf(trace);
  const count = given.steps.length;
  const moments = [given.cycle ? count : count - 1, violation.earlierStep ?? count - 2, Math.floor(count / 2)];
  for (const step of moments.filter((moment) => moment > 0 && moment <= archives.length)) {
    const held = new Set(archives[step - 1].map(keyOf));
    const start = keeping(given.steps.slice(0, step), (sample) => held.delete(keyOf(sample)));
    if (await shrinking.offer({ ...given, steps: [...start, ...given.steps.slice(step)] })) return;
  }
};

/** Most of a long run is turned away, and leaves no trace. */
export const keepAdmitted: Pass = async (shrinking) => {
  const { case: given, trace } = shrinking.best;
  const admitted = new Set(trace.flatMap(({ added }) => added.map(keyOf)));
  const last = new Set(given.steps.at(-1));
  await shrinking.offer({
    ...given,
    steps: keeping(given.steps, (sample) => last.has(sample) || admitted.delete(keyOf(sample))),
  });
};

/** Listing the members after each step is most of the cost of a long case, and a lasting fault shows at the end anyway. */
export const joinLongCase: Pass = async (shrinking) => {
  const given = shrinking.best.case;
  const { steps } = given;
  if (sampleCount(steps) <= LONG_CASE || steps.length <= 2) return;
  const joined = (from: number) => [steps.slice(0, from).flat(), ...steps.slice(from)];
  for (const from of [steps.length - 1, shrinking.best.violation.earlierStep ?? steps.length >> 1])
    if (from > 1 && (await shrinking.offer({ ...given, steps: joined(from) }))) return;
};

export const dropSteps: Pass = (shrinking) => {
  const steps = () => shrinking.best.case.steps;
  const cut = (from: number, to: number) => ({
    ...shrinking.best.case,
    steps: steps().filter((_, at) => at < from || at >= to),
  });
  return sampleCount(steps()) === steps().length ? Promise.resolve() : cutRuns(shrinking, () => steps().length, cut);
};

export const dropSamples: Pass = async (shrinking) => {
  await dropFrom(
    shrinking,
    (given) => given.cycle ?? [],
    (given, cycle) => ({ ...given, cycle }),
  );
  await dropFrom(
    shrinking,
    (given) => given.steps,
    (given, steps) => ({ ...given, steps }),
  );
};

/** A point of a cycle is usually in its prefix too, and only goes if it goes from both. */
export const dropFromSet: Pass = async (shrinking) => {
  for (const point of shrinking.best.case.cycle ? samplesOf(shrinking.best.case) : []) {
    const { steps, cycle = [] } = shrinking.best.case;
    const other = (sample: Vector) => !equal(sample, point);
    await shrinking.offer({ ...shrinking.best.case, steps: keeping(steps, other), cycle: keeping(cycle, other) });
  }
};

export const dropEarlierCases: Pass = async (shrinking) => {
  const before = () => shrinking.best.case.before ?? [];
  await cutRuns(
    shrinking,
    () => before().length,
    (from, to) => ({ ...shrinking.best.case, before: before().filter((_, at) => at < from || at >= to) }),
  );
  for (let k = 0; k < before().length; k++) {
    await dropFrom(
      shrinking,
      () => before()[k].steps,
      (given, steps) => ({ ...given, before: before().with(k, { ...before()[k], steps }) }),
    );
  }
};

export const splitBatches: Pass = async (shrinking) => {
  if (shrinking.space.pins.batch || isFunction(shrinking.space.shape)) return;
  const singly = (steps: readonly Step[]) => steps.flat().map((sample) => [sample]);
  const given = shrinking.best.case;
  if (await shrinking.offer({ ...given, steps: singly(given.steps), cycle: given.cycle && singly(given.cycle) }))
    return;
  for (let k = 0; k < shrinking.best.case.steps.length && !shrinking.over; k++) {
    const { steps } = shrinking.best.case;
    if (steps[k].length > 1)
      await shrinking.offer({ ...shrinking.best.case, steps: steps.toSpliced(k, 1, ...singly([steps[k]])) });
  }
};

/** A function is best shown by one call, on what it had last chosen and the last samples. */
export const joinCalls: Pass = async (shrinking) => {
  const { case: given, trace } = shrinking.best;
  const { steps } = given;
  if (!isFunction(shrinking.space.shape) || given.cycle || steps.length < 2) return;
  const lastPool = [...archivesOf(trace)[steps.length - 2], ...steps[steps.length - 1]];
  if (await shrinking.offer({ ...given, steps: [lastPool] })) return;
  for (let k = steps.length - 2; k >= 0 && !shrinking.over; k--) {
    const now = shrinking.best.case.steps;
    if (k + 1 < now.length) await shrinking.offer({ ...given, steps: now.toSpliced(k, 2, [...now[k], ...now[k + 1]]) });
  }
};

/** A lower capacity usually works only together with fewer samples. */
export const lowerCapacity: Pass = async (shrinking) => {
  const lowered = async (): Promise<boolean> => {
    const given = shrinking.best.case;
    const { capacity } = given.config;
    if (capacity === null || shrinking.space.pins.capacity) return false;
    const at = (lower: number, steps = given.steps) =>
      shrinking.offer({ ...given, steps, config: { ...given.config, capacity: lower } });
    for (const lower of new Set([1, 2, 3, Math.ceil(capacity / 2), capacity - 1]))
      if (lower < capacity && (await at(lower))) return true;
    for (let skip = 0; skip < Math.min(sampleCount(given.steps), 40); skip++) {
      if (
        await at(
          capacity - 1,
          keeping(given.steps, (_, position) => position !== skip),
        )
      )
        return true;
    }
    return false;
  };
  while (await lowered());
};
