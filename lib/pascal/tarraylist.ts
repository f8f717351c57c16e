import type { TypeSpec } from "../elements/element-type.ts";
import { itemTypeOf, splitType } from "../sequences/arguments.ts";
import { TArrayListIterator } from "./index-iterators.ts";
import type { ArrayLayout } from "./layouts.ts";
import { PascalArray } from "./pascal-array.ts";
import { typeName } from "./pascal-container.ts";
import { sortArray } from "./sorts.ts";

/** An array that grows by doubling. Each row of a TMultiArray is one. */
export class TArrayList<T> extends PascalArray<T, ArrayLayout<T>> {
  /** An empty array with room for `length` items, or for 16 if that is 0. O(length). */
  constructor(type: TypeSpec<T>, length?: number);
  /** The same, for items that go by their runtime types. O(length). */
  constructor(length?: number);
  constructor(...parameters: unknown[]) {
    const [type, [length]] = splitType<T>(parameters);
    const itemType = itemTypeOf("TArrayList", type);
    super(typeName("TArrayList", itemType), itemType, length);
  }

  /** Adds an item after the last, and returns true. Amortised O(1). */
  append(value: T): boolean {
    return this.insert(this.block.size, value);
  }

  /** Adds an item before the first, and returns true. O(n). */
  prepend(value: T): boolean {
    return this.insert(0, value);
  }

  /** Adds an item at `index`. For an index outside 0 to `length()` it returns false instead. O(n). */
  insert(index: number, value: T): boolean {
    this.itemType.check(value, this.block.schema, "value");
    if (!this.canInsertAt(index)) return false;
    this.withStored(this.itemType, value, "value", (stored) => this.put(index, stored));
    return true;
  }

  /** Replaces the item at `index`. Outside the range it throws EIndexOutOfRangeException. O(1). */
  setValue(index: number, value: T): void {
    const { block } = this;
    this.requireIndex(index, "setValue");
    this.withStored(this.itemType, value, "value", (stored) => block.overwrite(block.reach(index), stored));
  }

  /** The index of the first item that equals `value`, or -1. O(n). */
  indexOf(value: T): number {
    const { block } = this;
    this.itemType.check(value, block.schema, "value");
    for (let index = 0; index < block.size; index++)
      if (block.hasValue(block.positionOf(index), value)) return index;
    return -1;
  }

  /** Sorts by a quicksort around the last item. Iterators keep their indexes. Not stable. O(n log n), at worst O(n²). */
  sort(): void {
    this.change(() => sortArray(this.block));
  }

  /** An iterator at the index 0. O(1). */
  firstEntry(): TArrayListIterator<T> {
    return this.iteratorAt(0);
  }

  /** An iterator at the index `length()` - 1. O(1). */
  lastEntry(): TArrayListIterator<T> {
    return this.iteratorAt(this.block.size - 1);
  }

  /** @internal */
  iteratorAt(index: number): TArrayListIterator<T> {
    return new TArrayListIterator(this, index);
  }
}
