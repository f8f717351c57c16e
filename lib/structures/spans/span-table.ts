import type { ElementType } from "../../elements/element-type.ts";
import { InvalidIteratorError } from "../../errors.ts";
import { fromNumber, type Word } from "../../hashing/word64.ts";
import { END, type Position, type Schema } from "../../sharing/block.ts";
import { SPAN_SIZE } from "../../trace/probing-cells.ts";
import { Resize } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { BackLinks } from "../back-links.ts";
import { HashBlock, type HashLayout, type OnEqualKey, valueFrom, type ValueSource } from "../keyed-block.ts";
import { NO_NODES, withRoomFor } from "../node-pool.ts";
import { closeHole } from "./backward-shift.ts";
import { Lifetimes } from "./lifetimes.ts";
import { SpanTableTrace } from "./span-table-trace.ts";
import { Buckets, bucketsFor, spanOf } from "./buckets.ts";

export interface SpanTableOptions {
  readonly hasher: <T>(value: T, type: ElementType<T>, seed: Word) => Word;
  readonly seed: number;
  /** Whether a key has a list of values. */
  readonly multi: boolean;
}

/**
 * Qt 6's hash table: linear probing in spans of 128 buckets, never more than half full, with erasure by backward shift.
 * A node is one value. A key's values share its bucket, newest first.
 */
export class SpanTable<K = unknown, V = unknown> extends HashBlock<K, V> {
  declare readonly way: "forward";
  readonly trace: SpanTableTrace | undefined;
  buckets: Buckets;
  /** The number of buckets in use. */
  keyCount = 0;
  /** Each node's bucket. */
  places = NO_NODES;
  /** The low half of each key's hash. Qt hashes again instead, but so a `hash` that throws cannot break off a move. */
  #hashes = NO_NODES;
  /** Each node's next older value. It stays empty until a key has two. */
  #older = NO_NODES;
  readonly #newer = new BackLinks();
  readonly #seed: Word;
  readonly #lifetimes: Lifetimes;

  constructor(
    schema: Schema<K, V>,
    readonly options: SpanTableOptions,
    tracer: Tracer | undefined,
    count = SPAN_SIZE,
  ) {
    super(schema);
    this.buckets = new Buckets(count);
    this.#seed = fromNumber(options.seed);
    this.#lifetimes = new Lifetimes(this.pool, options.multi);
    this.trace = tracer && new SpanTableTrace(tracer, this);
  }

  capacity(): number {
    return this.buckets.count / 2;
  }

