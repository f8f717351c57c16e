import { readValue, valueOf } from "../iterators/access.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { forwardCursorOf } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";
import { SequenceCore } from "./sequence-core.ts";

/** What the arrays and linked lists of every Qt have in common. To detach is O(n) if the block is shared, and else free. */
export abstract class Sequence<T, B extends SequenceBlock<T> = SequenceBlock<T>> extends SequenceCore<T, B> {
  /** An iterator at the first item. O(1). Detaches. */
  begin(): SequenceIterator<T, B["access"]> {
    this.detachUnlessConst();
    return this.iteratorAt(this.handle.block?.first() ?? END);
  }

  /** An iterator past the last item. O(1). Detaches. */
  end(): SequenceIterator<T, B["access"]> {
    this.detachUnlessConst();
    return this.iteratorAt(END);
  }

  /** A const iterator at the first item. O(1). Never detaches. */
  constBegin(): ConstSequenceIterator<T, B["access"]> {
    return new ConstSequenceIterator(this.firstCursor());
  }

  /** A const iterator past the last item. O(1). Never detaches. */
  constEnd(): ConstSequenceIterator<T, B["access"]> {
    return new ConstSequenceIterator(this.cursorAt(END));
  }

  /** The stored first item itself. Throws if there is none. O(1). Detaches. */
  first(): T {
    return this.lendEnd("first", "first");
  }

  /** The stored last item itself. Throws if there is none. O(1). Detaches. */
  last(): T {
    return this.lendEnd("last", "last");
  }

  /** The STL's name for `first`. O(1). Detaches. */
  front(): T {
    return this.lendEnd("front", "first");
  }

  /** The STL's name for `last`. O(1). Detaches. */
  back(): T {
    return this.lendEnd("back", "last");
  }

  /** Adds one item at the end, even if it is a container like this one. O(1), amortized in an array. Detaches. */
  push_back(value: T): void {
    this.putLast("push_back", value);
  }

  /** Removes the last item. Throws if there is none. O(1). Detaches. */
  pop_back(): void {
    this.removeEnd("pop_back", "last");
  }

  /** Removes the item at `first`, or those up to `last`, and returns an iterator at the next. O(1) an item, and an array shifts those behind. Detaches. */
  erase(
    first: ConstSequenceIterator<T, B["access"]>,
    last?: ConstSequenceIterator<T, B["access"]>,
  ): SequenceIterator<T, B["access"]> {
    const cursor = forwardCursorOf(first, "erase()");
    if (last === undefined) return this.iteratorAt(this.eraseAt(cursor));
    this.requireEditable(cursor, "erase");
    return this.iteratorAt(this.rules.remove(this.handle, cursor.position, first.countTo(last), "erase"));
  }

  /** Removes all items. An array keeps its capacity, except in Qt 3. O(n). A QVector or QValueVector detaches first; the others just leave a shared block. */
  override clear(): void {
    this.rules.clear(this.writableHandle("clear"));
  }

  /** Qt's `foreach`: walks a copy that is taken when the loop starts. O(1) an item. Never detaches; raises `ref` while it runs, or copies a QVarLengthArray. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.loop(readValue);
  }

  /** @internal What a non-const overload returns. On a read-only view it is the const overload. */
  protected iteratorAt(position: Position): SequenceIterator<T, B["access"]> {
    const Class = this.readOnly ? ConstSequenceIterator : SequenceIterator;
    return new Class<T, B["access"]>(this.cursorAt(position)) as SequenceIterator<T, B["access"]>;
  }

  /** @internal */
  endDetaches(): boolean {
    return true;
  }

  /** @internal Returns the position of the next item. */
  eraseAt(cursor: Cursor): Position {
    this.requireEditable(cursor, "erase");
    cursor.requireItem("erase");
    return this.rules.remove(this.handle, cursor.position, 1, "erase");
  }

  /** @internal */
  protected lendEnd(member: string, end: "first" | "last"): T {
    this.endItem(member, end);
    this.detachUnlessConst();
    const position = this.endItem(member, end);
    this.block.trace?.reachedEnd(position, end === "last");
    return this.handOut(position);
  }

  /** @internal */
  protected removeEnd(member: string, end: "first" | "last"): void {
    const handle = this.writableHandle(member);
    this.rules.remove(handle, this.endItem(member, end), 1, end === "first" ? "first" : "other");
  }

  /** @internal */
  protected takeEnd(member: string, end: "first" | "last"): T {
    let position = this.endItem(member, end);
    let { block } = this;
    if (block.ref > 1 || block.busy || this.readOnly) {
      this.unshare(member);
      [block, position] = [this.block, this.endItem(member, end)];
    }
    const item = valueOf(block, position, "copy");
    this.rules.remove(this.handle, position, 1, end === "first" ? "first" : "other");
    return item;
  }

  /** @internal Whether the first or last item is there, and equals `value`. */
  protected hasAtEnd(end: "first" | "last", value: T): boolean {
    this.checkItem(value);
    return !this.isEmpty() && this.block.hasValue(this.endItem(end, end), value);
  }

  /** @internal The first item equal to `value` from `start` on, or else `END`. */
  protected search(value: T, start = this.handle.block?.first() ?? END, backward = false): Position {
    this.checkItem(value);
    const { block } = this;
    let position = start;
    while (position !== END && !block.hasValue(position, value))
      position = backward ? block.previous(position) : block.next(position);
    return position;
  }

  /** @internal The positions of all items equal to `value`. */
  protected searchAll(value: T): Position[] {
    const found: Position[] = [];
    for (let at = this.search(value); at !== END; at = this.search(value, this.block.next(at)))
      found.push(at);
    return found;
  }

  /** @internal Returns how many items went. All comparing is over before the first does, since `value` may be one. */
  protected removeEqual(member: string, value: T): number {
    const handle = this.writableHandle(member);
    const found = this.searchAll(value);
    this.rules.removeEach(handle, found);
    return found.length;
  }

  /** @internal The body of `append(list)`: C++'s `+=`. */
  protected appendList(member: string, other: this): void {
    this.requireWritable(member);
    this.withOperand(other, member, (source) => this.putItemsOf(member, source, "list"));
  }

  /** @internal The body of `append` where it takes an item or a list. */
  protected appendEither(argument: unknown): void {
    if (typeof argument === "object" && this.isListOfItems(argument)) this.appendList("append", argument);
    else this.putLast("append", argument as T);
  }

  /** @internal The body of `plus`. */
  protected joinedWith(other: unknown): this {
    const peer = this.requirePeer(other, "plus");
    return this.copy().built((sum) => sum.appendList("plus", peer));
  }
}
