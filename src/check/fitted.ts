// `check eps-pareto --capacity N`: the ε is found from the samples.
import type { Config } from "../../spec/case.ts";
import { DominanceIndex, type Keyed } from "../../oracles/index/dominance-index.ts";
import type { EpsilonKind } from "../../spec/epsilon.ts";
import { UsageError } from "../../base/errors.ts";
import { Order } from "../../spec/order.ts";
import type { Dataset } from "../files/dataset.ts";
import type { Subject } from "../subjects/subject.ts";
import { fitEpsilon } from "./cost/fit-epsilon.ts";

export function isFitted({ connection: { builtin } }: Subject, { epsilon, capacity }: Config): boolean {
  return builtin === "eps-pareto" && epsilon === null && capacity !== null;
}

export function fittedTo(samples: Dataset, config: Config, kind: EpsilonKind): { config: Config; note: string } {
  const order = new Order(config.sense);
  const front = new DominanceIndex<Keyed>();
  for (let row = 0; row < samples.rows; row++) {
    const key = order.minimised(samples.store.at(row));
    if (!samples.infeasibilities?.[row] && !front.findAtMost(key)) front.insertOver({ key });
  }
  const values = front.all().map(({ key }) => order.minimised(key));
  const epsilon = fitEpsilon(values, config, kind, config.capacity ?? 0);
  if (!epsilon)
    throw new UsageError(
      `No ε fits the front of ${samples.name} into a capacity of ${config.capacity}. Give a larger --capacity, or give --epsilon.`,
    );
  const note =
    `It ends with at most ${config.capacity} members at --epsilon ${epsilon.values.join()}, which is the same share of ` +
    "each objective's range. During the run it may hold more.";
  return { config: { ...config, epsilon }, note };
}
