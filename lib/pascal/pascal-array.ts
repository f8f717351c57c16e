import { requireWholeNumber } from "../arguments.ts";
import type { Show } from "../containers/unshared.ts";
import type { ElementType } from "../elements/element-type.ts";
import { InvalidArgumentError } from "../errors.ts";
import { valueOf } from "../iterators/access.ts";
import { MOST_ITEMS, requireInteger } from "../sequences/arguments.ts";
import { ArrayBlock } from "../structures/array/array-buffer.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import { Growth, Need } from "../trace/array-cells.ts";
import { PointerStyle } from "../trace/cells.ts";
import { currentTracer } from "../trace/tracer.ts";
import { EIndexOutOfRangeException } from "./exceptions.ts";
import type { IndexIterator } from "./index-iterators.ts";
import { IndexPointers } from "./index-pointers.ts";
import { PascalContainer } from "./pascal-container.ts";

const DEFAULT_CAPACITY = 16;

/** @internal The capacity that a `length` argument asks for. */
export function capacityFor(length: unknown = 0): number {
  return requireWholeNumber(length, "The length to reserve", 0, MOST_ITEMS) || DEFAULT_CAPACITY;
}

/** What TArrayList and TMultiArray have in common: an array whose capacity doubles when it is full, and never falls. */
export abstract class PascalArray<Item, Layout> extends PascalContainer<Layout, ArrayBlock<Item>> {
  /** @internal */
  readonly itemType: ElementType<Item>;
  /** @internal */
  readonly pointers: IndexPointers | undefined;

  /** @internal */
  constructor(name: string, itemType: ElementType<Item>, length: unknown) {
    super(new ArrayBlock(itemSchema(name, itemType), { capacity: capacityFor(length) }, currentTracer()));
    const { trace } = this.block;
    this.itemType = itemType;
    this.pointers = trace && new IndexPointers(trace.tracer, this.block, trace.address);
  }

  /** The number of items; in a TMultiArray, of rows. O(1). */
  length(): number {
    return this.block.size;
  }

  /** The item at `index`; a row is the array's own, not a copy. Outside the range it throws EIndexOutOfRangeException. O(1). */
  value(index: number): Item {
    return valueOf(this.block, this.block.reach(this.requireIndex(index, "value")), "copy");
  }

  /** As `value`, but `undefined` outside the range. O(1). */
  valueOptional(index: number): Item | undefined {
    return this.hasIndex(index, "valueOptional") ? this.value(index) : undefined;
  }

  /** Removes the item at `index`, and returns whether there was one. O(items after it). */
  remove(index: number): boolean {
    return this.removeRange(requireInteger(index, "index", "remove"), 1);
  }

  /** Removes `count` items from `index` on. Unless all of them exist, it returns false and removes none. O(items from `index` on). */
  removeRange(index: number, count: number): boolean {
    requireInteger(index, "index", "removeRange");
    requireInteger(count, "count", "removeRange");
    if (index < 0 || count < 0 || index + count > this.block.size) return false;
    this.change(() => this.block.remove(index, count));
    return true;
  }

  /** Removes all items, and keeps the capacity. O(n). */
  clear(): void {
    this.removeRange(0, this.block.size);
  }

  /** The items by rising index, up to the size that the array has by then. O(1) for each. */
  *[Symbol.iterator](): IterableIterator<Item> {
    const { block, pointers } = this;
    const pointer = pointers?.make(PointerStyle.loop, 0) ?? 0;
    try {
      for (let index = 0; index < block.size; index++) {
        yield valueOf(block, block.positionOf(index), "copy");
        pointers?.move(pointer, index + 1);
      }
    } finally {
      pointers?.retire(pointer);
    }
  }

  /** @internal */
  abstract iteratorAt(index: number): IndexIterator<Item>;

  /** @internal */
  hasIndex(index: number, member: string): boolean {
    return requireInteger(index, "index", member) >= 0 && index < this.block.size;
  }

  /** @internal */
  requireIndex(index: number, member: string): number {
    if (this.hasIndex(index, member)) return index;
    const { size, schema } = this.block;
    const allowed = size === 0 ? "is empty" : `has the indexes 0 to ${size - 1}`;
    throw new EIndexOutOfRangeException(
      `The index ${index} is out of range for ${member}(): this ${schema.name} ${allowed}.`,
    );
  }

  /** @internal */
  layOut(show: Show): object {
    const { size, capacity } = this.block;
    return { size, capacity, items: this.peek(Infinity).map((item) => show(item, this.itemType)) };
  }

  /** @internal Whether an item can go in at `index`. */
  protected canInsertAt(index: number): boolean {
    const { size, schema } = this.block;
    if (requireInteger(index, "index", "insert") < 0 || index > size) return false;
    if (size < MOST_ITEMS) return true;
    throw new InvalidArgumentError(`This ${schema.name} cannot hold more than ${MOST_ITEMS} items.`);
  }

  /** @internal Takes over an item that has been through `store`. */
  protected put(index: number, item: Item): void {
    const { block } = this;
    if (block.tail === 0) {
      const growth = { need: block.size + 1, adding: 1, capacity: 2 * block.capacity };
      block.reallocate({ reason: Need.roomAtEnd, rule: Growth.doubled, ...growth });
      this.pointers?.reallocated();
    }
    block.insert(index, [item]);
  }
}
