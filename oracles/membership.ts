import type { Vector } from "../spec/vector.ts";
import type { Ledger, Oracle } from "./ledger.ts";

/** A newcomer is nearly always among the latest samples, which spares building the history's hash table. */
const RECENT_ROWS = 128;

function wasOffered({ history, front, order, rows }: Ledger, value: Vector): boolean {
  for (let row = rows - 1; row >= 0 && row >= rows - RECENT_ROWS; row--) if (history.matches(row, value)) return true;
  if (front.findEqual(order.minimised(value))) return true;
  const row = history.rowOf(value);
  return row >= 0 && row < rows;
}

export const membership: Oracle = {
  start: (ledger) => () => {
    for (const { value } of ledger.added) if (!wasOffered(ledger, value)) return { points: [value] };
    return undefined;
  },
};
