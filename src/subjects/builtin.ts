import { expandClaims } from "../../spec/claims.ts";
import type { Builtin } from "../archives/builtins.ts";
import { builtinStepper, LocalDriver } from "./local-driver.ts";
import type { Subject } from "./subject.ts";

export function builtinSubject(builtin: Builtin): Subject {
  return {
    info: { name: builtin.name, archive: builtin.name },
    claims: expandClaims(builtin.claims),
    accepts: builtin.accepts,
    builtin: builtin.name,
    open: () => new LocalDriver((config) => builtinStepper(builtin, config)),
    log: () => "",
    close() {},
  };
}
