import { UsageError } from "../base/errors.ts";
import { isOptimiser, type Shape, SHAPES } from "../calling/shapes.ts";
import type { Claim, Need } from "../spec/claim.ts";
import { claimById, CLAIMS, membersOf } from "../spec/claims.ts";
import { isFollowsClaim } from "../spec/claims/follows.ts";
import { EVERYWHERE, inScope, limitsOf, type Scope, type Traits } from "./scope.ts";

/** The claims that decide the verdict, each with the scopes in which it does. */
export type Demands = Readonly<Record<string, readonly Scope[] | undefined>>;

/** Reads names of claims and bundles, each perhaps with a scope. A claim named twice decides in both scopes. */
export function demandsOf(names: readonly string[]): Demands {
  const scopes = new Map<string, Scope[]>();
  for (const name of names) {
    const [bare, ...limits] = name.split("@");
    if (limits.includes("")) throw new UsageError(`"${name}" lacks a scope after its @, such as ${bare}@plain.`);
    const scope = limits.join("@");
    limitsOf(scope);
    for (const id of membersOf(bare)) scopes.set(id, [...(scopes.get(id) ?? []), scope]);
  }
  const widest = (all: readonly Scope[]) => (all.includes(EVERYWHERE) ? [EVERYWHERE] : [...new Set(all)]);
  return Object.fromEntries(
    CLAIMS.filter(({ id }) => scopes.has(id)).map(({ id }) => [id, widest(scopes.get(id) ?? [])]),
  );
}

/** As `demandsOf`, with the claims that every live subject makes. A name can narrow their scope. */
export function liveDemandsOf(names: readonly string[]): Demands {
  const named = demandsOf(names);
  const implied = CLAIMS.filter(({ id, implied: always }) => always && !named[id]).map(({ id }) => id);
  return demandsOf([...implied, ...names]);
}

/** Claims and bundles as claim ids without scopes, each once, in the order of CLAIMS. */
export function expandClaims(names: readonly string[]): string[] {
  return Object.keys(demandsOf(names));
}

/** The same demands as names of single claims. */
export function namesOf(demands: Demands): string[] {
  return Object.entries(demands).flatMap(([id, scopes = []]) => scopes.map((scope) => (scope ? `${id}@${scope}` : id)));
}

export function decidesOn(demands: Demands, id: string, traits: Traits): boolean {
  return demands[id]?.some((scope) => inScope(scope, traits)) ?? false;
}

/** The first of the claims that has this need. */
export function firstNeeding(need: Need, names: readonly string[]): string | undefined {
  return expandClaims(names).find((id) => claimById(id).needs === need);
}

/** The shape that these claims need, if one of them is about a shape's value. */
export function shapeNeededBy(names: readonly string[]): Shape | undefined {
  return expandClaims(names)
    .map((id) => claimById(id).about)
    .find(Boolean);
}

/** Whether the claim can be asked of this shape at all. */
export function appliesTo({ about, implied, manner, repeated, id }: Claim, shape: Shape): boolean {
  // We cannot choose what one of its steps is given.
  if (isOptimiser(shape) && (manner || repeated || isFollowsClaim(id))) return false;
  return about ? about === shape : implied === true || manner !== undefined || !SHAPES[shape].value;
}

/** The claims that are judged when none is named, given what there is. */
export function surveyedClaims(has: Partial<Record<Need, boolean>>, shape: Shape = "archive"): string[] {
  const isSurveyed = ({ id, needs, surveyed }: Claim) =>
    (!needs || has[needs]) &&
    (SHAPES[shape].surveys?.includes(id) ?? (!surveyed || (surveyed === "with a capacity" && has.capacity)));
  return CLAIMS.filter((claim) => isSurveyed(claim) && appliesTo(claim, shape)).map((claim) => claim.id);
}
