import type { Accepts, Declaration } from "../../calling/archive.ts";
import type { Config } from "../../spec/case.ts";
import { suggestion, UsageError } from "../../base/errors.ts";
import { AdaptiveEpsApprox, LiteralAdaptiveEpsApprox } from "./adaptive-eps-approx.ts";
import { AdaptiveEpsPareto, LiteralAdaptiveEpsPareto } from "./adaptive-eps-pareto.ts";
import { AlternateBoxes, LiteralAlternateBoxes } from "./alternate-boxes.ts";
import { Ar1 } from "./ar1.ts";
import type { BaseArchive } from "./base.ts";
import { Bistart, LiteralBistart } from "./bistart.ts";
import { EpsApprox } from "./eps-approx.ts";
import { EpsMoea } from "./eps-moea.ts";
import { EpsPareto } from "./eps-pareto.ts";
import { HanneEfficiency, HanneNegative } from "./hanne.ts";
import { Hypervolume } from "./hypervolume.ts";
import { Mga } from "./mga.ts";
import { Nsga2 } from "./nsga2.ts";
import { Paes } from "./paes.ts";
import { PreferredRegion } from "./preferred-region.ts";
import { Spea } from "./spea.ts";
import { Spea2 } from "./spea2.ts";
import { Unbounded } from "./unbounded.ts";

export interface Builtin extends Declaration {
  readonly summary: string;
  readonly Archive: new <Payload>(config: Config) => BaseArchive<Payload>;
  /** It reads its whole stream twice, so a recorded stream is one step. */
  readonly twoPass?: boolean;
}

const GRID: Accepts = { epsilonKinds: ["additive", "multiplicative"] };
const SIZED: Accepts = { capacities: {} };
/** For archives whose every overflow costs the square of their size, or more. */
const SIZED_AND_SLOW: Accepts = { ...SIZED, maxSamples: 150 };
/** No ε brings an infinite value into a box with a finite one. */
const ADAPTIVE: Accepts = { ...GRID, ...SIZED, domains: ["ordinary"], maxSamples: 600 };
const TWO_PASS: Accepts = { ...ADAPTIVE, maxSamples: 16 };

function builtin(
  name: string,
  Archive: Builtin["Archive"],
  summary: string,
  accepts: Accepts,
  claims: string,
): Builtin {
  return { name, Archive, summary, accepts: { ...accepts, constraints: true }, claims: claims.split(" ") };
}

const TIDY = "membership non-dominated no-duplicates";
const BOX_ARCHIVE = `${TIDY} theorem-1 theorem-2 one-per-box set-monotone limit-stable`;

