// Both quicksorts take O(n²) over items that are in order already, only to shuffle the equal ones in a fixed way.
// Where nobody can see their comparisons, these give the same outcome in O(n).
import { lessThan } from "../elements/ordering.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ArrayBlock } from "../structures/array/array-buffer.ts";
import type { LinkedList } from "../structures/linked/linked-list.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";

/** Whether the items are in order, and neither a tracer nor a `lessThan` of the user's would miss the sort. */
export function isPresortedUnseen(block: SequenceBlock): boolean {
  if (block.trace) return false;
  for (let at = block.first(), before = END; at !== END; before = at, at = block.next(at)) {
    if (typeof block.valueAt(at) === "object") return false;
    if (before !== END && lessThan(block.valueAt(at), block.valueAt(before))) return false;
  }
  return true;
}

/** In each run of equal items, the last comes to the front. */
export function finishPresortedArray(array: ArrayBlock): void {
  for (let at = array.previous(END); at !== array.first(); at = array.previous(at)) {
    const before = array.previous(at);
    if (!lessThan(array.valueAt(before), array.valueAt(at))) array.swapItems(before, at);
  }
}

/** Each partition reverses what is left, so the pivots come from the two ends in turn. */
export function finishPresortedList(list: LinkedList): void {
  const nodes = [...list.walk()];
  const front: Position[] = [];
  const backRuns: Position[][] = [];
  for (let from = 0, to = nodes.length; from < to;) {
    front.push(nodes[from++]);
    const run: Position[] = [];
    const greatest = list.valueAt(nodes[to - 1]);
    const end = to;
    while (to > from && !lessThan(list.valueAt(nodes[to - 1]), greatest)) to--;
    // The pivot from the far end takes its equals with it.
    for (let low = to, high = end; low < high;) run.push(run.length % 2 === 0 ? nodes[--high] : nodes[low++]);
    backRuns.push(run);
  }
  for (const node of [front, ...backRuns.reverse()].flat()) list.moveBefore(node, END);
}
