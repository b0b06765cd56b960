import { readdirSync } from "node:fs";
import { pinsOf } from "../../fuzz/pins.ts";
import type { SavedCase } from "../../spec/case.ts";
import { demandsOf } from "../../results/demands.ts";
import type { ClaimResult, Result } from "../../results/result.ts";
import { EVERYWHERE } from "../../results/scope.ts";
import { claimResult, conclude } from "../../results/verdict.ts";
import type { Builtin } from "../archives/builtins.ts";
import { loadSaved } from "../files/counterexamples.ts";
import { packagePath } from "../package.ts";
import { builtinSubject } from "../subjects/builtin.ts";
import type { FuzzSettings } from "./campaign.ts";
import { replayCase } from "./replay.ts";

const FOLDER = packagePath("counterexamples");

function knownCases({ name }: Builtin): SavedCase[] {
  if (!readdirSync(FOLDER).includes(name)) return [];
  return readdirSync(`${FOLDER}/${name}`).flatMap((file) => loadSaved(`${FOLDER}/${name}/${file}`).cases);
}

/** A short search can miss what a long one has found, so those cases are run again. Pins ask about other cases. */
export async function withKnownCounterexamples(
  result: Result,
  builtin: Builtin,
  settings: FuzzSettings,
): Promise<Result> {
  if (Object.values(pinsOf({ ...settings, maxSamples: undefined })).some((pin) => pin !== undefined)) return result;
  const claims: ClaimResult[] = [];
  const known = knownCases(builtin);
  for (const claim of result.claims) {
    const saved = claim.counterexample ? undefined : known.find((one) => one.claim === claim.id);
    const [replayed] = saved ? await replayCase(builtinSubject(builtin), saved, demandsOf([]), result.tolerance) : [];
    const found = replayed?.counterexample;
    const counterexample = found && {
      ...found,
      notes: ["This is a known counterexample, which we ran again. This search did not find it."],
    };
    const demands = claim.decides ? { [claim.id]: claim.scopes ?? [EVERYWHERE] } : {};
    claims.push(
      counterexample ? { ...claim, reason: undefined, ...claimResult(claim.id, demands, { counterexample }) } : claim,
    );
  }
  return conclude({ ...result, claims });
}
