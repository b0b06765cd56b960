/** The situations that put a claim to the test. */
export const EVENTS = [
  "steps",
  "admissions",
  "dominations",
  "trade-offs",
  "duplicates",
  "ties",
  "shared boxes",
  "overflows",
  "evictions",
  "offers when full",
  "steps after a best member",
  "repeated sets",
  "cuts",
  "cuts of dominated points",
  "cuts of the first front",
  "cuts among duplicates",
  "cuts of a crowd",
  "cuts without ties",
  "cuts among unequal violations",
  "sorts of several fronts",
  "answers",
  "refusals",
  "empty inputs",
  "inputs with NaN",
] as const;
export type EventName = (typeof EVENTS)[number];
export type Events = Record<EventName, number>;

const ZEROS = Object.fromEntries(EVENTS.map((name) => [name, 0])) as Events;

export function noEvents(): Events {
  return { ...ZEROS };
}
