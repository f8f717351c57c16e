import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import { UniqueDictionary } from "../containers/unique-dictionary.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { ConstIterator, MutableIterator } from "../iterators/stl.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { RedBlackTree } from "../structures/tree/red-black-tree.ts";
import { Bound } from "../trace/tree-cells.ts";
import { QMAP, bound, clear, eraseRange, insertWithHint, keyAtEnd, merge, valueAtEnd } from "./map-rules.ts";

/** Qt 6's sorted dictionary: a red-black tree. A look-up is O(log n). */
export class QMap<K, V, Missing = undefined> extends UniqueDictionary<K, V, Missing, RedBlackTree<K, V>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["map", K, V];

  /** @internal */
  constructor(keyType?: TypeSpec<K>, valueType?: TypeSpec<V>) {
    super(QMAP, keyType, valueType);
  }

  /** @internal */
  static from<K, V>(
    items: Iterable<readonly [K, V]>,
    keyType?: TypeSpec<K>,
    valueType?: TypeSpec<V>,
  ): QMap<K, V> {
    return new QMap(...typesFor(items, keyType, valueType)).fill(items);
  }

  /** @internal */
  static readonly type = dictionaryType(QMAP, this);

  /** Sets the key's value, and returns an iterator at its item. O(log n). Detaches. */
  override insert(key: K, value: V): MutableIterator<K, V>;
  /** Inserts each item of `other`, whose values win. O(m + n log(n + m)). Detaches and kills all iterators, unless `other` is empty. */
  override insert(other: Like<this>): void;
  /** Sets the key's value. It needs no search if the key belongs just before `hint`. O(log n). Detaches. */
  override insert(hint: ConstIterator<K, V>, key: K, value: V): MutableIterator<K, V>;
  override insert(...given: unknown[]): unknown {
    // The common form first, without spreading its arguments.
    if (given.length === 2) return this.insertItem("insert", given[0] as K, given[1] as V, "overwrite");
    if (given.length > 2) return insertWithHint(this, ...(given as [ConstIterator<K, V>, K, V]));
    return super.insert(...(given as [K, V]));
  }

  /** Removes the key's item, and returns how many went. O(log n). A shared map is rebuilt without it, in O(n log n), instead of detaching. */
  remove(key: K): number {
    return this.removeKey(key);
  }

  /** Removes the iterator's item, and returns an iterator at the next. O(log n). A shared map is rebuilt without it, in O(n log n), instead of detaching. */
  override erase(position: ConstIterator<K, V>): MutableIterator<K, V>;
  /** Removes the items from `first` up to `last`, and returns an iterator at `last`. O(log n) for each. A shared map is rebuilt without them instead of detaching. */
  override erase(first: ConstIterator<K, V>, last: ConstIterator<K, V>): MutableIterator<K, V>;
  override erase(first: ConstIterator<K, V>, ...last: ConstIterator<K, V>[]): MutableIterator<K, V> {
    return last.length === 0 ? super.erase(first) : eraseRange(this, first, last[0]);
  }

  /** Removes all items. The only owner keeps its empty block, in O(n); any other lets go of it, in O(1). Never detaches. */
  override clear(): void {
    clear(this);
  }

  /** Removes the items for which `predicate` holds, and returns how many. O(n). Detaches, even if none goes. */
  removeIf(predicate: (value: V, key: K) => boolean): number {
    return this.removeWhere(predicate);
  }

  /** An iterator at the first item whose key is not less than `key`, or the end. O(log n). Detaches. */
  lowerBound(key: K): MutableIterator<K, V> {
    return bound(this, key, Bound.lower);
  }

  /** An iterator at the first item whose key is greater than `key`, or the end. O(log n). Detaches. */
  upperBound(key: K): MutableIterator<K, V> {
    return bound(this, key, Bound.upper);
  }

  /** The stored value of the least key. Throws if empty. O(log n). Detaches. */
  first(): V {
    return valueAtEnd(this, "first");
  }

  /** The stored value of the greatest key. Throws if empty. O(log n). Detaches. */
  last(): V {
    return valueAtEnd(this, "last");
  }

  /** The least key. Throws if empty. O(log n). Never detaches. */
  firstKey(): K {
    return keyAtEnd(this, "first");
  }

  /** The greatest key. Throws if empty. O(log n). Never detaches. */
  lastKey(): K {
    return keyAtEnd(this, "last");
  }

  /** The items as a `Map`, in key order. O(n). Never detaches. */
  toStdMap(): Map<K, V> {
    return new Map(this.pairs());
  }

  /** @internal */
  protected merge(other: this): void {
    merge(this, other, "insert");
  }
}
