// Lists as Python, numpy and R print them: (1.0, 2.0), [1. 2.], array([1., 2.]), [np.float64(1.0)], c(1, 2).

const TOKEN =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?:dtype|shape|device)=(?:\([^)]*\)|[\w.':]+)|[A-Za-z][\w.]*\(|[[\](){}:,]|\s+|[^\s[\](){}:,]+/g;
const WRAPPER = /^(?:\w+\.)?(?:u?int\d*|float\d*|bool_?|str_|array|matrix|tensor)\($/;
const OPENERS: Record<string, string> = { "[": "[]", "(": "[]", "c(": "[]", "{": "{}" };
const CONSTANTS: Record<string, string> = { True: "true", False: "false", None: "null" };

function scalar(token: string): string {
  if (token.startsWith("'")) return JSON.stringify(token.slice(1, -1));
  if (/^[+-]?(?:inf|infinity|nan)$/i.test(token)) return `"${token}"`;
  const number = /^([+-]?)(\d*)\.?(\d*)(e[+-]?\d+)?$/i.exec(token);
  if (!number || !(number[2] || number[3])) return Object.hasOwn(CONSTANTS, token) ? CONSTANTS[token] : token;
  const [, sign, whole, fraction, exponent = ""] = number;
  return `${sign === "-" ? "-" : ""}${whole || "0"}.${fraction || "0"}${exponent}`;
}

/** The same value as JSON, on the same lines. What it does not know it leaves, for the JSON parser to refuse. */
export function printedToJson(text: string): string {
  const closers: string[] = [];
  let afterValue = false;
  return text.replaceAll(TOKEN, (token) => {
    if (token.trim() === "") return token;
    if (token === "," || /^\w+=/.test(token)) return "";
    if (/^[\])}]$/.test(token)) {
      afterValue = true;
      return closers.pop() ?? token;
    }
    const comma = afterValue && token !== ":" ? "," : "";
    const brackets = Object.hasOwn(OPENERS, token) ? OPENERS[token] : WRAPPER.test(token) ? "" : undefined;
    afterValue = brackets === undefined && token !== ":";
    if (brackets === undefined) return comma + scalar(token);
    closers.push(brackets.slice(1));
    return comma + brackets.slice(0, 1);
  });
}

/** The items of a cell that holds a flat list; undefined for any other cell. */
export function listIn(cell: unknown): readonly unknown[] | undefined {
  let value = cell;
  if (typeof cell === "string") {
    if (!/^(?:[[(]|(?:c|array|tensor|np\.array)\()/.test(cell)) return undefined;
    try {
      value = JSON.parse(printedToJson(cell));
    } catch {
      return undefined;
    }
  }
  return Array.isArray(value) && value.every((item) => typeof item !== "object" || item === null) ? value : undefined;
}
