import type { Show } from "../containers/unshared.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { valueOf } from "../iterators/access.ts";
import { itemTypeOf, requireInteger } from "../sequences/arguments.ts";
import { END, type Position } from "../sharing/block.ts";
import { LinkedList } from "../structures/linked/linked-list.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import { currentTracer } from "../trace/tracer.ts";
import type { ListLayout } from "./layouts.ts";
import { TListIterator, walkNodes } from "./node-iterators.ts";
import { PascalContainer, typeName } from "./pascal-container.ts";
import { sortList } from "./sorts.ts";

/** A doubly linked list without a sentinel. A TMultiHash keeps one for each key. */
export class TList<T> extends PascalContainer<ListLayout<T>, LinkedList<T>> {
  /** @internal */
  readonly itemType: ElementType<T>;

  /** An empty list. Without a type, each item goes by its runtime type. O(1). */
  constructor(type?: TypeSpec<T>) {
    const itemType = itemTypeOf("TList", type);
    super(new LinkedList(itemSchema(typeName("TList", itemType), itemType), false, currentTracer()));
    this.itemType = itemType;
  }

  /** The number of items. O(1). */
  length(): number {
    return this.block.size;
  }

  /** Adds an item after the last, and returns true. O(1). */
  append(value: T): boolean {
    this.insertBefore(END, value);
    return true;
  }

  /** Adds an item before the first, and returns true. O(1). */
  prepend(value: T): boolean {
    this.insertBefore(this.block.first(), value);
    return true;
  }

  /** Removes every item that equals `value`, and returns how many there were. O(n). */
  remove(value: T): number {
    return this.change(() => {
      // Compare before unlinking, so that an `equals` that throws removes nothing.
      const nodes = [...this.#matches(value)];
      for (const node of nodes) this.block.erase(node);
      return nodes.length;
    });
  }

  /** Removes all items. O(n). */
  clear(): void {
    this.change(() => this.block.empty());
  }

  /** Sorts by a quicksort around the first node. It relinks, so iterators follow their items. Not stable. O(n log n), at worst O(n²). */
  sort(): void {
    this.change(() => sortList(this.block));
  }

  /** An iterator at the first item, or at none. O(1). */
  firstEntry(): TListIterator<T> {
    return new TListIterator(this, this.block.first());
  }

  /** An iterator at the last item, or at none. O(1). */
  lastEntry(): TListIterator<T> {
    return new TListIterator(this, this.block.previous(END));
  }

  /** An iterator at the item with this index, or at none. O(index). */
  nthEntry(index: number): TListIterator<T> {
    const exists = requireInteger(index, "index", "nthEntry") >= 0 && index < this.block.size;
    return new TListIterator(this, exists ? this.block.reach(index) : END);
  }

  /** An iterator at the first item that equals `value`, or at none. O(n). */
  findEntry(value: T): TListIterator<T> {
    const [node = END] = this.#matches(value);
    return new TListIterator(this, node);
  }

  /** The items of the list itself, not of a copy. O(1) for each. */
  [Symbol.iterator](): IterableIterator<T> {
    return walkNodes(this, (node) => valueOf(this.block, node, "copy"));
  }

  /** @internal */
  insertBefore(next: Position, value: T): void {
    this.withStored(this.itemType, value, "value", (stored) => this.block.insertBefore(next, stored));
  }

  /** @internal */
  layOut(show: Show): object {
    return { size: this.block.size, items: this.peek(Infinity).map((item) => show(item, this.itemType)) };
  }

  *#matches(value: T): Generator<Position, void> {
    const { block } = this;
    this.itemType.check(value, block.schema, "value");
    for (let node = block.first(); node !== END; node = block.next(node))
      if (block.hasValue(node, value)) yield node;
  }
}
