import type { ElementType } from "../../elements/element-type.ts";
import { END, type Position, type Schema } from "../../sharing/block.ts";
import { Resize } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { BackLinks } from "../back-links.ts";
import { HashBlock, type HashLayout, type OnEqualKey, valueFrom, type ValueSource } from "../keyed-block.ts";
import { NO_NODES, withRoomFor } from "../node-pool.ts";
import { ChainedTableTrace } from "./chained-table-trace.ts";
import { levelToHold, type ChainPolicy } from "./policy.ts";

export type Hash32 = <T>(value: T, type: ElementType<T>, seed: number) => number;

/**
 * A hash table whose buckets are each the head of a chain of nodes. Its policy says how many, and where a node goes.
 * A node is an index into parallel arrays. It never moves, so iterators and references outlive a rehash.
 */
export class ChainedTable<K = unknown, V = unknown> extends HashBlock<K, V> {
  declare readonly way: "both";
  readonly trace: ChainedTableTrace | undefined;
  /** The first node of each bucket. */
  heads = NO_NODES;
  /** Each node's successor in its chain. */
  links = NO_NODES;
  #hashes = NO_NODES;
  readonly #backLinks = new BackLinks();
  /** No bucket below this one is in use. It keeps a loop of `erase(begin())` from passing the same ones each time. */
  #emptyBelow = 0;
  #level = 0;
  /** The table never shrinks below this level. `reserve` sets it. */
  #floor: number;
  /** The node before the one that `search` stopped at, or `END` at the head. */
  #before: Position = END;

  constructor(
    schema: Schema<K, V>,
    private readonly policy: ChainPolicy,
    private readonly hasher: Hash32,
    private readonly seed: number,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.#floor = policy.leastLevel;
    this.trace = tracer && new ChainedTableTrace(tracer, this);
  }

  capacity(): number {
    return this.heads.length;
  }

  /** Gives a new table its first buckets now, instead of at the first insertion. */
  allocateBuckets(): void {
    this.#rehash(this.policy.leastLevel, Resize.grow);
  }

  hashAt(node: Position): number {
    return this.#hashes[node] >>> 0;
  }

  bucketOf(node: Position): number {
    return this.#bucketFor(this.#hashes[node]);
  }

  find(key: K): Position {
    if (this.heads.length === 0) return END;
    const hash = this.#hashOf(key);
    const node = this.search(key, hash, false);
    if (node === END) this.trace?.missed(key, hash >>> 0);
    return node;
  }

  nextWithSameKey(node: Position): Position {
    const next = this.links[node];
    if (next === END) return END;
    const equal = this.#hashes[next] === this.#hashes[node] && this.#hasKey(next, this.keys.get(node));
    this.trace?.comparedNext(node, next, equal);
    return equal ? next : END;
  }

