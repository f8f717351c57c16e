import { BLOCK, extend, record } from "./cells.ts";

/**
 * A QDataStream. A name points straight at it. It starts like a block, with `ref` 1, no owners and no serial, and
 * `size` counts its bytes.
 * - `firstWritten`, `lastWritten`: the ends of a list of `BYTE_GROUP`s that covers all its bytes.
 * - `firstRead`, `lastRead`: the same for the bytes before `readOffset`, as reading has understood them.
 */
export const STREAM = extend(BLOCK, "firstWritten", "lastWritten", "firstRead", "lastRead", "readOffset");

/**
 * `length` bytes from `offset` on that mean one thing.
 * - `hex`: the label of the first `SHOWN_BYTES` of them, two digits each with nothing between.
 * - `meaning`, `value`: a `Meaning`, and the label of what the bytes stand for.
 * - `depth`: how many containers it lies in; a container's count lies in it.
 */
export const BYTE_GROUP = record("previous", "next", "offset", "length", "hex", "meaning", "value", "depth");

export const SHOWN_BYTES = 256;

export const Meaning = {
  /** Bytes that the constructor was given. They have no value. */
  given: 0,
  count: 1,
  /** The number of bytes in the string or byte array that follows. An empty one has no group of its own. */
  length: 2,
  item: 3,
  key: 4,
  value: 5,
  /** The parts of a pair. */
  first: 6,
  second: 7,
} as const;
export type Meaning = (typeof Meaning)[keyof typeof Meaning];
