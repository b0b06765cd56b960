// Calls code as a recipe from the harness says. All the reasoning is on the other side.
import type { Config } from "../../spec/case.ts";
import { Random } from "../../spec/random.ts";
import type { Call, Container, Form, Path, Recipe, Source } from "../../spec/reading.ts";
import { below, type Vector } from "../../spec/vector.ts";
import { isClass } from "../subjects/definition.ts";
import { copyOf, inTurn, andThen } from "../subjects/stepper.ts";
import type { Code, Target } from "./load.ts";
import { methodsOf } from "./outline.ts";
import { pick, show } from "./showing.ts";

export interface SentRecipe extends Recipe {
  /** A convention is being learned: getters whose names match this are called, and absent fields are noted. */
  readonly explore?: string;
  readonly rows?: readonly Source[];
  readonly show?: readonly Path[];
  readonly only?: Path;
}

interface Sample {
  readonly vector: Vector;
  readonly infeasibility: number;
  readonly payload: number;
}

/** What the language itself asks of any object. */
const ROUTINE = ["then", "toJSON", "constructor", "length", "inspect"];
const vectorsBehind = new WeakMap<object, Vector>();

function contain(container: Container, items: unknown[], samples: readonly Sample[]): unknown {
  return container === "mapping" ? new Map(samples.map(({ payload }, k) => [payload, items[k]])) : items;
}

/** One case, run by a recipe. */
export class Cooking {
  readonly recipe: SentRecipe;
  /** The fields that were asked for in vain, each as the way to it from a sample. */
  readonly missing: string[][] = [];
  private readonly target: Target;
  private readonly config: Config;
  private readonly scope: { self?: unknown; returned?: unknown; arguments?: unknown[] } = {};
  private kept: unknown = [];
  private samples: readonly Sample[] = [];

  constructor(target: Target, recipe: SentRecipe, config: Config) {
    this.target = target;
    this.recipe = recipe;
    this.config = config;
  }

  offer(points: readonly Vector[], first: number): unknown {
    const { objectives } = this.config;
    const samples = points.map((point, k) => ({
      vector: point.slice(0, objectives),
      infeasibility: point[objectives] ?? 0,
      payload: first + k,
    }));
    return inTurn(this.recipe.singly ? samples.map((sample) => [sample]) : [samples], (group) => this.call(group));
  }

  rows(): unknown[] {
    const sources = this.recipe.rows ?? [];
    const itemsAt = (at: Path) => Array.from((pick(this.scope, at) ?? []) as Iterable<unknown>);
    const found = new Map(sources.map(({ at }) => [at.join(), itemsAt(at)]));
    const columns = sources.map(({ at, value }) =>
      (found.get(at.join()) ?? []).map((item) => copyOf(pick(item, value))),
    );
    const length = Math.max(...columns.map((column) => column.length));
    return Array.from({ length }, (_, k) => columns.flatMap((column) => column[k] ?? null));
  }

  answer(): unknown[] {
    return (this.recipe.show ?? []).map((path) => show(pick(this.scope, path), this.recipe.only ?? []));
  }

  explored(): object {
    const { scope, recipe } = this;
    const missing = this.missing.slice();
    const getters = recipe.make && new RegExp(recipe.explore ?? "", "i");
    const answer = {
      ".self": show(scope.self, undefined, getters),
      ".returned": show(scope.returned),
      ".arguments": show(scope.arguments),
    };
    // Showing an object asks things of it too.
    this.missing.length = missing.length;
    return { answer, missing, methods: recipe.call ? [] : methodsOf(scope.self) };
  }

  private call(samples: readonly Sample[]): unknown {
    const { recipe, scope, target } = this;
    const { make, call, holds } = recipe;
    this.samples = samples;
    const made =
      make && (scope.self === undefined || !holds)
        ? this.invoke(target.value, target.owner, make, samples[0])
        : scope.self;
    return andThen(made, (self) => {
      scope.self = self;
      if (!call) return undefined;
      const [callee, owner] = call.method ? [pick(self, [`.${call.method}`]), self] : [target.value, target.owner];
      return andThen(this.invoke(callee, owner, call, samples[0]), (returned) => {
        scope.returned = returned;
        // A function of the archive so far either returns the next one, or changes it in place.
        if (holds && !make)
          scope.self = this.kept = Array.isArray(returned) || returned instanceof Set ? returned : this.kept;
      });
    });
  }

  private invoke(callee: unknown, owner: unknown, call: Call, sample: Sample): unknown {
    const given = call.arguments.map((form) => this.build(form, sample, []));
    this.scope.arguments = given;
    return isClass(callee) ? Reflect.construct(callee as Code, given) : Reflect.apply(callee as Code, owner, given);
  }

  private noting<Holder extends object>(holder: Holder, path: readonly string[]): Holder {
    if (this.recipe.explore === undefined) return holder;
    return new Proxy(holder, {
      get: (inner, name) => {
        if (typeof name === "string" && !(name in inner) && !ROUTINE.includes(name)) this.missing.push([...path, name]);
        return Reflect.get(inner, name) as unknown;
      },
    });
  }

  private build(form: Form, sample: Sample, path: readonly string[]): unknown {
    const { samples, config } = this;
    switch (form.is) {
      case "vector":
        return this.noting([...sample.vector], path);
      case "each":
        return contain(
          form.as,
          samples.map((one) => this.build(form.of, one, path)),
          samples,
        );
      case "columns":
        return sample.vector.map((_, i) => samples.map(({ vector }) => vector[i]));
      case "group":
        return form.items.map((item) => this.build(item, sample, path));
      case "object":
      case "record":
      case "instance": {
        const blank =
          form.is === "instance" ? this.invoke(this.target.exports[form.of], undefined, form.made, sample) : {};
        const fields = Object.entries(form.fields).map(([name, inner]) => [
          name,
          this.build(inner, sample, [...path, name]),
        ]);
        const holder = Object.assign(blank as object, Object.fromEntries(fields)) as object;
        const given = form.is === "object" ? this.noting(holder, path) : holder;
        vectorsBehind.set(given, sample.vector);
        return given;
      }
      case "constant":
        return structuredClone(form.value);
      case "objective":
        return sample.vector[form.index];
      case "payload":
        return sample.payload;
      case "payload as text":
        return String(sample.payload);
      case "infeasibility":
        return sample.infeasibility;
      case "feasibility":
        return sample.infeasibility === 0;
      case "size":
        return Math.min(config.capacity ?? Infinity, samples.length);
      case "count":
        return samples.length;
      case "kept":
        return this.kept;
      case "config":
        return structuredClone(config);
      case "random": {
        const random = new Random(config.seed);
        return () => random.next();
      }
      case "identity":
        return (value: unknown) => value;
      case "dominance":
        return below;
      case "dominates method":
        return (other: object) => below(sample.vector, vectorsBehind.get(other) ?? []);
      default:
        return undefined;
    }
  }
}
