// How Qt 6's QList grows. It keeps free slots at both ends, and remembers a `reserve`.
import { ArrayRules, type ArrayHandle } from "../sequences/array-rules.ts";
import type { Insertion, Removal } from "../sequences/rules.ts";
import type { Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { exactly, toPowerOfTwo, type Plan } from "../structures/array/plan.ts";
import { Growth, Need } from "../trace/array-cells.ts";

const HEADER_BYTES = 16;
/** A QList, a QString and a QByteArray are each a block pointer, a data pointer and a size. */
const LIST_BYTES = 24;

/** Leaves room for `adding` items in front, and shares out the other free slots evenly. */
function offsetForFront(capacity: number, size: number, adding: number): number {
  return adding + Math.floor((capacity - size - adding) / 2);
}

/** A reserved block does not shrink when it is replaced. */
function notBelowReserved(plan: Plan, block: ArrayBlock | undefined): Plan {
  if (!block?.reserved || plan.need >= block.capacity) return plan;
  return { ...plan, rule: Growth.reserved, capacity: block.capacity };
}

class ListRules extends ArrayRules {
  readonly comparesBits = true;
  override readonly freesFront = true;

  sizeOf(): number {
    return LIST_BYTES;
  }

  layout(block: ArrayBlock | undefined): object {
    return { ref: block?.ref ?? 0, capacity: block?.capacity ?? 0, offset: block?.offset ?? 0 };
  }

  unshare(handle: ArrayHandle): void {
    const { block } = handle;
    if (block && block.ref > 1) this.#reallocate(handle, 0, false);
  }

  override reserve(handle: ArrayHandle, count: number): void {
    const { block } = handle;
    const fits = block && count <= block.capacity - block.offset;
    if (fits && (block.reserved || block.ref === 1)) return block.markReserved(true);
    this.relocate(handle, { ...exactly(Need.reserve, Math.max(count, block?.size ?? 0)), reserved: true });
  }

  override remove(handle: ArrayHandle, first: Position, count: number, form: Removal): Position {
    // A detach keeps the offset, and with it `first`.
    if (form === "erase") this.unshare(handle);
    return super.remove(handle, first, count, form);
  }

  override squeeze(handle: ArrayHandle): void {
    const { block } = handle;
    if (block?.ref === 1 && block.size === block.capacity) block.markReserved(false);
    else if (block) this.relocate(handle, exactly(Need.squeeze, block.size));
  }

  override clear(handle: ArrayHandle): void {
    const { block } = handle;
    if (!block?.size) return;
    if (block.ref === 1) block.remove(0, block.size);
    else this.relocate(handle, { ...exactly(Need.clear, 0), rule: Growth.kept, capacity: block.capacity }, 0);
  }

  override resize(handle: ArrayHandle, kept: number, added: readonly unknown[]): void {
    this.#makeRoom(handle, kept + added.length - (handle.block?.size ?? 0), false);
    const { block } = handle;
    block?.remove(kept, block.size - kept);
    block?.insert(kept, added);
  }

  override fill(handle: ArrayHandle, items: readonly unknown[]): void {
    const { block } = handle;
    if (block?.ref === 1 && items.length <= block.capacity) {
      // Qt 6.4 overlooks the offset here, and writes past the block.
      if (items.length > block.capacity - block.offset) block.slide(0, items.length - block.size);
      return super.fill(handle, items);
    }
    this.relocate(handle, notBelowReserved(exactly(Need.contents, items.length), block), 0);
    handle.block?.insert(0, items);
  }

  protected insertAt(handle: ArrayHandle, index: number, items: readonly unknown[], form: Insertion): void {
    const { block } = handle;
    const isSingle = form === "append" || form === "index";
    const hasOnlyFront = block?.ref === 1 && block.tail === 0 && block.offset > 0;
    const atFront = index === 0 && (Boolean(block?.size) || (isSingle && hasOnlyFront));
    this.#makeRoom(handle, items.length, atFront);
    if (atFront) handle.block?.insertInFront(items);
    else handle.block?.insert(index, items);
  }

  protected override insertNothing(handle: ArrayHandle, form: Insertion): void {
    if (form !== "list") this.unshare(handle);
  }

  protected override removeAt(block: ArrayBlock, index: number, count: number, form: Removal): void {
    if (form === "first" || (index === 0 && count < block.size)) block.removeInFront(count);
    else block.remove(index, count);
  }

  #makeRoom(handle: ArrayHandle, adding: number, atFront: boolean): void {
    const { block } = handle;
    if (block?.ref !== 1) return this.#reallocate(handle, adding, atFront);
    const { capacity, size, offset, tail } = block;
    if ((atFront ? offset : tail) >= adding) return;
    // Sliding a block that is nearly full would soon have to be done again.
    const isSparse = 3 * size < (atFront ? 1 : 2) * capacity;
    if (!isSparse || (atFront ? tail : offset) < adding) return this.#reallocate(handle, adding, atFront);
    block.slide(atFront ? offsetForFront(capacity, size, adding) : 0, adding);
  }

  #reallocate(handle: ArrayHandle, adding: number, atFront: boolean): void {
    const { block } = handle;
    const { size = 0, capacity = 0, offset = 0, tail = 0, reserved = false } = block ?? {};
    const spared = atFront ? tail : offset;
    const reason = adding <= 0 ? Need.detach : atFront ? Need.roomAtFront : Need.roomAtEnd;
    const asked = { ...exactly(reason, size + adding + spared, adding), spared, reserved };
    const plan =
      asked.need > capacity
        ? toPowerOfTwo(asked, HEADER_BYTES, this.itemBytes(handle, LIST_BYTES))
        : notBelowReserved(asked, block);
    const start = atFront ? offsetForFront(plan.capacity, size, adding) : offset;
    this.relocate(handle, { ...plan, offset: start }, size + Math.min(adding, 0));
  }
}

/** @internal */
export const QLIST: ArrayRules = new ListRules("QList");
/** @internal */
export const QSTACK: ArrayRules = new ListRules("QStack", QLIST);
/** @internal */
export const QQUEUE: ArrayRules = new ListRules("QQueue", QLIST);
