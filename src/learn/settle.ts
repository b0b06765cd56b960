// Settles the reading under one hypothesis: explore, ask the rules, and test what was guessed.
import type { Host } from "../subjects/subject.ts";
import { doubtAboutReading } from "./confirm.ts";
import { type Exploration, explore, type ExploreOptions, totalCost } from "./explore.ts";
import type { Candidate } from "./family.ts";
import type { Hang } from "./hangs.ts";
import type { Hypothesis, LearnSettings, Settled } from "./hypothesis.ts";
import { adderRank } from "../hints/names.ts";
import { stagesOf, withFieldsOfStages } from "../hints/project.ts";
import { refusalFor } from "./refusal.ts";
import { FIRST_RULES, firstDecision, type Observations, type Promises, RULES } from "./rules.ts";
import { withSenseTested } from "./sense-parameter.ts";
import { TrialLog } from "./trial-log.ts";

export type Unsettled = { readonly exploration: Exploration; readonly doubt?: string; readonly hang?: Hang };

const isStandard = ({ answer, isStandardCall }: Candidate) =>
  isStandardCall === true && answer.is === "survivors" && !answer.inverted && answer.at.join() === ".returned";

/** For a function that is held to its standard shape, though another reading is right. */
function hintFrom(best: Candidate | undefined): string | undefined {
  if (best?.error !== 0) return undefined;
  if (best.returns === "dominated")
    return "Its answer looks like a list of the dominated points. If that is meant, add --returns dominated.";
  return best.isStandardCall ? undefined : `It is right on easy input when given --takes ${best.presentation.takes}.`;
}

function observationsFrom(
  { best, candidates, recipes, hang, standardCallDied }: Exploration,
  promises: Promises,
): Observations {
  const sorts = candidates.filter(({ answer, isIllFormed }) => answer.is === "fronts" && !isIllFormed);
  const isRival = (other: Candidate) =>
    other.recipe === best?.recipe &&
    other.error === 0 &&
    Math.abs(totalCost(other) - totalCost(best)) < 0.02 &&
    other.sense.join() !== best.sense.join();
  const methods = new Set(recipes.map(({ call }) => call?.method ?? ""));
  return {
    ...promises,
    best,
    hang,
    standardCallDied,
    bestSort: sorts.toSorted((a, b) => a.cost - b.cost).at(0),
    rival: candidates.find(isRival),
    standard: candidates.find(isStandard),
    adders: [...methods].filter((name) => adderRank(name) !== undefined).length,
  };
}

export async function settle(
  host: Host,
  hypothesis: Hypothesis,
  settings: LearnSettings & ExploreOptions,
): Promise<Settled | Unsettled> {
  const promises = await hypothesis.promises(host);
  const early = firstDecision(FIRST_RULES, promises);
  if (early) return { reading: {}, isStandard: true, readBy: early.readBy };

  const stageFor = stagesOf(host);
  const log = new TrialLog({ ...host, outline: withFieldsOfStages(host.outline, stageFor) });
  const family = hypothesis.family(log);
  const exploration = await explore(log, family, { ...settings, stageFor });
  const seen = observationsFrom(exploration, promises);
  const { readBy, decision = "refuse" } = firstDecision(RULES, seen) ?? {};
  if (decision === "refuse") return { exploration };
  if (decision === "hangs") return { exploration, hang: exploration.hang };
  if (decision === "standard shape") return { reading: {}, isStandard: true, readBy };
  if (typeof decision === "string") throw refusalFor(decision, host, [seen.best ?? [], seen.rival ?? []].flat());

  const doubt = promises.isTold ? undefined : await doubtAboutReading(decision, family, promises);
  if (doubt) return { exploration: { ...exploration, best: decision }, doubt };
  const hint = decision === exploration.best ? undefined : hintFrom(exploration.best);
  const chosen = promises.isToldSense
    ? { candidate: decision, cause: undefined }
    : await withSenseTested(decision, family, host, settings.kwargs);
  const { recipe, answer } = chosen.candidate;
  return { ...chosen, reading: { recipe, answer }, isStandard: isStandard(decision) && !chosen.cause, readBy, hint };
}
