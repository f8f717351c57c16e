import { END, type Position } from "../../sharing/block.ts";
import { SPAN_SIZE } from "../../trace/probing-cells.ts";

const EMPTY = 0xff;

export function spanOf(bucket: number): number {
  return bucket >> 7;
}

/**
 * All buckets of a table. Their number is a power of two, and they come in spans of 128. A bucket is one byte: an
 * offset into its span's entries, which are allocated as they are needed.
 *
 * The spans lie side by side in a few flat arrays, since an object for each would cost two more cache misses a probe.
 * For the same reason an entry's node is filed under its bucket, and not under its offset.
 */
export class Buckets {
  readonly #nodes: Int32Array;
  readonly #offsets: Uint8Array;
  /** For each span, how many entries it has, and the first of them that is free. */
  readonly #allocated: Uint8Array;
  readonly #firstFree: Uint8Array;
  /** For each free entry, the offset of the next. */
  readonly #nextFree: Uint8Array;
  /** No bucket below this one is in use. It keeps a loop of `erase(begin())` from passing the same ones each time. */
  #emptyBelow = 0;

  constructor(readonly count: number) {
    this.#nodes = new Int32Array(count);
    this.#offsets = new Uint8Array(count).fill(EMPTY);
    this.#allocated = new Uint8Array(count / SPAN_SIZE);
    this.#firstFree = new Uint8Array(count / SPAN_SIZE);
    this.#nextFree = new Uint8Array(count);
  }

  nodeAt(bucket: number): Position {
    return this.#nodes[bucket];
  }

  offsetAt(bucket: number): number {
    return this.#offsets[bucket];
  }

  /** How many entries the span has allocated. */
  entriesOf(span: number): number {
    return this.#allocated[span];
  }

  isFull(span: number): boolean {
    return this.#firstFree[span] === this.#allocated[span];
  }

  /** 48 entries, then 80, then 16 more each time. */
  addStorage(span: number): void {
    const had = this.#allocated[span];
    const has = had === 0 ? 48 : had === 48 ? 80 : had + 16;
    for (let offset = had; offset < has; offset++) this.#nextFree[span * SPAN_SIZE + offset] = offset + 1;
    this.#allocated[span] = has;
  }

  insert(bucket: number, node: Position): void {
    const span = spanOf(bucket);
    if (this.isFull(span)) this.addStorage(span);
    const offset = this.#firstFree[span];
    this.#firstFree[span] = this.#nextFree[span * SPAN_SIZE + offset];
    this.#offsets[bucket] = offset;
    this.#nodes[bucket] = node;
    if (bucket < this.#emptyBelow) this.#emptyBelow = bucket;
  }

  replace(bucket: number, node: Position): void {
    this.#nodes[bucket] = node;
  }

  erase(bucket: number): void {
    const span = spanOf(bucket);
    const offset = this.#offsets[bucket];
    this.#nextFree[span * SPAN_SIZE + offset] = this.#firstFree[span];
    this.#firstFree[span] = offset;
    this.#vacate(bucket);
  }

  /** Within one span only the offset moves, so a reference to the entry stays good. */
  moveWithinSpan(from: number, to: number): void {
    this.#offsets[to] = this.#offsets[from];
    this.#nodes[to] = this.#nodes[from];
    this.#vacate(from);
    if (to < this.#emptyBelow) this.#emptyBelow = to;
  }

  /** Fills empty buckets with the nodes of as many others. Entries are taken in bucket order. */
  copyFrom(other: Buckets): void {
    this.#nodes.set(other.#nodes);
    for (let span = 0; span < this.#allocated.length; span++) {
      let taken = 0;
      for (let bucket = span * SPAN_SIZE; bucket < (span + 1) * SPAN_SIZE; bucket++) {
        // Only `EMPTY` has its top bit set. Arithmetic, since a branch on each bucket would be a coin toss.
        const isEmpty = other.#offsets[bucket] >> 7;
        this.#offsets[bucket] = taken | (isEmpty * EMPTY);
        taken += 1 - isEmpty;
      }
      while (this.#allocated[span] < taken) this.addStorage(span);
      this.#firstFree[span] = taken;
    }
  }

  homeOf(hash: number): number {
    return hash & (this.count - 1);
  }

  after(bucket: number): number {
    return (bucket + 1) & (this.count - 1);
  }

  /** How many probes lead from one bucket to another. */
  distance(from: number, to: number): number {
    return (to - from) & (this.count - 1);
  }

  firstFreeFrom(home: number): number {
    let bucket = home;
    while (this.#nodes[bucket] !== END) bucket = this.after(bucket);
    return bucket;
  }

  /** The node in the first bucket in use from `start` on, without wrapping. */
  firstNodeFrom(start: number): Position {
    let bucket = Math.max(start, this.#emptyBelow);
    while (bucket < this.count && this.#nodes[bucket] === END) bucket++;
    if (start <= this.#emptyBelow) this.#emptyBelow = bucket;
    return bucket < this.count ? this.#nodes[bucket] : END;
  }

  #vacate(bucket: number): void {
    this.#offsets[bucket] = EMPTY;
    this.#nodes[bucket] = END;
  }
}

/** The number of buckets for so many keys: at least twice as many, and at least one span. */
export function bucketsFor(keys: number): number {
  let count = SPAN_SIZE;
  while (count < 2 * keys) count *= 2;
  return count;
}
