import { END, type Position, type Schema } from "../../sharing/block.ts";
import { Link, Wiring } from "../../trace/linked-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { withRoomFor } from "../node-pool.ts";
import { SequenceBlock } from "../sequence-block.ts";
import { LinkedTrace } from "./linked-trace.ts";

/**
 * A doubly linked list. A position is a node, for as long as that lives. The links of `END` are the sentinel's, or in
 * a list without one its pointers to the first and last node, so one algorithm serves both.
 */
export class LinkedList<T = unknown> extends SequenceBlock<T> {
  declare readonly access: "stepwise";
  readonly trace: LinkedTrace | undefined;
  /** A node's two links, side by side. */
  #links = new Int32Array(2);

  constructor(
    schema: Schema<unknown, T>,
    readonly hasSentinel: boolean,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.trace = tracer && new LinkedTrace(tracer, this);
  }

  first(): Position {
    return this.next(END);
  }

  next(node: Position): Position {
    return this.#links[2 * node + Link.next];
  }

  previous(node: Position): Position {
    return this.#links[2 * node + Link.previous];
  }

  indexAt(node: Position): number {
    let index = 0;
    for (let at = this.first(); at !== node; at = this.next(at)) index++;
    return index;
  }

  /** Walks from the first node to the one at `index`, or else to `END`. */
  reach(index: number): Position {
    let passed = 0;
    for (const node of this.walk()) if (passed++ === index) return node;
    return END;
  }

  blank(): this {
    return new LinkedList(this.schema, this.hasSentinel, this.trace?.tracer) as this;
  }

  copyFrom(original: this): void {
    this.pool.mirror(original.pool);
    this.#links = new Int32Array(original.#links.length);
    this.keys.mirror(original.keys);
    this.values.mirror(original.values);
    for (let node = original.first(); node !== END; node = original.next(node)) {
      this.copyItem(original, node);
      this.#join(this.previous(END), node);
      this.#join(node, END);
      this.size++;
      this.trace?.copied(node, original.trace);
    }
  }

  appendInPlace(item: T): Position {
    return this.insertBefore(END, item);
  }

  /** Takes over `item`, and `key` where the schema has keys. Both have been through `store`. */
  insertBefore(next: Position, item: T, key?: unknown): Position {
    const node = this.pool.take();
    this.#links = withRoomFor(this.#links, 2 * node + 1);
    this.setItem(node, key, item);
    this.size++;
    this.trace?.made(node, next);
    this.#linkBefore(node, next);
    return node;
  }

  /** Relinks a node before another. Its pointers follow it. */
  moveBefore(node: Position, next: Position): void {
    if (node === next || this.next(node) === next) return;
    this.#unlink(node);
    this.#linkBefore(node, next);
  }

  /** Returns the next node. */
  erase(node: Position): Position {
    const next = this.next(node);
    this.#unlink(node);
    this.#free(node, false);
    return next;
  }

  /** Destroys every node, and keeps the block. */
  empty(): void {
    for (let node = this.first(); node !== END; node = this.first()) {
      this.#join(END, this.next(node));
      this.#free(node, true);
    }
  }

  #linkBefore(node: Position, next: Position): void {
    const previous = this.previous(next);
    this.#rewire(node, Link.next, next, Wiring.fromLoose, node);
    this.#rewire(node, Link.previous, previous, Wiring.fromLoose, node);
    this.#rewire(previous, Link.next, node, Wiring.toLoose, node);
    this.#rewire(next, Link.previous, node, Wiring.toLoose, node);
  }

  #unlink(node: Position): void {
    this.#rewire(this.next(node), Link.previous, this.previous(node), Wiring.pastLoose, node);
    this.#rewire(this.previous(node), Link.next, this.next(node), Wiring.pastLoose, node);
  }

  #rewire(node: Position, link: Link, target: Position, wiring: Wiring, loose: Position): void {
    this.#links[2 * node + link] = target;
    this.trace?.rewired(node, link, wiring, loose);
  }

  #join(previous: Position, next: Position): void {
    this.#links[2 * previous + Link.next] = next;
    this.#links[2 * next + Link.previous] = previous;
  }

  #free(node: Position, clearing: boolean): void {
    this.size--;
    this.pool.giveBack(node);
    this.trace?.freedNode(node, clearing);
    this.destroyItem(node);
  }
}
