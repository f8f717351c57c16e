// Qt 3 has no static empty block, so every container has one. It detaches first, and asks what to do afterwards.
import { ArrayRules, type ArrayHandle } from "../sequences/array-rules.ts";
import { LinkedRules, type LinkedHandle } from "../sequences/linked-rules.ts";
import type { Insertion } from "../sequences/rules.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { exactly, type Plan } from "../structures/array/plan.ts";
import { Killer } from "../structures/array/slot-lifetimes.ts";
import { Growth, Need } from "../trace/array-cells.ts";

class ValueListRules extends LinkedRules {
  readonly alwaysAllocated = true;
  readonly comparesSharedItems = true;
  readonly refusesSharedIterators = true;

  override insert(
    handle: LinkedHandle,
    before: Position,
    items: readonly unknown[],
    form: Insertion,
  ): Position {
    return items.length === 0 && form === "list" ? END : super.insert(handle, before, items, form);
  }

  override clear(handle: LinkedHandle): void {
    if (handle.block?.ref !== 1) handle.release("clear()");
    handle.detach().empty();
  }
}

function grown(size: number, index: number, adding: number, form: Insertion): Plan {
  const asked = exactly(Need.roomAtEnd, size + adding, adding);
  if (form === "copies")
    return { ...asked, rule: Growth.sizeOrCount, capacity: size + Math.max(size, adding) };
  if (index < size) return { ...asked, rule: Growth.doubled, capacity: 2 * size };
  return { ...asked, rule: Growth.halfMore, capacity: size + Math.floor(size / 2) + 1 };
}

class ValueVectorRules extends ArrayRules {
  override readonly ordered = false;
  readonly alwaysAllocated = true;
  readonly comparesSharedItems = true;
  readonly refusesSharedIterators = true;

  layout(block: ArrayBlock | undefined): object {
    return { ref: block?.ref ?? 0, capacity: block?.capacity ?? 0 };
  }

  unshare(handle: ArrayHandle): void {
    this.#own(handle);
  }

  override reserve(handle: ArrayHandle, count: number): void {
    if (count > (handle.block?.capacity ?? 0)) this.#own(handle).reallocate(exactly(Need.reserve, count));
  }

  override clear(handle: ArrayHandle): void {
    if (this.#own(handle).capacity > 0) this.relocate(handle, exactly(Need.clear, 0), 0);
  }

  protected insertAt(handle: ArrayHandle, index: number, items: readonly unknown[], form: Insertion): void {
    const block = this.#own(handle);
    if (items.length > block.tail)
      return block.insert(index, items, grown(block.size, index, items.length, form));
    if (index < block.size) block.killPointers(Killer.insertion);
    block.insert(index, items);
  }

  #own(handle: ArrayHandle): ArrayBlock {
    const { block } = handle;
    if (block && block.ref > 1) this.relocate(handle, exactly(Need.detach, block.size));
    return handle.detach();
  }
}

/** @internal */
export const QVALUELIST: LinkedRules = new ValueListRules("QValueList");
/** @internal */
export const QVALUESTACK: LinkedRules = new ValueListRules("QValueStack", QVALUELIST);
/** @internal */
export const QVALUEVECTOR: ArrayRules = new ValueVectorRules("QValueVector");