  homeOf(node: Position): number {
    return this.buckets.homeOf(this.#hashes[node]);
  }

  olderThan(node: Position): Position {
    return node < this.#older.length ? this.#older[node] : END;
  }

  find(key: K): Position {
    return this.buckets.nodeAt(this.#search(key, this.#hashOf(key), false));
  }

  nextWithSameKey(node: Position): Position {
    const older = this.olderThan(node);
    if (older !== END) this.trace?.followed(older);
    return older;
  }

  insert(key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position {
    const hash = this.#hashOf(key);
    let bucket = this.#search(key, hash, false);
    if (this.buckets.nodeAt(bucket) === END && this.keyCount >= this.capacity()) {
      this.rehash(this.keyCount + 1, Resize.grow);
      // An `equals` that contradicts itself may find the key this time.
      bucket = this.#search(key, hash, true);
    }
    const found = this.buckets.nodeAt(bucket);
    if (found !== END)
      return onEqualKey === "add"
        ? this.#addValue(found, key, valueFrom(source))
        : this.reuse(found, key, source, onEqualKey);
    const node = this.#makeNode(key, valueFrom(source), hash.low);
    if (this.buckets.isFull(spanOf(bucket))) this.#growSpan(bucket);
    this.#occupy(bucket, node);
    this.keyCount++;
    this.size++;
    this.trace?.placed(node);
    return node;
  }

  erase(node: Position): Position {
    const bucket = this.places[node];
    const older = this.olderThan(node);
    const isOnly = this.#isOnlyValue(node);
    this.discard(node);
    // A key that has shifted into the last bucket came from the front, where a walk has been.
    return (
      older || this.buckets.firstNodeFrom(isOnly && bucket < this.buckets.count - 1 ? bucket : bucket + 1)
    );
  }

  override discard(node: Position): void {
    const isOnly = this.#isOnlyValue(node);
    if (isOnly) this.#eraseKey(node);
    else this.#dropValue(node);
    this.pool.giveBack(node);
    this.destroyItem(node, isOnly);
  }

  removeFound(first: Position, all: boolean): number {
    let count = 0;
    for (let node = first; node !== END; count++) {
      const older = all ? this.olderThan(node) : END;
      this.discard(node);
      node = older;
    }
    return count;
  }

  /** Inserts every key, in iteration order, into an empty table for so many keys. */
  rehash(keys: number, reason: Resize): void {
    const old = this.buckets;
    const count = bucketsFor(Math.max(keys, this.keyCount));
    this.trace?.decidedToRehash(count, reason);
    this.buckets = new Buckets(count);
    this.#lifetimes.rehashed();
    this.trace?.allocatedTable();
    for (let from = 0; from < old.count; from++) {
      const node = old.nodeAt(from);
      if (node === END) continue;
      this.#occupy(this.buckets.firstFreeFrom(this.homeOf(node)), node);
      this.trace?.reinserted(node, from);
    }
    this.trace?.droppedTable();
  }

  first(): Position {
    return this.buckets.firstNodeFrom(0);
  }

  next(node: Position): Position {
    return this.olderThan(node) || this.buckets.firstNodeFrom(this.places[node] + 1);
  }

  previous(): never {
    throw new InvalidIteratorError("An iterator of a Qt 6 hash only goes forward.");
  }

  override whyDead(node: Position, stamp: number, isReference: boolean): string | undefined {
    const bucket = this.places[node];
    // A removed node's place may lie beyond a table that has shrunk since.
    const isNewest = bucket < this.buckets.count && this.buckets.nodeAt(bucket) === node;
    return this.#lifetimes.whyDead(node, stamp, isReference, spanOf(bucket), isNewest);
  }

  blank(count = this.buckets.count): this {
    return new SpanTable(this.schema, this.options, this.trace?.tracer, count) as this;
  }

  /** Each key stays in its bucket, or with `rehashing` is inserted anew. */
  copyFrom(original: this, rehashing = false): void {
    this.pool.mirror(original.pool);
    this.#hashes = original.#hashes.slice();
    this.places = original.places.slice();
    this.keys.mirror(original.keys);
    this.values.mirror(original.values);
    // With no item to copy and no step to report, the nodes need no visit, each of which would miss the cache.
    if (this.holdsPrimitives() && !this.trace && !rehashing) {
      this.#older = original.#older.slice();
      this.buckets.copyFrom(original.buckets);
      this.keyCount = original.keyCount;
      this.size = original.size;
      return;
    }
    this.#older = new Int32Array(original.#older.length);
    for (let from = 0; from < original.buckets.count; from++) {
      let newer = END;
      for (
        let node = original.buckets.nodeAt(from);
        node !== END;
        newer = node, node = original.olderThan(node)
      ) {
        this.copyItem(original, node, newer);
        if (newer === END) {
          this.#occupy(rehashing ? this.buckets.firstFreeFrom(this.homeOf(node)) : from, node);
          this.keyCount++;
        } else {
          this.#older[newer] = node;
          this.places[node] = this.places[newer];
        }
        this.size++;
        if (original.trace) this.trace?.copied(node, newer, original.trace, rehashing);
      }
    }
  }

  inspect(show: (node: Position) => unknown[]): HashLayout<unknown[]> {
    const buckets: [number, unknown[][]][] = [];
    for (let bucket = 0; bucket < this.buckets.count; bucket++) {
      const node = this.buckets.nodeAt(bucket);
      if (node !== END) buckets.push([bucket, this.valuesFrom(node).map(show)]);
    }
    return { capacity: this.capacity(), bucketCount: this.buckets.count, buckets };
  }

  /** A node and the older values of its key. */
  valuesFrom(first: Position): Position[] {
    const nodes = [];
    for (let node = first; node !== END; node = this.olderThan(node)) nodes.push(node);
    return nodes;
  }

  protected override ownsKey(node: Position): boolean {
    return this.olderThan(node) === END;
  }

  #isOnlyValue(node: Position): boolean {
    return (
      !this.options.multi || (this.olderThan(node) === END && this.buckets.nodeAt(this.places[node]) === node)
    );
  }

  #hashOf(key: K): Word {
    return typeof key === "object"
      ? this.#hashOfObject(key)
      : this.options.hasher(key, this.schema.keyType, this.#seed);
  }

  /** Apart from `#hashOf`, which would otherwise allocate for the closure on every call. */
  #hashOfObject(key: K): Word {
    return this.guard(() => this.options.hasher(key, this.schema.keyType, this.#seed));
  }

  /** Probes from the key's home to its bucket, or to the first that is empty. Half of them are, so this ends. */
  #search(key: K, hash: Word, again: boolean): number {
    const { buckets } = this;
    const home = buckets.homeOf(hash.low);
    this.trace?.hashed(key, hash, home, again);
    for (let bucket = home; ;) {
      const node = buckets.nodeAt(bucket);
      if (node === END) {
        this.trace?.foundFree(key, home, bucket);
        return bucket;
      }
      // Two strings' hashes are nearer at hand than their characters.
      const mayMatch = typeof key !== "string" || this.#hashes[node] === hash.low;
      const equal = mayMatch && this.same(this.schema.keyType, this.keys.get(node), key);
      this.trace?.probed(node, key, home, equal);
      if (equal) return bucket;
      bucket = buckets.after(bucket);
      if (bucket === 0) this.trace?.wrapped(key, home);
    }
  }

  #makeNode(key: K, value: V, hash: number): Position {
    const node = this.pool.take();
    this.places = withRoomFor(this.places, node);
    this.#hashes = withRoomFor(this.#hashes, node);
    this.#hashes[node] = hash;
    this.setItem(node, key, value);
    return node;
  }

  /** A span's first entries move nothing, and come with the insertion. */
  #growSpan(bucket: number): void {
    const span = spanOf(bucket);
    if (this.buckets.entriesOf(span) === 0) return;
    this.buckets.addStorage(span);
    this.#lifetimes.reallocated(span);
    this.trace?.grewSpan(bucket);
  }

