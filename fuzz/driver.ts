import type { Reply } from "../oracles/monitor.ts";
import type { Config, Step } from "../spec/case.ts";
import type { Crash } from "../spec/claim.ts";

/** How long a silent archive is given. Only `full` ever decides that it hangs; the others are suspicions. */
export type Patience = "shrink" | "search" | "full";

export interface Failure extends Crash {
  /** It failed while being made, before any sample. */
  readonly atReset?: boolean;
  /** A big step went unanswered after others that were already slow: that is no evidence of a hang. */
  readonly merelySlow?: boolean;
}

/** The fuzzer's handle on one instance of an archive's code, wherever that runs. */
export interface Driver {
  /** It has a process of its own, so a new driver shares no state with this one, and a step is dear. */
  readonly isolated: boolean;
  /** Counts the processes started so far. */
  readonly generation: number;
  patience: Patience;
  /** The next `feed` goes to a new, empty archive. */
  reset(config: Config): void;
  /** Offers the steps in order, until they run out or the archive fails. After a failure, `reset` starts again. */
  feed(steps: readonly Step[], onReply: (reply: Reply) => void): Promise<Failure | undefined> | Failure | undefined;
  /** Ends the process; the next `feed` starts another. */
  stop(): void;
}
