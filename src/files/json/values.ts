export type Fields = Record<string, unknown>;

/** JavaScript puts keys that are whole numbers in rising order. Behind this mark, they stay in the order of the file. */
const MARK = "\0";

export function markKeys(json: string): string {
  return json.replaceAll(/"(\d+"\s*:)/g, String.raw`"\u0000$1`);
}

export function marked(key: string): string {
  return /^\d+$/.test(key) ? MARK + key : key;
}

export function isMarked(key: string): boolean {
  return key.startsWith(MARK);
}

export function unmarked(key: string): string {
  return isMarked(key) ? key.slice(1) : key;
}

export function isContainer(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

export function isRecord(value: unknown): value is Fields {
  return isContainer(value) && !Array.isArray(value);
}

export function isFlatList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > 0 && !value.some(isContainer);
}

export function isMatrix(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every(isFlatList);
}

export function holdsNumber(value: unknown): boolean {
  if (!isContainer(value)) return typeof value === "number";
  return (Array.isArray(value) ? value : Object.values(value)).some(holdsNumber);
}

/** Short rows get gaps, which are refused where they are read. */
export function transposed<T>(rows: readonly (readonly T[])[]): T[][] {
  const length = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
  return Array.from({ length }, (_, k) => rows.map((row) => row[k]));
}
