import fc from "fast-check";
import { expect, test } from "vitest";
import * as halves from "./word64.ts";

const { fromBigInt, toBigInt } = halves;
const wrapped = (value: bigint) => BigInt.asUintN(64, value);

const half = fc.oneof(
  fc.constantFrom(0n, 1n, 0xffffn, 0x7fffffffn, 0x80000000n, 0xffffffffn),
  fc.noBias(fc.bigInt(0n, 0xffffffffn)),
);
const words = fc.tuple(half, half).map(([high, low]) => (high << 32n) | low);
const SEEDED = { seed: 64, numRuns: 500 };

test.each<["add" | "multiply" | "xor", (a: bigint, b: bigint) => bigint]>([
  ["add", (a, b) => a + b],
  ["multiply", (a, b) => a * b],
  ["xor", (a, b) => a ^ b],
])("%s agrees with bigint", (name, exact) => {
  const property = fc.property(words, words, (a, b) => {
    expect(toBigInt(halves[name](fromBigInt(a), fromBigInt(b)))).toBe(wrapped(exact(a, b)));
  });
  fc.assert(property, SEEDED);
});

test.each<["shiftLeft" | "shiftRight" | "rotateLeft", number, (a: bigint, bits: bigint) => bigint]>([
  ["shiftLeft", 31, (a, bits) => a << bits],
  ["shiftRight", 63, (a, bits) => a >> bits],
  ["rotateLeft", 32, (a, bits) => (a << bits) | (a >> (64n - bits))],
])("%s agrees with bigint up to %d bits", (name, max, exact) => {
  const property = fc.property(words, fc.integer({ min: 1, max }), (a, bits) => {
    expect(toBigInt(halves[name](fromBigInt(a), bits))).toBe(wrapped(exact(a, BigInt(bits))));
  });
  fc.assert(property, SEEDED);
});

test("a whole number is sign-extended", () => {
  const property = fc.property(fc.maxSafeInteger(), (value) => {
    expect(toBigInt(halves.fromNumber(value))).toBe(wrapped(BigInt(value)));
  });
  fc.assert(property, SEEDED);
});
