// What names and docstrings say that code is meant to be. Behaviour then says whether it is so.
import { FOLLOWS } from "../../spec/claims/follows.ts";
import type { Sense } from "../../spec/vector.ts";
import type { Outline } from "../languages/outline.ts";
import { wordSet } from "../languages/syntax.ts";
import { spelt } from "./names.ts";

/** Words that add nothing to an algorithm's name. Any other word may describe a change to it. */
const NEUTRAL_IN_NAMES =
  wordSet(`algorithm apply archive archiver best bounded by call choose class do elitist env environment
  environmental execute external for from gen generation get impl individual keep my new next of operator perform pick pop
  population reduce replace replacement run sel select selection selector solution step strategy survival survive
  survivor the truncate truncation update`);
const NEUTRAL_IN_SENTENCES = new Set([
  ...NEUTRAL_IN_NAMES,
  ...wordSet(`a according al all an and applie are array as at base based be between candidate capacity classic combined compute
    crowded crowding deb define defined describe described dist distance diversity dominated domination e et exactly fast fill fitness follow
    following form front function given genetic i idx implement implementation implementing in index indice into is it its k keeping
    laumann list lambda maximisation maximization maximised maximized member merged method minimisation minimised minimization
    minimized minimising minimizing most mu multi multiobjective n nd nds nearest neighbor neighbour non nondominated objective offspring on one
    original out paper parent pareto per point pool position procedure rank ranking raw return row rule scheme selected selecting size sort
    sorting standard strength that their then thiele this to up use used using value vector via which with zitzler`),
]);
/** Anywhere in a docstring's first sentence, these take back what a name promised. */
const QUALIFIED =
  /\b(?:but|except|without|instead|unlike|like|style|inspired|variant|variation|modif\w+|simplified|approximat\w+|adapted|improved|extended|hybrid|controlled|custom|alternative|based on|similar|prefer\w*|reference)\b/i;

function wordsIn(text: string): string[] {
  const words = spelt(text.replaceAll(/'s\b|\d{4}/g, "")).split(/[^\p{L}\d]+/u);
  return words.filter(Boolean).map((word) => word.replace(/(?<=\w{2}[^su])s$/, ""));
}

type Mention = "alone" | "with more" | "none";

function mentionIn(text: string, name: RegExp, neutral: ReadonlySet<string>): Mention {
  if (!name.test(text)) return "none";
  return wordsIn(text.replaceAll(new RegExp(name, "gi"), " ")).every((word) => neutral.has(word))
    ? "alone"
    : "with more";
}

/** The claim that its name, its class's name or its docstring promises, by naming one algorithm and nothing else. */
export function promisedAlgorithm({ target, summary = "" }: Pick<Outline, "target" | "summary">): string | undefined {
  const [own, ...classes] = target.name.split(".").toReversed();
  const promised = FOLLOWS.filter(({ algorithm: { name } }) => {
    const [inName, ...inClasses] = [own, ...classes].map((one) => mentionIn(one, name, NEUTRAL_IN_NAMES));
    const inSummary = mentionIn(summary, name, NEUTRAL_IN_SENTENCES);
    if ([inName, ...inClasses].includes("with more") || QUALIFIED.test(summary)) return false;
    // "NSGA-II with a preference" takes back a name's promise. A sentence about something else does not.
    if (inSummary === "with more" && /\b(?:with|using|by|plus)\b|\+/i.test(summary)) return false;
    const isNeutralMethod = wordsIn(own).every((word) => NEUTRAL_IN_NAMES.has(word));
    return inName === "alone" || inSummary === "alone" || (inClasses.includes("alone") && isNeutralMethod);
  });
  return promised.length === 1 ? promised[0].id : undefined;
}

/** Its name says that it gives every front. */
export function promisesSort({ target }: Outline): boolean {
  const name = spelt(target.name.split(".").at(-1) ?? "");
  const sorts =
    /(?:non_?dom[a-z]*|(?:^|_)f?nd)_?(?:sort|rank)|sort_?(?:log_?)?non_?dom|pareto_(?:rank|layers|levels|fronts)|(?:^|_)fnds$/;
  return sorts.test(name) && !/first|only|filter|select|surviv|truncat|best|top|eps|front(?!s)|crowd/.test(name);
}

/** What it says that it does in place of choosing by Pareto dominance. It is then no fault if it does not. */
export function otherPurpose({ target, summary = "" }: Outline): string | undefined {
  const name = spelt(target.name.split(".").at(-1) ?? "");
  const relation = /\b(?:strengthened|relaxed|cone|alpha|angle|fuzzy|grid|theta|lorenz|[gklr])[- ]dominan\w+/i;
  const [other] = relation.exec(`${name.replaceAll("_", " ")} ${summary}`) ?? [];
  if (other) return `goes by ${other}`;
  const cuts = /truncat|prun|thin|crowd/.test(name) && !/domin|pareto|surviv|rank|nsga/.test(name);
  const takesFront = /^(?:last_|pareto_)?front(?:_|$)/.test(spelt(target.parameters.at(0)?.name ?? ""));
  return cuts || takesFront ? "cuts down one front, in which no point dominates another" : undefined;
}

const aboutAll = (verb: string, better: string) =>
  new RegExp(
    String.raw`\b(?:${verb}imi[sz]ation|${verb}imi[sz](?:e|es|ing) (?:all|every|each|both)|(?:objectives?|all|columns?) (?:are |is )?${verb}imi[sz]ed|(?:${better}) is better)\b`,
    "i",
  );
const SAYS = { min: aboutAll("min", "lower|smaller"), max: aboutAll("max", "higher|larger") };

/** As in `pareto_front_minimize`. A further word, as in `maximize_accuracy`, may name one objective alone. */
function senseInName(name: string): Sense | undefined {
  const words = spelt(name.split(".").at(-1) ?? name)
    .replace(/_(?:\dd|all|both|objectives)$/, "")
    .split("_");
  const senses = words.filter((word) => /^m(?:in|ax)/.test(word));
  return senses.length === 1
    ? (/^(min|max)(?:imi[sz](?:e|ing|ation))?$/.exec(words.at(-1) ?? "")?.[1] as Sense | undefined)
    : undefined;
}

/** The sense that its name, or the first sentence of its docstring, gives to all objectives. */
export function promisedSense({ target, summary = "" }: Outline): Sense | undefined {
  const named = senseInName(target.name);
  if (named && !(named === "min" ? /maxim|higher|larger/i : /minim|lower|smaller/i).test(summary)) return named;
  if (SAYS.min.test(summary) && !/maxim|higher|larger/i.test(summary)) return "min";
  return SAYS.max.test(summary) && !/minim|lower|smaller/i.test(summary) ? "max" : undefined;
}
