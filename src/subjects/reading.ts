// What follows from a reading: the code that calls the subject, and what the subject then takes.
import { UsageError } from "../../base/errors.ts";
import { meaningIn, placeOf, type Reading, type Recipe } from "../../calling/reading.ts";
import { isFunction } from "../../calling/shapes.ts";
import type { Config } from "../../spec/case.ts";
import { acceptedBy, SENSE_OF_EACH, shapeOf, uses } from "../languages/forms.ts";
import type { Root } from "../languages/language.ts";
import { habitsOf, hostedLanguage } from "../languages/languages.ts";
import type { Caller } from "./caller.ts";
import { type FullReading, standardArchive, standardFunction, standardShape } from "./standard.ts";
import type { Connection, Host, Profile } from "./subject.ts";

const BARE: Config = { objectives: 2, sense: ["min", "min"], epsilon: null, capacity: null, seed: 1 };

/** A standard shape is read anew for each config, since a setting that is not there is not passed. */
export type ReadingFor = (config: Config) => FullReading;

export function callerOf({ outline, named }: Host, readingFor: ReadingFor): Caller {
  const language = hostedLanguage(outline);
  return {
    language,
    planFor(config) {
      const { recipe, answer, epsilon } = readingFor(config);
      const calling = language.writeCall(recipe, placeOf(answer)[0] as Root, config, outline);
      return { calling, answer, epsilon, holds: recipe.holds === true };
    },
    importLines: ({ names }, folder) => language.importLines(named, outline, names, folder),
  };
}

/** What follows from the parameters that the recipe fills. */
function declaredBy(recipe: Recipe, { declaredAccepts }: Host): Pick<Profile, "accepts" | "assumes"> {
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

/** The code in its standard shape, as far as it has one. Otherwise it cannot be called until it has a reading. */
export async function standardOf(
  host: Host,
  stated: Profile,
): Promise<{ standard?: Host["standard"]; profile: Profile; readingFor?: ReadingFor }> {
  const { outline } = host;
  const shape = standardShape(outline, isFunction(stated.shape) ? stated.shape : undefined);
  if (!shape) return { profile: stated };
  const readingFor =
    isFunction(shape) && !outline.isDefinition
      ? ({ epsilon }: Config) => standardFunction(outline, shape, { epsilon: epsilon !== null, capacity: false })
      : await standardArchive(host, shape, stated.accepts);
  if (!readingFor) return { standard: { shape, isCallable: false }, profile: stated };
  // A config says nothing of what is read from it, so there the host's own word stands.
  const declared = habitsOf(outline).standardSettings === "by name" && declaredBy(readingFor(BARE).recipe, host);
  return { standard: { shape, isCallable: true }, profile: { ...stated, shape, ...declared }, readingFor };
}

/** A reading with no recipe stands for the standard shape. */
export function profileFor(
  { host, info, declared }: Pick<Connection, "host" | "info" | "declared">,
  reading: Reading,
): Profile {
  if (!host) return declared;
  if (!reading.recipe) {
    if (host.standard?.isCallable) return { ...declared, reading };
    throw new UsageError(`${info.name} needs add(point) or a method that adds many, and members().`);
  }
  const { recipe, answer } = reading;
  return {
    ...declared,
    ...declaredBy(recipe, host),
    shape: shapeOf(recipe, answer),
    reading,
    meaning: meaningIn(answer),
  };
}
