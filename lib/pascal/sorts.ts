// Pascal's two quicksorts. Each keeps its waiting parts on a stack of its own, since they can be n deep.
import { describeValue } from "../arguments.ts";
import { isObject } from "../elements/element-type.ts";
import { hasMethod } from "../elements/objects.ts";
import { lessThan, requireOrdered } from "../elements/ordering.ts";
import { ElementTypeError } from "../errors.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import type { LinkedList } from "../structures/linked/linked-list.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";
import { Algorithm } from "../trace/sequence-cells.ts";
import { finishPresortedArray, finishPresortedList, isPresortedUnseen } from "./presorted.ts";
import { SortTrace } from "./sort-trace.ts";

/** Whether `check`, which knows only of map keys, finds an order. */
function passes(check: () => unknown): boolean {
  try {
    check();
    return true;
  } catch (error) {
    if (error instanceof ElementTypeError) return false;
    throw error;
  }
}

function ordersItself(item: unknown): boolean {
  return isObject(item) && hasMethod(item, "lessThan");
}

/** Refuses items without one order before any has moved. */
function requireOneOrder(block: SequenceBlock): void {
  const first = block.valueAt(block.first());
  for (let at = block.first(); at !== END; at = block.next(at)) {
    const item = block.valueAt(at);
    if (!passes(() => requireOrdered(item))) {
      const hint = isObject(item) ? " A class needs a method lessThan(other)." : "";
      throw new ElementTypeError(`sort() needs an order, and ${describeValue(item)} has none.${hint}`);
    }
    if ((ordersItself(first) && ordersItself(item)) || passes(() => lessThan(first, item))) continue;
    throw new ElementTypeError(
      `sort() needs one order, but there is none between ${describeValue(first)} and ${describeValue(item)}.`,
    );
  }
}

/** If a comparison throws, every item is still there, in the order reached so far. */
function runSort<B extends SequenceBlock>(
  block: B,
  algorithm: Algorithm,
  quicksort: (block: B, trace: SortTrace | undefined) => void,
  finishPresorted: (block: B) => void,
): void {
  if (block.size < 2) return;
  block.guard(() => {
    requireOneOrder(block);
    if (isPresortedUnseen(block)) return finishPresorted(block);
    const trace = block.trace && new SortTrace(block.trace, algorithm, block.size);
    trace?.began();
    try {
      quicksort(block, trace);
    } catch (error) {
      trace?.ended(true);
      throw error;
    }
    trace?.ended(false);
  });
}

function goesBefore(
  block: SequenceBlock,
  item: Position,
  pivot: Position,
  trace: SortTrace | undefined,
): boolean {
  const less = lessThan(block.valueAt(item), block.valueAt(pivot));
  trace?.compared(item, pivot, less);
  return less;
}

/** Lomuto's partition, around the last item. */
function quicksortArray(array: ArrayBlock, trace: SortTrace | undefined): void {
  const parts = [{ from: 0, to: array.size }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { from, to } = part;
    if (to - from < 2) continue;
    const pivot = array.positionOf(to - 1);
    trace?.chose(from, to, pivot);
    let boundary = from;
    for (let index = from; index < to - 1; index++) {
      const item = array.positionOf(index);
      trace?.scanned(boundary, index);
      if (goesBefore(array, item, pivot, trace)) array.swapItems(item, array.positionOf(boundary++));
    }
    trace?.scanned(boundary, to - 1);
    array.swapItems(pivot, array.positionOf(boundary));
    trace?.settled(array.positionOf(boundary));
    parts.push({ from: boundary + 1, to }, { from, to: boundary });
  }
}

/** The lists of the lesser and of the other nodes grow on either side of the pivot, so the whole stays one list. */
function quicksortList(list: LinkedList, trace: SortTrace | undefined): void {
  const parts = [{ before: END, from: 0, to: list.size }];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const { before, from, to } = part;
    if (to - from < 2) continue;
    const pivot = list.next(before);
    trace?.chose(from, to, pivot);
    let boundary = from;
    for (let index = from + 1, node = list.next(pivot); index < to; index++) {
      const following = list.next(node);
      const less = goesBefore(list, node, pivot, trace);
      list.moveBefore(node, list.next(less ? before : pivot));
      if (less) boundary++;
      node = following;
    }
    trace?.settled(pivot);
    parts.push({ before: pivot, from: boundary + 1, to }, { before, from, to: boundary });
  }
}

export function sortArray(array: ArrayBlock): void {
  runSort(array, Algorithm.pascalArraySort, quicksortArray, finishPresortedArray);
}

export function sortList(list: LinkedList): void {
  runSort(list, Algorithm.pascalListSort, quicksortList, finishPresortedList);
}
