// Sets a subject to be called as a reading says.
import type { Config } from "../../spec/case.ts";
import { UsageError } from "../../base/errors.ts";
import { placeOf, type Reading, type Recipe } from "../../calling/reading.ts";
import { isFunction, type Shape, SHAPES } from "../../calling/shapes.ts";
import { acceptedBy, SENSE_OF_EACH, shapeOf, uses } from "../languages/forms.ts";
import type { Root } from "../languages/language.ts";
import { habitsOf, hostedLanguage } from "../languages/languages.ts";
import { type Caller, callerDialect } from "./caller.ts";
import { type FullReading, standardArchive, standardFunction, standardShape } from "./standard.ts";
import type { Host, Subject } from "./subject.ts";

const BARE: Config = { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1 };

function called(subject: Subject, host: Host, shape: Shape, readingFor: (config: Config) => FullReading): Subject {
  const { outline, named } = host;
  const language = hostedLanguage(outline);
  const caller: Caller = {
    language,
    planFor(config) {
      const { recipe, answer, epsilon } = readingFor(config);
      const calling = language.writeCall(recipe, placeOf(answer)[0] as Root, config, outline);
      return { calling, answer, epsilon, holds: recipe.holds === true };
    },
    importLines: ({ names }, folder) => language.importLines(named, outline, names, folder),
  };
  host.speak(callerDialect(caller, SHAPES[shape].value));
  return { ...subject, caller, shape, info: { ...subject.info, as: isFunction(shape) ? shape : undefined } };
}

/** What follows from the parameters that the recipe fills. */
function declaredBy(recipe: Recipe, { declaredAccepts }: Host): Pick<Subject, "accepts" | "assumes"> {
  const epsilonKinds = uses(recipe, "epsilon kind")
    ? (["additive", "multiplicative"] as const)
    : (["additive"] as const);
  return {
    accepts: { ...acceptedBy(recipe), ...declaredAccepts },
    assumes: {
      senses: uses(recipe, ...SENSE_OF_EACH, "config") ? undefined : ["min"],
      epsilonKinds: uses(recipe, "epsilon", "epsilons") ? epsilonKinds : undefined,
    },
  };
}

/** The subject in its standard shape, if it has one. Otherwise it cannot be called until it has a reading. */
export async function withStandardReading(subject: Subject, host: Host): Promise<Subject> {
  const { outline } = host;
  const shape = standardShape(outline, subject.info.as);
  if (!shape) return subject;
  const readingFor =
    isFunction(shape) && !outline.isDefinition
      ? ({ epsilon }: Config) => standardFunction(outline, shape, { epsilon: epsilon !== null, capacity: false })
      : await standardArchive(host, shape, subject.accepts);
  const known = { ...subject, host: { ...host, standardShape: shape } };
  if (!readingFor) return known;
  // A config says nothing of what is read from it, so there the host's own word stands.
  const declared = habitsOf(outline).standardSettings === "by name" && declaredBy(readingFor(BARE).recipe, host);
  return { ...called(known, host, shape, readingFor), ...declared };
}

/** A reading with no recipe stands for the standard shape, which the subject was opened in. */
export function withReading(subject: Subject, reading: Reading): Subject {
  const { host, info, caller } = subject;
  if (!host) return subject;
  const read = { ...subject, info: { ...info, reading } };
  if (reading.recipe)
    return {
      ...called(read, host, shapeOf(reading.recipe, reading.answer), () => reading),
      ...declaredBy(reading.recipe, host),
      meaning: reading.answer.is === "value" ? reading.answer.meaning : undefined,
    };
  if (!caller) throw new UsageError(`${info.name} needs add(point) or a method that adds many, and members().`);
  return read;
}
