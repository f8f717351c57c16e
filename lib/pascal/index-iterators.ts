// The iterators that are an index: those of TArrayList and TMultiArray.
import { PointerStyle, type Address } from "../trace/cells.ts";
import { Traceable } from "../trace/tracer.ts";
import type { PascalArray } from "./pascal-array.ts";
import type { TArrayList } from "./tarraylist.ts";

/** An index into an array. It never dies, and may step outside the range and back. */
export abstract class IndexIterator<Item> extends Traceable {
  /** @internal */
  protected readonly at: number;
  readonly #array: PascalArray<Item, object>;
  readonly #address: Address;

  /** @internal */
  constructor(array: PascalArray<Item, object>, index: number) {
    super();
    this.at = index;
    this.#array = array;
    this.#address = array.pointers?.make(PointerStyle.iterator, index) ?? 0;
  }

  /** Whether the array has an item at this index now. O(1). */
  hasValue(): boolean {
    return this.#array.hasIndex(this.at, "hasValue");
  }

  /** The item at this index. Outside the range it throws EIndexOutOfRangeException. O(1). */
  value(): Item {
    return this.#array.value(this.at);
  }

  /** The item at this index, or `undefined` outside the range. O(1). */
  valueOptional(): Item | undefined {
    return this.#array.valueOptional(this.at);
  }

  /** The index. Outside the range it throws EIndexOutOfRangeException. O(1). */
  index(): number {
    return this.#array.requireIndex(this.at, "index");
  }

  /** The index, or `undefined` outside the range. O(1). */
  indexOptional(): number | undefined {
    return this.hasValue() ? this.at : undefined;
  }

  /** A new iterator at the next index. This one stays: write `it = it.next()`. O(1). */
  next(): this {
    return this.#array.iteratorAt(this.at + 1) as this;
  }

  /** A new iterator at the previous index. This one stays. O(1). */
  prev(): this {
    return this.#array.iteratorAt(this.at - 1) as this;
  }

  /** @internal */
  sceneAddress(): Address {
    return this.#address;
  }
}

/** An iterator of a TMultiArray. Its value is a row. */
export class TMultiArrayIterator<T> extends IndexIterator<TArrayList<T>> {}

/** An iterator of a TArrayList. */
export class TArrayListIterator<T> extends IndexIterator<T> {
  readonly #list: TArrayList<T>;

  /** @internal */
  constructor(list: TArrayList<T>, index: number) {
    super(list, index);
    this.#list = list;
  }

  /** Replaces the item at this index. Outside the range it throws EIndexOutOfRangeException. O(1). */
  setValue(value: T): void {
    this.#list.setValue(this.at, value);
  }
}
