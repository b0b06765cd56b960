import { DEAP } from "./deap.ts";
import { INSPYRED } from "./inspyred.ts";
import { JMETAL } from "./jmetal.ts";
import { JMETALPY } from "./jmetalpy.ts";
import { MOARCHIVING } from "./moarchiving.ts";
import { MOEA } from "./moea.ts";
import { MOOCORE } from "./moocore.ts";
import { OPTUNA } from "./optuna.ts";
import { PAGMO } from "./pagmo.ts";
import { PLATYPUS } from "./platypus.ts";
import type { Preset } from "./preset.ts";
import { PYMOO } from "./pymoo.ts";

export const PRESETS: readonly Preset[] = [
  PLATYPUS,
  PYMOO,
  DEAP,
  JMETALPY,
  MOARCHIVING,
  INSPYRED,
  OPTUNA,
  MOOCORE,
  MOEA,
  JMETAL,
  PAGMO,
].flat();
