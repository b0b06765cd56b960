import { EPSILON, GD, IGD, IGD_PLUS } from "./indicators/distances.ts";
import type { Indicator, IndicatorVariant } from "./indicators/indicator.ts";
import { CONTRIBUTIONS, HYPERVOLUME } from "./indicators/volumes.ts";
import type { IndicatorName, Meaning } from "./meaning.ts";

export const INDICATORS: Record<IndicatorName, Indicator> = {
  hypervolume: HYPERVOLUME,
  contributions: CONTRIBUTIONS,
  igd: IGD,
  "igd-plus": IGD_PLUS,
  gd: GD,
  epsilon: EPSILON,
};

export function indicatorOf(meaning: Meaning | undefined): Indicator & { readonly variant: IndicatorVariant } {
  const indicator = INDICATORS[meaning?.indicator ?? "hypervolume"];
  return {
    ...indicator,
    variant: indicator.variants.find(({ id }) => id === meaning?.variant) ?? indicator.variants[0],
  };
}
