import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import { MultiDictionary } from "../containers/multi-dictionary.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { Reference } from "../iterators/reference.ts";
import type { MutableIterator } from "../iterators/stl.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { SpanTable } from "../structures/spans/span-table.ts";
import { QMULTIHASH, loadFactor, reserve } from "./hash-rules.ts";
import { QHash } from "./qhash.ts";

/** Qt 6's hash table for several values a key. A key has one bucket, with a list of its values, newest first. */
export class QMultiHash<K, V, Missing = undefined> extends MultiDictionary<K, V, Missing, SpanTable<K, V>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt6 multi-hash", K, V];

  /** @internal */
  constructor(keyType?: TypeSpec<K>, valueType?: TypeSpec<V>) {
    super(QMULTIHASH, keyType, valueType);
  }

  /** @internal */
  static from<K, V>(
    items: Iterable<readonly [K, V]>,
    keyType?: TypeSpec<K>,
    valueType?: TypeSpec<V>,
  ): QMultiHash<K, V> {
    const hash = new QMultiHash(...typesFor(items, keyType, valueType));
    return hash.fill(items, (count) => hash.reserve(count));
  }

  /** @internal */
  static readonly type = dictionaryType(QMULTIHASH, this);

  /**
   * A reference to the key's newest value: C++'s non-const `operator[]`. A missing key is **inserted** with the default
   * value. Costs as `insert` does. Detaches.
   */
  entry(key: K): Reference<V, Missing> {
    return this.referTo(key);
  }

  /** The same as `replace`. One look-up, and now and then an O(n) rehash. Detaches. */
  emplaceReplace(key: K, value: V): MutableIterator<K, V, "forward"> {
    return this.insertItem("emplaceReplace", key, value, "overwrite");
  }

  /**
   * Adds every item of `other`: C++'s `+=`. That reverses the order of each key's values. One insertion for each.
   * Detaches with the first of them, but an empty multi-hash just shares the block of another multi-hash.
   */
  unite(other: Like<this> | Like<QHash<K, V>>): this {
    const handle = this.writableHandle("unite");
    if (other instanceof QHash) {
      other.handle.requireLive();
      this.withSameTypes(other as unknown as this, "unite", (peer) => this.putAll("unite", peer, "add"));
      return this;
    }
    this.withOperand(other, "unite", (peer) => {
      if (this.isEmpty()) handle.share(peer.handle, "unite()");
      else peer.whileHeld((held) => this.putAll("unite", held, "add"));
    });
    return this;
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

  /** Rehashes to the fewest buckets that hold the keys. O(n). Detaches. */
  squeeze(): void {
    reserve(this, "squeeze", 0);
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
    return this.insertItem("emplace", key, value, "add");
  }
}
