// What people call things. A name only orders the guesses.

/** Names as lower-case words between underscores, whatever the language's habit. */
export function spelt(name: string): string {
  return name
    .replaceAll(/([a-z\d])([A-Z])/g, "$1_$2")
    .toLowerCase()
    .replaceAll(/^[^a-z\d]+|[^a-z\d]+$/g, "");
}

const named = (pattern: RegExp) => (name: string) => pattern.test(spelt(name));

export const isCapacity = named(
  /^(?:k|n|mu|size|cap|limit|count|capacity|max_?(?:len|length|n|size)?|(?:\w+_)?(?:size|capacity|limit)|(?:n|num|number|max)_?(?:to_|of_)?(?:select|keep|surviv|remain|parent|member|sol|point|item|elite|pop|indiv|arch)\w*)$/,
);
/** Unlike `n` or `size`, these cannot be the number of points that are given. */
const isSurelyCapacity = named(
  /^(?:mu|cap|keep|limit|(?:\w+_)?capacity|(?:max|archive|target)_?size|(?:n|num|number|max)_?(?:to_|of_)?(?:select|keep|surviv|remain|parent|elite|arch)\w*)$/,
);
/** It may as well be the number of points that are given. */
export const isPointCount = named(
  /^(?:n|size|count|length|pop(?:ulation)?_?size|(?:n|num|number)_?(?:of_)?(?:point|sol|item|pop|indiv)\w*)$/,
);
export const isSwitch = named(
  /^(?:verbos\w*|debug|quiet|silent|(?:do_|show_)?(?:plot|show|print|log|save|display|progress)\w*)$/,
);
export const isSurvival = named(
  /surviv|truncat|environmental|(?:^|_)select(?:ion)?$|(?:nsga|spea)\w*sel|sel\w*(?:nsga|spea)/,
);
/** Whether the parameter of a function of that name says how many to keep. */
export function saysHowManyToKeep(parameter: string, inFunction: string): boolean {
  return isSurelyCapacity(parameter) || (isCapacity(parameter) && isSurvival(inFunction) && !saysPareto(inFunction));
}
export const isObjectiveCount = named(
  /^(?:m|d|dims?|dimensions?|n_?dims?|(?:n|nb|nr|no|num|number)_?(?:of_)?(?:obj|dim|crit|goal|func|fit|cost|metric|reward|target|output)\w*|(?:obj\w*|f|fun\w*|fit\w*)_(?:count|num|number|dim\w*))$/,
);
export const isVariableCount = named(
  /^(?:(?:n|num|number)_?(?:of_)?(?:var|gene|dec)\w*|(?:x|var|gene)_(?:num|count|dim))$/,
);
export const isEpsilon = named(/^(?:eps|epsilons?|eps_?(?:values?|vector|list)|epsilon_values?|box_size|resolution)$/);
export const isSense = named(
  /sense|direction|maximi[sz]|minimi[sz]|^(?:is_)?max(?:_?mask|es)?$|^(?:is_)?min$|weights|signs|goals|is_better|^modes?$/,
);
/** The sense of one objective alone, as `x_dir` and `maximize_accuracy` are. */
export const isSenseOfOne = named(
  /^(?:[xyz]|[a-z]+_?\d)_(?:dir|direction|sense|order|m(?:ax|in)(?:imi[sz]e)?|ascending|\w+_(?:is_)?better)$|^(?:dir|direction|sense)_?[xyz\d]$|^m(?:ax|in)imi[sz]e_(?!all$|mask$|list$|each$|\w*s$|obj(?:ective)?$)\w+$/,
);
const FIELD = "key|col|column|field|attr|prop";
/** It names one field or column, as `x_key`, `cost_col` and `col1` do. */
export const isFieldName = named(
  new RegExp(`^\\w+_(?:${FIELD})(?:_name)?$|^(?:${FIELD})_?(?:[xyz]|\\d)$|^[xyz]_(?:metric|name)$`),
);
/** What such a field is called here: "x" for `x_key`. */
export function fieldNamedBy(parameter: string): string {
  const rest = spelt(parameter).replace(new RegExp(`_(?:${FIELD})(?:_name)?$|^(?:${FIELD})_(?=[xyz])`), "");
  return rest || "name";
}
export const isSeed = named(/^seed$/);
export const isInfeasibility = named(/violat|^cvs?$|constr|^g$|infeas/);
export const isFeasibility = named(/^(?:is_)?feasib/);
export const isRandom = named(/^(?:rng|rand|random|prng|random_state|generator)$/);
export const isKey = named(/^(?:key|key_?f\w*|get_\w+|\w+_(?:fn|func|function|getter)|accessor|evaluate)$/);
export const isDominance = named(/dominates|dominance|^is_?better$/);
export const isNames = named(
  /^(?:(?:obj\w*|metric|col\w*|score|cost|value)_)?(?:keys|names|cols|columns|fields|metrics|criteria|attrs|attributes)$/,
);
export const isOptions = named(/^(?:opts?|options?|settings|kwargs|args|params|config|cfg)$/);
export const isKept = named(/archive|front|pareto|current|existing|^old|elite|repo|^kept|members/);
export const isVector = named(
  /obj|fit|cost|score|value|vec|point|^pts?$|eval|metric|loss|reward|coord|criteria|^(?:\w+_)?fs?$|^ys?$/,
);
export const isPayload = named(
  /^(?:(?:old|new|archive|cand|pop)[a-z]*_)?(?:x|xs|ids?|idx|index|indices|keys?|names?|labels?|tags?|data|info|meta\w*|payloads?|params?|genes?|genomes?|genotypes?|chromosomes?|var\w*|decision\w*|designs?|positions?|configs?|candidates?|solutions?|sols?|items?|individuals?|population|pop|models?)$/,
);
export const isColumn = named(/^(?:[xyz]s?|[a-z]+_?\d|[xyz]_\w+)$/);
export const isReference = named(/ref|^r$|^rp$|nadir|true|optim|^pf$|target|bound|worst|exact|known|ideal_front|^z$/);
export const isTolerance = named(/^(?:\w+_)?(?:[ar]?tol|tolerance|eps|epsilon)$/);
export const isBookkeeping = named(/rank|crowd|dist|count|dominat|front|level|density|strength|niche/);
export const saysSort = named(/sort/);
/** It names what is beaten, and not what is kept. */
export const saysDominated = (name: string) =>
  /dominated/.test(spelt(name).replaceAll(/(?:non|not|un)_?dominated/g, ""));

