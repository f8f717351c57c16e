import type { ContainerFamily } from "../containers/family.ts";
import { sizeOf } from "../elements/sizes.ts";
import { END, type Block, type Position, type Schema } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import { ArrayBlock, type Shape } from "../structures/array/array-buffer.ts";
import { reportChoice } from "../structures/array/array-trace.ts";
import { exactly, type Plan } from "../structures/array/plan.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import { Need } from "../trace/array-cells.ts";
import { Copying } from "../trace/steps.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { Insertion, Removal, SequenceRules } from "./rules.ts";

/** @internal */
export type ArrayHandle = Handle<ArrayBlock>;

/** A container's handle is made by its schema. */
function schemaOf({ maker }: ArrayHandle): Schema<unknown, unknown> {
  return maker as typeof maker & Schema<unknown, unknown>;
}

/** @internal What every array does with its buffer. An edition says how much room it takes, and when. */
export abstract class ArrayRules implements SequenceRules<ArrayBlock> {
  readonly ordered: boolean = true;
  readonly randomAccess = true;
  /** Whether the first item goes by raising the offset, and not by shifting the others. */
  readonly freesFront: boolean = false;
  protected readonly inlineCapacity: number = 0;

  constructor(
    readonly name: string,
    readonly base?: ContainerFamily,
  ) {}

  abstract unshare(handle: ArrayHandle): void;
  abstract layout(block: ArrayBlock | undefined): object;
  /** Detaches, makes room and inserts at least one item. */
  protected abstract insertAt(
    handle: ArrayHandle,
    index: number,
    items: readonly unknown[],
    form: Insertion,
  ): void;

  makeBlock<K, V>(
    schema: Schema<K, V>,
    tracer: Tracer | undefined,
    shape: Shape = { capacity: this.inlineCapacity },
  ): Block<K, V> {
    const block: Block = new ArrayBlock(
      itemSchema(schema.name, schema.keyType),
      shape,
      tracer,
      this.inlineCapacity,
    );
    return block as Block<K, V>;
  }

  insert(handle: ArrayHandle, before: Position, items: readonly unknown[], form: Insertion): Position {
    const index = handle.block?.indexAt(before) ?? 0;
    if (items.length === 0) this.insertNothing(handle, form);
    else if (form === "contents") this.withRoomFor(handle, items.length).insert(0, items);
    else this.insertAt(handle, index, items, form);
    return handle.block?.positionOf(index) ?? END;
  }

  remove(handle: ArrayHandle, first: Position, count: number, form: Removal): Position {
    let { block } = handle;
    if (!block || count === 0) return first;
    const index = block.indexAt(first);
    if (block.ref > 1) {
      this.unshare(handle);
      block = handle.block as ArrayBlock;
    }
    this.removeAt(block, index, count, form);
    return block.positionOf(index);
  }

  removeEach(handle: ArrayHandle, positions: readonly Position[]): void {
    const { block } = handle;
    if (!block || positions.length === 0) return;
    const indexes = positions.map((position) => block.indexAt(position));
    this.unshare(handle);
    handle.block?.removeEach(indexes);
  }

  clear(handle: ArrayHandle): void {
    if (handle.block?.size) this.resize(handle, 0, []);
  }

  /** Keeps the first `kept` items, and appends `added`. One of the two changes nothing. */
  resize(handle: ArrayHandle, kept: number, added: readonly unknown[]): void {
    this.insert(handle, END, added, "copies");
    if (added.length === 0) handle.block?.remove(kept, handle.block.size - kept);
  }

  /** Replaces all items. */
  fill(handle: ArrayHandle, items: readonly unknown[]): void {
    const kept = Math.min(handle.block?.size ?? 0, items.length);
    this.resize(handle, kept, items.slice(kept));
    const { block } = handle;
    for (let index = 0; block && index < kept; index++)
      block.overwrite(block.positionOf(index), items[index]);
  }

  reserve(handle: ArrayHandle, count: number): void {
    if (count > (handle.block?.capacity ?? 0)) this.relocate(handle, exactly(Need.reserve, count));
  }

  squeeze(handle: ArrayHandle): void {
    const { block } = handle;
    if (block && block.size < block.capacity) this.relocate(handle, exactly(Need.squeeze, block.size));
  }

  load(handle: ArrayHandle, items: readonly unknown[]): void {
    this.reserve(handle, items.length);
    for (const item of items) this.insert(handle, END, [item], "append");
  }

  protected itemBytes(handle: ArrayHandle, stringBytes: number): number {
    return sizeOf(schemaOf(handle).keyType, stringBytes);
  }

  protected insertNothing(handle: ArrayHandle, _form: Insertion): void {
    this.unshare(handle);
  }

  protected removeAt(block: ArrayBlock, index: number, count: number, _form: Removal): void {
    block.remove(index, count);
  }

  /**
   * Gives the handle the storage of `plan`, with its first `kept` items: a first block, a detached one, or its own
   * reallocated. Where a container can be without a block, it has none in place of an empty one.
   */
  protected relocate(handle: ArrayHandle, plan: Plan, kept = handle.block?.size ?? 0): void {
    const { block, trace, maker } = handle;
    if (plan.capacity === 0 && !maker.alwaysAllocated)
      return handle.release("a reallocation to no slots at all");
    if (!block) {
      reportChoice(trace, block, plan);
      handle.adopt(this.makeBlock(schemaOf(handle), trace?.tracer, plan) as ArrayBlock);
    } else if (block.ref === 1) {
      block.remove(kept, block.size - kept);
      block.reallocate(plan);
    } else {
      const resized = plan.capacity === block.capacity ? Copying.exact : Copying.resized;
      const blank = (): ArrayBlock => {
        reportChoice(trace, block, plan);
        return block.blank(plan);
      };
      handle.replaceBlock(kept < block.size ? Copying.without : resized, blank, (copy) =>
        copy.copyFrom(block, kept),
      );
    }
  }

  /** The block of an empty, unshared container, grown to exactly `count` slots if it has fewer. */
  private withRoomFor(handle: ArrayHandle, count: number): ArrayBlock {
    if (count > (handle.block?.capacity ?? 0)) this.relocate(handle, exactly(Need.contents, count, count));
    return handle.block as ArrayBlock;
  }
}
