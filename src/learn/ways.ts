// The ways in which arguments reach a method: through its own parameters, through the constructor's, or as fields.
import type { Call, Form, Recipe } from "../../calling/reading.ts";
import { SELF } from "../languages/forms.ts";
import type { Outline, Parameter, Signature } from "../languages/outline.ts";
import type { Trial } from "../subjects/trials.ts";
import { callOf, type Givens, UNNAMED } from "./roles.ts";
import * as names from "./names.ts";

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

/** An instance whose constructor is not run. Each field that the method asks for becomes one more parameter. */
export class SelfFields {
  private readonly outline: Outline;
  private readonly method: Signature;
  private readonly asked: string[] = [];

  constructor(outline: Outline, method: Signature) {
    this.outline = outline;
    this.method = method;
  }

  way(): Way {
    const { outline, method, asked } = this;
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

  bareCall(): Recipe {
    return this.way().recipe([], [], {});
  }

  /** The layouts, until the trials so far show that a field is lacking. No other layout would mend that. */
  *untilLacking<Layout>(layouts: Iterable<Layout>, trials: readonly Trial[]): Iterable<Layout> {
    for (const layout of layouts) {
      if (this.lacking(trials) !== undefined) return;
      yield layout;
    }
  }

  /** Whether the trials show one more field that is worth trying. */
  learnFrom(trials: readonly Trial[]): boolean {
    const name = this.lacking(trials);
    return name !== undefined && this.asked.push(name) <= MOST_FIELDS;
  }

  private lacking(trials: readonly Trial[]): string | undefined {
    const paths = trials.flatMap(({ missing }) => missing).filter(([first]) => first === SELF);
    return paths.map((path) => path[1]).find((name) => !this.asked.includes(name));
  }
}
