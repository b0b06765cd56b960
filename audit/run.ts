// npm run audit [-- --reuse]: judges the presets and the scanned packages, and writes the audit's pages and scripts.
import { mkdirSync, rmSync } from "node:fs";
import { claimById } from "../spec/claims.ts";
import { isFollowsClaim } from "../spec/claims/follows.ts";
import type { ClaimResult, Result } from "../results/result.ts";
import { shareOut } from "../src/engine/share-out.ts";
import { writeWhole } from "../src/files/stored.ts";
import { packagePath } from "../src/package.ts";
import type { Preset } from "../src/presets/preset.ts";
import { PRESETS } from "../src/presets/presets.ts";
import { claimsDocument } from "./claims-document.ts";
import { defectsOf, REPRODUCTIONS } from "./defects.ts";
import { auditDocument } from "./document.ts";
import { type Scanned, scannedPackages } from "./scanned.ts";
import { scanPackage, searchPreset } from "./search.ts";
import type { Audited } from "./standing.ts";
import installLibraries, { installForScripts, installScanned } from "./libraries.ts";

const TWO_AT_A_TIME = [1, 2];

/** Not following an algorithm that was never promised is no finding. Neither is trouble with empty input or NaN. */
function withoutSideClaims(result: Result): Result {
  const counts = ({ id, scopes }: ClaimResult) => scopes ?? !(isFollowsClaim(id) || claimById(id).manner);
  return { ...result, claims: result.claims.filter(counts) };
}

async function audit(target: Preset | Scanned): Promise<Audited[]> {
  if ("library" in target) {
    console.log(target.name);
    const result = withoutSideClaims(await searchPreset(target));
    return [{ project: target.library.title, version: result.archive.version ?? "", name: target.name, result }];
  }
  console.log(target.project);
  const { results } = await scanPackage(target.module);
  return results.map((result) => ({
    ...target,
    name: result.archive.archive ?? "",
    result: withoutSideClaims(result),
  }));
}

installLibraries();
installScanned();
const targets = [...scannedPackages(), ...PRESETS];
for (const { module } of scannedPackages()) installForScripts(module);
const audits = (await shareOut(TWO_AT_A_TIME, targets, (_, target) => audit(target))).flat();
rmSync(REPRODUCTIONS, { recursive: true, force: true });
mkdirSync(REPRODUCTIONS);
const defects = (await shareOut(TWO_AT_A_TIME, audits, (_, audited) => defectsOf(audited))).flat();
for (const { audited, claims } of defects.filter(({ script }) => !script)) {
  console.error(`${audited.name} breaks ${claims[0].id}, but no script showed it, so that is not listed as a defect.`);
  process.exitCode = 1;
}
const confirmed = defects.filter(({ script }) => script);
writeWhole(packagePath("docs/audit.md"), auditDocument(audits, confirmed));
writeWhole(packagePath("audit/claims.md"), claimsDocument(audits));
