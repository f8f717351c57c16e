// Qt's two sorts. Both only ever swap, so a comparison that throws or contradicts itself loses no item.
import { Container } from "../containers/container.ts";
import type { ItemIterator } from "../iterators/sequence-iterators.ts";
import { Algorithm, Part } from "../trace/sequence-cells.ts";
import { OrderedRange, bisect, requireOneOrder, requireOrderable, type LessThan } from "./ordered-range.ts";
import { Range, type Changeable, type Writer } from "./range.ts";

/** An iterator that can jump and write, as that of an array can. */
type ArrayWriter<T> = ItemIterator<T, "random"> & Writer<T>;

/** Puts the median of three in the middle, and the other two at the ends. That sorts up to three items. */
function orderThree(items: OrderedRange, first: number, middle: number, last: number): void {
  if (items.less(last, first)) items.swap(last, first);
  if (middle === last) return;
  if (items.less(middle, first)) items.swap(middle, first);
  if (items.less(last, middle)) items.swap(last, middle);
}

/** Hoare's two scans, with the pivot parked at the end. Returns where the pivot ends up. */
function partition(items: OrderedRange, first: number, middle: number, last: number): number {
  const { trace } = items;
  let [low, high] = [first, last - 1];
  const scan = (i: number, j: number): boolean => {
    trace?.scanning(low, high);
    return items.less(i, j);
  };
  trace?.chosePivot(items.positionOf(middle));
  items.swap(middle, last);
  while (low < high) {
    while (low < high && scan(low, last)) low++;
    while (low < high && scan(last, high)) high--;
    if (low < high) items.swap(low++, high--);
  }
  if (scan(low, last)) low++;
  items.swap(last, low);
  trace?.settledPivot(items.positionOf(low));
  return low;
}

function quicksort(items: OrderedRange, count: number): void {
  // A stack of its own, since bad input makes the recursion as deep as the range is long.
  const parts = [[0, count]];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const [from, to] = part;
    if (to - from < 2) continue;
    const middle = from + ((to - from) >> 1);
    items.trace?.chosePart(Part.partition, from, to);
    orderThree(items, from, middle, to - 1);
    if (to - from <= 3) continue;
    const pivot = partition(items, from, middle, to - 1);
    parts.push([pivot + 1, to], [from, pivot]);
  }
}

function reverse(items: OrderedRange, from: number, to: number): void {
  for (let low = from, high = to - 1; low < high; low++, high--) items.swap(low, high);
}

/** Merges without a buffer: halves the longer run, finds where that cut belongs in the other, and rotates what lies between. */
function merge(items: OrderedRange, from: number, split: number, to: number): void {
  if (from === split || split === to) return;
  items.trace?.chosePart(Part.merge, from, to, split);
  if (to - from === 2) {
    if (items.less(split, from)) items.swap(from, split);
    return;
  }
  let left = from + ((split - from) >> 1);
  let right = split + ((to - split) >> 1);
  if (split - from > to - split) right = bisect(split, to, (offset) => items.less(offset, left));
  else left = bisect(from, split, (offset) => !items.less(right, offset));
  if (right - left > 1) items.trace?.chosePart(Part.rotate, left, right, split);
  reverse(items, left, split);
  reverse(items, split, right);
  reverse(items, left, right);
  const joint = left + right - split;
  merge(items, from, left, joint);
  merge(items, joint, right, to);
}

function mergeSort(items: OrderedRange, from: number, to: number): void {
  if (to - from < 2) return;
  const middle = from + ((to - from) >> 1);
  mergeSort(items, from, middle);
  mergeSort(items, middle, to);
  merge(items, from, middle, to);
}

function sort(
  name: "qSort" | "qStableSort",
  parameters: unknown[],
  method: (items: OrderedRange, count: number) => void,
): void {
  const [source] = parameters;
  const [given, [lessThan]] = Range.split(name, parameters);
  requireOrderable(given, lessThan);
  if (!lessThan) requireOneOrder(given);
  if (source instanceof Container && given.count === 0) return source.requireWritable(name);
  const range = given.writable(source);
  OrderedRange.run(range, Algorithm[name], lessThan, [], (items) => {
    method(items, range.count);
    return range.count;
  });
}

/** Sorts a range of an array by quicksort. Equal items may change their order. O(n log n) on average. Never detaches. */
export function qSort<T>(first: ArrayWriter<T>, last: ArrayWriter<T>, lessThan?: LessThan<T>): void;
/** Sorts a whole array by quicksort. O(n log n) on average. Detaches, unless it is empty. */
export function qSort<T>(container: Changeable<ArrayWriter<T>>, lessThan?: LessThan<T>): void;
export function qSort(...parameters: unknown[]): void {
  sort("qSort", parameters, quicksort);
}

/** Sorts a range of an array by merging in place. Equal items keep their order. O(n log² n). Never detaches. */
export function qStableSort<T>(first: ArrayWriter<T>, last: ArrayWriter<T>, lessThan?: LessThan<T>): void;
/** Sorts a whole array, and keeps the order of equal items. O(n log² n). Detaches, unless it is empty. */
export function qStableSort<T>(container: Changeable<ArrayWriter<T>>, lessThan?: LessThan<T>): void;
export function qStableSort(...parameters: unknown[]): void {
  sort("qStableSort", parameters, (items, count) => mergeSort(items, 0, count));
}
