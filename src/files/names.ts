// What the name of a column, a field or an array says about it.

export type Role =
  | "objective"
  | "variable"
  /** Its values may be feasible on either side of 0. */
  | "constraint"
  /** 0 is feasible, and more is worse. */
  | "violation"
  | "feasible"
  | "infeasible"
  /** Row labels that a program wrote by itself. */
  | "row label"
  | "index"
  /** It may divide the rows into runs or generations. */
  | "group"
  /** What a selection worked out from the objectives. */
  | "score";

/** The first that matches counts. */
const ROLES: readonly (readonly [Role, RegExp])[] = [
  ["row label", /^(?:|unnamed:?_\d+(?:_\d+)?|index_level_\d+)$/],
  ["feasible", /^(?:is_)?feas(?:ible|ibility)?$/],
  ["infeasible", /^(?:is_)?infeasible$/],
  ["violation", /^(?:cv|(?:(?:total|overall|sum_of|max)_)?(?:(?:cons?|constr|constraints?)_?)?viol(?:ations?)?)$/],
  ["constraint", /^(?:user_attrs_|pop_)?(?:g|cons?|constrs?|constraints?)(?:_?\d+|_.*)?$/],
  [
    "group",
    /^(?:run|seed|set|rep|replicate|repetition|instance|step|gen|generation|epoch|iter|iteration|n_gen)(?:_(?:id|no|nr|num|number|idx|index))?$/,
  ],
  [
    "index",
    /^(?:#|id|idx|index|no|nr|num|number|row|trial|nfe|evals?|evaluations?|n_evals?|level_\d+|timestamp|.+_(?:id|idx)|(?:solution|individual|ind|trial|row|sample|point)(?:_(?:no|nr|num|number|index))?)$/,
  ],
  [
    "score",
    /^(?:(?:pareto_|front_|nd_|nds_|domination_|dominance_|non_?domination_)?(?:rank|front)(?:_(?:no|id|number|index))?|crowd.*|cuboid|cd|niche.*|domination_count|dominance_count|(?:is_)?(?:non_?)?dominated|(?:is_)?pareto(?:_(?:optimal|efficient))?|is_efficient|(?:hv|hypervolume)_contribution)$/,
  ],
  ["objective", /^(?:(?:f|y|objs?|objectives?|fit|fitness|values?)_?\d+|(?:objs?|objectives?|values|fitness)_.+)$/],
  [
    "variable",
    /^(?:(?:x|vars?|variables?|params?|parameters?|config|cv)(?:_?\d+|_.*)?|(?:dvs?|decs?|genes?|input)_?\d*|decision.*|genome|genotype|chromosome|pop_dec|pareto_set|solutions)$/,
  ],
];

/** Names for a whole vector of objectives, the surest first. */
const VECTORS = [
  /^(?:pop_?)?(?:objectives?|objs?)(?:_?(?:values|vals|vector))?$/,
  /^(?:f|fs|fvals?|(?:res|result)_f)$/,
  /^fitness(?:es|_values)?$/,
  /^(?:values|point|y|costs?|scores)$/,
];

export function folded(name: string): string {
  return name.normalize("NFKC").trim().replaceAll(/\s+/g, " ").toLowerCase();
}

/** crowdingDistance, "Crowding distance" and crowding.distance are all crowding_distance. */
export function words(name: string): string {
  const apart = folded(name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, " "));
  return apart.replaceAll(/[\s._[\]()-]+/g, "_").replaceAll(/^_|_$/g, "");
}

export function roleOf(name: string): Role | undefined {
  const spelt = words(name) || name.trim();
  return ROLES.find(([, pattern]) => pattern.test(spelt))?.[0];
}

export function isAboutConstraints(name: string): boolean {
  return ["constraint", "violation", "feasible", "infeasible"].includes(roleOf(name) ?? "");
}

/** 0 for a name that surely means the objective vector, more for less sure ones, and Infinity for any other. */
export function vectorRank(name: string): number {
  const rank = VECTORS.findIndex((pattern) => pattern.test(words(name)));
  return rank < 0 ? Infinity : rank;
}
