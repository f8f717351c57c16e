import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { Reference } from "../iterators/reference.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { forwardCursorOf } from "../iterators/stl.ts";
import { splitType } from "../sequences/arguments.ts";
import { entryAt, reachOwn, reserve, resize } from "../sequences/array-access.ts";
import type { Inserted } from "../sequences/indexed-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import { Sequence } from "../sequences/sequence.ts";
import type { signature } from "../sharing/signature.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { QVALUEVECTOR } from "./rules.ts";

/** Qt 3's array. Appending grows it by half, and a detach leaves no free slot. */
export class QValueVector<T> extends Sequence<T, ArrayBlock<T>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt3 vector", T, { ref: number; capacity: number }];

  /** `size` copies of `value`, or of the type's default, in a block of its own. Without `type`, each item goes by its runtime type. O(size). */
  constructor(type?: TypeSpec<T>, size?: number, value?: NoInfer<T>);
  /** `size` copies of `value`, with the type left open. O(size). */
  constructor(size: number, value: T);
  constructor(...parameters: unknown[]) {
    const [type, contents] = splitType<T>(parameters);
    super(QVALUEVECTOR, type);
    this.construct(contents);
  }

  /** A vector of just these items. O(n). */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QValueVector<T> {
    return new QValueVector(typeFor(items, type)).filledFrom(items);
  }

  /** The element type for such vectors, to put them into another container. O(1). */
  static type<T>(type?: TypeSpec<T>): ElementType<QValueVector<T>> {
    return sequenceType(QVALUEVECTOR, type, (itemType) => new QValueVector(itemType));
  }

  /** Another name for `size`. O(1). Never detaches. */
  count(): number {
    return this.size();
  }

  /** How many items fit before the next reallocation. O(1). Never detaches. */
  capacity(): number {
    return this.block.capacity;
  }

  /** The stored item at `index` itself. Throws if there is none. O(1). Detaches. */
  at(index: number): T {
    return this.handOut(reachOwn(this, index, "at"));
  }

  /** A reference to the item at `index`: C++'s non-const `operator[]`. Throws if there is none. O(1). Detaches. */
  entry(index: number): Reference<T> {
    return entryAt(this, index);
  }

  /** Another name for `push_back`. Amortized O(1). Detaches. */
  append(value: T): void {
    this.putLast("append", value);
  }

  /** Removes the last item, if there is one. O(1). Detaches. */
  override pop_back(): void {
    if (this.isEmpty()) this.unshare("pop_back");
    else super.pop_back();
  }

  /** Adds a value, or so many copies, before an iterator, and returns one at the first. O(n). Never detaches: it throws while a copy shares the block. */
  insert(before: ConstSequenceIterator<T, "random">, ...what: Inserted<T>): SequenceIterator<T, "random"> {
    return this.iteratorAt(this.putBefore(forwardCursorOf(before, "insert()"), what));
  }

  /** Makes the capacity `count`, if it is less. O(n). Detaches only then. */
  reserve(count: number): void {
    reserve(this, count);
  }

  /** Removes items from the end, or adds copies of `value` or defaults there, until there are `size`. O(n). Detaches. */
  resize(size: number, ...value: [] | [value: T]): void {
    resize(this, size, value);
  }
}
