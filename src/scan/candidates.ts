import { intentOf } from "../hints/intent.ts";
import { adderRank, isWork, mayChoose, saysDominated, saysPareto, spelt } from "../hints/names.ts";
import type { Definition } from "./definitions.ts";

/** Other things have fronts too, so such a function is judged only if it gets easy input right. */
const FRONT = /(?:^|_)front(?:s|ier)?$/;
const OTHER_WORK =
  /plot|draw|show|visual|print|save|load|read|write|volume|distance|crowding|dominates|metric|indicator|test|main|check|generate|sample|param|reward|^(?:get_)?(?:true|known)|pareto_(?:set|front)_of/;
/** These rightly do something other than the exact front, which nothing that they take would tell. */
const OTHER_MEANING =
  /convex|hull|weak|strict|eps|approx|random|stochastic|probab|fuzzy|tournament|roulette|knee|lexicase|lorenz|cone|k_?dom/;

/** Whether its name alone says that it is about Pareto dominance. */
export function isNamedPareto(name: string): boolean {
  return saysPareto(name.split(".").at(-1) ?? "");
}

export function isCandidate({ name, aboutDominance, methods }: Definition): boolean {
  const own = spelt(name.split(".").at(-1) ?? "");
  if (!methods && intentOf(name) && !/plot|draw|show|print|save|load|test|main/.test(own)) return true;
  if (OTHER_WORK.test(own)) return false;
  if (methods)
    return (
      (saysPareto(own) || (aboutDominance && /archive|front|hall/.test(own))) &&
      methods.some((method) => adderRank(method) !== undefined)
    );
  // An archive's methods are judged with their class.
  if (name.includes(".") && adderRank(own) !== undefined) return false;
  const doesWorkOfClass = name.includes(".") && isWork(own) && saysPareto(name.split(".")[0]) && aboutDominance;
  return doesWorkOfClass || saysPareto(own) || FRONT.test(own) || (aboutDominance && mayChoose(own));
}

/** Why a candidate is not to be judged unasked, if there is a reason. */
export function reasonToSkip({ name, methods }: Definition): string | undefined {
  const intent = intentOf(name);
  // There is nothing that a caller could do to two points first.
  const isPredicate = intent?.shape === "dominance" && intent.isPlain && !saysDominated(name);
  if (!isPredicate && name.split(".").some((part) => /^_(?!_call__)/.test(part)))
    return "it is private, and it may rely on its caller to sort the points or remove duplicates";
  const [word] = OTHER_MEANING.exec(spelt(name.replace(".", "_"))) ?? [];
  return word && !intent?.isPlain && !(methods && word === "eps")
    ? `its name says that it is not meant to give the exact front ("${word}")`
    : undefined;
}