export const BUILTINS: readonly Builtin[] = [
  builtin(
    "eps-approx",
    EpsApprox,
    "Algorithm 2",
    GRID,
    `${TIDY} theorem-1 no-deterioration set-monotone negative-efficiency-preserving limit-stable`,
  ),
  builtin("eps-pareto", EpsPareto, "Algorithm 3", GRID, BOX_ARCHIVE),
  builtin(
    "unbounded",
    Unbounded,
    "every Pareto point",
    {},
    `${TIDY} pareto-front no-deterioration set-monotone negative-efficiency-preserving limit-stable`,
  ),
  builtin("spea", Spea, "SPEA's average-linkage clustering", SIZED_AND_SLOW, `${TIDY} capacity`),
  builtin(
    "nsga2",
    Nsga2,
    "NSGA-II's rank and crowding; members are its first front",
    { ...SIZED, maxSamples: 600 },
    "bounded",
  ),
  builtin("paes", Paes, "PAES's adaptive grid", { ...SIZED, maxSamples: 600 }, `${TIDY} capacity`),
  builtin(
    "ar1",
    Ar1,
    "Rudolph and Agapie: admits while there is room, or on domination",
    SIZED,
    `${TIDY} capacity no-deterioration set-monotone efficiency-preserving negative-efficiency-preserving limit-stable`,
  ),
  builtin(
    "hanne-ep",
    HanneEfficiency,
    "Hanne's efficiency-preserving population",
    SIZED_AND_SLOW,
    "membership capacity no-deterioration set-monotone efficiency-preserving limit-stable",
  ),
  builtin(
    "hanne-nep",
    HanneNegative,
    "Hanne's negative efficiency-preserving population",
    SIZED,
    "membership capacity no-deterioration set-monotone efficiency-preserving negative-efficiency-preserving limit-stable",
  ),
  builtin("spea2", Spea2, "SPEA2's nearest-neighbour truncation", SIZED_AND_SLOW, `${TIDY} capacity`),
  builtin("eps-moea", EpsMoea, "the box archive of ε-MOEA and Borg", { epsilonKinds: ["additive"] }, BOX_ARCHIVE),
  builtin(
    "hypervolume",
    Hypervolume,
    "drops the least hypervolume contributor; fixed reference point",
    { ...SIZED, objectives: { max: 5 }, maxSamples: 80 },
    `${TIDY} capacity set-monotone limit-stable`,
  ),
  builtin("mga", Mga, "the multi-level grid archiver", SIZED_AND_SLOW, `${TIDY} capacity set-monotone limit-stable`),
  builtin(
    "alternate-boxes",
    AlternateBoxes,
    "Section 6.2, fixed: no two members in touching boxes",
    { ...GRID, maxSamples: 150 },
    `${TIDY} theorem-1 pareto-only no-deterioration limit-stable`,
  ),
  builtin(
    "alternate-boxes-literal",
    LiteralAlternateBoxes,
    "Section 6.2 as written: refuses even boxes",
    GRID,
    `${TIDY} one-per-box size-bound box-size-bound no-deterioration set-monotone limit-stable`,
  ),
  builtin(
    "preferred-region",
    PreferredRegion,
    "Section 6.3: Algorithm 3 within a preferred region",
    { ...GRID, region: true },
    `${TIDY} theorem-1 one-per-box box-size-bound no-deterioration set-monotone limit-stable`,
  ),
  builtin(
    "adaptive-eps-approx",
    AdaptiveEpsApprox,
    "Section 6.4.1, fixed: reports the compounded ε",
    ADAPTIVE,
    `${TIDY} capacity eps-coverage no-deterioration limit-stable`,
  ),
  builtin(
    "adaptive-eps-approx-literal",
    LiteralAdaptiveEpsApprox,
    "Section 6.4.1 as written",
    ADAPTIVE,
    `${TIDY} capacity size-bound limit-stable`,
  ),
  builtin(
    "adaptive-eps-pareto",
    AdaptiveEpsPareto,
    "Section 6.4.2, fixed: drops dominated joined boxes",
    ADAPTIVE,
    `${TIDY} capacity theorem-2 size-bound limit-stable`,
  ),
  builtin(
    "adaptive-eps-pareto-literal",
    LiteralAdaptiveEpsPareto,
    "Section 6.4.2 as written",
    ADAPTIVE,
    "theorem-1 capacity limit-stable",
  ),
  {
    ...builtin(
      "bistart",
      Bistart,
      "Section 6.4.3, fixed: two passes",
      TWO_PASS,
      `${TIDY} capacity theorem-2 size-bound limit-stable`,
    ),
    twoPass: true,
  },
  {
    ...builtin(
      "bistart-literal",
      LiteralBistart,
      "Section 6.4.3 as written",
      TWO_PASS,
      `${TIDY} one-per-box size-bound box-size-bound limit-stable`,
    ),
    twoPass: true,
  },
];

export function findBuiltin(name: string): Builtin | undefined {
  return BUILTINS.find((known) => known.name === name);
}

export function builtinNamed(name: string): Builtin {
  const found = findBuiltin(name);
  if (!found)
    throw new UsageError(
      `Unknown archive "${name}".${suggestion(
        name,
        BUILTINS.map((known) => known.name),
      )}`,
    );
  return found;
}
