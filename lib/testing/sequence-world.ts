import assert from "node:assert/strict";
import { inspect } from "../containers/inspect.ts";
import type { Reference } from "../iterators/reference.ts";
import type { Items } from "./sequence-items.ts";
import type { Place, SequenceSubject, TestedSequence } from "./sequence-subjects.ts";
import { SLOTS } from "./world.ts";

const KEPT_POINTERS = 6;

/** A real sequence, and the numbers of the items that it should hold. */
export interface SequenceSlot {
  real: TestedSequence;
  model: number[];
}

export type Pointer = Place | Reference<unknown>;

/** Gets the containers that are alive, and some iterators and references that may not be. It must not change them. */
export type AfterSequenceCall = (containers: readonly TestedSequence[], pointers: readonly Pointer[]) => void;

/** A few sequences of one class that share blocks with one another, each beside its model. */
export class SequenceWorld {
  readonly slots: SequenceSlot[];
  readonly #pointers: Pointer[] = [];
  readonly #temporaries: unknown[] = [];

  constructor(
    readonly subject: SequenceSubject,
    readonly items: Items,
    private readonly afterCall?: AfterSequenceCall,
  ) {
    this.slots = Array.from({ length: SLOTS }, () => ({ real: subject.from([], items.type), model: [] }));
  }

  /** An item to pass to a call. It lasts until the operation ends. */
  item(id: number): unknown {
    return this.#temporary(this.items.make(id));
  }

  /** The number of an item that was returned by value. */
  taken(item: unknown): number {
    return this.items.idOf(this.#temporary(item));
  }

  /** Gives a pointer its record in the scene, and hands it to `afterCall` for a while. */
  keep(pointer: Pointer): void {
    pointer.sceneAddress();
    this.#pointers.unshift(pointer);
    this.#pointers.splice(KEPT_POINTERS);
  }

  /** Puts a new container into a slot, and disposes the one that was there. */
  replace(slot: SequenceSlot, real: TestedSequence, model: number[]): void {
    const old = slot.real;
    Object.assign(slot, { real, model });
    old.dispose();
  }

  /** Ends a call: every container must now agree with its model. */
  settle(): void {
    for (const { real, model } of this.slots) {
      const { size, items, capacity = size, offset = 0 } = inspect(real);
      assert.deepEqual(items.map(this.items.idOf), model);
      assert.equal(size, model.length);
      assert.ok(offset >= 0 && offset + size <= capacity, "the items lie within the storage");
    }
    this.afterCall?.(
      this.slots.map(({ real }) => real),
      this.#pointers,
    );
  }

  /** Ends a call that gave a result. */
  agree(actual: unknown, expected: unknown): void {
    assert.deepEqual(actual, expected);
    this.settle();
  }

  /** Ends an operation. No copy is left but those in the slots, so each `ref` can be counted. */
  finish(): void {
    for (const item of this.#temporaries.splice(0)) this.items.release?.(item);
    this.settle();
    const blockOf = (container: unknown) =>
      (container as { handle: { block?: { ref: number } } }).handle.block;
    const outer = this.slots.map(({ real }) => real);
    const distinct = new Map(outer.map((container) => [blockOf(container), container]));
    const stored = (container: unknown) => (container as { peek(limit: number): unknown[] }).peek(Infinity);
    const inner = this.items.release ? [...distinct.values()].flatMap(stored) : [];
    const blocks = [...outer, ...inner].map(blockOf);
    for (const block of blocks)
      if (block) assert.equal(block.ref, blocks.filter((other) => other === block).length, "ref");
  }

  #temporary(item: unknown): unknown {
    this.#temporaries.push(item);
    return item;
  }
}
