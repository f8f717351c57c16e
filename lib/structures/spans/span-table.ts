import type { ElementType } from "../../elements/element-type.ts";
import { InvalidIteratorError } from "../../errors.ts";
import { fromNumber, type Word } from "../../hashing/word64.ts";
import { END, type Position, type Schema } from "../../sharing/block.ts";
import { SPAN_SIZE } from "../../trace/probing-cells.ts";
import { Resize } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { HashBlock, type HashLayout, type OnEqualKey } from "../keyed-block.ts";
import { NO_NODES, withRoomFor } from "../node-pool.ts";
import { Lifetimes } from "./lifetimes.ts";
import { SpanTableTrace } from "./span-table-trace.ts";
import { Buckets, bucketsFor } from "./span.ts";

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
  /** Each node's next older value. */
  older = NO_NODES;
  /** Each node's bucket. */
  places = NO_NODES;
  /** The low half of each key's hash. Qt hashes again instead, but so a `hash` that throws cannot break off a move. */
  #hashes = NO_NODES;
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

  find(key: K): Position {
    return this.buckets.nodeAt(this.#search(key, this.#hashOf(key), false));
  }

  nextWithSameKey(node: Position): Position {
    if (this.older[node] !== END) this.trace?.followed(this.older[node]);
    return this.older[node];
  }

  insert(key: K, makeValue: () => V, onEqualKey: OnEqualKey): Position {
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
        ? this.#addValue(found, key, makeValue())
        : this.reuse(found, key, makeValue, onEqualKey);
    const node = this.#makeNode(key, makeValue(), hash.low, END);
    const span = this.buckets.spanOf(bucket);
    if (span.isFull && span.entries.length > 0) {
      span.addStorage();
      this.#lifetimes.reallocated(span);
      this.trace?.grewSpan(bucket);
    }
    this.#occupy(bucket, node);
    this.keyCount++;
    this.size++;
    this.trace?.placed(node);
    return node;
  }

  erase(node: Position): Position {
    const [bucket, older] = [this.places[node], this.older[node]];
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
    const nodes = all ? this.valuesFrom(first) : [first];
    for (const node of nodes) this.discard(node);
    return nodes.length;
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
    return this.older[node] || this.buckets.firstNodeFrom(this.places[node] + 1);
  }

  previous(): never {
    throw new InvalidIteratorError("An iterator of a Qt 6 hash only goes forward.");
  }

  override whyDead(node: Position, stamp: number, isReference: boolean): string | undefined {
    // A removed node's place may lie beyond a table that has shrunk since.
    const span = this.buckets.spans.at(this.places[node] >> 7);
    return this.#lifetimes.whyDead(
      node,
      stamp,
      isReference,
      span,
      span?.nodeAt(this.places[node] % SPAN_SIZE) === node,
    );
  }

  blank(count = this.buckets.count): this {
    return new SpanTable(this.schema, this.options, this.trace?.tracer, count) as this;
  }

  /** Each key stays in its bucket, or with `rehashing` is inserted anew. */
  copyFrom(original: this, rehashing = false): void {
    this.pool.mirror(original.pool);
    this.#hashes = original.#hashes.slice();
    this.older = new Int32Array(original.older.length);
    this.places = new Int32Array(original.places.length);
    this.keys = original.keys.slice();
    this.values = original.values.slice();
    for (let from = 0; from < original.buckets.count; from++) {
      let newer = END;
      for (
        let node = original.buckets.nodeAt(from);
        node !== END;
        newer = node, node = original.older[node]
      ) {
        this.copyItem(original, node, newer);
        if (newer === END) {
          this.#occupy(rehashing ? this.buckets.firstFreeFrom(this.homeOf(node)) : from, node);
          this.keyCount++;
        } else {
          this.older[newer] = node;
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
    for (let node = first; node !== END; node = this.older[node]) nodes.push(node);
    return nodes;
  }

  protected override ownsKey(node: Position): boolean {
    return this.older[node] === END;
  }

  #isOnlyValue(node: Position): boolean {
    return this.older[node] === END && this.buckets.nodeAt(this.places[node]) === node;
  }

  #hashOf(key: K): Word {
    const { hasher } = this.options;
    if (typeof key !== "object") return hasher(key, this.schema.keyType, this.#seed);
    return this.guard(() => hasher(key, this.schema.keyType, this.#seed));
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
      const equal = this.same(this.schema.keyType, this.keys[node], key);
      this.trace?.probed(node, key, home, equal);
      if (equal) return bucket;
      bucket = buckets.after(bucket);
      if (bucket === 0) this.trace?.wrapped(key, home);
    }
  }

  #makeNode(key: K, value: V, hash: number, older: Position): Position {
    const node = this.pool.take();
    this.older = withRoomFor(this.older, node);
    this.places = withRoomFor(this.places, node);
    this.#hashes = withRoomFor(this.#hashes, node);
    this.older[node] = older;
    this.#hashes[node] = hash;
    this.setItem(node, key, value);
    return node;
  }

  #occupy(bucket: number, node: Position): void {
    this.buckets.spanOf(bucket).insert(bucket % SPAN_SIZE, node);
    for (let value = node; value !== END; value = this.older[value]) this.places[value] = bucket;
  }

  #addValue(newest: Position, key: K, value: V): Position {
    const bucket = this.places[newest];
    const node = this.#makeNode(this.keys[newest], value, this.#hashes[newest], newest);
    this.places[node] = bucket;
    this.buckets.spanOf(bucket).replace(bucket % SPAN_SIZE, node);
    this.#lifetimes.displaced(newest);
    this.size++;
    this.trace?.addedValue(node);
    this.schema.keyType.release?.(key);
    return node;
  }

  #dropValue(node: Position): void {
    const [bucket, older] = [this.places[node], this.older[node]];
    let newer = END;
    for (let at = this.buckets.nodeAt(bucket); at !== node; at = this.older[at]) newer = at;
    if (newer === END) this.buckets.spanOf(bucket).replace(bucket % SPAN_SIZE, older);
    else this.older[newer] = older;
    if (older !== END) this.#lifetimes.lostLink(older);
    this.size--;
    this.trace?.droppedValue(node, newer);
  }

  /** Empties the key's bucket, and then moves back each following key whose search would stop at the hole. */
  #eraseKey(erased: Position): void {
    const { buckets } = this;
    let hole = this.places[erased];
    buckets.spanOf(hole).erase(hole % SPAN_SIZE);
    this.keyCount--;
    this.size--;
    this.trace?.openedHole(erased);
    let bucket = buckets.after(hole);
    for (; buckets.nodeAt(bucket) !== END; bucket = buckets.after(bucket)) {
      const node = buckets.nodeAt(bucket);
      const home = this.homeOf(node);
      if (buckets.distance(home, hole) < buckets.distance(home, bucket)) {
        this.#shift(node, bucket, hole);
        hole = bucket;
      } else {
        this.trace?.stayed(node);
      }
    }
    this.trace?.closedHole(hole, bucket);
  }

  #shift(node: Position, from: number, to: number): void {
    const span = this.buckets.spanOf(from);
    const crosses = span !== this.buckets.spanOf(to);
    if (crosses) {
      this.buckets.spanOf(to).insert(to % SPAN_SIZE, node);
      span.erase(from % SPAN_SIZE);
    } else {
      span.moveWithin(from % SPAN_SIZE, to % SPAN_SIZE);
    }
    for (const value of this.valuesFrom(node)) {
      this.places[value] = to;
      this.#lifetimes.shifted(value, crosses);
    }
    this.trace?.shifted(node, from, crosses);
  }
}
