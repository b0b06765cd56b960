// How somebody's code is called, as data: what the harness learns, the calling code is written from, and a counterexample stores.
import * as z from "zod";
import { ASSUMPTIONS, FORMULA_SHAPES, type FormulaShape, INDICATOR_NAMES, type Meaning } from "../spec/meaning.ts";

/**
 * A way into a value: an index, ".field", "[key]", "getter()", or "#items", "#keys" and "#values" for what it holds.
 * MATLAB and R values are seen as "#items", "#rows" or "#columns", and further outputs as "#output 2" and so on.
 * From the top, the fields are `self`, `returned` and `arguments`.
 */
export type Path = readonly (string | number)[];

/** Payloads count up from here, so that one is never taken for a position, a rank or an easy value. */
export const FIRST_PAYLOAD = 100_001;

/** The parts of a config that a parameter may ask for, each in one spelling. */
export const SETTINGS = [
  "capacity",
  "objectives",
  "seed",
  "epsilon",
  "epsilons",
  "epsilon kind",
  "senses",
  "senses in full",
  "sense",
  "sense in full",
  "maximises each",
  "minimises each",
  "maximises",
  "minimises",
  "weights",
  "signs",
  "names",
  "indices",
] as const;
export type Setting = (typeof SETTINGS)[number];

export const CONTAINERS = ["list", "tuple", "array", "tensor", "frame", "mapping", "set"] as const;
export type Container = (typeof CONTAINERS)[number];

/** Forms that need no more said: about one sample, about the call, or a helper that the host supplies. */
const ATOMS = [
  "payload",
  "payload as text",
  "infeasibility",
  "feasibility",
  "position",
  "first rank",
  "size",
  "count",
  "kept",
  "config",
  "random",
  "numpy random",
  "identity",
  "dominance",
  "dominates method",
  "nothing",
] as const;

/** A part of a call's input that a form may be about: one sample, or for `references` a list of them. */
const PARTS = ["first", "second", "reference", "references"] as const;
export type Part = (typeof PARTS)[number];

/** How one argument is made. */
export type Form =
  | { readonly is: (typeof ATOMS)[number] }
  | { readonly is: "constant"; readonly value: unknown }
  | { readonly is: "setting"; readonly name: Setting }
  | { readonly is: "objective"; readonly index: number }
  | { readonly is: "vector"; readonly as: Container }
  /** One for each sample of the call. */
  | { readonly is: "each"; readonly of: Form; readonly as: Container }
  /** One list for each objective. */
  | { readonly is: "columns"; readonly as: Container }
  | { readonly is: "group"; readonly items: readonly Form[]; readonly as: Container }
  | { readonly is: "object" | "record"; readonly fields: Readonly<Record<string, Form>> }
  | { readonly is: "part"; readonly part: Part; readonly of: Form }
  /** One of several lists that a function gets back from its last call. At first it is `like` with nothing in it. */
  | { readonly is: "kept list"; readonly index: number; readonly like: Form }
  /** Of a class in the subject's own module. Without `made`, its constructor is not run. */
  | {
      readonly is: "instance";
      readonly of: string;
      readonly made?: Call;
      readonly fields: Readonly<Record<string, Form>>;
    };

export interface Call {
  readonly method?: string;
  readonly arguments: readonly Form[];
  readonly keywords?: Readonly<Record<string, Form>>;
}

export interface Recipe {
  /** The call that makes an instance, for a class or a factory. */
  readonly make?: Call;
  /** In place of `make`: the object whose method is called. */
  readonly self?: Form;
  readonly call?: Call;
  /** A function of the subject's module that is called on the population first, to set a field that the subject reads. */
  readonly earlier?: string;
  /** It is called once for each sample, and not once for a step. */
  readonly singly?: boolean;
  /** It holds its members from step to step. Otherwise each call gets the whole pool. */
  readonly holds?: boolean;
}

/** One value of each member: the collection, and the way into each of its items. */
export interface Source {
  readonly at: Path;
  readonly value: Path;
}

/** Where members are found. The vector is one source, or one for each objective; without it, the payload tells. */
export interface Members {
  readonly vector: readonly Source[];
  readonly payload?: Source;
}

/** What the answer means. `inverted` says that it names what is left out, and `fromOne` how it counts positions. */
export type Answer =
  /** Points, positions or booleans. */
  | { readonly is: "survivors"; readonly at: Path; readonly inverted?: boolean; readonly fromOne?: boolean }
  /** A number for each sample, which is 0 for no. `flag` is the way to it from each entry. */
  | { readonly is: "flags"; readonly at: Path; readonly flag?: Path; readonly inverted?: boolean }
  | { readonly is: "members"; readonly members: Members }
  /** Ranks, lists of fronts or a mapping. */
  | {
      readonly is: "fronts";
      readonly at: Path;
      /** The way from a front to its list. */
      readonly front?: Path;
      /** The `at` of its sources is empty. */
      readonly item?: Members;
      /** The way from an entry to its rank. Without `item`, entries are in the order of the population. */
      readonly rank?: Path;
      readonly fromOne?: boolean;
    }
  /** A code, a number, or a number for each point. */
  | {
      readonly is: "value";
      readonly shape: FormulaShape;
      readonly at: Path;
      /** How an entry tells its point. Without this, entries are in the order of the points. */
      readonly item?: Members;
      /** The way from an entry to its number. */
      readonly number?: Path;
      readonly fromOne?: boolean;
      readonly meaning?: Meaning;
    };

