// What the arrays of every Qt do by index. Their classes have no common base below `Sequence`.
import { valueOf } from "../iterators/access.ts";
import { Reference } from "../iterators/reference.ts";
import type { Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import type { LinkedList } from "../structures/linked/linked-list.ts";
import { PointerStyle } from "../trace/cells.ts";
import { requireIndex, requireSize } from "./arguments.ts";
import type { ArrayRules } from "./array-rules.ts";
import type { Sequence } from "./sequence.ts";

type Indexed<T> = Sequence<T, ArrayBlock<T>> | Sequence<T, LinkedList<T>>;

/** @internal Checks the index, detaches unless the container is a read-only view, and goes to the item. */
export function reachOwn<T>(sequence: Indexed<T>, index: number, member: string): Position {
  const checked = requireIndex(index, sequence.size(), member);
  if (!sequence.readOnly) sequence.unshare(member);
  return (sequence.handle.block as ArrayBlock | LinkedList).reach(checked);
}

/** @internal */
export function entryAt<T>(sequence: Indexed<T>, index: number): Reference<T> {
  sequence.requireWritable("entry");
  return new Reference(sequence.cursorAt(reachOwn(sequence, index, "entry"), PointerStyle.reference));
}

/** @internal */
export function viewAt<T>(array: Sequence<T, ArrayBlock<T>>, index: number, member: string): T {
  const block = array.handle.block as ArrayBlock<T>;
  // The test of a good index is spelled out, since `requireIndex` is too large to be inlined into the caller's loop.
  const isGood =
    typeof index === "number" && index >>> 0 === index && block !== undefined && index < block.size;
  const checked = isGood ? index | 0 : requireIndex(index, block?.size ?? 0, member);
  return valueOf(block, block.reach(checked), "view");
}

/** @internal */
export function reserve<T>(array: Sequence<T, ArrayBlock<T>>, count: number): void {
  (array.rules as ArrayRules).reserve(array.writableHandle("reserve"), requireSize(count, "reserve"));
}

/** @internal New items are copies of `value`, or without one defaults. */
export function resize<T>(array: Sequence<T, ArrayBlock<T>>, size: number, value: readonly T[]): void {
  array.requireWritable("resize");
  const adding = Math.max(0, requireSize(size, "resize") - array.size());
  array.withCopies(adding, value, (added) =>
    (array.rules as ArrayRules).resize(array.writableHandle("resize"), Math.min(size, array.size()), added),
  );
}
