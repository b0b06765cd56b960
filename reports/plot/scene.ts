import type { Config } from "../../spec/case.ts";
import type { Epsilon } from "../../spec/epsilon.ts";
import type { Counterexample } from "../../spec/result.ts";
import { reportedEpsilon } from "../../spec/trace.ts";
import type { Vector } from "../../spec/vector.ts";
import { stepRows } from "../words.ts";
import type { Style, Theme } from "./svg.ts";

/** One moment of a run, ready to draw. */
export interface Scene {
  readonly config: Config;
  readonly epsilon: Epsilon | null;
  /** Every point of the whole run, so that the axes stand still while the reader steps. */
  readonly everything: readonly Vector[];
  readonly history: readonly Vector[];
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

/** Back to front. */
export function layersOf(scene: Scene, theme: Theme): { style: Style; points: readonly Vector[] }[] {
  return [
    { style: { name: "history", shape: "dot", colour: theme.past }, points: scene.history },
    {
      style: { name: "member", shape: scene.members.length > 150 ? "dot" : "disc", colour: theme.member },
      points: scene.members,
    },
    { style: { name: "newcomer", shape: "diamond", colour: theme.newcomer }, points: scene.offered },
    { style: { name: "dropped", shape: "cross", colour: theme.alarm }, points: scene.dropped },
    { style: { name: "violation", shape: "ring", colour: theme.alarm }, points: scene.marked },
  ];
}
