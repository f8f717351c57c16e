import type { ConstIterator, MutableIterator } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { Like } from "../sharing/signature.ts";
import type { KeyedBlock } from "../structures/keyed-block.ts";
import { Dictionary } from "./dictionary.ts";

/** A dictionary that keeps any number of values for a key, newest first. */
export abstract class MultiDictionary<K, V, Missing, B extends KeyedBlock<K, V>> extends Dictionary<
  K,
  V,
  Missing,
  B
> {
  /** Adds an item ahead of the others with its key, and returns an iterator at it. One look-up, and in a hash now and then an O(n) rehash. Detaches. */
  insert(key: K, value: V): MutableIterator<K, V, B["way"]> {
    return this.insertItem("insert", key, value, "add");
  }

  /** Overwrites the key's newest value, or inserts the item. Costs as `insert` does. Detaches. */
  replace(key: K, value: V): MutableIterator<K, V, B["way"]> {
    return this.insertItem("replace", key, value, "overwrite");
  }

  /** Adds every item of `other`: C++'s `+=`. One insertion for each. Detaches with the first of them. */
  abstract unite(other: Like<this>): this;

  /** A new container with the items of both: C++'s `+`. Costs a detach and a `unite`. Only the result detaches. */
  plus(other: Like<this>): this {
    return this.withOperand(other, "plus", (operand) => this.copy().built((sum) => sum.unite(operand)));
  }

  /** Removes all items with this key, and returns how many. One look-up, and one removal for each. A hash detaches unless empty; a shared map is rebuilt without them, in O(n log n). */
  remove(key: K): number;
  /** Removes all items with this key and value, and returns how many. One look-up, O(1) for each of the key's items, and one removal for each match. Detaches, but not an empty Qt 6 hash or a map without a block. */
  remove(key: K, value: V): number;
  remove(key: K, ...value: V[]): number {
    if (value.length === 0) return this.removeKey(key);
    this.requireWritable("remove");
    this.checkValue(value[0]);
    this.detachAs("removePair", key);
    const matches = [...this.matching(key, value)];
    for (const position of matches) this.block.discard(position);
    return matches.length;
  }

  /** Whether an item has this key. One look-up. Never detaches. */
  override contains(key: K): boolean;
  /** Whether an item has this key and value. One look-up, and O(1) for each of the key's items. Never detaches. */
  override contains(key: K, value: V): boolean;
  override contains(key: K, ...value: V[]): boolean {
    return this.firstMatch(key, value) !== END;
  }

  /** The number of items. O(1). Never detaches. */
  override count(): number;
  /** The number of items with this key. One look-up, and O(1) for each of them. Never detaches. */
  override count(key: K): number;
  /** The number of items with this key and value. One look-up, and O(1) for each of the key's items. Never detaches. */
  override count(key: K, value: V): number;
  override count(key?: K, ...value: V[]): number {
    return arguments.length === 0 ? this.size() : [...this.matching(key as K, value)].length;
  }

  /** An iterator at the key's newest item, or the end. One look-up. Detaches (an empty Qt 6 hash does not), even for a missing key. */
  override find(key: K): MutableIterator<K, V, B["way"]>;
  /** An iterator at the first item with this key and value, or the end. One look-up, and O(1) for each of the key's items. Detaches (an empty Qt 6 hash does not). */
  override find(key: K, value: V): MutableIterator<K, V, B["way"]>;
  override find(key: K, ...value: V[]): MutableIterator<K, V, B["way"]> {
    if (value.length > 0) this.checkValue(value[0]);
    this.detachAs("find", key);
    return this.iteratorAt(this.cursorAt(this.firstMatch(key, value)));
  }

  /** A const iterator at the key's newest item, or the end. One look-up. Never detaches. */
  override constFind(key: K): ConstIterator<K, V, B["way"]>;
  /** A const iterator at the first item with this key and value, or the end. One look-up, and O(1) for each of the key's items. Never detaches. */
  override constFind(key: K, value: V): ConstIterator<K, V, B["way"]>;
  override constFind(key: K, ...value: V[]): ConstIterator<K, V, B["way"]> {
    return this.constIterator(this.cursorAt(this.firstMatch(key, value)));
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

  /** The key's positions. Where `value` holds one, only those that have it. */
  private *matching(key: K, value: V[]): Generator<Position, void> {
    if (value.length > 0) this.checkValue(value[0]);
    for (const position of this.positionsOf(key)) {
      if (value.length === 0 || this.block.hasValue(position, value[0])) yield position;
    }
  }

  private firstMatch(key: K, value: V[]): Position {
    const [position = END] = this.matching(key, value);
    return position;
  }
}
