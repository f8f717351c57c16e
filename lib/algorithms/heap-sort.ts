// Qt 3's sort: Williams's heapsort with a heap of its own, so it needs no random access to the range.
import type { ElementType } from "../elements/element-type.ts";
import { itemLess } from "../elements/ordering.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { Block, Position } from "../sharing/block.ts";
import { Algorithm } from "../trace/sequence-cells.ts";
import { HeapTrace } from "./heap-trace.ts";
import { requireOneOrder } from "./ordered-range.ts";
import { Range, type Changeable, type Writer } from "./range.ts";

/** A binary min-heap of copies of a block's items. */
class Heap {
  readonly #items: unknown[] = [];

  constructor(
    private readonly block: Block,
    private readonly type: ElementType<unknown>,
    private readonly trace: HeapTrace | undefined,
  ) {}

  add(from: Position): void {
    let place = this.#items.push(this.type.store(this.block.valueAt(from))) - 1;
    this.trace?.added(from);
    for (; place > 0 && this.#less(place, (place - 1) >> 1); place = (place - 1) >> 1)
      this.#swap(place, (place - 1) >> 1);
  }

  /** Writes the root over an item, and puts the last node in its place. */
  takeRoot(to: Position): void {
    this.block.overwrite(to, this.#items[0]);
    const last = this.#items.pop();
    if (this.#items.length > 0) this.#items[0] = last;
    this.trace?.tookRoot(to);
  }

  sinkRoot(): void {
    const size = this.#items.length;
    for (let place = 0, left = 1; left < size; left = 2 * place + 1) {
      const child = left + 1 < size && this.#less(left + 1, left) ? left + 1 : left;
      if (!this.#less(child, place)) return;
      this.#swap(child, place);
      place = child;
    }
  }

  destroy(): void {
    for (const item of this.#items) this.type.release?.(item);
  }

  #less(i: number, j: number): boolean {
    const less = itemLess(this.#items[i], this.#items[j]);
    this.trace?.compared(i, j, less);
    return less;
  }

  #swap(i: number, j: number): void {
    [this.#items[i], this.#items[j]] = [this.#items[j], this.#items[i]];
    this.trace?.swapped(i, j);
  }
}

function heapSort(heap: Heap, positions: readonly Position[]): void {
  try {
    for (const position of positions) heap.add(position);
  } catch (error) {
    heap.destroy();
    throw error;
  }
  let written = 0;
  try {
    while (written < positions.length) {
      heap.takeRoot(positions[written++]);
      heap.sinkRoot();
    }
  } finally {
    // After a comparison has thrown, the heap holds the only copy of some items.
    while (written < positions.length) heap.takeRoot(positions[written++]);
  }
}

/** Sorts a range by `<`, overwriting its items. Equal items may change their order. O(n log n). Never detaches. */
export function qHeapSort<T>(first: Writer<T>, last: Writer<T>): void;
/** Sorts a whole container by `<`, overwriting its items. O(n log n). Detaches. */
export function qHeapSort<T>(container: Changeable<Writer<T>>): void;
export function qHeapSort(...parameters: unknown[]): void {
  const [given, rest] = Range.split("qHeapSort", parameters);
  if (rest.length > 0)
    throw new InvalidArgumentError(
      "qHeapSort takes no comparison: it sorts by <, or by the items' lessThan(other).",
    );
  requireOneOrder(given);
  const range = given.writable(parameters[0]);
  const { block, type, count } = range;
  if (!block || !type) return;
  range.run(Algorithm.qHeapSort, [], () => {
    const heap = new Heap(block, type, range.trace && new HeapTrace(range.trace, count));
    block.guard(() => heapSort(heap, range.positions()));
    return count;
  });
}