  insert(key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position {
    const hash = this.#hashOf(key);
    // A multi-insert always adds a node, so it makes room before it looks.
    if (onEqualKey === "add" || this.heads.length === 0) this.#growIfFull();
    const found = this.search(key, hash, false);
    if (found !== END && onEqualKey !== "add") return this.reuse(found, key, source, onEqualKey);
    if (onEqualKey !== "add" && this.#growIfFull()) this.search(key, hash, true);
    return this.add(key, source, hash, found);
  }

  erase(node: Position): Position {
    const next = this.next(node);
    this.#unlink(node);
    return next;
  }

  removeFound(first: Position, all: boolean): number {
    const size = this.size;
    const second = all ? this.nextWithSameKey(first) : END;
    // Compare before unlinking, so that an `equals` that throws removes nothing. Most keys need no list for that.
    if (second === END) this.#unlink(first);
    else for (const node of [first, ...this.withSameKey(second)]) this.#unlink(node);
    if (this.policy.isSparse(this.size, this.heads.length) && this.#level > this.#floor) {
      this.#rehash(Math.max(this.#level - 2, this.#floor), Resize.shrink);
    }
    return size - this.size;
  }

  reserve(count: number): void {
    this.#floor = levelToHold(this.policy, count, this.policy.leastLevel);
    this.#rehash(levelToHold(this.policy, this.size >> 1, this.#floor), Resize.reserve);
  }

  first(): Position {
    return this.#firstFrom(0);
  }

  next(node: Position): Position {
    return this.links[node] || this.#firstFrom(this.bucketOf(node) + 1);
  }

  previous(node: Position): Position {
    let bucket = node === END ? this.heads.length : this.bucketOf(node);
    if (node !== END && this.heads[bucket] !== node) return this.#nodeBefore(node, bucket);
    while (--bucket >= 0) if (this.heads[bucket] !== END) return this.#nodeBefore(END, bucket);
    return END;
  }

  blank(): this {
    const table = new ChainedTable(this.schema, this.policy, this.hasher, this.seed, this.trace?.tracer);
    table.#level = this.#level;
    table.#floor = this.#floor;
    table.heads = new Int32Array(this.heads.length);
    table.trace?.tookBuckets();
    return table as this;
  }

  copyFrom(original: this): void {
    this.links = original.links.slice();
    this.#hashes = original.#hashes.slice();
    this.pool.mirror(original.pool);
    this.keys.mirror(original.keys);
    this.values.mirror(original.values);
    if (this.holdsPrimitives() && !this.trace) {
      this.heads.set(original.heads);
      this.size = original.size;
      return;
    }
    for (const head of original.heads) {
      for (let node = head, before = END; node !== END; before = node, node = original.links[node]) {
        this.copyItem(original, node);
        this.#link(node, before);
        this.size++;
        if (original.trace) this.trace?.copied(node, before, original.trace);
      }
    }
  }

  inspect(show: (node: Position) => unknown[]): HashLayout<unknown[]> {
    const buckets: [number, unknown[][]][] = [];
    this.heads.forEach((head, index) => {
      if (head === END) return;
      const items = [];
      for (let node = head; node !== END; node = this.links[node]) items.push(show(node));
      buckets.push([index, items]);
    });
    return { capacity: this.capacity(), bucketCount: this.heads.length, buckets };
  }

  /** Signed, as it is stored: the engine would box an unsigned hash of 2^31 or more. */
  #hashOf(key: K): number {
    return (
      (typeof key === "object" ? this.#hashOfObject(key) : this.hasher(key, this.schema.keyType, this.seed)) |
      0
    );
  }

  /** Apart from `#hashOf`, which would otherwise allocate for the closure on every call. */
  #hashOfObject(key: K): number {
    return this.guard(() => this.hasher(key, this.schema.keyType, this.seed));
  }

  /** With both sides unsigned, the engine divides whole numbers and not doubles. */
  #bucketFor(hash: number): number {
    return ((hash >>> 0) % (this.heads.length >>> 0)) | 0;
  }

