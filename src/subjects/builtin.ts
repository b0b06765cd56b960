import { demandsOf, namesOf } from "../../results/demands.ts";
import type { Builtin } from "../archives/builtins.ts";
import { BuiltinDriver } from "./builtin-driver.ts";
import { type Subject, subjectInThread } from "./subject.ts";

export function builtinSubject(builtin: Builtin): Subject {
  const { name, claims, accepts } = builtin;
  return subjectInThread(new BuiltinDriver(builtin), {
    info: { name, archive: name },
    declared: { shape: "archive", claims: namesOf(demandsOf(claims)), accepts },
    catalogued: true,
    builtin: name,
  });
}
