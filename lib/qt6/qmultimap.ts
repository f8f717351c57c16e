import { dictionaryType, typesFor } from "../containers/dictionary-class.ts";
import { MultiDictionary } from "../containers/multi-dictionary.ts";
import type { TypeSpec } from "../elements/element-type.ts";
import type { ConstIterator, MutableIterator } from "../iterators/stl.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { RedBlackTree } from "../structures/tree/red-black-tree.ts";
import { Bound } from "../trace/tree-cells.ts";
import {
  QMULTIMAP,
  bound,
  clear,
  eraseRange,
  insertWithHint,
  keyAtEnd,
  merge,
  valueAtEnd,
} from "./map-rules.ts";

/** Qt 6's sorted dictionary for several values a key. Equal keys are neighbours in the tree's order, newest first. */
export class QMultiMap<K, V, Missing = undefined> extends MultiDictionary<K, V, Missing, RedBlackTree<K, V>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["multi-map", K, V];

  /** @internal */
  constructor(keyType?: TypeSpec<K>, valueType?: TypeSpec<V>) {
    super(QMULTIMAP, keyType, valueType);
  }

  /** @internal */
  static from<K, V>(
    items: Iterable<readonly [K, V]>,
    keyType?: TypeSpec<K>,
    valueType?: TypeSpec<V>,
  ): QMultiMap<K, V> {
    return new QMultiMap(...typesFor(items, keyType, valueType)).fill(items);
  }

  /** @internal */
  static readonly type = dictionaryType(QMULTIMAP, this);

  /** Adds an item ahead of the others with its key, and returns an iterator at it. O(log n). Detaches. */
  override insert(key: K, value: V): MutableIterator<K, V>;
  /** Adds an item just before `hint`, or as near to it as the order of the keys allows. O(log n). Detaches. */
  override insert(hint: ConstIterator<K, V>, key: K, value: V): MutableIterator<K, V>;
  override insert(...given: unknown[]): MutableIterator<K, V> {
    if (given.length > 2) return insertWithHint(this, ...(given as [ConstIterator<K, V>, K, V]));
    return super.insert(...(given as [K, V]));
  }

  /** Adds every item of `other`, ahead of equal keys: C++'s `+=`. O(m + n log(n + m)). Detaches and kills all iterators, unless `other` is empty. */
  unite(other: Like<this>): this {
    this.requireWritable("unite");
    this.withOperand(other, "unite", (peer) => merge(this, peer, "unite"));
    return this;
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

  /** The items as `[key, value]` pairs, in order. O(n). Never detaches. */
  toStdMultiMap(): [K, V][] {
    return this.pairs();
  }
}
