import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { requireIndex, requireRun, requireSize, splitType } from "../sequences/arguments.ts";
import { resize } from "../sequences/array-access.ts";
import type { ArrayRules } from "../sequences/array-rules.ts";
import type { Inserted } from "../sequences/indexed-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import { Vector } from "../sequences/vector.ts";
import type { signature } from "../sharing/signature.ts";
import { QLIST, QQUEUE, QSTACK } from "./list-rules.ts";

/** What QList, QStack and QQueue are made of. They can share one another's blocks. */
export abstract class List<T, Missing> extends Vector<T, Missing> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly [
    "sequence",
    "qt6 list",
    T,
    { ref: number; capacity: number; offset: number },
  ];

  /** @internal */
  constructor(rules: ArrayRules, parameters: unknown[]) {
    const [type, contents] = splitType<T>(parameters);
    super(rules, type);
    this.construct(contents);
  }

  /** Adds a value, or so many copies of it, before an index or iterator, and returns an iterator at the first. O(n), but amortized O(1) at either end. Detaches. */
  insert(
    before: number | ConstSequenceIterator<T, "random">,
    ...what: Inserted<T>
  ): SequenceIterator<T, "random"> {
    return this.iteratorAt(this.insertAt(before, what));
  }

  /** Removes items from the end, or adds copies of `value` or defaults there, until there are `size`. O(n). Detaches. */
  resize(size: number, ...value: [] | [value: T]): void {
    resize(this, size, value);
  }

  /** Removes the items for which `predicate` holds, and returns how many. O(n). Detaches only if there are any. */
  removeIf(predicate: (item: T) => boolean): number {
    return this.removeWhere(predicate);
  }

  /** The stored first item itself. Throws if there is none. O(1). Detaches. */
  override first(): T;
  /** A new list of the first `count` items. Throws if there are fewer. O(count). Never detaches. */
  override first(count: number): this;
  override first(count?: number): T | this {
    if (count === undefined) return super.first();
    requireRun(0, count, this.size(), "first");
    return this.slice("first", 0, count);
  }

  /** The stored last item itself. Throws if there is none. O(1). Detaches. */
  override last(): T;
  /** A new list of the last `count` items. Throws if there are fewer. O(count). Never detaches. */
  override last(count: number): this;
  override last(count?: number): T | this {
    if (count === undefined) return super.last();
    const from = Math.max(0, this.size() - requireSize(count, "last"));
    requireRun(from, count, this.size(), "last");
    return this.slice("last", from, count);
  }

  /** A new list of `count` items from `index` on, or of all the rest. Unlike `mid`, it throws if there are fewer. O(count). Never detaches. */
  sliced(index: number, count?: number): this {
    const size = this.size();
    const length = count ?? size - requireIndex(index, size, "sliced", size);
    requireRun(index, length, size, "sliced");
    return this.slice("sliced", index, length);
  }

  /** Another name for `toList`. O(n). Never detaches. */
  toVector(): T[] {
    return this.toList();
  }
}

export class QList<T, Missing = undefined> extends List<T, Missing> {
  /** @internal */
  constructor(...parameters: unknown[]) {
    super(QLIST, parameters);
  }

  /** @internal */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QList<T> {
    return new QList<T>(typeFor(items, type)).filledFrom(items);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>): ElementType<QList<T>> {
    return sequenceType(QLIST, type, (itemType) => new QList<T>(itemType));
  }
}

export class QStack<T, Missing = undefined> extends List<T, Missing> {
  /** @internal */
  constructor(...parameters: unknown[]) {
    super(QSTACK, parameters);
  }

  /** @internal */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QStack<T> {
    return new QStack<T>(typeFor(items, type)).filledFrom(items);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>): ElementType<QStack<T>> {
    return sequenceType(QSTACK, type, (itemType) => new QStack<T>(itemType));
  }

  /** Puts an item on top, at the end. Amortized O(1). Detaches. */
  push(value: T): void {
    this.putLast("push", value);
  }

  /** Removes the top item, and returns it. Throws if there is none. O(1). Detaches. */
  pop(): T {
    return this.takeEnd("pop", "last");
  }

  /** The stored top item itself. Throws if there is none. O(1). Detaches. */
  top(): T {
    return this.lendEnd("top", "last");
  }
}

export class QQueue<T, Missing = undefined> extends List<T, Missing> {
  /** @internal */
  constructor(...parameters: unknown[]) {
    super(QQUEUE, parameters);
  }

  /** @internal */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QQueue<T> {
    return new QQueue<T>(typeFor(items, type)).filledFrom(items);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>): ElementType<QQueue<T>> {
    return sequenceType(QQUEUE, type, (itemType) => new QQueue<T>(itemType));
  }

  /** Adds an item at the end of the queue. Amortized O(1). Detaches. */
  enqueue(value: T): void {
    this.putLast("enqueue", value);
  }

  /** Removes the item at the head, and returns it. Throws if there is none. O(1). Detaches. */
  dequeue(): T {
    return this.takeFront("dequeue");
  }

  /** The stored item at the head itself. Throws if there is none. O(1). Detaches. */
  head(): T {
    return this.lendEnd("head", "first");
  }
}
