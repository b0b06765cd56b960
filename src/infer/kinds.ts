import type { Claim } from "../../spec/claim.ts";
import { capacity } from "../../spec/claims/capacity.ts";
import { elitist } from "../../spec/claims/elitist.ts";
import { epsCoverage } from "../../spec/claims/eps-coverage.ts";
import { fills } from "../../spec/claims/fills.ts";
import { membership } from "../../spec/claims/membership.ts";
import { noClones } from "../../spec/claims/no-clones.ts";
import { noDeterioration } from "../../spec/claims/no-deterioration.ts";
import { nonDominated } from "../../spec/claims/non-dominated.ts";
import { type Shape, SHAPES } from "../../calling/shapes.ts";

/** What an archive that declares nothing was seen to take, and to do with easy input. */
export interface Habits {
  /** Where its ε comes from, if it merges near points. */
  readonly epsilon?: "given" | "built in";
  /** Where its capacity comes from, if it stops growing. */
  readonly capacity?: "given" | "built in";
  /** It keeps dominated samples while it has room. */
  readonly keepsDominated: boolean;
  /** It let a far worse sample take a better one's place. */
  readonly prefersWorse: boolean;
  /** It reports an ε in force, and so may change it. */
  readonly adaptsEpsilon?: boolean;
  /** Each time that it overflows, it cuts back to the same share of its capacity. */
  readonly cutsBack: boolean;
}

export interface Kind {
  readonly name: string;
  /** What everything sound of the kind keeps: in every case, and in plain ones. */
  readonly claims: readonly string[];
  readonly plainClaims: readonly string[];
}

/** An archive that takes a batch one sample at a time may drop a point before it meets the ones that it beats. */
const singly = ({ id }: Claim) => `${id}@batch=1`;
const onPlain = (name: string, plainClaims: readonly string[]): Kind => ({ name, claims: [], plainClaims });

export function kindOf(habits: Habits): Kind {
  const sized = habits.capacity === "given" ? [capacity.id] : [];
  const tidy = [membership.id, nonDominated.id, ...sized];
  if (habits.epsilon) {
    const covering = [
      ...(habits.epsilon === "given" ? [epsCoverage.id] : []),
      ...(habits.adaptsEpsilon ? [] : [noDeterioration.id]),
    ];
    const bounded = habits.prefersWorse ? [singly(elitist)] : [];
    return onPlain("ε-archive", [...tidy, ...(habits.capacity ? bounded : covering)]);
  }
  if (!habits.capacity) return onPlain("exact front", ["pareto-front"]);
  const surviving = [noClones.id, singly(elitist), ...(sized.length > 0 && !habits.cutsBack ? [singly(fills)] : [])];
  return habits.keepsDominated
    ? onPlain("population", [membership.id, ...sized, ...surviving])
    : onPlain("bounded archive", [...tidy, ...surviving]);
}

export function kindOfFunction(shape: Shape, hasEpsilon: boolean, hasTolerance = false): Kind {
  // Thinning what was thinned before lets the misses add up, so coverage is asked of one call only.
  if (shape === "filter" && hasEpsilon) return onPlain("ε-filter", [membership.id, `${epsCoverage.id}@steps=1`]);
  const { claims, plainClaims = [] } = SHAPES[shape];
  return hasTolerance ? onPlain(shape, [...claims, ...plainClaims]) : { name: shape, claims, plainClaims };
}
