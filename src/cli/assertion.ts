// Python's assert_claims runs `fuzz`, and raises what we print. So we print it in the words of a Python test.

/** "packed" if the subject is in a temporary file of ours, which the user cannot import. */
export const ASSERTION = process.env.PARETOCHECK_ASSERTION as "named" | "packed" | undefined;

const SWITCHES = new Set(["bail", "constraints", "exhaustive", "verbose"]);
const VALUES =
  "m(?:in|ax)(?:,m(?:in|ax))*|[-0-9]*:[-0-9]*|[0-9]+|[A-Z=]{2,}|plain|mask|dominated|positions|points|ranks|fronts";
/** A flag, and its value if the next word can only be one. */
const OPTION = new RegExp(
  String.raw`(?<![\w-])--([a-z][a-z-]*)(?: ((?:(?<=takes )|(?<=as ))[a-z-]+(?<!override)|${VALUES})(?!\w))?`,
  "g",
);

function asKeyword(flag: string, value: string | undefined): string {
  if (flag === "claim") return "a claim as a further argument";
  if (flag === "kwarg") return 'kwargs={"NAME": VALUE}';
  const keyword = flag === "as" ? "as_" : flag.replaceAll("-", "_");
  if (value === undefined) return `${keyword}=${SWITCHES.has(flag) ? "True" : "…"}`;
  if (flag === "range")
    return `range=(${value
      .split(":")
      .map((end) => end || "None")
      .join(", ")})`;
  if (value.includes(",")) return `${keyword}=["${value.split(",").join('", "')}"]`;
  return /^\d+$/.test(value) ? `${keyword}=${value}` : `${keyword}="${value}"`;
}

/** Spells each option in the text as `assert_claims` takes it. */
export function withKeywords(text: string): string {
  return text.replaceAll(OPTION, (_, flag: string, value?: string) => asKeyword(flag, value));
}
