import { Block, END, type Position, type Schema } from "../../sharing/block.ts";
import { RingEnd, slotOfIndex } from "../../trace/cache-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { RingTrace } from "./ring-trace.ts";

/**
 * A ring buffer whose items have consecutive indexes. Index i lives in slot i mod capacity, so no item ever moves.
 * A position is a node, for as long as its item lives.
 */
export class RingCache<T = unknown> extends Block<unknown, T> {
  readonly trace: RingTrace | undefined;
  /** The node in each slot that has been used, so that an empty ring costs nothing however large it is. */
  readonly #nodes: Position[] = [];
  readonly #slots: number[] = [0];

  constructor(
    schema: Schema<unknown, T>,
    readonly capacity: number,
    public firstIndex: number,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.trace = tracer && new RingTrace(tracer, this);
  }

  get lastIndex(): number {
    return this.firstIndex + this.size - 1;
  }

  /** The slot of the first item. */
  get start(): number {
    return slotOfIndex(this.firstIndex, this.capacity);
  }

  holds(index: number): boolean {
    return index >= this.firstIndex && index <= this.lastIndex;
  }

  slotOf(node: Position): number {
    return this.#slots[node];
  }

  first(): Position {
    return this.#nodeOf(this.firstIndex);
  }

  next(node: Position): Position {
    return this.#nodeOf(this.#indexOf(node) + 1);
  }

  previous(node: Position): Position {
    return this.#nodeOf(node === END ? this.lastIndex : this.#indexOf(node) - 1);
  }

  /** The node of an index that is held. */
  reach(index: number): Position {
    const node = this.#nodeOf(index);
    this.trace?.reached(node);
    return node;
  }

  /** An empty ring that starts at the first of those items which fit into it. */
  blank(capacity = this.capacity): this {
    const firstKept = this.firstIndex + Math.max(0, this.size - capacity);
    return new RingCache(this.schema, capacity, firstKept, this.trace?.tracer) as this;
  }

  /** Items keep their indexes. A ring is reached by index alone, so positions need not be kept. */
  copyFrom(original: this): void {
    while (this.lastIndex < original.lastIndex) {
      const from = original.#nodeOf(this.lastIndex + 1);
      const item = this.schema.valueType?.store(original.valueAt(from)) as T;
      const node = this.#occupy(this.lastIndex + 1, item);
      if (original.trace) this.trace?.copied(node, original.trace, from, original.capacity !== this.capacity);
    }
  }

  /** Takes over `item`, which has been through `store`. In a full ring it takes the slot of the other end's item. */
  add(end: RingEnd, item: T): Position {
    const index = end === RingEnd.first ? this.firstIndex - 1 : this.lastIndex + 1;
    const replaced = this.size === this.capacity ? this.#nodes[slotOfIndex(index, this.capacity)] : END;
    if (replaced !== END) {
      this.trace?.foundFull(replaced, end);
      this.#shorten(end === RingEnd.first ? RingEnd.last : RingEnd.first);
    }
    if (end === RingEnd.first) this.firstIndex = index;
    const node = this.#occupy(index, item);
    this.trace?.put(node, end, replaced);
    if (replaced !== END) this.#destroy(replaced);
    return node;
  }

  /** Takes over `item`, which has been through `store`. The indexes stay consecutive, even if all other items must go. */
  insert(index: number, item: T): Position {
    if (this.holds(index)) {
      const node = this.reach(index);
      this.overwrite(node, item);
      return node;
    }
    if (index === this.firstIndex - 1) return this.add(RingEnd.first, item);
    if (index !== this.lastIndex + 1) {
      this.trace?.decidedToRestart(index);
      this.empty(index);
    }
    return this.add(RingEnd.last, item);
  }

  drop(end: RingEnd): void {
    const node = end === RingEnd.first ? this.first() : this.previous(END);
    this.#shorten(end);
    this.trace?.dropped(node, end);
    this.#destroy(node);
  }

  /** Destroys every item. The next one to be appended gets `firstIndex`. */
  empty(firstIndex: number): void {
    const nodes = Array.from({ length: this.size }, (_, nth) => this.#nodeOf(this.firstIndex + nth));
    this.size = 0;
    this.firstIndex = firstIndex;
    this.trace?.emptied(nodes);
    for (const node of nodes) this.#destroy(node);
  }

  /** Gives the first item the lowest index, from 0, that leads to its slot. */
  normalize(): void {
    this.firstIndex = this.start;
    this.trace?.renumbered();
  }

  #nodeOf(index: number): Position {
    return this.holds(index) ? this.#nodes[slotOfIndex(index, this.capacity)] : END;
  }

  #indexOf(node: Position): number {
    return this.firstIndex + slotOfIndex(this.#slots[node] - this.start, this.capacity);
  }

  #occupy(index: number, item: T): Position {
    const node = this.pool.take();
    this.#slots[node] = slotOfIndex(index, this.capacity);
    this.#nodes[this.#slots[node]] = node;
    this.setItem(node, undefined, item);
    this.size++;
    return node;
  }

  #shorten(end: RingEnd): void {
    if (end === RingEnd.first) this.firstIndex++;
    this.size--;
  }

  #destroy(node: Position): void {
    this.pool.giveBack(node);
    this.destroyItem(node);
  }
}
