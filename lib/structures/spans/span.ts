import { END, type Position } from "../../sharing/block.ts";
import { SPAN_SIZE } from "../../trace/probing-cells.ts";
import { NO_NODES } from "../node-pool.ts";

const EMPTY = 0xff;

/** 128 buckets. Each is one byte: an offset into the span's own entries, which are allocated as they are needed. */
export class Span {
  readonly offsets = new Uint8Array(SPAN_SIZE).fill(EMPTY);
  /** An entry in use holds a node; a free one holds the offset of the next that is free. */
  entries = NO_NODES;
  /** When the entries were moved to larger storage, on the table's clock. */
  readonly reallocations: number[] = [];
  #nextFree = 0;

  nodeAt(index: number): Position {
    const offset = this.offsets[index];
    return offset === EMPTY ? END : this.entries[offset];
  }

  get isFull(): boolean {
    return this.#nextFree === this.entries.length;
  }

  /** 48 entries, then 80, then 16 more each time. */
  addStorage(): void {
    const had = this.entries.length;
    const entries = new Int32Array(had === 0 ? 48 : had === 48 ? 80 : had + 16);
    entries.set(this.entries);
    for (let offset = had; offset < entries.length; offset++) entries[offset] = offset + 1;
    this.entries = entries;
  }

  insert(index: number, node: Position): void {
    if (this.isFull) this.addStorage();
    const offset = (this.offsets[index] = this.#nextFree);
    this.#nextFree = this.entries[offset];
    this.entries[offset] = node;
  }

  replace(index: number, node: Position): void {
    this.entries[this.offsets[index]] = node;
  }

  erase(index: number): void {
    const offset = this.offsets[index];
    this.offsets[index] = EMPTY;
    this.entries[offset] = this.#nextFree;
    this.#nextFree = offset;
  }

  /** Only the offset moves, so a reference to the entry stays good. */
  moveWithin(from: number, to: number): void {
    this.offsets[to] = this.offsets[from];
    this.offsets[from] = EMPTY;
  }
}

/** All buckets of a table, span by span. Their number is a power of two. */
export class Buckets {
  readonly spans: readonly Span[];

  constructor(readonly count: number) {
    this.spans = Array.from({ length: count / SPAN_SIZE }, () => new Span());
  }

  spanOf(bucket: number): Span {
    return this.spans[bucket >> 7];
  }

  nodeAt(bucket: number): Position {
    return this.spanOf(bucket).nodeAt(bucket % SPAN_SIZE);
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
    while (this.nodeAt(bucket) !== END) bucket = this.after(bucket);
    return bucket;
  }

  /** The node in the first bucket in use from `start` on, without wrapping. */
  firstNodeFrom(start: number): Position {
    for (let bucket = start; bucket < this.count; bucket++)
      if (this.nodeAt(bucket) !== END) return this.nodeAt(bucket);
    return END;
  }
}

/** The number of buckets for so many keys: at least twice as many, and at least one span. */
export function bucketsFor(keys: number): number {
  let count = SPAN_SIZE;
  while (count < 2 * keys) count *= 2;
  return count;
}
