import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { forwardCursorOf } from "../iterators/stl.ts";
import { LinkedRules } from "../sequences/linked-rules.ts";
import { QtSequence } from "../sequences/qt-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { LinkedList } from "../structures/linked/linked-list.ts";

const QLINKEDLIST = new LinkedRules("QLinkedList");

/** Qt 5's doubly linked list: a ring of nodes with a sentinel. It has no indexes, and an iterator lasts as long as its node. */
export class QLinkedList<T> extends QtSequence<T, LinkedList<T>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt5 linked list", T, { ref: number }];

  /** An empty list, with no block yet. Without `type`, each item goes by its runtime type. O(1). */
  constructor(type?: TypeSpec<T>) {
    super(QLINKEDLIST, type);
  }

  /** A list of these items, as from an initializer list. O(n). */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QLinkedList<T> {
    return new QLinkedList(typeFor(items, type)).filledFrom(items);
  }

  /** The element type for such lists, to put them into another container. O(1). */
  static type<T>(type?: TypeSpec<T>): ElementType<QLinkedList<T>> {
    return sequenceType(QLINKEDLIST, type, (itemType) => new QLinkedList(itemType));
  }

  /** Links a node in at the end, or one for each item of another list: C++'s `+=`. With types left open, an empty list takes a list as one item. O(1) a node. Detaches. */
  append(valueOrList: T | Like<this>): void {
    this.appendEither(valueOrList);
  }

  /** The STL's name for `prepend`. O(1). Detaches. */
  push_front(value: T): void {
    this.putFirst("push_front", value);
  }

  /** Links a node in before the iterator's, and returns an iterator at it. O(1). Detaches. */
  insert(before: ConstSequenceIterator<T, "stepwise">, value: T): SequenceIterator<T, "stepwise"> {
    return this.iteratorAt(this.putBefore(forwardCursorOf(before, "insert()"), [value]));
  }

  /** Unlinks the first node. Throws if there is none. O(1). Detaches. */
  removeFirst(): void {
    this.removeEnd("removeFirst", "first");
  }

  /** The STL's name for `removeFirst`. O(1). Detaches. */
  pop_front(): void {
    this.removeEnd("pop_front", "first");
  }

  /** Unlinks the first node, and returns its item. Throws if there is none. O(1). Detaches. */
  takeFirst(): T {
    return this.takeEnd("takeFirst", "first");
  }

  /** Unlinks the last node, and returns its item. Throws if there is none. O(1). Detaches. */
  takeLast(): T {
    return this.takeEnd("takeLast", "last");
  }

  /** Whether there is a first node, and it holds `value`. O(1). Never detaches. */
  startsWith(value: T): boolean {
    return this.hasAtEnd("first", value);
  }

  /** Whether there is a last node, and it holds `value`. O(1). Never detaches. */
  endsWith(value: T): boolean {
    return this.hasAtEnd("last", value);
  }

  /** A new list with the items of both: C++'s `+`. O(n). Never detaches this one. */
  plus(other: Like<this>): this {
    return this.joinedWith(other);
  }

  /** Whether both lists have the same nodes, or both have no block. O(1). Never detaches. */
  isSharedWith(other: Like<this>): boolean {
    return this.sharesWith(other);
  }

  /** Whether this list has a block that no other shares. O(1). Never detaches. */
  isDetached(): boolean {
    return this.handle.block?.ref === 1;
  }

  /** Gives this list nodes of its own, or a first block. Detaches: O(n) if the block is shared, else O(1). */
  detach(): void {
    this.unshare("detach");
  }

  /** Exchanges the two lists' blocks. O(1). Never detaches. */
  swap(other: this): void {
    this.swapBlocks(other);
  }
}