/** It names the points that are kept, and no count or rank, in which 0 would be the best. */
export const saysKept = (name: string) =>
  /front|non_?dom|undominated|efficient|optimal|skyline/.test(spelt(name)) &&
  !/count|rank|remov|drop|delet|not_|inefficient/.test(spelt(name)) &&
  !saysDominated(name);

const ADDERS = [
  /^add$/,
  /^add_?all$/,
  /^(?:try_)?(?:add|insert|update|offer|push|submit|put|append|consider|propose)/,
  /add|insert|update|extend|merge|absorb|record|register|tell|observe|store/,
];
/** Lower is likelier; undefined if it does not sound like adding. */
export function adderRank(name: string): number | undefined {
  const rank = ADDERS.findIndex((pattern) => pattern.test(spelt(name)));
  return rank < 0 ? undefined : rank;
}

/** CallTried these could do harm, or tell nothing. */
export const isOffLimits = named(
  /save|load|dump|write|read|export|plot|draw|show|print|log|remove|delete|clear|reset|close|copy|^set_|^to_|^from_|^on$|emit|listener|dominates|compare|contains|distance|volume/,
);

/** The words that suggest Pareto code. Every test for "it sounds like Pareto code" is made of these. */
const WORDS = {
  /** These say it by themselves. */
  pareto: "pareto|non_?dom|undominated|dominated|efficient|skyline|(?:^|_)nds?(?:_|$)|^ndsort",
  /** It chooses among solutions. */
  choosing: "select|surviv|truncat",
  /** Other code has these too. */
  related: "front|rank|archive|nsga|spea",
  /** Any code has these. */
  general: "sort|filter|prune|cull",
};
const anyOf = (...patterns: string[]) => named(new RegExp(patterns.join("|")));

export const saysPareto = anyOf(WORDS.pareto);
export const saysChoosing = anyOf(WORDS.choosing);
export const saysParetoOrChoosing = anyOf(WORDS.pareto, WORDS.choosing, "nsga|spea|(?:^|_)fronts?$");
export const soundsPareto = anyOf(WORDS.pareto, WORDS.choosing, WORDS.related);
/** Enough, if its text also speaks of dominance. */
export const mayChoose = anyOf(WORDS.choosing, WORDS.related, WORDS.general);
/** For source text, in any letter case. Python reads this pattern too. */
export const MENTIONS_DOMINANCE = `${WORDS.pareto}|dominat`;

/** Methods without parameters that may be called to look for the members. The hosts read this pattern. */
export const GETTERS =
  "^(?!.*(?:clear|reset|plot|save|show|print|update|prune|remove|trunc|drain|random|sample|size|count|volume))" +
  "(?:get|to|as|list|current)?_?(?:the_?|current_?|all_?)?(?:pareto|front|member|solution|archive|point|item|element|non_?dom|best|all$|population|value|result|list|array|entries|objective|content|vector|cost|fitness|data|snapshot|elite|$)";

/** 0 for what sounds like the members, 1 for any other public name, 2 for a private one. */
export function memberTier(step: string): number {
  if (/^\W?_/.test(step)) return 2;
  return step === "#items" ||
    /pareto|front|member|solution|archive|non_?dom|point|item|entries|evaluation|objective|content/.test(spelt(step))
    ? 0
    : 1;
}

/** A method that does the one job of its class. */
export const isWork = named(
  /^(?:call|do|run|solve|fit|apply|execute|compare|evaluate|(?:compute|calc|calculate|find)(?:_\w+)?)$/,
);
