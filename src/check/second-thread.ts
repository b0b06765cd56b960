// The other side of second-core.ts.
import { parentPort } from "node:worker_threads";
import { writeFrontLog } from "../../oracles/front-keeper.ts";
import { FrontLog } from "../../oracles/front-log.ts";
import { Ledger } from "../../oracles/ledger.ts";
import { SampleStore } from "../../oracles/sample-store.ts";
import { costOf } from "./cost/cost.ts";
import type { History, Question } from "./second-core.ts";

parentPort?.once("message", ({ store, rows, config, memory }: History) => {
  const ledger = new Ledger(config, 0, SampleStore.revived(store));
  writeFrontLog(ledger, new FrontLog(rows, memory));
  parentPort?.once("message", ({ kept, places }: Question) => parentPort?.postMessage(costOf(ledger, kept, places)));
});
