import { demandsOf, namesOf } from "../../results/demands.ts";
import type { Builtin } from "../archives/builtins.ts";
import { BuiltinDriver } from "./builtin-driver.ts";
import { IN_THIS_THREAD, type Subject } from "./subject.ts";

export function builtinSubject(builtin: Builtin): Subject {
  return {
    ...IN_THIS_THREAD,
    info: { name: builtin.name, archive: builtin.name },
    claims: namesOf(demandsOf(builtin.claims)),
    accepts: builtin.accepts,
    shape: "archive",
    catalogued: true,
    builtin: builtin.name,
    drivers: [new BuiltinDriver(builtin)],
  };
}
