import { UnsharedContainer, type Show } from "../containers/unshared.ts";
import type { ElementType } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";
import { ElementTypeError, ReentrancyError } from "../errors.ts";
import { keyOf, valueOf } from "../iterators/access.ts";
import { END, type Position } from "../sharing/block.ts";
import { TextbookChains } from "../structures/chained/textbook-chains.ts";
import type { TextbookBlock } from "../structures/slots/rules.ts";
import { SlotTable } from "../structures/slots/slot-table.ts";
import { Collisions } from "../trace/textbook-cells.ts";
import { currentTracer } from "../trace/tracer.ts";
import { requireSize, rulesOf, type HashTableOptions } from "./options.ts";

/** What `inspect` gives for a HashTable. */
export interface HashTableLayout<K, V> {
  size: number;
  bucketCount: number;
  /** Each bucket or slot that holds a key, by index, with its chain from the head. A key without a value is `[key]`. */
  buckets: [index: number, items: [key: K, value?: V][]][];
}

/**
 * The hash table of an exercise sheet, with your size, hash function and collision rule.
 * Costs are for a good hash function and a moderate load; where all keys collide, O(1) becomes O(n).
 */
export class HashTable<K = number, V = unknown> extends UnsharedContainer<
  HashTableLayout<K, V>,
  TextbookBlock<K, V | undefined>
> {
  /** An empty table. O(size). */
  constructor(options: HashTableOptions<K>) {
    const rules = rulesOf(options);
    const [keyType, valueType] = resolveTypes<K, V | undefined>("HashTable", undefined, undefined);
    const schema = { name: "HashTable", keyType, valueType, valueIsOptional: true };
    const chains = rules.collisions === Collisions.chainAtHead || rules.collisions === Collisions.chainAtTail;
    super(new (chains ? TextbookChains : SlotTable)(schema, rules, currentTracer()));
    this.block.allocateBuckets();
  }

  /**
   * Adds the key, or replaces its value. A new key takes the first tombstone that its search passed, if any.
   * Throws TableFullError, ProbeCycleError or ZeroStepError where probing finds no slot. Amortised O(1).
   */
  insert(key: K, value?: V): void {
    this.#begin("insert", key);
    this.withStored(this.#valueType, value, "value", (storedValue) =>
      this.withStored(this.block.schema.keyType, key, "key", (storedKey) =>
        this.block.put(storedKey, storedValue),
      ),
    );
  }

  /** The key's value, or `undefined` if the key is missing or has none. O(1) on average. */
  value(key: K): V | undefined {
    const node = this.#find("value", key);
    return node === END ? undefined : valueOf(this.block, node, "copy");
  }

  /** Whether the key is in the table. O(1) on average. */
  contains(key: K): boolean {
    return this.#find("contains", key) !== END;
  }

  /** Removes the key, and returns whether it was there. With probing it leaves a tombstone. O(1) on average. */
  remove(key: K): boolean {
    const node = this.#find("remove", key);
    if (node !== END) this.block.discard(node);
    return node !== END;
  }

  /** The number of keys, not of slots. O(1). */
  size(): number {
    return this.block.size;
  }

  /** The keys by slot, and along each chain. O(slots + keys). */
  keys(): K[] {
    return Array.from(this.block.walk(), (node) => keyOf(this.block, node, "copy"));
  }

  /**
   * Hashes each key, in the order of `keys`, into a new array of this size, which has no tombstones.
   * If a key finds no slot there, it throws and the table stays as it was. O(slots + keys).
   */
  rehash(size: number): void {
    this.#requireIdle("rehash");
    this.block.resize(requireSize(size, "The size for rehash()"));
  }

  /** @internal */
  layOut(show: Show): object {
    const { block } = this;
    const { bucketCount, buckets } = block.inspect((node) => {
      const [key, value] = [show(block.keyAt(node), block.schema.keyType), block.valueAt(node)];
      return value === undefined ? [key] : [key, show(value, this.#valueType)];
    });
    return { size: block.size, bucketCount, buckets };
  }

  /** @internal A key without a value stands alone. */
  override peek(limit: number): unknown[] {
    return (super.peek(limit) as unknown[][]).map((item) => (item[1] === undefined ? [item[0]] : item));
  }

  get #valueType(): ElementType<V | undefined> {
    return this.block.schema.valueType as ElementType<V | undefined>;
  }

  #find(member: string, key: K): Position {
    this.#begin(member, key);
    return this.block.find(key);
  }

  #begin(member: string, key: K): void {
    this.#requireIdle(member);
    if (key === undefined) throw new ElementTypeError(`${member}() needs a key, but got undefined.`);
  }

  /** Even a look-up is refused: it would call the hash function from within itself. */
  #requireIdle(member: string): void {
    if (!this.block.busy) return;
    throw new ReentrancyError(
      `This HashTable is in the middle of a call, so hash(), step(), grow() and the methods of its keys and values may not call ${member}() on it.`,
    );
  }
}
