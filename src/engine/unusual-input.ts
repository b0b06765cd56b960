// Tries the claims about empty input and NaN. It comes after the search, which such input must not disturb.
import type { Campaign } from "../../fuzz/campaign.ts";
import { formulaCase } from "../../fuzz/generate/formulas.ts";
import { type Findings, rankOf } from "../../fuzz/rank.ts";
import { nearestCapacity, type Space } from "../../fuzz/space.ts";
import { addEffort, type Tally } from "../../fuzz/tally.ts";
import { unusualFindings } from "../../fuzz/unusual-input.ts";
import type { Case } from "../../spec/case.ts";
import { UNUSUAL_INPUT } from "../../spec/claims/unusual-input.ts";
import { SetupError } from "../../base/errors.ts";
import { noEvents } from "../../spec/events.ts";
import { Order } from "../../spec/order.ts";
import { Random } from "../../base/random.ts";
import { EVERYWHERE, PLAIN } from "../../results/scope.ts";
import { isFormula, SHAPES } from "../../calling/shapes.ts";
import { ROOMY } from "../learn/choices/fit.ts";
import { easyProbes } from "../learn/choices/populations.ts";
import { easyConfig } from "../subjects/easy.ts";
import type { Subject } from "../subjects/subject.ts";

const FORMULA_CASES = 4;

/** Each has only one right answer, so that no tie-break is taken for harm. The smallest come first. */
function easyCases(space: Space): Case[] {
  const { shape } = space;
  const random = new Random(3);
  if (isFormula(shape))
    return Array.from({ length: FORMULA_CASES }, (_, k) => formulaCase(shape, space, k, random, true));
  const config = easyConfig(space);
  const probes = easyProbes(space, config.objectives).map(({ population }) => population);
  return [probes[0].slice(0, 1), probes[0].slice(0, 2), ...probes.slice(0, 4)].map((population) => {
    const room = SHAPES[shape].takesCapacity ? new Order(config.sense).paretoSet(population).length : ROOMY;
    return { config: { ...config, capacity: nearestCapacity(space, room) }, steps: [population] };
  });
}

export async function tryUnusualInput(
  { drivers: [driver] }: Subject,
  { space, claims, demands }: Campaign,
  tally: Tally,
): Promise<Findings> {
  const findings: Findings = new Map();
  for (const claim of UNUSUAL_INPUT.filter((one) => claims.includes(one))) {
    const { id, manner } = claim;
    // A predicate always gets two points.
    const cases =
      manner !== "empty" ? easyCases(space) : space.shape === "dominance" ? [] : easyCases(space).slice(0, 1);
    const events = noEvents();
    for (const given of cases) {
      driver.patience = demands[id] ? "full" : "brief";
      // A library that only such input needs is no reason to doubt the rest.
      const tried = await unusualFindings(driver, given, [claim]).catch((error: unknown) => {
        if (!(error instanceof SetupError)) throw error;
      });
      if (!tried) break;
      events[claim.testedBy(false)[0]]++;
      const [finding] = tried;
      if (finding) findings.set(id, { ...finding, rank: rankOf(demands, finding, 0, false), earlier: [] });
      if (finding) break;
    }
    for (const scope of [EVERYWHERE, PLAIN]) addEffort(tally, scope, { cases: 0, events });
  }
  return findings;
}
