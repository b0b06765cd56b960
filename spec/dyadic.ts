/** The exact number mantissa · 2^exponent. Every finite double is one. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

const bits = new DataView(new ArrayBuffer(8));

/** The mantissa is odd or zero, so equal doubles give equal fields. */
export function dyadic(x: number): Dyadic {
  if (x === 0) return { mantissa: 0n, exponent: 0 };
  bits.setFloat64(0, x);
  const high = bits.getUint32(0);
  const biased = (high >>> 20) & 0x7ff;
  let whole = (high & 0xfffff) * 2 ** 32 + bits.getUint32(4) + (biased > 0 ? 2 ** 52 : 0);
  let exponent = Math.max(biased, 1) - 1075;
  for (; whole % 2 === 0; exponent++) whole /= 2;
  return { mantissa: BigInt(x < 0 ? -whole : whole), exponent };
}

function aligned(a: Dyadic, b: Dyadic): [bigint, bigint] {
  const shift = a.exponent - b.exponent;
  return shift >= 0 ? [a.mantissa << BigInt(shift), b.mantissa] : [a.mantissa, b.mantissa << BigInt(-shift)];
}

export function plus(a: Dyadic, b: Dyadic): Dyadic {
  const [x, y] = aligned(a, b);
  return { mantissa: x + y, exponent: Math.min(a.exponent, b.exponent) };
}

export function times(a: Dyadic, b: Dyadic): Dyadic {
  return { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent };
}

export function power(a: Dyadic, k: number): Dyadic {
  return { mantissa: a.mantissa ** BigInt(k), exponent: a.exponent * k };
}

export function greater(a: Dyadic, b: Dyadic): boolean {
  const [x, y] = aligned(a, b);
  return x > y;
}

/** floor(x / y) for y > 0; BigInt division alone rounds toward zero. */
export function floorDivide(x: bigint, y: bigint): bigint {
  const quotient = x / y;
  return x < 0n && quotient * y !== x ? quotient - 1n : quotient;
}

export function floorRatio(a: Dyadic, b: Dyadic): bigint {
  return floorDivide(...aligned(a, b));
}

/** The next double above (+1) or below (−1) a finite x. */
export function nextDouble(x: number, direction: number): number {
  if (x === 0) return direction * Number.MIN_VALUE;
  bits.setFloat64(0, x);
  const low = bits.getUint32(4) + (x > 0 === direction > 0 ? 1 : -1);
  bits.setUint32(0, bits.getUint32(0) + Math.floor(low / 2 ** 32));
  bits.setUint32(4, low >>> 0);
  return bits.getFloat64(0);
}
