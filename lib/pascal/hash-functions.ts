import { describeValue } from "../arguments.ts";
import { ElementTypeError } from "../errors.ts";
import { addressOf } from "../hashing/runtime-type.ts";

/** Gives a whole number, of which the low 32 bits count. Equal keys must give equal numbers. */
export type HashFunction<K> = (key: K) => number;

const DJB2_START = 5381;
const REPLACEMENT_CHARACTER = 0xfffd;

function refusal(name: string, expects: string, key: unknown): ElementTypeError {
  return new ElementTypeError(`${name}() needs ${expects}, but got ${describeValue(key)}.`);
}

function addByte(hash: number, byte: number): number {
  return (Math.imul(hash, 33) + byte) >>> 0;
}

/** Adds a character's UTF-8 bytes. Half a surrogate pair has none, and counts as the replacement character. */
function addCharacter(hash: number, code: number): number {
  if (code < 0x80) return addByte(hash, code);
  const point = code >= 0xd800 && code <= 0xdfff ? REPLACEMENT_CHARACTER : code;
  const following = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  let sum = addByte(hash, ((0xff80 >> following) & 0xff) | (point >> (6 * following)));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6)
    sum = addByte(sum, 0x80 | ((point >> shift) & 0x3f));
  return sum;
}

/** The number itself, modulo 2^32. O(1). */
export function hashInteger(key: number): number {
  if (!Number.isInteger(key)) throw refusal("hashInteger", "a whole number", key);
  return key >>> 0;
}

/** The djb2 hash of the string's UTF-8 bytes. O(length). */
export function hashString(key: string): number {
  if (typeof key !== "string") throw refusal("hashString", "a string", key);
  let hash = DJB2_START;
  for (const character of key) hash = addCharacter(hash, character.codePointAt(0) as number);
  return hash;
}

/** `hashString` with A to Z in lower case. A table still tells "Oak" from "oak": they only share a bucket. O(length). */
export function hashStringNoCase(key: string): number {
  if (typeof key !== "string") throw refusal("hashStringNoCase", "a string", key);
  return hashString(key.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
}

/** A number for the object's identity that is the same in every run, or 0 for `null`. O(1). */
export function hashPointer(key: object | null): number {
  if (typeof key !== "object" && typeof key !== "function")
    throw refusal("hashPointer", "an object or null", key);
  return key === null ? 0 : addressOf(key);
}
