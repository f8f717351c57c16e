import { describeValue } from "../arguments.ts";
import { InvalidArgumentError } from "../errors.ts";
import { valueOf } from "../iterators/access.ts";
import type { Reference } from "../iterators/reference.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { StlIterator, forwardCursorOf } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { requireIndex, requireInteger, requireRun, requireSize } from "./arguments.ts";
import { entryAt, reachOwn, reserve, viewAt } from "./array-access.ts";
import type { ArrayRules } from "./array-rules.ts";
import { QtSequence } from "./qt-sequence.ts";

/** What `insert` takes after the place: one value, or a number of copies and the value. */
export type Inserted<T> = [value: T] | [count: number, value: T];

/** The arrays of Qt 5 and Qt 6. `Missing` is what `value` gives for an index without an item. */
export abstract class IndexedSequence<T, Missing> extends QtSequence<T, ArrayBlock<T>> {
  /** @internal */
  declare readonly rules: ArrayRules;

  /** Another name for `size`. O(1). Never detaches. */
  length(): number {
    return this.size();
  }

  /** How many slots the storage has, free ones in front included. O(1). Never detaches. */
  capacity(): number {
    return this.handle.block?.capacity ?? 0;
  }

  /** The item at `index`, to read. Throws if there is none. O(1). Never detaches. */
  at(index: number): T {
    return viewAt(this, index, "at");
  }

  /** A copy of the item at `index`, or if there is none the type's default. O(1). Never detaches. */
  value(index: number): T | Missing;
  /** A copy of the item at `index`, or if there is none of `fallback`. O(1). Never detaches. */
  value(index: number, fallback: T): T;
  value(index: number, ...fallback: T[]): T | Missing {
    if (fallback.length > 0) this.checkItem(fallback[0]);
    if (requireInteger(index, "index", "value") < this.size() && index >= 0)
      return valueOf(this.block, this.block.reach(index), "copy");
    return fallback.length > 0 ? this.itemType.copy(fallback[0]) : this.itemType.create();
  }

  /** A reference to the item at `index`: C++'s non-const `operator[]`. Throws if there is none. O(1). Detaches. */
  entry(index: number): Reference<T> {
    return entryAt(this, index);
  }

  /** Overwrites the item at `index`. Throws if there is none. O(1). Detaches. */
  replace(index: number, value: T): void {
    this.requireWritable("replace");
    requireIndex(index, this.size(), "replace");
    this.withCopies(1, [value], ([stored]) => {
      const position = reachOwn(this, index, "replace");
      this.block.overwrite(position, stored);
    });
  }

  /** The index of the first item equal to `value` from `from` on, or -1. A negative start counts from the end. O(n). Never detaches. */
  indexOf(value: T, from = 0): number {
    const start = requireInteger(from, "start", "indexOf") < 0 ? Math.max(0, from + this.size()) : from;
    return this.indexOfMatch(value, start, false);
  }

  /** The index of the last item equal to `value` up to `from`, or -1. A negative start counts from the end. O(n). Never detaches. */
  lastIndexOf(value: T, from = -1): number {
    const size = this.size();
    const start = requireInteger(from, "start", "lastIndexOf") < 0 ? from + size : Math.min(from, size - 1);
    return this.indexOfMatch(value, start, true);
  }

  /** Removes `count` items from `index` on, and keeps the capacity. O(n), as those behind shift; at the front of a QList none do. Detaches, unless `count` is 0. */
  remove(index: number, count = 1): void {
    const handle = this.writableHandle("remove");
    if (count === 1) requireIndex(index, this.size(), "remove");
    else requireRun(index, count, this.size(), "remove");
    this.rules.remove(handle, handle.block?.positionOf(index) ?? END, count, "other");
  }

  /** Makes room for `count` items, so that adding them needs no reallocation. O(n). Detaches if it takes new storage. */
  reserve(count: number): void {
    reserve(this, count);
  }

  /** Gives up the free slots. O(n). Detaches if it takes new storage, as a shared QList always does. */
  squeeze(): void {
    this.rules.squeeze(this.writableHandle("squeeze"));
  }

  /** The STL's name for `squeeze`. O(n). Detaches as that does. */
  shrink_to_fit(): void {
    this.squeeze();
  }

  /** @internal The body of `insert`. Returns the position of the first new item. */
  protected insertAt(place: number | ConstSequenceIterator<T>, what: Inserted<T>): Position {
    if (place instanceof StlIterator) return this.putBefore(forwardCursorOf(place, "insert()"), what);
    const locate = (): Position => {
      const index = requireIndex(place, this.size(), "insert", this.size());
      return this.handle.block?.positionOf(index) ?? END;
    };
    if (what.length === 2)
      return this.put("insert", what[1], requireSize(what[0], "insert"), "copies", locate);
    return this.put("insert", what[0], 1, "index", locate);
  }

  /** @internal `insertAt` where only the iterator form returns an iterator. */
  protected insertedAt(
    place: number | ConstSequenceIterator<T>,
    what: Inserted<T>,
  ): SequenceIterator<T> | undefined {
    const position = this.insertAt(place, what);
    return typeof place === "number" ? undefined : this.iteratorAt(position);
  }

  /** @internal The body of `removeIf`. Every item is tested before the first goes. */
  protected removeWhere(predicate: (item: T) => boolean): number {
    if (typeof predicate !== "function")
      throw new InvalidArgumentError(`removeIf() needs a function, but got ${describeValue(predicate)}.`);
    const handle = this.writableHandle("removeIf");
    const { block } = handle;
    const unwanted: Position[] = [];
    block?.guard(() => {
      for (const at of block.walk()) if (predicate(valueOf(block, at, "view"))) unwanted.push(at);
    });
    this.rules.removeEach(handle, unwanted);
    return unwanted.length;
  }

  /** @internal */
  private indexOfMatch(value: T, start: number, backward: boolean): number {
    const { block } = this.handle;
    const found = this.search(value, block && start >= 0 ? block.positionOf(start) : END, backward);
    return found === END ? -1 : this.block.indexAt(found);
  }
}
