import type { Config } from "../../spec/case.ts";
import type { Epsilon } from "../../spec/epsilon.ts";
import { extentOf } from "../../spec/grid.ts";
import type { Counterexample, Overview } from "../../results/result.ts";
import { reportedEpsilon } from "../../spec/trace.ts";
import type { Vector } from "../../spec/vector.ts";
import { stepRows } from "../words.ts";
import type { Style, Theme } from "./svg.ts";

/** So few samples are all drawn, however far from the front. */
const FEW_SAMPLES = 50;

/** One moment of a run, ready to draw. */
export interface Scene {
  readonly config: Config;
  readonly epsilon: Epsilon | null;
  /** Every point of the whole run, so that the axes stand still while the reader steps. */
  readonly everything: readonly Vector[];
  readonly history: readonly Vector[];
  /** Pareto points of the history that are no members. */
  readonly lost?: readonly Vector[];
  readonly members: readonly Vector[];
  readonly offered: readonly Vector[];
  readonly dropped: readonly Vector[];
  /** The points that make the violation. */
  readonly marked: readonly Vector[];
}

/** `step` counts from 1. */
export function sceneAt(counterexample: Counterexample, step: number): Scene {
  const { config, trace, violation } = counterexample;
  const rows = stepRows(counterexample);
  const row = rows[step - 1] as (typeof rows)[number] | undefined;
  const values = reportedEpsilon(trace, step);
  return {
    config,
    epsilon: config.epsilon && values ? { kind: config.epsilon.kind, values } : config.epsilon,
    everything: [
      ...rows.flatMap(({ offered }) => offered),
      ...trace.flatMap(({ added }) => added),
      ...violation.points,
    ],
    history: rows.slice(0, step).flatMap(({ offered }) => offered),
    members: row?.members ?? rows[step - 2]?.members ?? [],
    offered: row?.offered ?? [],
    dropped: row?.dropped ?? [],
    marked: step === rows.length ? violation.points : [],
  };
}

/** The end of a run. The axes fit its front, so the samples that lie far behind are left out. */
export function finalScene(config: Config, { history, members, lost }: Overview, marked: readonly Vector[]): Scene {
  const everything = [...lost, ...members, ...marked];
  const { lower, upper } = extentOf(everything, config.objectives);
  const isNear = (point: Vector) =>
    point.every((x, i) => !(Math.max(lower[i] - x, x - upper[i]) > 0.1 * (upper[i] - lower[i])));
  const isFew = history.length <= FEW_SAMPLES;
  return {
    config,
    epsilon: config.epsilon,
    everything: isFew ? [...everything, ...history] : everything,
    history: isFew ? history : history.filter(isNear),
    lost,
    members,
    offered: [],
    dropped: [],
    marked,
  };
}

interface Layer {
  readonly style: Style;
  readonly points: readonly Vector[];
}

/** Back to front. */
export function layersOf(scene: Scene, theme: Theme): Layer[] {
  const lost: Layer = {
    style: { name: "lost Pareto point", shape: "dot", colour: theme.other },
    points: scene.lost ?? [],
  };
  const layers: Layer[] = [
    { style: { name: "history", shape: "dot", colour: theme.past }, points: scene.history },
    ...(scene.lost ? [lost] : []),
    {
      style: { name: "member", shape: scene.members.length > 150 ? "dot" : "disc", colour: theme.member },
      points: scene.members,
    },
    { style: { name: "newcomer", shape: "diamond", colour: theme.newcomer }, points: scene.offered },
    { style: { name: "dropped", shape: "cross", colour: theme.alarm }, points: scene.dropped },
    { style: { name: "violation", shape: "ring", colour: theme.alarm }, points: scene.marked },
  ];
  // The end of a run has no steps, so its key lists only what is there. A stepper's key must stand still.
  return scene.lost ? layers.filter(({ points }) => points.length > 0) : layers;
}
