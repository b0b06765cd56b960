// The ways in which samples are handed over.
import type { Container, Form } from "../../calling/reading.ts";
import { fixedObjectives, formsOf, SELF } from "../languages/forms.ts";
import { habitsOf } from "../languages/languages.ts";
import type { NearbyClass, Outline, Parameter } from "../languages/outline.ts";
import type { Trial } from "../subjects/trials.ts";
import { matrixPresentations } from "./matrix-presentations.ts";
import type { Presentation, Takes } from "./options.ts";
import { callOf } from "./roles.ts";
import * as names from "../hints/names.ts";

/** These differ only in what holds the numbers. */
const PLAIN_CONTAINERS: readonly Takes[] = ["lists", "tuples", "array", "tensor", "frame"];

export const isPlain = ({ takes }: Presentation) => PLAIN_CONTAINERS.includes(takes);

const PAYLOAD: Form = { is: "payload" };
const vector = (as: Container): Form => ({ is: "vector", as });
const objective = (index: number): Form => ({ is: "objective", index });
const listed = (takes: Takes, sample: Form): Presentation => ({ takes, sample, container: "list" });

export function instancesOf(nearby: NearbyClass, outline: Outline, constraints: boolean): Form[] {
  const { name: of, attributes } = nearby;
  const wanted = (parameter: Parameter) =>
    !parameter.optional || names.isVector(parameter.name) || (constraints && names.isInfeasibility(parameter.name));
  const parameters = nearby.parameters.filter(wanted);
  const aside = ({ name }: Parameter): Form =>
    names.isInfeasibility(name)
      ? { is: "infeasibility" }
      : names.isBookkeeping(name)
        ? { is: "constant", value: 0 }
        : PAYLOAD;
  const made = (formOf: (parameter: Parameter) => Form) =>
    callOf(
      nearby.parameters,
      nearby.parameters.map((one) => (wanted(one) ? formOf(one) : undefined)),
      outline,
      {},
    );
  const infeasibility = attributes
    .filter((name) => constraints && names.isInfeasibility(name))
    .map((name) => [name, { is: "infeasibility" }] as const);
  const fields = Object.fromEntries(infeasibility);
  const blank = (parameter: Parameter): Form =>
    /list|seq|iter|tuple/i.test(parameter.annotation) ? { is: "constant", value: [] } : aside(parameter);
  const containers = outline.imported.includes("array") ? (["array", "list"] as const) : (["list"] as const);
  const likeliest = parameters
    .toSorted((a, b) => Number(names.isVector(b.name)) - Number(names.isVector(a.name)))
    .slice(0, 2);
  const scalars = parameters.filter(
    (one) => aside(one) === PAYLOAD && (names.isColumn(one.name) || !names.isPayload(one.name)),
  );
  const whole = containers.flatMap((as): Form[] => [
    ...likeliest.map((holder): Form => ({
      is: "instance",
      of,
      made: made((one) => (one === holder ? vector(as) : aside(one))),
      fields,
    })),
    ...attributes
      .filter(names.isVector)
      .map((name): Form => ({ is: "instance", of, made: made(blank), fields: { ...fields, [name]: vector(as) } })),
  ]);
  const apart: Form = {
    is: "instance",
    of,
    made: made((one) => (scalars.includes(one) ? objective(scalars.indexOf(one)) : aside(one))),
    fields,
  };
  return scalars.length >= 2 ? [...whole, apart] : whole;
}

export function columnPresentations({ containers }: Outline): Presentation[] {
  return (["list", "array"] as const)
    .filter((as) => containers.includes(as))
    .map((as) => ({ takes: "columns", sample: { is: "columns", as }, container: as }));
}

