// The ways in which arguments reach a method: through its own parameters, through the constructor's, or as fields.
import type { Call, Form, Recipe } from "../../calling/reading.ts";
import { SELF } from "../languages/forms.ts";
import { type Outline, type Parameter, type Signature, UNNAMED } from "../languages/outline.ts";
import type { Layout, Round } from "./family.ts";
import { callOf, type Givens } from "./roles.ts";
import { TrialLog } from "./trial-log.ts";
import * as names from "../hints/names.ts";

/** A list of parameters to fill, and the recipe that comes of filling them. */
export interface Way {
  readonly signature: Signature;
  /** Something in it is filled in with no name to go by. */
  readonly isGuessed?: boolean;
  recipe(parameters: readonly Parameter[], forms: readonly (Form | undefined)[], keywords: Givens["keywords"]): Recipe;
}

const MOST_METHODS = 3;
const MOST_FIELDS = 5;

export function plainWay(outline: Outline, signature: Signature, whole: (call: Call) => Recipe): Way {
  return { signature, recipe: (parameters, forms, keywords) => whole(callOf(parameters, forms, outline, keywords)) };
}

/** The calls that a recipe makes, each with the parameters of what it calls. */
export function callsIn(recipe: Recipe, { target, ownClass }: Outline) {
  return (["make", "call"] as const).flatMap((part) => {
    const call = recipe[part];
    const called = call?.method ? ownClass?.methods.find(({ name }) => name === call.method) : target;
    return call ? [{ part, call, parameters: called?.parameters ?? [] }] : [];
  });
}

/** The method that was named, or else those that sound as if they did the work of the class. */
export function workingMethods({ ownClass, method }: Outline): Signature[] {
  const methods = ownClass?.methods ?? [];
  if (method) return methods.filter(({ name }) => name === method);
  const works = ({ name }: Signature) => names.isWork(name) || (names.soundsPareto(name) && !names.isOffLimits(name));
  return methods.filter(works).slice(0, MOST_METHODS);
}

/** The constructor's parameters, and then the method's. */
export function joinedWay(outline: Outline, method: Signature): Way {
  const own = outline.target.parameters;
  return {
    signature: { name: method.name, parameters: [...own, ...method.parameters] },
    recipe: (_, forms) => ({
      make: callOf(own, forms.slice(0, own.length), outline, {}),
      call: { method: method.name, ...callOf(method.parameters, forms.slice(own.length), outline, {}) },
    }),
  };
}

const SAYS_WHAT_IT_IS = [
  names.isVector,
  names.isPayload,
  names.isKept,
  names.isCapacity,
  names.isObjectiveCount,
  names.isVariableCount,
  names.isSense,
  names.isNames,
  names.isReference,
  names.isTolerance,
  names.isKey,
];

/** An instance whose constructor is not run. Each field that the method has asked for becomes one more parameter. */
function bareWay(outline: Outline, method: Signature, asked: readonly string[]): Way {
  const known = asked.filter((name) => SAYS_WHAT_IT_IS.some((says) => says(name)));
  const own = method.parameters;
  return {
    signature: { name: method.name, parameters: [...own, ...known.map((name) => ({ ...UNNAMED, name }))] },
    isGuessed: known.length < asked.length,
    recipe(_, forms) {
      const formOf = (name: string): Form =>
        (known.includes(name) ? forms[own.length + known.indexOf(name)] : undefined) ?? { is: "constant", value: 0 };
      return {
        self: {
          is: "instance",
          of: outline.path[0],
          fields: Object.fromEntries(asked.map((name) => [name, formOf(name)])),
        },
        call: { method: method.name, ...callOf(own, forms.slice(0, own.length), outline, {}) },
      };
    },
  };
}

interface BareCalls {
  layoutsOf(way: Way): Iterable<Layout>;
  tryOnce(recipe: Recipe): Promise<unknown>;
  isSettled(): boolean;
}

/** Calls of a method on such an instance. Each round gives it one more field that it has asked for. */
export async function* bareRounds(
  log: TrialLog,
  method: Signature,
  calls: BareCalls,
  share?: number,
): AsyncIterable<Round> {
  const asked: string[] = [];
  while (asked.length <= MOST_FIELDS) {
    const [way, before] = [bareWay(log.outline, method, [...asked]), log.all.length];
    const paths = () => log.all.slice(before).flatMap(({ missing }) => missing);
    const lacking = () => paths().find(([first, name]) => first === SELF && !asked.includes(name))?.[1];
    // No other layout would mend a field that is lacking.
    function* layouts() {
      for (const layout of calls.layoutsOf(way)) {
        if (lacking() !== undefined) return;
        yield layout;
      }
    }
    yield { layouts: layouts(), share };
    // While no field takes the samples, only a call without them shows which one would.
    if (log.all.length === before) await calls.tryOnce(way.recipe([], [], {}));
    const name = lacking();
    if (name === undefined || calls.isSettled()) return;
    asked.push(name);
  }
}