  #hasKey(node: Position, key: K): boolean {
    return this.same(this.schema.keyType, this.keys.get(node), key);
  }

  /** Walks the key's chain to its first node, or off the tail. Keys are compared only where the hashes agree. */
  protected search(key: K, hash: number, again: boolean): Position {
    this.trace?.hashed(key, hash >>> 0, again);
    let before = END;
    let node = this.heads[this.#bucketFor(hash)];
    while (node !== END) {
      const equal = this.#hashes[node] === hash && this.#hasKey(node, key);
      this.trace?.compared(node, key, hash >>> 0, equal);
      if (equal) break;
      before = node;
      node = this.links[node];
    }
    this.#before = before;
    return node;
  }

  /** In place of `search`, for a key that is known to be missing. It runs no code of the user's. */
  protected passChain(key: K, hash: number): void {
    this.trace?.hashed(key, hash >>> 0, true);
    this.#before = this.#nodeBefore(END, this.#bucketFor(hash));
  }

  /** Links a new node where the policy and the last `search`, which gave `found`, say. */
  protected add(key: K, source: ValueSource<V>, hash: number, found: Position): Position {
    const before = this.policy.linksAtHead && found === END ? END : this.#before;
    const node = this.#makeNode(key, valueFrom(source), hash);
    this.#link(node, before);
    this.size++;
    this.trace?.linked(node, before);
    return node;
  }

  #makeNode(key: K, value: V, hash: number): Position {
    const node = this.pool.take();
    this.links = withRoomFor(this.links, node);
    this.#hashes = withRoomFor(this.#hashes, node);
    this.#hashes[node] = hash;
    this.setItem(node, key, value);
    return node;
  }

  /** Puts a node into its chain behind `before`, or at the head. */
  #link(node: Position, before: Position): void {
    if (before === END) return this.#linkAtHead(node, this.bucketOf(node));
    this.links[node] = this.links[before];
    this.links[before] = node;
  }

  #linkAtHead(node: Position, bucket: number): void {
    this.links[node] = this.heads[bucket];
    this.heads[bucket] = node;
    if (bucket < this.#emptyBelow) this.#emptyBelow = bucket;
  }

  #unlink(node: Position): void {
    const bucket = this.bucketOf(node);
    const before = this.#nodeBefore(node, bucket);
    if (before === END) this.heads[bucket] = this.links[node];
    else this.links[before] = this.links[node];
    this.size--;
    this.trace?.unlinked(node, before);
    this.#backLinks.removed(node, before, this.links);
    this.pool.giveBack(node);
    this.destroyItem(node);
  }

  /** The node ahead of `node` in this bucket, or `END` for its head. Ahead of `END` is the tail. */
  #nodeBefore(node: Position, bucket: number): Position {
    return this.#backLinks.before(node, this.heads[bucket], this.links);
  }

  #firstFrom(start: number): Position {
    const { heads } = this;
    let bucket = Math.max(start, this.#emptyBelow);
    while (bucket < heads.length && heads[bucket] === END) bucket++;
    if (start <= this.#emptyBelow) this.#emptyBelow = bucket;
    return bucket < heads.length ? heads[bucket] : END;
  }

  #growIfFull(): boolean {
    const { policy } = this;
    if (!policy.isFull(this.size, this.heads.length) || this.#level === policy.mostLevel) return false;
    this.#rehash(Math.max(this.#level + 1, policy.leastLevel), Resize.grow);
    return true;
  }

  #rehash(level: number, reason: Resize): void {
    if (level === this.#level) return;
    this.#level = level;
    this.relinkInto(this.policy.bucketsAt(level), reason);
  }

  /** Moves each node, in iteration order, into its new chain: by its stored hash, unless `newHash` gives another. */
  protected relinkInto(count: number, reason: Resize, newHash?: (node: Position) => number): void {
    const oldHeads = this.heads;
    const tails = new Int32Array(this.size > 0 && !this.policy.linksAtHead ? count : 0);
    this.trace?.decidedToRehash(count, reason);
    this.heads = new Int32Array(count);
    this.#emptyBelow = 0;
    this.trace?.allocatedBuckets(reason);
    for (let from = 0; from < oldHeads.length; from++) {
      for (let node = oldHeads[from]; node !== END;) {
        const rest = this.links[node];
        if (newHash) {
          this.#hashes[node] = newHash(node);
          this.trace?.hashedAgain(node, from);
        }
        const bucket = this.bucketOf(node);
        const before = this.policy.linksAtHead ? END : tails[bucket];
        if (before === END) this.#linkAtHead(node, bucket);
        else this.#link(node, before);
        this.trace?.relinked(node, before, from, rest);
        if (!this.policy.linksAtHead) tails[bucket] = node;
        node = rest;
      }
    }
    this.trace?.droppedBuckets();
  }
}
