import { type Dyadic, dyadic, floorDivide, greater, plus, power, times } from "./dyadic.ts";

const ONE = dyadic(1);
/** A double has at most 53 mantissa bits, so no higher power of an odd mantissa above 1 equals one. */
const LARGEST_ODD_POWER = 53;

/** 2·atanh(numerator / denominator) · 2^precision, for a ratio in [0, 1/3]. */
function twiceAtanh(numerator: bigint, denominator: bigint, precision: bigint): bigint {
  const z = (numerator << precision) / denominator;
  const square = (z * z) >> precision;
  let sum = 0n;
  for (let term = z, odd = 1n; term > 0n; term = (term * square) >> precision, odd += 2n) sum += term / odd;
  return 2n * sum;
}

const logsOfTwo = new Map<bigint, bigint>();

/** ln x · 2^precision, off by less than 4096 · precision. */
function scaledLog(x: Dyadic, precision: bigint): bigint {
  const logOfTwo = logsOfTwo.get(precision) ?? twiceAtanh(1n, 3n, precision);
  logsOfTwo.set(precision, logOfTwo);
  const top = x.mantissa.toString(2).length - 1;
  const unit = 1n << BigInt(top);
  return twiceAtanh(x.mantissa - unit, x.mantissa + unit, precision) + BigInt(top + x.exponent) * logOfTwo;
}

function reachesPower(value: Dyadic, base: Dyadic, k: number): boolean {
  return k >= 0 ? !greater(power(base, k), value) : !greater(ONE, times(value, power(base, -k)));
}

/** floor(log f / log(1 + ε)) in real arithmetic, for finite f > 0 and ε > 0. */
export function exactLogFloor(f: number, epsilon: number): bigint {
  const value = dyadic(f);
  const base = plus(ONE, dyadic(epsilon));
  const powerOfTwo = (base.mantissa & (base.mantissa - 1n)) === 0n;
  const nearest = Math.round(Math.log(f) / Math.log1p(epsilon));
  if (powerOfTwo || Math.abs(nearest) <= LARGEST_ODD_POWER) {
    return BigInt(reachesPower(value, base, nearest) ? nearest : nearest - 1);
  }
  // f is no exact power of the base here, so some precision separates it from the box edge.
  for (let precision = 128n; ; precision *= 2n) {
    const error = 4096n * precision;
    const top = scaledLog(value, precision);
    const bottom = scaledLog(base, precision);
    if (bottom <= 2n * error) continue;
    const outward = top < 0n ? -error : error;
    const lowest = floorDivide(top - error, bottom + outward);
    if (lowest === floorDivide(top + error, bottom - outward)) return lowest;
  }
}
