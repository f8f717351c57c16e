import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import { ANCHOR, ARRAY } from "../trace/array-cells.ts";
import { Kind, POINTER, type Address, type PointerStyle } from "../trace/cells.ts";
import type { Tracer } from "../trace/tracer.ts";

/** Reports the iterators of one array. Each is an index, so its anchor never dies, and goes along to new storage. */
export class IndexPointers {
  readonly #anchors = new Map<number, Address>();

  constructor(
    private readonly tracer: Tracer,
    private readonly array: ArrayBlock,
    private readonly block: Address,
  ) {}

  /** A new pointer, in view for the running statement whether it gets a name or not. */
  make(style: PointerStyle, index: number): Address {
    const pointer = this.tracer.allocate(POINTER.cells);
    this.tracer.write(pointer + POINTER.kind, Kind.pointer);
    this.tracer.write(pointer + POINTER.style, style);
    this.tracer.write(pointer + POINTER.block, this.block);
    this.tracer.pin(pointer);
    this.move(pointer, index);
    return pointer;
  }

  move(pointer: Address, index: number): void {
    const { tracer, array, block } = this;
    tracer.write(pointer + POINTER.node, index < 0 ? 0 : this.#anchorAt(index));
    if (index < 0 || index >= array.size) tracer.step("pointOutside", { pointer, block, index });
    else tracer.step("point", { pointer, block, node: array.trace?.nodeAt(array.positionOf(index)) ?? 0 });
  }

  retire(pointer: Address): void {
    this.tracer.write(pointer + POINTER.disposed, 1);
  }

  reallocated(): void {
    for (const [index, anchor] of this.#anchors) this.#place(anchor, index);
  }

  #anchorAt(index: number): Address {
    const known = this.#anchors.get(index);
    if (known) return known;
    const anchor = this.tracer.allocate(ANCHOR.cells);
    this.tracer.write(anchor + ANCHOR.alive, 1);
    this.#place(anchor, index);
    this.#anchors.set(index, anchor);
    return anchor;
  }

  /** An index beyond the storage is shown just past its last slot. */
  #place(anchor: Address, index: number): void {
    this.tracer.write(anchor + ANCHOR.storage, this.tracer.read(this.block + ARRAY.storage));
    this.tracer.write(anchor + ANCHOR.slot, Math.min(index, this.array.capacity));
  }
}
