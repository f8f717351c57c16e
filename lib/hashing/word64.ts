// 64-bit arithmetic in 32-bit halves, which is several times faster than bigint. All of it wraps.

/** Both halves are signed 32-bit numbers. */
export interface Word {
  readonly high: number;
  readonly low: number;
}

export const ZERO: Word = { high: 0, low: 0 };

export function word(high: number, low: number): Word {
  return { high: high | 0, low: low | 0 };
}

export function fromBigInt(value: bigint): Word {
  return word(Number(BigInt.asIntN(32, value >> 32n)), Number(BigInt.asIntN(32, value)));
}

/** A whole number. A negative one is sign-extended. */
export function fromNumber(value: number): Word {
  return word(Math.floor(value / 2 ** 32), value);
}

export function toBigInt({ high, low }: Word): bigint {
  return (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
}

export function xor(a: Word, b: Word): Word {
  return word(a.high ^ b.high, a.low ^ b.low);
}

export function add(a: Word, b: Word): Word {
  const low = (a.low + b.low) | 0;
  return word(a.high + b.high + carryOf(a.low, b.low, low), low);
}

/** The upper 32 bits of the product of two unsigned 32-bit numbers. No sum here needs more than 32 bits. */
function multiplyHigh(a: number, b: number): number {
  const first = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const second = (Math.imul(a & 0xffff, b >>> 16) + (first & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (first >>> 16) + (second >>> 16)) | 0;
}

/** The upper half of a product with `b`, for code that keeps its halves in variables. The lower is `Math.imul`. */
export function highOfProduct(high: number, low: number, b: Word): number {
  return (multiplyHigh(low, b.low) + Math.imul(high, b.low) + Math.imul(low, b.high)) | 0;
}

/** 1 if adding the lower halves `a` and `b` to `sum` has overflowed. It has no branch, which would be a coin toss. */
export function carryOf(a: number, b: number, sum: number): number {
  return ((a & b) | ((a | b) & ~sum)) >>> 31;
}

export function multiply(a: Word, b: Word): Word {
  return word(highOfProduct(a.high, a.low, b), Math.imul(a.low, b.low));
}

/** By 1 to 31 bits. */
export function shiftLeft({ high, low }: Word, bits: number): Word {
  return word((high << bits) | (low >>> (32 - bits)), low << bits);
}

/** By 1 to 63 bits, unsigned. */
export function shiftRight({ high, low }: Word, bits: number): Word {
  return bits >= 32
    ? word(0, high >>> (bits - 32))
    : word(high >>> bits, (low >>> bits) | (high << (32 - bits)));
}

/** By 1 to 32 bits. */
export function rotateLeft({ high, low }: Word, bits: number): Word {
  if (bits === 32) return word(low, high);
  return word((high << bits) | (low >>> (32 - bits)), (low << bits) | (high >>> (32 - bits)));
}
