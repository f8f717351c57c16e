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
  const low = (a.low >>> 0) + (b.low >>> 0);
  return word(a.high + b.high + (low > 0xffffffff ? 1 : 0), low);
}

/** The upper 32 bits of the product of two unsigned 32-bit numbers. */
function multiplyHigh(a: number, b: number): number {
  const [a1, a0, b1, b0] = [a >>> 16, a & 0xffff, b >>> 16, b & 0xffff];
  const middle = a1 * b0 + a0 * b1 + ((a0 * b0) >>> 16);
  return a1 * b1 + Math.floor(middle / 0x10000);
}

export function multiply(a: Word, b: Word): Word {
  return word(
    multiplyHigh(a.low, b.low) + Math.imul(a.high, b.low) + Math.imul(a.low, b.high),
    Math.imul(a.low, b.low),
  );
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
