import type { Accepts, Declaration } from "../../calling/archive.ts";
import { type Shape, SHAPES } from "../../calling/shapes.ts";
import type { Config } from "../../spec/case.ts";
import type { FormulaShape, Meaning } from "../../spec/meaning.ts";
import type { Context, Launch, ScriptedLanguage } from "../languages/language.ts";
import type { Calling } from "../languages/syntax.ts";

/** How the presets of one language are run. */
export interface Runtime {
  readonly language: ScriptedLanguage;
  /** The calling code is compiled into the adapter, and not sent with each case. */
  readonly compiled: boolean;
  /** Takes apart the text of a preset. */
  calling(text: string, config: Config): Calling;
  launch(preset: Preset, older: boolean, context: Context): Launch | Promise<Launch>;
  /** Added to the message when a preset does not start. */
  advice(library: Library): string;
}

export interface Library {
  readonly title: string;
  /** The first part of its presets' names. */
  readonly prefix: string;
  readonly runtime: Runtime;
  /** The name on PyPI, or the Maven coordinates. */
  readonly package: string;
  /** A module or a class of it, which shows that it is there, and in which version. */
  readonly landmark: string;
  /** If its older versions are called otherwise: what they accept. */
  readonly older?: Accepts;
}

/** A piece of a library, with only the claims that its docs or its cited algorithm promise. */
export interface Preset extends Declaration {
  readonly library: Library;
  readonly shape: Shape;
  readonly meaning?: Meaning;
  /** The class or function that is called. */
  readonly calls: string;
  readonly write: (config: Config, older: boolean) => Calling;
}

/** Source code that defines `call`. That takes points, and gives the members, or the value of its shape. */
export type Text = (config: Config, older: boolean) => string;

/** `presetsOf(LIBRARY)` gives a function for each shape. `accepts.maxSamples` keeps the cases short enough for the library. */
export function presetsOf(library: Library) {
  const maker =
    (shape: Shape) =>
    (name: string, calls: string, claims: string, accepts: Accepts, text: Text): Preset => ({
      library,
      name: `${library.prefix}:${name}`,
      shape,
      calls,
      claims: claims.split(" "),
      accepts: { ...(SHAPES[shape].takesCapacity && SIZED), ...accepts },
      write: (config, older) => library.runtime.calling(text(config, older), config),
    });
  const sort = (name: string, calls: string, accepts: Accepts, text: Text) =>
    maker("sort")(name, calls, "ranks", accepts, text);
  const formula =
    (shape: FormulaShape) => (name: string, calls: string, meaning: Meaning, accepts: Accepts, text: Text) => {
      const { claims, plainClaims = [] } = SHAPES[shape];
      const held = [...claims, ...plainClaims.map((claim) => `${claim}@plain`)].join(" ");
      return { ...maker(shape)(name, calls, held, { ...SEVERAL, ...accepts }, text), meaning };
    };
  return {
    archive: maker("archive"),
    filter: maker("filter"),
    selection: maker("selection"),
    sort,
    dominance: formula("dominance"),
    crowding: formula("crowding"),
    indicator: formula("indicator"),
  };
}

export const MIN: Accepts = { senses: ["min"] };
export const BOXES: Accepts = { epsilonKinds: ["additive"] };
export const ONE_EPSILON: Accepts = { ...MIN, ...BOXES, uniformEpsilon: true };
export const SIZED: Accepts = { capacities: {} };
export const SEVERAL: Accepts = { objectives: { min: 2, max: 10 } };
/** The number of reference directions grows fast with the objectives. */
export const DIRECTED: Accepts = { objectives: { min: 2, max: 8 } };
/** For each number of objectives: few enough divisions that there are at most some hundreds of directions. Then 2. */
export const DIVISIONS: Readonly<Record<number, number | undefined>> = { 2: 12, 3: 6, 4: 4 };

export const FRONT = "pareto-front non-dominated";
export const DISTINCT_FRONT = `${FRONT} no-duplicates`;
export const BOX_ARCHIVE = "theorem-2 non-dominated one-per-box";
/** Near-duplicates are refused by a documented tolerance, so nothing is promised about the history. */
export const TOLERANT = "membership non-dominated no-duplicates";
/** An archive takes a batch one sample at a time, so only a step of one is a choice from its whole pool. */
export const ONE_AT_A_TIME = "no-clones@plain fills@plain@batch=1 elitist@plain@batch=1";
export const CROWDING = "keeps-extremes@plain@batch=1 thins-crowds@plain@batch=1 follows-nsga2@plain";
export const NSGA3 = "membership capacity survival@plain front-order@plain";
export const NSGA2 = `${NSGA3} keeps-extremes@plain thins-crowds@plain follows-nsga2@plain`;
/** SPEA2 orders dominated points by strength and not by front, and its truncation spares the ends only of a curve. */
export const SPEA2 =
  "membership capacity survival@plain keeps-extremes@plain@objectives=2 thins-crowds@plain follows-spea2@plain";
