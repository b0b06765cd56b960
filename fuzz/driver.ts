import type { Reply, RunReply } from "../oracles/monitor.ts";
import type { Ending } from "../results/ending.ts";
import type { Config, Step } from "../spec/case.ts";

/**
 * How long a silent archive is given. `full` decides that it hangs, and `brief` looks for a hang that is known.
 * `first` treats every step as a first call, which may have to compile.
 */
export type Patience = "brief" | "full" | "first";

/** Whether to stop. Running out of time waits for the step in progress, which might be one that never answers. */
export type Halt = () => "now" | "after this step" | undefined;

/** The handle on one instance of an archive's code, wherever that runs. */
export interface Driver {
  /** It has a process of its own, so `stop` clears all its state, and a step is dear. */
  readonly isolated: boolean;
  /** Drivers that call one instance in different ways have the same here. */
  readonly instance?: object;
  /** Counts the processes stopped so far. */
  readonly generation: number;
  patience: Patience;
  /** The next `feed` goes to a new, empty archive. */
  reset(config: Config): void;
  /** Offers the steps in order. An ending means that not all were answered, and that `reset` must come next. */
  feed(
    steps: readonly Step[],
    onReply: (reply: Reply | RunReply) => void,
    halt?: Halt,
  ): Promise<Ending | undefined> | Ending | undefined;
  /** Ends the process; the next `feed` starts another, once this one has gone. */
  stop(): void;
}
