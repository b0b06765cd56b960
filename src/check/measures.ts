import { epsilonUse, worstCovered } from "../../oracles/coverage.ts";
import type { Ledger } from "../../oracles/ledger.ts";
import { type EpsilonKind, uniformEpsilon } from "../../spec/epsilon.ts";
import type { Overview, Result } from "../../results/result.ts";
import type { Vector } from "../../spec/vector.ts";
import { evenly, thinned } from "./evenly.ts";

/** How many values of the history, and of the members, a picture gets. */
const DRAWN_VALUES = 6000;

export function overviewOf(
  { history, rows, config, order, front, members: held }: Ledger,
  members: readonly Vector[],
): Overview {
  const most = Math.ceil(DRAWN_VALUES / config.objectives);
  const paretoPoints = front.all();
  const drawnFront = evenly(front.size, most, (k) => paretoPoints[k].key);
  return {
    history: evenly(rows, most, (row) => history.at(row)),
    members: thinned(members, most),
    lost: drawnFront.filter((key) => !held.findEqual(key)).map((key) => order.minimised(key)),
    thinned: Math.max(rows, members.length) > most,
  };
}

/** How good the members are, against everything offered so far. */
export function measure(
  ledger: Ledger,
  kind: EpsilonKind,
): Pick<Result, "smallestEpsilon" | "dominatedShare" | "epsilonInForce"> {
  const { members, front, config } = ledger;
  if (ledger.rows === 0) return {};
  const dominated = members.all().filter((member) => front.findDominating(member.key));
  return {
    smallestEpsilon: { kind, value: worstCovered(ledger, uniformEpsilon(kind, 1, config.objectives)).factor },
    dominatedShare: dominated.length / Math.max(1, members.size),
    epsilonInForce: epsilonUse(ledger),
  };
}
