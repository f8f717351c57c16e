import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import { MultiDictionary } from "../containers/multi-dictionary.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { MutableIterator } from "../iterators/stl.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { ChainedTable } from "../structures/chained/chained-table.ts";
import { QMULTIHASH, reserve, unite } from "./hash-rules.ts";
import { QHash } from "./qhash.ts";

/** Qt 5's hash table for several values a key. They stand side by side in their chain, newest first. */
export class QMultiHash<K, V, Missing = undefined> extends MultiDictionary<
  K,
  V,
  Missing,
  ChainedTable<K, V>
> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt5 hash", K, V];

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
    if (items instanceof QHash || items instanceof QMultiHash)
      return hash.built(() => hash.assign(items as Like<typeof hash>));
    return hash.fill(items, (count) => hash.reserve(count));
  }

  /** @internal */
  static readonly type = dictionaryType(QMULTIHASH, this);

  /** The same as `insert`. One look-up, and now and then an O(n) rehash. Detaches. */
  insertMulti(key: K, value: V): MutableIterator<K, V> {
    return this.insertItem("insertMulti", key, value, "add");
  }

  /** Adds every item of `other`: C++'s `+=`. One insertion for each. Detaches with the first of them. */
  unite(other: Like<this>): this {
    return unite(this, other);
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
}