/** Where the answer begins. */
export function placeOf(answer: Answer): Path {
  return answer.is === "members" ? (answer.members.vector[0] ?? answer.members.payload).at : answer.at;
}

export function meaningIn(answer: Answer): Meaning | undefined {
  return answer.is === "value" ? answer.meaning : undefined;
}

/** The settings under which a whole optimiser runs. */
export interface OptimiserLimits {
  readonly objectives: readonly number[];
  /** Missing if it is not told a capacity. */
  readonly capacities?: readonly number[];
  /** How many samples a generation takes; with a capacity, for each place. 0 if it shows only one generation. */
  readonly pace: number;
}

/** Without a recipe, it is in a standard shape, as the manual describes it. */
export type Reading =
  | { readonly recipe: Recipe; readonly answer: Answer; readonly limits?: undefined }
  | { readonly recipe?: undefined; readonly limits?: OptimiserLimits };

/** A stored reading is somebody's data, so it gets no way to the interpreter's own machinery. */
const name = z
  .string()
  .max(200)
  .refine((text) => !/__(?!call__|iadd__)\w+__|^\W?(?:constructor|prototype)\b/.test(text), "this name is not allowed");
const path = z.array(z.union([name, z.int().min(0)])).max(12);
const container = z.enum(CONTAINERS);

const code = z.string().max(200);

export const meaningSchema: z.ZodType<Meaning> = z.strictObject({
  codes: z.strictObject({ first: code, second: code, neither: code }).optional(),
  indicator: z.enum(INDICATOR_NAMES).optional(),
  variant: z.string().max(60).optional(),
  estimate: z.strictObject({ from: z.int().min(1), share: z.number().min(0).max(1) }).optional(),
  assumes: z.array(z.enum(ASSUMPTIONS)).optional(),
});

const form: z.ZodType<Form> = z.lazy(() =>
  z.union([
    z.strictObject({ is: z.enum(ATOMS) }),
    z.strictObject({ is: z.literal("constant"), value: z.unknown() }),
    z.strictObject({ is: z.literal("setting"), name: z.enum(SETTINGS) }),
    z.strictObject({ is: z.literal("objective"), index: z.int().min(0) }),
    z.strictObject({ is: z.enum(["vector"]), as: container }),
    z.strictObject({ is: z.enum(["columns"]), as: container }),
    z.strictObject({ is: z.literal("each"), of: form, as: container }),
    z.strictObject({ is: z.literal("group"), items: z.array(form), as: container }),
    z.strictObject({ is: z.enum(["object", "record"]), fields: z.record(name, form) }),
    z.strictObject({ is: z.literal("part"), part: z.enum(PARTS), of: form }),
    z.strictObject({ is: z.literal("kept list"), index: z.int().min(0).max(9), like: form }),
    z.strictObject({ is: z.literal("instance"), of: name, made: call.optional(), fields: z.record(name, form) }),
  ]),
);
const call: z.ZodType<Call> = z.strictObject({
  method: name.optional(),
  arguments: z.array(form),
  keywords: z.record(name, form).optional(),
});
const counts = z.array(z.int().min(1)).min(1);
const source = z.strictObject({ at: path, value: path });
const members = z.strictObject({ vector: z.array(source), payload: source.optional() });

export const readingSchema: z.ZodType<Reading> = z.union(
  [
    z.strictObject({
      recipe: z.strictObject({
        make: call.optional(),
        self: form.optional(),
        call: call.optional(),
        earlier: name.optional(),
        singly: z.boolean().optional(),
        holds: z.boolean().optional(),
      }),
      answer: z.union([
        z.strictObject({
          is: z.enum(["survivors"]),
          at: path,
          inverted: z.boolean().optional(),
          fromOne: z.boolean().optional(),
        }),
        z.strictObject({ is: z.enum(["flags"]), at: path, flag: path.optional(), inverted: z.boolean().optional() }),
        z.strictObject({ is: z.literal("members"), members }),
        z.strictObject({
          is: z.literal("fronts"),
          at: path,
          front: path.optional(),
          item: members.optional(),
          rank: path.optional(),
          fromOne: z.boolean().optional(),
        }),
        z.strictObject({
          is: z.literal("value"),
          shape: z.enum(FORMULA_SHAPES),
          at: path,
          item: members.optional(),
          number: path.optional(),
          fromOne: z.boolean().optional(),
          meaning: meaningSchema.optional(),
        }),
      ]),
    }),
    z.strictObject({
      limits: z
        .strictObject({ objectives: counts, capacities: counts.optional(), pace: z.number().min(0).max(1e4) })
        .optional(),
    }),
  ],
  { error: 'expected a reading as "paretocheck init SUBJECT" writes it' },
);
