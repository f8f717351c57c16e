// The STL-style iterators of arrays and linked lists.
import type { ElementType } from "../elements/element-type.ts";
import type { Access } from "../structures/sequence-block.ts";
import { borrowValue, readValue, writeValue } from "./access.ts";
import { refuseToWrite } from "./refusals.ts";
import { StlIterator } from "./stl.ts";

/** Reads the items of a sequence, in either direction. */
export abstract class ItemIterator<T, A extends Access = Access> extends StlIterator<T, unknown, T, "both"> {
  /** Never set. It tells an array's iterator from a linked list's. */
  declare protected readonly access: A;

  /** The item, to read. Throws at the end. O(1). Never detaches. */
  value(): T {
    return readValue(this.itemCursor());
  }

  /** @internal */
  override itemType(): ElementType<T> | undefined {
    return this.cursor.block?.schema.valueType;
  }
}

/** Reads the items of a sequence: C++'s `const_iterator`. */
export class ConstSequenceIterator<T, A extends Access = Access> extends ItemIterator<T, A> {
  /** Never set. It keeps a backward iterator from passing as this one. */
  declare protected readonly forward: true;
}

/** Reads and writes the items of a sequence: C++'s `iterator`. */
export class SequenceIterator<T, A extends Access = Access> extends ConstSequenceIterator<T, A> {
  /** The stored item itself: changing an object changes the item. Throws at the end. O(1). Never detaches. */
  override value(): T {
    return borrowValue(this.cursor);
  }

  /** Replaces the item: `*it = value`. O(1). Never detaches, so a copy taken after this iterator changes too. */
  setValue(value: T): void {
    writeValue(this.cursor, value);
  }

  /** @internal */
  override canWrite(): boolean {
    return true;
  }
}

/** Reads the items of a sequence from last to first: C++'s `const_reverse_iterator`. */
export class ConstReverseSequenceIterator<T, A extends Access = Access> extends ItemIterator<T, A> {
  /** The forward iterator under this one, one item further on. O(1). Never detaches. */
  base(): ConstSequenceIterator<T, A> {
    return new ConstSequenceIterator(this.clone().cursor);
  }

  /** @internal */
  override direction(): number {
    return -1;
  }
}

/** Reads and writes the items of a sequence from last to first: C++'s `reverse_iterator`. */
export class ReverseSequenceIterator<T, A extends Access = Access> extends ConstReverseSequenceIterator<
  T,
  A
> {
  /** The stored item itself. Throws at the end of the reversed walk. O(1). Never detaches. */
  override value(): T {
    return borrowValue(this.itemCursor());
  }

  /** Replaces the item. O(1). Never detaches, so a copy taken after this iterator changes too. */
  setValue(value: T): void {
    writeValue(this.itemCursor(), value);
  }

  /** The writing forward iterator under this one, one item further on. O(1). Never detaches. */
  override base(): SequenceIterator<T, A> {
    return new SequenceIterator(this.clone().cursor);
  }

  /** @internal */
  override canWrite(): boolean {
    return true;
  }
}

refuseToWrite(
  ItemIterator,
  "setValue",
  "it is a const iterator. Use begin() or rbegin() on the container itself",
);
