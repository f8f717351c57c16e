// Qt 6's hash functions, on a 64-bit machine.
import { describeValue } from "../arguments.ts";
import { QByteArray, int, writeDouble } from "../elements/built-in.ts";
import type { HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { openType } from "../elements/objects.ts";
import { InvalidArgumentError } from "../errors.ts";
import { itemsOfRange, typeOfKey } from "../hashing/arguments.ts";
import { hashAs } from "../hashing/hash-as.ts";
import { callHash, type HashFunctions } from "../hashing/runtime-type.ts";
import {
  ZERO,
  add,
  fromBigInt,
  fromNumber,
  highOfProduct,
  shiftLeft,
  shiftRight,
  toBigInt,
  word,
  xor,
  type Word,
} from "../hashing/word64.ts";
import type { StlIterator } from "../iterators/stl.ts";
import { hashBytes } from "./byte-hashes.ts";

/** A seed may be given as either. */
export type Seed = number | bigint;

const MIXER = word(0xd6e8feb8, 0x6659fd93);
const GOLDEN_RATIO = word(0, 0x9e3779b9);
const doubleView = new DataView(new ArrayBuffer(8));

/** Folds the upper half into the lower three times, with a multiplication between. In halves, so that it makes one `Word`. */
function mix(high: number, low: number, seed: Word): Word {
  high ^= seed.high;
  low ^= seed.low ^ high;
  for (let turn = 0; turn < 2; turn++) {
    high = highOfProduct(high, low, MIXER);
    low = Math.imul(low, MIXER.low) ^ high;
  }
  return word(high, low);
}

const hashInt = (value: number, seed: Word): Word => mix(value >> 31, value, seed);

function combine<T>(hash: Word, item: T, type: ElementType<T>): Word {
  return xor(
    hash,
    add(add(hash64(item, type, ZERO), GOLDEN_RATIO), add(shiftLeft(hash, 6), shiftRight(hash, 2))),
  );
}

function inOrder<T>(items: Iterable<T>, type: ElementType<T>, seed: Word): Word {
  return [...items].reduce((hash, item) => combine(hash, item, type), seed);
}

function inAnyOrder<T>(items: Iterable<T>, type: ElementType<T>, seed: Word): Word {
  return [...items].reduce((hash, item) => add(hash, hash64(item, type, ZERO)), seed);
}

function folderFor(seed: Word): HashFolder<Word> {
  const pair: HashFolder<Word>["pair"] = (first, firstType, second, secondType) =>
    combine(combine(seed, first, firstType), second, secondType);
  return {
    pair,
    list: (items, type) => inOrder(items, type, seed),
    set: (items, type) => inAnyOrder(items, type, seed),
    dictionary: (items, keyType, valueType) =>
      [...items].reduce((hash, [key, value]) => add(hash, pair(key, keyType, value, valueType)), ZERO),
  };
}

function toWord(value: Seed): Word {
  return typeof value === "bigint" || !Number.isSafeInteger(value)
    ? fromBigInt(BigInt(value))
    : fromNumber(value);
}

const FUNCTIONS: HashFunctions<Word> = {
  int: hashInt,
  uint: (value, seed) => mix(0, value, seed),
  qint64(value, seed) {
    const { high, low } = fromBigInt(value);
    return mix(high, low, seed);
  },
  double(value, seed) {
    // Adding 0 turns -0 into 0.
    writeDouble(doubleView, value + 0);
    return mix(doubleView.getInt32(0), doubleView.getInt32(4), seed);
  },
  string: hashBytes,
  bytes: hashBytes,
  composite: (value, seed) => value.hashWith(folderFor(seed)),
  // A container's seed always fits in a number, so one class can serve both editions.
  own: (value, seed) => toWord(callHash(value, seed.high === 0 ? seed.low >>> 0 : toBigInt(seed))),
};

/** @internal */
export function hash64<T>(value: T, type: ElementType<T>, seed: Word): Word {
  // The commonest keys skip `hashAs`, whose calls serve every edition and so are not inlined.
  if (typeof value === "string") return hashBytes(value, seed);
  return type === int ? hashInt(value as number, seed) : hashAs(FUNCTIONS, value, type, seed);
}

function checkSeed(seed: Seed): Word {
  if (typeof seed === "bigint" || Number.isInteger(seed)) return toWord(seed);
  throw new InvalidArgumentError(
    `A seed must be a whole number or a bigint, but got ${describeValue(seed)}.`,
  );
}

/** The hash that Qt 6 gives a key, from 0 to 2^64 - 1. Without `type` it goes by the runtime type. O(size of the key). Never detaches. */
export function qHash<T>(key: T, seed: Seed = 0, type?: TypeSpec<T>): bigint {
  return toBigInt(hash64(key, typeOfKey(key, type), checkSeed(seed)));
}

/** The hash of some bytes. O(n). No container detaches. */
export function qHashBits(bytes: Uint8Array, seed: Seed = 0): bigint {
  return qHash(bytes, seed, QByteArray);
}

/** One hash of several values, in their order: the way to hash a class's fields. O(their size). Never detaches. */
export function qHashMulti(seed: Seed, ...items: unknown[]): bigint {
  return toBigInt(inOrder(items, openType, checkSeed(seed)));
}

/** One hash of several values, whatever their order. O(their size). Never detaches. */
export function qHashMultiCommutative(seed: Seed, ...items: unknown[]): bigint {
  return toBigInt(inAnyOrder(items, openType, checkSeed(seed)));
}

/** The hash of the items from `first` up to `last`, in their order. O(n). Never detaches. */
export function qHashRange<T>(first: StlIterator<T>, last: StlIterator<T>, seed: Seed = 0): bigint {
  return toBigInt(inOrder(...itemsOfRange(first, last), checkSeed(seed)));
}

/** The hash of the items from `first` up to `last`, whatever their order. O(n). Never detaches. */
export function qHashRangeCommutative<T>(
  first: StlIterator<T>,
  last: StlIterator<T>,
  seed: Seed = 0,
): bigint {
  return toBigInt(inAnyOrder(...itemsOfRange(first, last), checkSeed(seed)));
}
