// STL-style iterators, written once over a cursor. They differ only in what `value()` gives.
import { describeValue, requireWholeNumber } from "../arguments.ts";
import type { ElementType } from "../elements/element-type.ts";
import { InvalidArgumentError, InvalidIteratorError } from "../errors.ts";
import { END, type Way } from "../sharing/block.ts";
import type { Address } from "../trace/cells.ts";
import { Traceable } from "../trace/tracer.ts";
import { borrowValue, readKey, readValue, writeValue } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { ITEMS_ARE_KEYS, refuseToWrite } from "./refusals.ts";

const FARTHEST = 2 ** 31 - 1;
const BACKWARD_RANGE = "This range runs backward: its end comes before its start.";

/** An iterator that can also go back and jump, as that of a Qt 6 hash cannot. */
type TwoWay = StlIterator<unknown, unknown, unknown, "both">;

/** An STL-style iterator that yields `Item`s. */
export abstract class StlIterator<Item, K = unknown, V = unknown, W extends Way = Way> extends Traceable {
  /** @internal */
  readonly cursor: Cursor<K, V>;
  /** Never set. It keeps other objects from passing as iterators. */
  declare protected readonly iterates: [K, V, W];

  /** @internal */
  constructor(cursor: Cursor<K, V>) {
    super();
    this.cursor = cursor;
  }

  /** What the iterator points at: C++'s `*it`. Throws at the end. O(1). Never detaches. */
  abstract value(): Item;

  /** Moves this iterator to the next item: `++it`. O(1) on average. Never detaches. */
  next(): this {
    return this.#move(1);
  }

  /** Moves this iterator to the previous item: `--it`. O(1) on average. Never detaches. */
  prev(this: this & TwoWay): this {
    return this.#move(-1);
  }

  /** Moves this iterator by `steps` items, backward if negative: `it += steps`. O(steps), or O(1) in an array. Never detaches. */
  advance(this: this & TwoWay, steps: number): this {
    this.cursor.reportWay(
      requireWholeNumber(steps, "The number of steps", -FARTHEST, FARTHEST) * this.direction(),
    );
    return this.#move(steps);
  }

  /** A new iterator `steps` items on: `it + steps`. O(steps), or O(1) in an array. Never detaches. */
  plus(this: this & TwoWay, steps: number): this {
    return (this.clone() as this & TwoWay).advance(steps);
  }

  /** A new iterator at the same place. O(1). Never detaches. */
  clone(): this {
    this.cursor.requireAlive();
    const Same = this.constructor as new (cursor: Cursor<K, V>) => this;
    return new Same(this.cursor.at(this.cursor.position));
  }

  /** Whether both point at the same place in the same block: `==`. The end of a Qt 6 hash equals that of any other. O(1). Never detaches. */
  equals(other: StlIterator<unknown, K, V>): boolean {
    return this.cursor.equals(this.#cursorOfPeer(other, "equals()"));
  }

  /** How many `next()` calls lead from here to `other`: `other - it`. O(distance); in an array O(1), and negative if `other` comes first. Never detaches. */
  distanceTo(other: StlIterator<unknown, K, V>): number {
    const access = this.cursor.block?.randomAccess();
    if (access) {
      const [from, to] = [this.cursor, this.#goalAt(other)].map((cursor) => access.indexAt(cursor.position));
      return this.direction() > 0 ? to - from : from - to;
    }
    let distance = 0;
    for (const walker = this.walkTo(other); !walker.next().done;) distance++;
    return distance;
  }

  /** @internal The number of items in the range from here to `last`, which must be one. */
  countTo(last: StlIterator<unknown, K, V>): number {
    const count = this.distanceTo(last);
    if (count < 0) throw new InvalidIteratorError(BACKWARD_RANGE);
    return count;
  }

  /** @internal Yields a moving clone of this iterator at each item up to `last`. */
  *walkTo(last: StlIterator<unknown, K, V>): Generator<this, void> {
    const goal = this.#goalAt(last);
    for (const walker = this.clone(); !walker.cursor.equals(goal); walker.next()) {
      if (walker.atEnd()) throw new InvalidIteratorError(BACKWARD_RANGE);
      yield walker;
    }
  }

  /** @internal A cursor at the item that `value()` gives. As in C++, a backward iterator stands one place after it. */
  itemCursor(): Cursor<K, V> {
    if (this.direction() > 0) return this.cursor;
    return this.cursor.at(this.atEnd() ? END : this.cursor.positionAfter(-1));
  }

  /** @internal Whether it is an array's. */
  jumpsAtOnce(): boolean {
    return this.cursor.owner.maker.randomAccess;
  }

  /** @internal Whether `setValue` works. */
  canWrite(): boolean {
    return false;
  }

  /** @internal The type of what `value()` gives, where it is one element. */
  itemType(): ElementType<Item> | undefined {
    return undefined;
  }

  /** @internal */
  sceneAddress(): Address {
    return this.cursor.sceneAddress();
  }

  /** @internal */
  atEnd(): boolean {
    if (this.direction() > 0) return this.cursor.position === END;
    this.cursor.requireAlive();
    return (this.cursor.block?.previous(this.cursor.position) ?? END) === END;
  }

  /** @internal 1 where `next` goes forward through the block, -1 where it goes backward. */
  direction(): number {
    return 1;
  }

  #goalAt(last: StlIterator<unknown, K, V>): Cursor<K, V> {
    const goal = this.#cursorOfPeer(last, "A range");
    goal.requireAlive();
    this.cursor.requireAlive();
    if (goal.block === this.cursor.block || (goal.isLooseEnd && goal.owner === this.cursor.owner))
      return goal;
    throw new InvalidIteratorError(
      "The two ends of this range lie in different containers, or in different blocks.",
    );
  }

  #cursorOfPeer(other: StlIterator<unknown, K, V>, user: string): Cursor<K, V> {
    const cursor = cursorOf(other, user);
    if (other.direction() === this.direction()) return cursor;
    throw new InvalidIteratorError(`${user} cannot mix a forward and a backward iterator.`);
  }

