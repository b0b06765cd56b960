import type { Random } from "../../base/random.ts";
import { behindDropped } from "./archive-tactics.ts";
import {
  bite,
  cluster,
  collapse,
  crowdOf,
  drifting,
  echo,
  fewBehind,
  layered,
  onFront,
  outlier,
  recallOutlier,
  rollCall,
} from "./front-tactics.ts";
import { scattered } from "./scattered.ts";
import type { Tactic } from "./scene.ts";
import { SWEEPING } from "./tactics.ts";

/** A stretch of a case. */
export interface Phase {
  readonly samples: number;
  readonly tactics: readonly Tactic[];
  /** It only builds, so its samples come in few steps and need no look at the archive. */
  readonly building?: boolean;
}

export interface Outset {
  readonly opening: number;
  readonly attack: number;
  /** The tactics that the case has switched on. */
  readonly tactics: readonly Tactic[];
  readonly random: Random;
}

/** The life of a front. */
export interface History {
  /** Its front is wide, and moves, so it is laid out with room and on tame values. */
  readonly wide: boolean;
  phases(outset: Outset): Phase[];
}

/** The samples that a life may add to its opening, which keeps the cost of a wide front near that of building it. */
const MOST_EXTRA = 400;
/** A long run has this many steps for each sample of a wide front of the same cost. */
const LONG_STEPS = 6;
/** The same, for all the waves of a case together. */
const WAVE_SAMPLES = 4;
const LONGEST_ROLL_CALL = 600;
const LAST_ATTACK = 20;
const DEEP = 200;

const build = (samples: number, ...tactics: Tactic[]): Phase => ({ samples, tactics, building: true });
const once = (tactic: Tactic): Phase => ({ samples: 1, tactics: [tactic] });
const times = (count: number, phases: () => Phase[]) => Array.from({ length: count }, phases).flat();

/** Without the tactics that could wipe out a front that took long to build. */
function gentle(samples: number, { tactics }: Outset): Phase {
  return { samples, tactics: [echo, ...tactics.filter((tactic) => !SWEEPING.has(tactic))] };
}

/** Asks after many members, since a structure loses track of them silently; then gently, and then with everything. */
function ending(outset: Outset): Phase[] {
  const { opening, attack, tactics } = outset;
  const last = Math.min(LAST_ATTACK, attack >> 1);
  return [
    build(Math.min(opening >> 1, MOST_EXTRA / 4), echo),
    gentle(attack - last, outset),
    { samples: last, tactics },
  ];
}

function life(middle: (outset: Outset) => Phase[]): History {
  return { wide: true, phases: (outset) => [build(outset.opening, onFront), ...middle(outset), ...ending(outset)] };
}

export const HISTORIES = {
  scattered: { wide: false, phases: ({ opening }: Outset) => [build(opening, scattered(opening))] },
  brief: {
    wide: false,
    phases: ({ opening, attack, tactics }) => [build(opening, onFront), { samples: attack, tactics }],
  },
  /** One more than fits, three of them huddled together. */
  crowd: { wide: true, phases: ({ opening }) => [build(opening, crowdOf(opening))] },
  /** Front behind front. */
  layers: {
    wide: false,
    phases({ opening, attack, tactics, random }) {
      // Only the few largest cases can have hundreds of fronts, so they are given more of the chance.
      const deep = opening > DEEP && random.chance(0.3);
      const count = deep ? opening : random.pick([2, 3, 5, Math.ceil(Math.sqrt(opening)), opening]);
      const width = deep || random.chance(0.4) ? 2 / count : 1;
      return [build(opening, layered(count, width)), { samples: attack, tactics }];
    },
  },
  /** Very many steps over a front of few. */
  long: {
    wide: false,
    phases: (outset) => [
      gentle(LONG_STEPS * outset.opening, outset),
      { samples: LAST_ATTACK, tactics: outset.tactics },
    ],
  },
  wide: life(({ opening }) => [build(Math.min(opening, LONGEST_ROLL_CALL), rollCall)]),
  collapsing: life((outset) => {
    const { opening, random } = outset;
    const regrown = () => Math.min(MOST_EXTRA, random.chance(0.5) ? opening : 1 + random.below(opening));
    return times(1 + random.below(2), () => [once(collapse), build(regrown(), onFront)]);
  }),
  /** Replaced many times over, as under an optimiser. */
  converging: life(({ opening, random }) => {
    const samples = Math.min(2 * MOST_EXTRA, (2 + random.below(5)) * opening);
    return [
      build(
        samples,
        drifting(random.pick([0.5, 2, 8]) / opening ** 2),
        drifting(random.pick([0.02, 0.3]) / samples),
        fewBehind,
      ),
    ];
  }),
  /** It grows and is swept away again and again, so that far more members pass through than it ever holds. */
  waves: {
    wide: true,
    phases(outset) {
      const count = outset.random.pick([4, 8, 16]);
      const half = Math.ceil((WAVE_SAMPLES * outset.opening) / count / 2);
      const sweeping = drifting(1 / (count * half));
      return [...times(count, () => [build(half, onFront), build(half, sweeping)]), ...ending(outset)];
    },
  },
  bitten: life((outset) =>
    times(1 + outset.random.below(4), () => [
      once(bite),
      build(Math.min(outset.opening >> 2, MOST_EXTRA / 8), onFront, echo),
    ]),
  ),
  outlying: life((outset) => {
    const between = () => build(Math.min(1 + outset.random.below(outset.opening), MOST_EXTRA / 4), onFront, echo);
    return times(1 + outset.random.below(2), () => [once(outlier), between(), once(recallOutlier), between()]);
  }),
  /** A full archive that goes on being offered more, in dense clusters too. */
  churning: life(({ opening, random }) => {
    const tactics = random.pick([[onFront], [onFront, cluster], [cluster], [cluster, drifting(0.5 / opening ** 2)]]);
    return [build((1 + random.below(2)) * opening, ...tactics), { samples: 20, tactics: [behindDropped, cluster] }];
  }),
} satisfies Record<string, History>;
