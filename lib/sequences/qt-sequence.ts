import {
  ConstReverseSequenceIterator,
  ReverseSequenceIterator,
  type ConstSequenceIterator,
} from "../iterators/sequence-iterators.ts";
import { END } from "../sharing/block.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";
import { Sequence } from "./sequence.ts";

/** What the sequences of Qt 5 and Qt 6 add to those of Qt 3. */
export abstract class QtSequence<T, B extends SequenceBlock<T>> extends Sequence<T, B> {
  /** A new container that takes over the items, and leaves this one empty: `std::move`. O(1). Never detaches. */
  move(): this {
    return this.moved();
  }

  /** The number of items, or in O(n) of those equal to `value`. Never detaches. */
  count(...value: [] | [value: T]): number {
    return value.length === 0 ? this.size() : this.searchAll(value[0]).length;
  }

  /** Whether an item equals `value`. O(n). Never detaches. */
  contains(value: T): boolean {
    return this.search(value) !== END;
  }

  /** Adds an item at the front. O(1) in a linked list and amortized in a QList; other arrays shift every item. Detaches. */
  prepend(value: T): void {
    this.putFirst("prepend", value);
  }

  /** Removes the last item. Throws if there is none. O(1). Detaches. */
  removeLast(): void {
    this.removeEnd("removeLast", "last");
  }

  /** Removes the items equal to `value`, and returns how many. O(n). Detaches; an array only if there are any. */
  removeAll(value: T): number {
    return this.removeEqual("removeAll", value);
  }

  /** Removes the first item equal to `value`, and returns whether there was one. O(n). Detaches; an array only if there is one. */
  removeOne(value: T): boolean {
    const handle = this.writableHandle("removeOne");
    const position = this.search(value);
    if (position === END) this.rules.removeEach(handle, []);
    else this.rules.remove(handle, position, 1, "other");
    return position !== END;
  }

  /** The STL's name for `constBegin`. O(1). Never detaches. */
  cbegin(): ConstSequenceIterator<T, B["access"]> {
    return this.constBegin();
  }

  /** The STL's name for `constEnd`. O(1). Never detaches. */
  cend(): ConstSequenceIterator<T, B["access"]> {
    return this.constEnd();
  }

  /** A backward iterator at the last item. O(1). Detaches. */
  rbegin(): ReverseSequenceIterator<T, B["access"]> {
    return this.reversed(this.end());
  }

  /** A backward iterator past the first item. O(1). Detaches. */
  rend(): ReverseSequenceIterator<T, B["access"]> {
    return this.reversed(this.begin());
  }

  /** A const backward iterator at the last item. O(1). Never detaches. */
  crbegin(): ConstReverseSequenceIterator<T, B["access"]> {
    return new ConstReverseSequenceIterator(this.cursorAt(END));
  }

  /** A const backward iterator past the first item. O(1). Never detaches. */
  crend(): ConstReverseSequenceIterator<T, B["access"]> {
    return new ConstReverseSequenceIterator(this.firstCursor());
  }

  /** @internal */
  private reversed({ cursor }: ConstSequenceIterator<T>): ReverseSequenceIterator<T, B["access"]> {
    const Class = this.readOnly ? ConstReverseSequenceIterator : ReverseSequenceIterator;
    return new Class<T, B["access"]>(cursor) as ReverseSequenceIterator<T, B["access"]>;
  }
}
