import { valueOf } from "../iterators/access.ts";
import type { Like } from "../sharing/signature.ts";
import { requireIndex, requireInteger, requireSize } from "./arguments.ts";
import { reachOwn } from "./array-access.ts";
import { IndexedSequence } from "./indexed-sequence.ts";

/** The implicitly shared array: Qt 5's QVector and Qt 6's QList. */
export abstract class Vector<T, Missing> extends IndexedSequence<T, Missing> {
  /** Adds an item at the end. Amortized O(1). Detaches. */
  append(value: T): void;
  /** Adds the items of `other`: C++'s `+=`. With types left open, an empty container takes it as one item. O(its size). Detaches. */
  append(other: Like<this>): void;
  append(argument: T | Like<this>): void {
    this.appendEither(argument);
  }

  /** A copy with the items of `other` appended: C++'s `+`. O(n). Never detaches this one. */
  plus(other: Like<this>): this {
    return this.joinedWith(other);
  }

  /** The STL's name for `prepend`. Amortized O(1) in a QList, O(n) in a QVector. Detaches. */
  push_front(value: T): void {
    this.putFirst("push_front", value);
  }

  /** The first item, to read. Throws if there is none. O(1). Never detaches. */
  constFirst(): T {
    return this.constView().lendEnd("constFirst", "first");
  }

  /** The last item, to read. Throws if there is none. O(1). Never detaches. */
  constLast(): T {
    return this.constView().lendEnd("constLast", "last");
  }

  /** Whether there is a first item, and it equals `value`. O(1). Never detaches. */
  startsWith(value: T): boolean {
    return this.hasAtEnd("first", value);
  }

  /** Whether there is a last item, and it equals `value`. O(1). Never detaches. */
  endsWith(value: T): boolean {
    return this.hasAtEnd("last", value);
  }

  /** Removes the first item. Throws if there is none. O(1) in a QList, O(n) in a QVector. Detaches. */
  removeFirst(): void {
    this.removeEnd("removeFirst", "first");
  }

  /** The STL's name for `removeFirst`. Costs as that does. Detaches. */
  pop_front(): void {
    this.removeEnd("pop_front", "first");
  }

  /** Removes the item at `index`. Throws if there is none. O(n), as those behind shift. Detaches. */
  removeAt(index: number): void {
    this.requireWritable("removeAt");
    this.remove(requireIndex(index, this.size(), "removeAt"));
  }

  /** Removes the first item, and returns it. Throws if there is none. O(1) in a QList, O(n) in a QVector. Detaches. */
  takeFirst(): T {
    return this.takeFront("takeFirst");
  }

  /** Removes the last item, and returns it. Throws if there is none. O(1). Detaches. */
  takeLast(): T {
    return this.takeEnd("takeLast", "last");
  }

  /** Removes the item at `index`, and returns it. Throws if there is none. O(n), as those behind shift. Detaches. */
  takeAt(index: number): T {
    this.requireWritable("takeAt");
    const position = reachOwn(this, index, "takeAt");
    const item = valueOf(this.block, position, "copy");
    this.rules.remove(this.handle, position, 1, "other");
    return item;
  }

  /** A new container that takes over the block, and leaves this one empty: `std::move`. O(1). Never detaches. */
  override move(): this;
  /** Takes the item at `from` to the index `to`. O(distance). Detaches, unless the two are equal. */
  override move(from: number, to: number): void;
  override move(...indexes: number[]): this | void {
    if (indexes.length === 0) return this.moved();
    const [from, to] = this.twoIndexes("move", indexes[0], indexes[1]);
    if (from === to) return;
    this.unshare("move");
    this.block.moveItem(this.block.positionOf(from), this.block.positionOf(to));
  }

  /** Exchanges the items at two indexes. O(1). Detaches. */
  swapItemsAt(i: number, j: number): void {
    this.twoIndexes("swapItemsAt", i, j);
    this.unshare("swapItemsAt");
    this.block.swapItems(this.block.positionOf(i), this.block.positionOf(j));
  }

  /** Makes every item a copy of `value`, after resizing to `size` unless that is -1. O(n). Detaches. */
  fill(value: T, size = -1): this {
    this.requireWritable("fill");
    const count = size === -1 ? this.size() : requireSize(size, "fill");
    this.withCopies(count, [value], (items) => this.rules.fill(this.writableHandle("fill"), items));
    return this;
  }

  /** Those items that lie within `length` from `index` on; a negative length reaches the end. O(length), or a shared copy if that is all. Never detaches. */
  mid(index: number, length = -1): this {
    const size = this.size();
    const from = Math.min(Math.max(requireInteger(index, "index", "mid"), 0), size);
    const to =
      requireInteger(length, "length", "mid") < 0 ? size : Math.min(Math.max(index + length, from), size);
    const isAll = index <= 0 && (length < 0 || index + length >= size);
    return isAll ? this.copy() : this.slice("mid", from, to - from);
  }

  /** Copies of the items, as a plain array. O(n). Never detaches. */
  toList(): T[] {
    const { block } = this.handle;
    return block ? Array.from(block.walk(), (position) => valueOf(block, position, "copy")) : [];
  }

  /** Exchanges the two containers' blocks. O(1). Never detaches. */
  swap(other: this): void {
    this.swapBlocks(other);
  }

  /** Makes this container the only owner of its block, if it needs one. Detaches: O(n) if the block is shared, else O(1). */
  detach(): void {
    this.unshare("detach");
  }

  /** Whether this container has a block that no other shares. O(1). Never detaches. */
  isDetached(): boolean {
    return this.handle.block?.ref === 1;
  }

  /** Whether both point at the same block, or both at none. O(1). Never detaches. */
  isSharedWith(other: Like<this>): boolean {
    return this.sharesWith(other);
  }

  /** @internal The body of `takeFirst`. */
  protected takeFront(member: string): T {
    const { block } = this.handle;
    // A queue's one step, without the layers that serve every kind of removal. A primitive needs no copy.
    const isReady = block?.ref === 1 && block.busy === 0 && block.size > 0 && !this.readOnly;
    if (isReady && typeof block.values.get(block.offset + 1) !== "object" && this.rules.freesFront)
      return block.takeInFront();
    return this.takeEnd(member, "first");
  }

  /** @internal A new container with exactly these items. */
  protected slice(member: string, from: number, count: number): this {
    return this.emptySibling().built((part) => part.putItemsOf(member, this, "contents", from, count));
  }

  /** @internal */
  private twoIndexes(member: string, i: number, j: number): [number, number] {
    this.requireWritable(member);
    return [requireIndex(i, this.size(), member), requireIndex(j, this.size(), member)];
  }
}
