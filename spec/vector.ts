export type Vector = readonly number[];
export type Sense = "min" | "max";

/** 0 and −0 are equal. */
export function equal(a: Vector, b: Vector): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** Weak dominance between vectors that are minimised in every objective. */
export function atMost(a: Vector, b: Vector): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i]) return false;
  return true;
}

/** Dominance between vectors that are minimised in every objective. */
export function below(a: Vector, b: Vector): boolean {
  return atMost(a, b) && !equal(a, b);
}

/** The same text for equal vectors, for use in sets. */
export function keyOf(vector: Vector): string {
  return vector.join();
}

export function distance(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) sum += (a[i] - b[i]) ** 2;
  return Math.sqrt(sum);
}

/** The largest difference in any one objective. */
export function widestGap(a: Vector, b: Vector): number {
  return a.reduce((widest, x, i) => (x === b[i] ? widest : Math.max(widest, Math.abs(x - b[i]))), 0);
}

export function showNumber(x: number): string {
  if (Object.is(x, -0)) return "-0";
  const round = x !== 0 && x % 1e7 === 0 && x.toExponential().length < 9;
  return round ? x.toExponential().replace("+", "") : String(x);
}

export function showVector(vector: Vector): string {
  return `(${vector.map(showNumber).join(", ")})`;
}

const scratch = new Float64Array(1);
const words = new Int32Array(scratch.buffer);

/** Equal vectors hash alike, 0 and −0 included. */
export function hashOf(vector: Vector): number {
  let hash = 0;
  for (let i = 0; i < vector.length; i++) {
    scratch[0] = vector[i] + 0;
    hash = Math.imul(hash ^ words[0], 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15) ^ words[1], 0x85ebca6b);
    hash ^= hash >>> 13;
  }
  return hash & 0x3fffffff;
}