  #move(steps: number): this {
    this.cursor.move(steps * this.direction());
    return this;
  }
}

/** @internal */
export function cursorOf<K, V>(iterator: StlIterator<unknown, K, V>, user: string): Cursor<K, V> {
  if (iterator instanceof StlIterator) return iterator.cursor;
  throw new InvalidArgumentError(`${user} needs an STL-style iterator, but got ${describeValue(iterator)}.`);
}

/** @internal A backward iterator's cursor stands one item off. */
export function forwardCursorOf<K, V>(iterator: StlIterator<unknown, K, V>, user: string): Cursor<K, V> {
  const cursor = cursorOf(iterator, user);
  if (iterator.direction() > 0) return cursor;
  throw new InvalidIteratorError(`${user} needs a forward iterator, but got a backward one.`);
}

/** Reads the items of a dictionary: C++'s `const_iterator`. */
export class ConstIterator<K, V, W extends Way = "both"> extends StlIterator<V, K, V, W> {
  /** The item's key. Throws at the end. O(1). Never detaches. */
  key(): K {
    return readKey(this.cursor);
  }

  /** The item's value, to read. Throws at the end. O(1). Never detaches. */
  value(): V {
    return readValue(this.cursor);
  }

  /** @internal */
  override itemType(): ElementType<V> | undefined {
    return this.cursor.block?.schema.valueType;
  }
}

/** Reads and writes the items of a dictionary: C++'s `iterator`. */
export class MutableIterator<K, V, W extends Way = "both"> extends ConstIterator<K, V, W> {
  /** The stored value itself: changing an object changes the item. Throws at the end. O(1). Never detaches. */
  override value(): V {
    return borrowValue(this.cursor);
  }

  /**
   * Replaces the item's value: `*it = value`. O(1). Never detaches, so a copy of the container that was taken
   * after this iterator changes too.
   */
  setValue(value: V): void {
    writeValue(this.cursor, value);
  }

  /** @internal */
  override canWrite(): boolean {
    return true;
  }
}

/** Reads the items of a set. */
export class SetIterator<T, W extends Way = "both"> extends StlIterator<T, T, unknown, W> {
  /** Never set. It keeps a backward iterator from passing as this one. */
  declare protected readonly forward: true;

  /** The item. Throws at the end. O(1). Never detaches. */
  value(): T {
    return readKey(this.cursor);
  }

  /** @internal */
  override itemType(): ElementType<T> | undefined {
    return this.cursor.block?.schema.keyType;
  }
}

/** Reads the items of a set from last to first. As in C++, it stands one place after the item that it gives. */
export class ReverseSetIterator<T> extends StlIterator<T, T, unknown, "both"> {
  /** The item. Throws at the end of the reversed walk. O(1) on average. Never detaches. */
  value(): T {
    return readKey(this.itemCursor());
  }

  /** The forward iterator under this one, one item further on. O(1). Never detaches. */
  base(): SetIterator<T> {
    return new SetIterator(this.clone().cursor);
  }

  /** @internal */
  override itemType(): ElementType<T> | undefined {
    return this.cursor.block?.schema.keyType;
  }

  /** @internal */
  override direction(): number {
    return -1;
  }
}

/** Reads the keys of a dictionary: C++'s `key_iterator`. */
export class KeyIterator<K, V, W extends Way = "both"> extends StlIterator<K, K, V, W> {
  /** The key. Throws at the end. O(1). Never detaches. */
  value(): K {
    return readKey(this.cursor);
  }

  /** The const iterator at the same item. O(1). Never detaches. */
  base(): ConstIterator<K, V, W> {
    return new ConstIterator(this.clone().cursor);
  }

  /** @internal */
  override itemType(): ElementType<K> | undefined {
    return this.cursor.block?.schema.keyType;
  }
}

/** Reads a dictionary as pairs: C++'s `const_key_value_iterator`. */
export class ConstKeyValueIterator<K, V, W extends Way = "both"> extends StlIterator<[K, V], K, V, W> {
  /** The item as `[key, value]`. Throws at the end. O(1). Never detaches. */
  value(): [K, V] {
    const item = this.base();
    return [item.key(), item.value()];
  }

  /** The const iterator at the same item. O(1). Never detaches. */
  base(): ConstIterator<K, V, W> {
    return new ConstIterator(this.clone().cursor);
  }
}

/** Gives a dictionary's keys with the stored values themselves: C++'s `key_value_iterator`. */
export class KeyValueIterator<K, V, W extends Way = "both"> extends ConstKeyValueIterator<K, V, W> {
  /** The writing iterator at the same item. O(1). Never detaches. */
  override base(): MutableIterator<K, V, W> {
    return new MutableIterator(this.clone().cursor);
  }
}

refuseToWrite(
  ConstIterator,
  "setValue",
  "it is a const iterator. Use begin() or find() on the container itself",
);
refuseToWrite(
  KeyIterator,
  "setValue",
  "keys never change in place. Remove the item, and insert it under the new key",
);
refuseToWrite(
  ConstKeyValueIterator,
  "setValue",
  "it gives [key, value] pairs. Use begin() or find() on the container itself",
);
refuseToWrite(SetIterator, "setValue", ITEMS_ARE_KEYS);
refuseToWrite(ReverseSetIterator, "setValue", ITEMS_ARE_KEYS);
