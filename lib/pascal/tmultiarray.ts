import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { itemTypeOf, splitType } from "../sequences/arguments.ts";
import { TMultiArrayIterator } from "./index-iterators.ts";
import type { ArrayLayout } from "./layouts.ts";
import { PascalArray, capacityFor } from "./pascal-array.ts";
import { HeldType, typeName } from "./pascal-container.ts";
import { TArrayList } from "./tarraylist.ts";

/** An array of rows, each a TArrayList with a size and a capacity of its own. A removed row stays usable. */
export class TMultiArray<T> extends PascalArray<TArrayList<T>, ArrayLayout<unknown>> {
  readonly #cellType: ElementType<T>;

  /** An array without rows, with room for `length` of them, or for 16 if that is 0. O(length). */
  constructor(type: TypeSpec<T>, length?: number);
  /** The same, for items that go by their runtime types. O(length). */
  constructor(length?: number);
  constructor(...parameters: unknown[]) {
    const [type, [length]] = splitType<T>(parameters);
    const cellType = itemTypeOf("TMultiArray", type);
    const rowType = new HeldType(typeName("TArrayList", cellType), () => new TArrayList(cellType));
    super(typeName("TMultiArray", cellType), rowType, length);
    this.#cellType = cellType;
  }

  /** Adds an empty row after the last, with room for `length` items or else 16, and returns true. Amortised O(length). */
  append(length = 0): boolean {
    return this.insert(this.block.size, length);
  }

  /** Adds an empty row before the first, with room for `length` items or else 16, and returns true. O(rows + length). */
  prepend(length = 0): boolean {
    return this.insert(0, length);
  }

  /** Adds an empty row at `index`. For an index outside 0 to `length()` it returns false instead. O(rows + length). */
  insert(index: number, length = 0): boolean {
    capacityFor(length);
    if (!this.canInsertAt(index)) return false;
    this.change(() => this.put(index, this.itemType.store(new TArrayList(this.#cellType, length))));
    return true;
  }

  /** An iterator at the row 0. O(1). */
  firstEntry(): TMultiArrayIterator<T> {
    return this.iteratorAt(0);
  }

  /** An iterator at the row `length()` - 1. O(1). */
  lastEntry(): TMultiArrayIterator<T> {
    return this.iteratorAt(this.block.size - 1);
  }

  /** @internal */
  iteratorAt(index: number): TMultiArrayIterator<T> {
    return new TMultiArrayIterator<T>(this, index);
  }
}
