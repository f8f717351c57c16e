import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import { UniqueDictionary } from "../containers/unique-dictionary.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { MutableIterator } from "../iterators/stl.ts";
import type { signature } from "../sharing/signature.ts";
import type { SpanTable } from "../structures/spans/span-table.ts";
import { QHASH, loadFactor, reserve, squeezeIfAllocated } from "./hash-rules.ts";

/** Qt 6's hash table: linear probing, never more than half full. A look-up is O(1) on average. */
export class QHash<K, V, Missing = undefined> extends UniqueDictionary<K, V, Missing, SpanTable<K, V>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt6 hash", K, V];

  /** @internal */
  constructor(keyType?: TypeSpec<K>, valueType?: TypeSpec<V>) {
    super(QHASH, keyType, valueType);
  }

  /** @internal */
  static from<K, V>(
    items: Iterable<readonly [K, V]>,
    keyType?: TypeSpec<K>,
    valueType?: TypeSpec<V>,
  ): QHash<K, V> {
    const hash = new QHash(...typesFor(items, keyType, valueType));
    return hash.fill(items, (count) => hash.reserve(count));
  }

  /** @internal */
  static readonly type = dictionaryType(QHASH, this);

  /** Removes the key's item, and returns whether it was there. One look-up; keys behind it may shift back. Detaches unless empty. */
  remove(key: K): boolean {
    return this.removeKey(key) > 0;
  }

  /** Removes the items for which `predicate` holds, and returns how many. O(n). Detaches, even if none goes. */
  removeIf(predicate: (value: V, key: K) => boolean): number {
    return this.removeWhere(predicate);
  }

  /** How many keys fit before the table grows: half its buckets. O(1). Never detaches. */
  capacity(): number {
    return this.handle.block?.capacity() ?? 0;
  }

  /** Makes room for `count` keys, in O(n + count). Detaches straight into the new table, but does nothing at all where there is room already. */
  reserve(count: number): void {
    reserve(this, "reserve", count);
  }

  /** Rehashes to the fewest buckets that hold the keys. O(n). Detaches, unless there is no block. */
  squeeze(): void {
    squeezeIfAllocated(this);
  }

  /** The number of buckets: a power of two from 128, or 0 without a block. O(1). Never detaches. */
  bucket_count(): number {
    return 2 * this.capacity();
  }

  /** Keys divided by buckets. O(1). Never detaches. */
  load_factor(): number {
    return loadFactor(this.handle.block);
  }

  /** The load at which the table grows: always 0.5. O(1). Never detaches. */
  max_load_factor(): number {
    this.handle.requireLive();
    return 0.5;
  }

  /** The same as `insert` of one item. One look-up, and now and then an O(n) rehash. Detaches. */
  emplace(key: K, value: V): MutableIterator<K, V, "forward"> {
    return this.insertItem("emplace", key, value, "overwrite");
  }

  /** @internal */
  protected merge(other: this): void {
    if (!other.handle.block || this.isSharedWith(other)) return;
    if (!this.handle.block) return this.handle.share(other.handle, "insert()");
    this.detach();
    this.putAll("insert", other, "overwrite");
  }
}
