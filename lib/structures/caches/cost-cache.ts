import { int } from "../../elements/built-in.ts";
import { Block, END, type Position, type Schema } from "../../sharing/block.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { LinkedList } from "../linked/linked-list.ts";
import { itemSchema } from "../sequence-block.ts";
import { CostCacheTrace } from "./cost-cache-trace.ts";
import { KeyIndex, type KeyHashing } from "./key-index.ts";

/**
 * A least-recently-used cache with a cost for each entry: a hash table finds an entry, and a linked list keeps the
 * order of use. A position is a node of that list, which starts with the most recently used.
 */
export class CostCache<K = unknown, V = unknown> extends Block<K, V> {
  readonly trace: CostCacheTrace | undefined;
  totalCost = 0;
  #index: KeyIndex<K>;
  /** Each of its items is the entry's node in the index. */
  readonly #order: LinkedList<Position>;
  /** The way back, from a node of the index. */
  readonly #entries: Position[] = [END];
  readonly #costs: number[] = [0];

  constructor(
    schema: Schema<K, V>,
    public maxCost: number,
    hashing: KeyHashing,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.#index = new KeyIndex(schema, hashing);
    this.#order = new LinkedList(itemSchema(schema.name, int), true, undefined);
    this.trace = tracer && new CostCacheTrace(tracer, this);
  }

  first(): Position {
    return this.#order.first();
  }

  next(entry: Position): Position {
    return this.#order.next(entry);
  }

  previous(entry: Position): Position {
    return this.#order.previous(entry);
  }

  blank(): never {
    throw new TypeError("A cost cache is never shared, so nothing detaches from one.");
  }

  copyFrom(): never {
    return this.blank();
  }

  costAt(entry: Position): number {
    return this.#costs[entry];
  }

  /** The key's entry, or `END`. The order of use stays as it is. */
  find(key: K): Position {
    const entry = this.#entries[this.guard(() => this.#index.seek(key)).node];
    this.trace?.lookedUp(entry, key);
    return entry;
  }

  /** Every entry in the hash table's order, each reported as a step. */
  *walkByHash(): Generator<Position, void> {
    for (const node of this.#index.walk()) {
      this.trace?.visited(this.#entries[node]);
      yield this.#entries[node];
    }
  }

  /** Removes the key's entry, because its successor would cost more than the whole cache may. */
  refuse(key: K, cost: number): void {
    const old = this.#entries[this.guard(() => this.#index.seek(key)).node];
    this.trace?.refused(old, key, cost);
    if (old !== END) this.remove(old);
  }

  /** Takes over `key` and `value`, which have been through `store`, unless it throws. `cost` is at most `maxCost`. */
  insert(key: K, value: V, cost: number): void {
    const { node, hash } = this.guard(() => this.#index.seek(key));
    const old = this.#entries[node];
    this.trace?.weighed(old, key, cost);
    let replaces = old !== END;
    while (this.totalCost > this.maxCost - cost) if (this.#evict({ key, cost }) === old) replaces = false;
    if (replaces) {
      this.#replace(old, value, cost);
      this.schema.keyType.release?.(key);
      return;
    }
    const added = this.#index.add(key, hash);
    const entry = (this.#entries[added] = this.#order.insertBefore(this.first(), added));
    this.setItem(entry, key, value);
    this.#costs[entry] = cost;
    this.totalCost += cost;
    this.size++;
    this.trace?.added(entry);
  }

  /** Makes an entry the most recently used. */
  promote(entry: Position): void {
    const passed = this.previous(entry);
    this.#order.moveBefore(entry, this.first());
    this.trace?.promoted(entry, passed);
  }

  remove(entry: Position): void {
    this.#drop(entry, () => this.trace?.removed(entry));
  }

  limit(maxCost: number): void {
    this.maxCost = maxCost;
    this.trace?.limited();
    while (this.totalCost > maxCost) this.#evict();
  }

  /** Destroys every entry. The table starts again at its smallest, which shows in the order of the keys. */
  empty(): void {
    const entries = Array.from(this.#order.walk());
    const index = this.#index;
    this.#index = new KeyIndex(this.schema, index.hashing);
    this.#order.empty();
    this.size = this.totalCost = 0;
    this.trace?.emptied(entries);
    for (const entry of entries) this.destroyItem(entry);
  }

  #replace(entry: Position, value: V, cost: number): void {
    this.overwrite(entry, value);
    if (cost !== this.#costs[entry]) {
      this.totalCost += cost - this.#costs[entry];
      this.#costs[entry] = cost;
      this.trace?.repriced(entry);
    }
    this.promote(entry);
  }

  #evict(newcomer?: { key: K; cost: number }): Position {
    const entry = this.previous(END);
    this.#drop(entry, () => this.trace?.evicted(entry, newcomer));
    return entry;
  }

  /** The step comes before the key and value are destroyed, which may make steps of their own. */
  #drop(entry: Position, report: () => void): void {
    const node = this.#order.valueAt(entry);
    this.#order.erase(entry);
    this.totalCost -= this.#costs[entry];
    this.size--;
    report();
    this.#index.discard(node);
    this.destroyItem(entry, false);
  }
}
