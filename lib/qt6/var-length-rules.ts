// How a QVarLengthArray grows: out of the storage inside the object, onto the heap. It is never shared.
import { ArrayRules, type ArrayHandle } from "../sequences/array-rules.ts";
import type { Insertion } from "../sequences/rules.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { exactly } from "../structures/array/plan.ts";
import { Growth, Need } from "../trace/array-cells.ts";

export const DEFAULT_PREALLOC = 256;
/** Its capacity, its size and its pointer. */
const OWN_BYTES = 24;

class VarLengthRules extends ArrayRules {
  readonly alwaysAllocated = true;
  readonly neverShared = true;

  constructor(
    protected override readonly inlineCapacity: number,
    base?: ArrayRules,
  ) {
    super("QVarLengthArray", base);
  }

  sizeOf([itemBytes]: readonly number[]): number {
    return OWN_BYTES + 8 * Math.ceil((this.inlineCapacity * itemBytes) / 8);
  }

  layout(block: ArrayBlock | undefined): object {
    return { capacity: block?.capacity ?? 0 };
  }

  unshare(handle: ArrayHandle): void {
    handle.detach();
  }

  override squeeze(handle: ArrayHandle): void {
    const { size, capacity, inlineCapacity } = handle.detach();
    if (size > inlineCapacity) super.squeeze(handle);
    else if (capacity > inlineCapacity)
      this.relocate(handle, {
        ...exactly(Need.squeeze, size),
        rule: Growth.inline,
        capacity: inlineCapacity,
      });
  }

  protected insertAt(handle: ArrayHandle, index: number, items: readonly unknown[], form: Insertion): void {
    const block = handle.detach();
    if (items.length > block.tail) {
      const plan = exactly(Need.roomAtEnd, block.size + items.length, items.length);
      block.reallocate(
        form === "append" ? { ...plan, rule: Growth.doubled, capacity: 2 * block.size } : plan,
      );
    }
    block.insert(index, items);
  }
}

const USUAL = new VarLengthRules(DEFAULT_PREALLOC);
const byPrealloc = new Map([[DEFAULT_PREALLOC, USUAL]]);

/** @internal As in C++, each inline capacity makes a class of its own. They can be compared and assigned. */
export function varLengthRules(prealloc: number): ArrayRules {
  const rules = byPrealloc.get(prealloc) ?? new VarLengthRules(prealloc, USUAL);
  byPrealloc.set(prealloc, rules);
  return rules;
}
