import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { Reference } from "../iterators/reference.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { StlIterator, forwardCursorOf } from "../iterators/stl.ts";
import { entryAt, reachOwn } from "../sequences/array-access.ts";
import type { Inserted } from "../sequences/indexed-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import { Sequence } from "../sequences/sequence.ts";
import { END } from "../sharing/block.ts";
import type { Like, signature } from "../sharing/signature.ts";
import type { LinkedList } from "../structures/linked/linked-list.ts";
import { QVALUELIST, QVALUESTACK } from "./rules.ts";

type ConstListIterator<T> = ConstSequenceIterator<T, "stepwise">;
type ListIterator<T> = SequenceIterator<T, "stepwise">;

/** Qt 3's list: a ring of nodes with a sentinel. An index costs a walk from the first node. */
export class QValueList<T> extends Sequence<T, LinkedList<T>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt3 list", T, { ref: number }];
  /** @internal */
  protected static readonly rules = QVALUELIST;

  /** An empty list, with a block of its own. Without `type`, each item goes by its runtime type. O(1). */
  constructor(type?: TypeSpec<T>) {
    super(new.target.rules, type);
  }

  /** A list of these items. O(n). */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QValueList<T> {
    return new QValueList(typeFor(items, type)).filledFrom(items);
  }

  /** The element type for such lists, to put them into another container. O(1). */
  static type<T>(type?: TypeSpec<T>): ElementType<QValueList<T>> {
    return sequenceType(QVALUELIST, type, (itemType) => new QValueList(itemType));
  }

  /** Another name for `size`. O(1). Never detaches. */
  count(): number {
    return this.size();
  }

  /** Adds an item at the end, and returns an iterator at it. O(1). Detaches. */
  append(value: T): ListIterator<T>;
  /** Adds the items of `other`: C++'s `+=`. With types left open, an empty list takes it as one item. O(its size). Detaches, unless `other` is empty. */
  append(other: Like<this>): this;
  append(argument: T | Like<this>): ListIterator<T> | this {
    if (!this.isListOfItems(argument)) return this.iteratorAt(this.putLast("append", argument as T));
    this.appendList("append", argument);
    return this;
  }

  /** Adds an item at the front, and returns an iterator at it. O(1). Detaches. */
  prepend(value: T): ListIterator<T> {
    return this.iteratorAt(this.putFirst("prepend", value));
  }

  /** `prepend` without the iterator. O(1). Detaches. */
  push_front(value: T): void {
    this.putFirst("push_front", value);
  }

  /** Removes the first item. Throws if there is none. O(1). Detaches. */
  pop_front(): void {
    this.removeEnd("pop_front", "first");
  }

  /** Adds an item before the iterator's, and returns an iterator at it. O(1). Never detaches: it throws while a copy shares the block. */
  insert(before: ConstListIterator<T>, value: T): ListIterator<T>;
  /** Adds `count` copies of `value` before the iterator's item. O(count). Never detaches: it throws while a copy shares the block. */
  insert(before: ConstListIterator<T>, count: number, value: T): void;
  insert(before: ConstListIterator<T>, ...what: Inserted<T>): ListIterator<T> | undefined {
    const position = this.putBefore(forwardCursorOf(before, "insert()"), what);
    return what.length === 2 ? undefined : this.iteratorAt(position);
  }

  /** Removes the iterator's item, and returns an iterator at the next. O(1). Never detaches: it throws while a copy shares the block. */
  remove(position: ConstListIterator<T>): ListIterator<T>;
  /** Removes the items equal to `value`, and returns how many. O(n). Detaches, even if there are none. */
  remove(value: T): number;
  remove(argument: ConstListIterator<T> | T): ListIterator<T> | number {
    return argument instanceof StlIterator
      ? this.erase(argument as ConstListIterator<T>)
      : this.removeEqual("remove", argument);
  }

  /** An iterator at the item at `index`. Throws if there is none. O(index). Detaches. */
  at(index: number): ListIterator<T> {
    return this.iteratorAt(reachOwn(this, index, "at"));
  }

  /** A reference to the item at `index`: C++'s non-const `operator[]`. Throws if there is none. O(index). Detaches. */
  entry(index: number): Reference<T> {
    return entryAt(this, index);
  }

  /** An iterator at the last item, or the end if there is none. O(1). Detaches. */
  fromLast(): ListIterator<T> {
    this.detachUnlessConst();
    return this.iteratorAt(this.block.previous(END));
  }

  /** An iterator at the first item equal to `value`, from `start` on if that is given, or else the end. O(n). Detaches. */
  find(...sought: [value: T] | [start: ConstListIterator<T>, value: T]): ListIterator<T> {
    if (sought.length !== 2) {
      this.checkItem(sought[0]);
      this.detachUnlessConst();
      return this.iteratorAt(this.search(sought[0]));
    }
    const start = forwardCursorOf(sought[0], "find()");
    if (this.readOnly) start.requireIn(this.block);
    else this.requireEditable(start, "find");
    return this.iteratorAt(this.search(sought[1], start.position));
  }

  /** The index of the first item equal to `value`, or -1. O(n). Never detaches. */
  findIndex(value: T): number {
    const found = this.search(value);
    return found === END ? -1 : this.block.indexAt(found);
  }

  /** How many items equal `value`. O(n). Never detaches. */
  contains(value: T): number {
    return this.searchAll(value).length;
  }

  /** A copy with the items of `other` appended: C++'s `+`. O(n). Never detaches this one. */
  plus(other: Like<this>): this {
    return this.joinedWith(other);
  }
}

/** A QValueList whose last item is the top: last in, first out. */
export class QValueStack<T> extends QValueList<T> {
  /** @internal */
  protected static override readonly rules = QVALUESTACK;

  /** A stack of these items, the last on top. O(n). */
  static override from<T>(items: Iterable<T>, type?: TypeSpec<T>): QValueStack<T> {
    return new QValueStack(typeFor(items, type)).filledFrom(items);
  }

  /** The element type for such stacks, to put them into another container. O(1). */
  static override type<T>(type?: TypeSpec<T>): ElementType<QValueStack<T>> {
    return sequenceType(QVALUESTACK, type, (itemType) => new QValueStack(itemType));
  }

  /** Links an item in on top. O(1). Detaches. */
  push(value: T): void {
    this.putLast("push", value);
  }

  /** Unlinks the top item, and returns it. Throws if there is none. O(1). Detaches. */
  pop(): T {
    return this.takeEnd("pop", "last");
  }

  /** Another name for `last`. O(1). Detaches. */
  top(): T {
    return this.lendEnd("top", "last");
  }
}
