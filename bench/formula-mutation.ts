// The same as mutation, for predicates, crowding distances and indicators.
import mutation from "./mutation.ts";

export default () => mutation("formulas");
