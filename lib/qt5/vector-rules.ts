// How Qt 5's QVector grows. Its items always start at slot 0, and a detach keeps the capacity.
import { ArrayRules, type ArrayHandle } from "../sequences/array-rules.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { exactly, toPowerOfTwo } from "../structures/array/plan.ts";
import { Growth, Need } from "../trace/array-cells.ts";

const HEADER_BYTES = 24;
/** A QString and a QByteArray are one pointer each. */
const STRING_BYTES = 8;

class VectorRules extends ArrayRules {
  layout(block: ArrayBlock | undefined): object {
    return { ref: block?.ref ?? 0, capacity: block?.capacity ?? 0 };
  }

  unshare(handle: ArrayHandle): void {
    const { block } = handle;
    if (!block || block.ref === 1) return;
    this.relocate(handle, {
      ...exactly(Need.detach, block.size),
      rule: Growth.kept,
      capacity: block.capacity,
    });
  }

  protected insertAt(handle: ArrayHandle, index: number, items: readonly unknown[]): void {
    const asked = exactly(Need.roomAtEnd, (handle.block?.size ?? 0) + items.length, items.length);
    if (asked.need <= (handle.block?.capacity ?? 0)) this.unshare(handle);
    else this.relocate(handle, toPowerOfTwo(asked, HEADER_BYTES, this.itemBytes(handle, STRING_BYTES)));
    handle.block?.insert(index, items);
  }
}

/** @internal */
export const QVECTOR: ArrayRules = new VectorRules("QVector");
