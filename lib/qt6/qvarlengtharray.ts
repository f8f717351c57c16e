import { requireWholeNumber } from "../arguments.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { MOST_ITEMS, splitType } from "../sequences/arguments.ts";
import { resize } from "../sequences/array-access.ts";
import type { ArrayRules } from "../sequences/array-rules.ts";
import { IndexedSequence, type Inserted } from "../sequences/indexed-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import { END } from "../sharing/block.ts";
import type { Like, signature } from "../sharing/signature.ts";
import { DEFAULT_PREALLOC, varLengthRules } from "./var-length-rules.ts";

function rulesFor(prealloc: unknown = DEFAULT_PREALLOC): ArrayRules {
  return varLengthRules(
    requireWholeNumber(prealloc, "The inline capacity of a QVarLengthArray", 1, MOST_ITEMS),
  );
}

export class QVarLengthArray<T, Missing = undefined> extends IndexedSequence<T, Missing> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt6 inline array", T, { capacity: number }];

  /** @internal */
  constructor(...parameters: unknown[]) {
    const [type, [prealloc]] = splitType<T>(parameters);
    super(rulesFor(prealloc), type);
  }

  /** @internal */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>, prealloc?: number): QVarLengthArray<T> {
    return new QVarLengthArray<T>(typeFor(items, type), prealloc).filledFrom(items);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>, prealloc?: number): ElementType<QVarLengthArray<T>> {
    return sequenceType(rulesFor(prealloc), type, (itemType) => new QVarLengthArray<T>(itemType, prealloc));
  }

  /** A second array with copies of the items, and no more heap than they need. O(n). It is never shared, so it never detaches. */
  override copy(): this {
    return super.copy();
  }

  /** Replaces the items with copies of those of `other`: C++'s `=`. The heap storage of a `move()` is taken over. O(n). Never detaches. */
  override assign(other: Like<this>): this {
    const handle = this.writableHandle("assign");
    this.withOperand(other, "assign", (source) => {
      if (source.handle === handle) return;
      const moved = source.handle.expiring && !source.readOnly;
      const { capacity, inlineCapacity } = source.block;
      if (moved && source.rules === this.rules && capacity > inlineCapacity) handle.swap(source.handle);
      else {
        this.withItemsOf(source, (items) => {
          this.clear();
          this.rules.insert(handle, END, items, "contents");
        });
      }
      if (moved) source.clear();
    });
    return this;
  }

  /** Adds an item at the end, and doubles a full array. Amortized O(1). Never detaches. */
  append(value: T): void {
    this.putLast("append", value);
  }

  /** Adds a value, or so many copies, at an index. A full array grows by just that much. O(n). Never detaches. */
  insert(index: number, ...what: Inserted<T>): void;
  /** The same before an iterator. Returns one at the first new item. O(n). Never detaches. */
  insert(before: ConstSequenceIterator<T, "random">, ...what: Inserted<T>): SequenceIterator<T, "random">;
  insert(place: number | ConstSequenceIterator<T>, ...what: Inserted<T>): SequenceIterator<T> | undefined {
    return this.insertedAt(place, what);
  }

  /** Makes the size `size`. New items are copies of `value`, or defaults where Qt leaves them unset. O(n). Never detaches. */
  resize(size: number, ...value: [] | [value: T]): void {
    resize(this, size, value);
  }

  /** Removes the items for which `predicate` holds, and returns how many. O(n). Never detaches. */
  removeIf(predicate: (item: T) => boolean): number {
    return this.removeWhere(predicate);
  }
}
