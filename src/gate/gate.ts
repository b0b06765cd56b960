import { UsageError } from "../../base/errors.ts";
import { isFunction, SHAPES } from "../../calling/shapes.ts";
import { demandsOf, expandClaims, liveDemandsOf, namesOf } from "../../results/demands.ts";
import type { Comparison, Result } from "../../results/result.ts";
import { EVERYWHERE } from "../../results/scope.ts";
import { conclude, concludeAll } from "../../results/verdict.ts";
import type { FuzzSettings } from "../engine/campaign.ts";
import { withHints } from "../engine/diagnosis.ts";
import { ownClaims } from "../engine/fit.ts";
import { instancesFor, searchSubject } from "../engine/search.ts";
import { withSubject } from "../engine/setup-failure.ts";
import { learn } from "../learn/learn.ts";
import { openSubject } from "../subjects/open.ts";
import { type Connection, type Profile, subjectOf } from "../subjects/subject.ts";
import type { Entry, GateConfig } from "./config.ts";
import { applyOverlay } from "./overlay.ts";
import { orphanNotes, replaySaved, saveNew } from "./saved.ts";

/** A claim that is listed with a scope must hold inside it, though it is expected to fail. Any other gives way. */
function claimsToSearch(
  listed: readonly string[],
  expected: readonly string[],
): { claims: string[]; fenced: string[] } {
  const demands = demandsOf(listed);
  const expectations = demandsOf(expected);
  const isFenced = (id: string) =>
    demands[id]?.includes(EVERYWHERE) === false && expectations[id]?.includes(EVERYWHERE);
  const fenced = Object.keys(expectations).filter(isFenced);
  const merged = { ...demands, ...expectations, ...Object.fromEntries(fenced.map((id) => [id, demands[id]])) };
  return { claims: namesOf(merged), fenced };
}

/** A stored entry must not start to fail because a function is now held to more by default. */
function claimsUnasked(profile: Profile, settings: FuzzSettings): { own: readonly string[]; warnings: string[] } {
  const { shape, claims } = profile;
  if (claims.length > 0 || !isFunction(shape))
    return { own: claims.length > 0 ? ownClaims(profile, settings) : [], warnings: [] };
  const stored = SHAPES[shape].claims;
  const fuller = (SHAPES[shape].plainClaims ?? []).map((claim) => `"${claim}@plain"`);
  const warning = `Warning: this entry names no claims, so it is checked only for ${stored.join(" and ")}. Add "claims": [${fuller.join(", ")}] to judge what it keeps.`;
  return { own: ownClaims({ ...profile, claims: stored }, settings), warnings: fuller.length > 0 ? [warning] : [] };
}

async function gateSubject(
  config: GateConfig,
  entry: Entry,
  connection: Connection,
  settings: FuzzSettings,
): Promise<Result> {
  const { name, expectedFailures: expected = [] } = entry;
  const { profile, words } = await learn(connection, settings, true);
  const { own, warnings } = entry.claims ? { own: [], warnings: [] } : claimsUnasked(profile, settings);
  const subject = subjectOf(connection, {
    profile,
    words: { ...words, readAs: (profile.reading?.recipe ?? profile.reading?.limits) && words.readAs },
  });
  const { claims, fenced } = claimsToSearch(entry.claims ?? own, expected);
  if (claims.length === 0) throw new UsageError(`${name} declares no claims, and the config lists none for it.`);
  const overlay = { expected, fenced, ...(await replaySaved(config, subject, liveDemandsOf(claims))) };
  const tolerated = expandClaims(expected).filter((id) => !fenced.includes(id));
  const searched = await searchSubject(subject, { ...settings, claims, expected: tolerated });
  overlay.notes.push(...warnings);
  const result = await withHints(conclude(applyOverlay(searched, overlay)), subject, settings);
  return settings.shard ? Object.assign(result, { overlay }) : saveNew(config, result);
}

async function gateEntry(config: GateConfig, entry: Entry, run: FuzzSettings): Promise<Result> {
  const { name, archive, exec, python, classpath, as, reading, expectedFailures: expected = [] } = entry;
  const ref = { archive, exec, python, classpath, as, reading };
  const settings = { ...entry, ...run, cwd: config.folder };
  const result = await withSubject(
    { command: "fuzz", ref, claims: [...(entry.claims ?? []), ...expected], signal: run.signal },
    () => openSubject(ref, { ...settings, instances: instancesFor(settings) }),
    ({ connection }) => gateSubject(config, entry, { ...connection, info: { ...connection.info, name } }, settings),
  );
  return { ...result, archive: { ...result.archive, name } };
}

/** Replays what was saved, then fuzzes, for each archive of the config. */
export async function runGate(config: GateConfig, run: FuzzSettings): Promise<Comparison> {
  const results: Result[] = [];
  for (const entry of config.entries) if (!run.signal?.aborted) results.push(await gateEntry(config, entry, run));
  const doubt =
    results.length < config.entries.length ? "it was interrupted before every archive had been run" : undefined;
  return concludeAll({ command: "gate", doubt, results, notes: orphanNotes(config) });
}
