import { UniqueDictionary } from "../containers/unique-dictionary.ts";
import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { MutableIterator } from "../iterators/stl.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { ChainedTable } from "../structures/chained/chained-table.ts";
import { QHASH, reserve, unite } from "./hash-rules.ts";

/** Qt 5's hash table: chaining, with a prime number of buckets. A look-up is O(1) on average. */
export class QHash<K, V, Missing = undefined> extends UniqueDictionary<K, V, Missing, ChainedTable<K, V>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt5 hash", K, V];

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

  /** Adds an item even if its key is there, ahead of the others with that key. Costs as `insert` does. Detaches. */
  insertMulti(key: K, value: V): MutableIterator<K, V> {
    return this.insertItem("insertMulti", key, value, "add");
  }

  /** Adds every item of `other` as `insertMulti` does. One insertion for each. Detaches with the first of them. */
  unite(other: Like<this>): this {
    return unite(this, other);
  }

  /** Removes all items with this key, and returns how many. One look-up; a sparse table then shrinks, in O(n). Detaches unless empty. */
  remove(key: K): number {
    return this.removeKey(key);
  }

  /** All values, in iteration order. O(n). Never detaches. */
  override values(): V[];
  /** The key's values, newest first. One look-up, and O(1) for each. Never detaches. */
  override values(key: K): V[];
  override values(...key: K[]): V[] {
    return this.valuesAt(key.length === 0 ? this.positions() : this.positionsOf(key[0]));
  }

  /** Each key once, in iteration order. O(n). Never detaches. */
  uniqueKeys(): K[] {
    return this.keysAt(this.firstOfEachKey());
  }

  /** The number of buckets. O(1). Never detaches. */
  capacity(): number {
    return this.handle.block?.capacity() ?? 0;
  }

  /** Rehashes to at least `count` buckets, and never shrinks below that by itself. It can also lower their number. O(n). Detaches. */
  reserve(count: number): void {
    reserve(this, "reserve", count);
  }

  /** Rehashes to the fewest buckets that give about two items each. O(n). Detaches. */
  squeeze(): void {
    reserve(this, "squeeze", 1);
  }

  /** @internal */
  protected merge(other: this): void {
    if (this.isSharedWith(other)) return;
    this.detach();
    this.putAll("insert", other, "overwrite");
  }
}