/** Those that the host can make, the likeliest for this parameter first. */
export function presentationsFor(
  { name, annotation }: Parameter,
  outline: Outline,
  constraints: boolean,
): Presentation[] {
  if (habitsOf(outline).matrices) return matrixPresentations(outline, constraints);
  const pair: Container = habitsOf(outline).tuples ? "tuple" : "list";
  const fields = { id: PAYLOAD, ...(constraints && { violation: { is: "infeasibility" } as const }) };
  const own = (wanted: boolean) =>
    outline.classes
      .filter((nearby) => (nearby.compares || annotation.includes(nearby.name)) === wanted)
      .flatMap((nearby) => instancesOf(nearby, outline, constraints).map((sample) => listed("objects", sample)));
  const all: Presentation[] = [
    listed("lists", vector("list")),
    { takes: "array", sample: vector("array"), container: "array" },
    listed("tuples", vector("tuple")),
    listed("array", vector("array")),
    { takes: "tuples", sample: vector("tuple"), container: "set" },
    { takes: "tensor", sample: vector("list"), container: "tensor" },
    ...own(true),
    listed("objects", { is: "object", fields }),
    ...(habitsOf(outline).tuples ? [listed("records", { is: "record", fields })] : []),
    ...own(false),
    // Its constructor may want things that we cannot give, and its methods are what the code needs.
    ...outline.classes
      .filter(({ compares }) => compares)
      .map(({ name: of }) => listed("objects", { is: "instance", of, fields })),
    listed("pairs", { is: "group", items: [PAYLOAD, vector(pair)], as: pair }),
    listed("pairs", { is: "group", items: [vector(pair), PAYLOAD], as: pair }),
    { takes: "mapping", sample: vector(pair), container: "mapping" },
    { takes: "frame", sample: vector("list"), container: "frame" },
    { takes: "frame", sample: { is: "record", fields: {} }, container: "frame" },
    listed("labelled-rows", { is: "group", items: [PAYLOAD, objective(0), objective(1)], as: pair }),
    listed("labelled-rows", { is: "group", items: [objective(0), objective(1), PAYLOAD], as: pair }),
  ];
  const hint = `${name} ${annotation}${outline.comparesArrays && !outline.isClass ? " ndarray" : ""}`;
  const hinted: Partial<Record<Takes, RegExp>> = {
    array: /ndarray/i,
    tensor: /Tensor/,
    frame: /DataFrame|^df\b/,
    tuples: /^\w* \W*(?:typing\.)?(?:\w+\[)?(?:typing\.)?tuple/i,
  };
  const makes = ({ sample, container }: Presentation) =>
    [container, ...formsOf(sample).flatMap((form) => ("as" in form ? [form.as] : []))].every((one) =>
      outline.containers.includes(one),
    );
  // Loading pandas takes a second, and code that wants a frame nearly always says so.
  const wantsFrame = outline.imported.includes("frame") || /frame|^df|data|table|results/i.test(hint);
  const isHinted = ({ takes }: Presentation) => Number(hinted[takes]?.test(hint) ?? false);
  return all
    .filter((one) => makes(one) && (one.takes !== "frame" || wantsFrame))
    .toSorted((a, b) => isHinted(b) - isHinted(a));
}

function fieldForms(name: string, sample: Form, outline: Outline, depth: number): Form[] {
  if (names.isInfeasibility(name))
    return [{ is: "infeasibility" }, { is: "group", items: [{ is: "infeasibility" }], as: "list" }];
  if (names.isFeasibility(name)) return [{ is: "feasibility" }];
  if (name === "dominates") return [{ is: "dominates method" }];
  if (name === "valid") return [{ is: "constant", value: true }];
  const taken = fixedObjectives(sample) ?? 0;
  const hasVector = formsOf(sample).some((form) => form.is === "vector");
  const vectors = (
    outline.imported.includes("array") ? (["list", "array", "tuple"] as const) : (["list", "tuple"] as const)
  ).map(vector);
  const usable = habitsOf(outline).tuples ? vectors : vectors.slice(0, 1);
  const nested: Form[] =
    depth < 2
      ? [{ is: "object", fields: {} }, ...(habitsOf(outline).tuples ? [{ is: "record", fields: {} } as const] : [])]
      : [];
  const tags: Form[] = [PAYLOAD, { is: "group", items: [PAYLOAD], as: "list" }, { is: "payload as text" }];
  const blanks: Form[] = [
    { is: "constant", value: 0 },
    { is: "constant", value: [] },
  ];
  if (names.isBookkeeping(name)) return blanks;
  if (hasVector) return names.isVector(name) ? [...usable, ...tags] : [...tags, ...blanks];
  if (taken > 0)
    return names.isPayload(name) && !names.isColumn(name) ? [...tags, objective(taken)] : [objective(taken), ...tags];
  return names.isPayload(name) && !names.isColumn(name)
    ? [...tags, ...usable]
    : [...usable, objective(0), ...nested, ...tags];
}

function withField(holder: Form, [name, ...deeper]: readonly string[], form: Form): Form | undefined {
  if (!("fields" in holder)) return undefined;
  const inner =
    deeper.length === 0
      ? form
      : Object.hasOwn(holder.fields, name)
        ? withField(holder.fields[name], deeper, form)
        : undefined;
  return inner && { ...holder, fields: { ...holder.fields, [name]: inner } };
}

/** The first field that the code asked a sample for in vain. A data frame names it only in its error. */
export function firstMissing(trials: readonly Trial[], { container }: Presentation): readonly string[] | undefined {
  const noted = trials.flatMap(({ missing }) => missing).find(([first]) => first !== SELF);
  const thrown = trials.find((trial) => trial.thrown)?.thrown ?? "";
  const column =
    /^(?:KeyError: [^']*|AttributeError: '(?:DataFrame|Series|Pandas)' object has no attribute )'([^']+)'/.exec(
      thrown,
    )?.[1];
  return noted ?? (container === "frame" && column ? [column] : undefined);
}

/** The presentation again, with each thing that a field which the code asked for could be. */
export function supplying(presentation: Presentation, missing: readonly string[], outline: Outline): Presentation[] {
  const forms = fieldForms(missing[missing.length - 1], presentation.sample, outline, missing.length);
  const scalar = (form: Form) => !("as" in form || "fields" in form);
  return forms
    .filter((form) => presentation.container !== "frame" || scalar(form))
    .flatMap((form) => withField(presentation.sample, missing, form) ?? [])
    .map((sample) => ({ ...presentation, sample }));
}
