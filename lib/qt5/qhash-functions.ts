// Qt 5's hash functions. All arithmetic wraps at 32 bits.
import { requireWholeNumber } from "../arguments.ts";
import { QByteArray, int, writeDouble } from "../elements/built-in.ts";
import type { HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { itemsOfRange, typeOfKey } from "../hashing/arguments.ts";
import { hashAs } from "../hashing/hash-as.ts";
import { callHash, type HashFunctions } from "../hashing/runtime-type.ts";
import type { StlIterator } from "../iterators/stl.ts";

const GOLDEN_RATIO = 0x9e3779b9;
const doubleBytes = new Uint8Array(8);
const doubleView = new DataView(doubleBytes.buffer);

function hashInt(value: number, seed: number): number {
  return (value ^ seed) >>> 0;
}

function hashString(text: string, seed: number): number {
  let hash = seed | 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash >>> 0;
}

function hashBytes(bytes: Uint8Array, seed: number): number {
  return bytes.reduce((hash, byte) => (Math.imul(hash, 31) + byte) >>> 0, seed);
}

function combine<T>(hash: number, item: T, type: ElementType<T>): number {
  return (hash ^ (hash32(item, type, 0) + GOLDEN_RATIO + (hash << 6) + (hash >>> 2))) >>> 0;
}

function inOrder<T>(items: Iterable<T>, type: ElementType<T>, seed: number): number {
  return [...items].reduce((hash, item) => combine(hash, item, type), seed);
}

function sum<T>(items: Iterable<T>, seed: number, hashOf: (item: T) => number): number {
  let total = seed;
  for (const item of items) total = (total + hashOf(item)) >>> 0;
  return total;
}

function folderFor(seed: number): HashFolder<number> {
  return {
    pair(first, firstType, second, secondType) {
      const hash = hash32(first, firstType, seed);
      return (((hash << 16) | (hash >>> 16)) ^ hash32(second, secondType, seed) ^ seed) >>> 0;
    },
    list: (items, type) => inOrder(items, type, seed),
    set: (items, type) => sum(items, seed, (item) => hash32(item, type, 0)),
    dictionary: (items, keyType, valueType) =>
      sum(items, seed, ([key, value]) => combine(combine(0, key, keyType), value, valueType)),
  };
}

const FUNCTIONS: HashFunctions<number> = {
  int: hashInt,
  uint: hashInt,
  qint64: (value, seed) => (Number(BigInt.asUintN(32, value ^ (value >> 31n))) ^ seed) >>> 0,
  double(value, seed) {
    if (value === 0) return seed;
    writeDouble(doubleView, value);
    return hashBytes(doubleBytes.reverse(), seed);
  },
  string: hashString,
  bytes: hashBytes,
  composite: (value, seed) => value.hashWith(folderFor(seed)),
  own(value, seed) {
    const hash = callHash(value, seed);
    return typeof hash === "bigint" ? Number(BigInt.asUintN(32, hash)) : hash >>> 0;
  },
};

/** @internal */
export function hash32<T>(value: T, type: ElementType<T>, seed: number): number {
  // The commonest keys skip `hashAs`, whose calls serve every edition and so are not inlined.
  if (typeof value === "string") return hashString(value, seed);
  return type === int ? hashInt(value as number, seed) : hashAs(FUNCTIONS, value, type, seed);
}

function checkSeed(seed: number): number {
  return requireWholeNumber(seed, "A seed", -(2 ** 31), 2 ** 32 - 1) >>> 0;
}

/** The hash that Qt 5 gives a key, from 0 to 2^32 - 1. Without `type` it goes by the runtime type. O(size of the key). Never detaches. */
export function qHash<T>(key: T, seed = 0, type?: TypeSpec<T>): number {
  return hash32(key, typeOfKey(key, type), checkSeed(seed));
}

/** The hash of some bytes. O(n). No container detaches. */
export function qHashBits(bytes: Uint8Array, seed = 0): number {
  return qHash(bytes, seed, QByteArray);
}

/** The hash of the items from `first` up to `last`, in their order. O(n). Never detaches. */
export function qHashRange<T>(first: StlIterator<T>, last: StlIterator<T>, seed = 0): number {
  return inOrder(...itemsOfRange(first, last), checkSeed(seed));
}

/** The hash of the items from `first` up to `last`, whatever their order. O(n). Never detaches. */
export function qHashRangeCommutative<T>(first: StlIterator<T>, last: StlIterator<T>, seed = 0): number {
  const [items, type] = itemsOfRange(first, last);
  return sum(items, checkSeed(seed), (item) => hash32(item, type, 0));
}