  #occupy(bucket: number, node: Position): void {
    this.buckets.insert(bucket, node);
    for (let value = node; value !== END; value = this.olderThan(value)) this.places[value] = bucket;
  }

  #addValue(newest: Position, key: K, value: V): Position {
    const bucket = this.places[newest];
    const node = this.#makeNode(this.keys.get(newest), value, this.#hashes[newest]);
    this.#older = withRoomFor(this.#older, node);
    this.#older[node] = newest;
    this.places[node] = bucket;
    this.buckets.replace(bucket, node);
    this.#lifetimes.displaced(newest);
    this.size++;
    this.trace?.addedValue(node);
    this.schema.keyType.release?.(key);
    return node;
  }

  #dropValue(node: Position): void {
    const bucket = this.places[node];
    const older = this.olderThan(node);
    const newer = this.#newer.before(node, this.buckets.nodeAt(bucket), this.#older);
    if (newer === END) this.buckets.replace(bucket, older);
    else this.#older[newer] = older;
    if (older !== END) this.#lifetimes.lostLink(older);
    this.size--;
    this.trace?.droppedValue(node, newer);
    if (older !== END) this.#newer.removed(node, newer, this.#older);
  }

  #eraseKey(erased: Position): void {
    const hole = this.places[erased];
    this.buckets.erase(hole);
    this.keyCount--;
    this.size--;
    this.trace?.openedHole(erased);
    closeHole(this, hole, this.#lifetimes);
  }
}
