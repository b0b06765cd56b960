/** A number as JSON that reads back bit for bit. `-0.0` keeps its sign in parsers that read `-0` as an integer. */
export function jsonNumber(x: number): string {
  if (Object.is(x, -0)) return "-0.0";
  return Number.isFinite(x) ? String(x) : `"${x}"`;
}

function isUsualNumber(value: unknown): boolean {
  return Number.isFinite(value) && !Object.is(value, -0);
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function holdsRecord(value: unknown): boolean {
  return Array.isArray(value) ? value.some(holdsRecord) : isObject(value);
}

/** JSON.stringify, but −0 and infinities survive. With `indent`, records get lines and vectors stay on one. */
export function toJson(value: unknown, indent?: string): string {
  if (typeof value === "number") return jsonNumber(value);
  if (!isObject(value)) return JSON.stringify(value) ?? "null";
  const list = Array.isArray(value);
  if (list && value.every(isUsualNumber)) return JSON.stringify(value);
  const inner = indent === undefined || !holdsRecord(value) ? undefined : `${indent}  `;
  const parts = list
    ? value.map((item) => toJson(item, inner))
    : Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([name, item]) => `${JSON.stringify(name)}:${inner ? " " : ""}${toJson(item, inner)}`);
  const body = inner && parts.length > 0 ? `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}` : parts.join(",");
  return list ? `[${body}]` : `{${body}}`;
}
