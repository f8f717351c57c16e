import assert from "node:assert/strict";
import { inspect } from "../containers/inspect.ts";
import type { Keys } from "./keys.ts";
import { Model, type Item } from "./model.ts";
import type { Subject, Tested } from "./subject.ts";

export const SLOTS = 3;

/** A real container, and what it should hold. */
export interface Slot {
  real: Tested;
  model: Model;
}

/** Gets the containers that are alive. It must not change them. */
export type AfterCall = (containers: readonly Tested[]) => void;

/** A few containers of one class that share blocks with one another, each beside its model. */
export class World {
  readonly slots: Slot[];
  /** Set while a loop or a Java-style iterator holds a copy that has no slot. */
  #unnamedCopyOf: Tested | undefined;

  constructor(
    readonly subject: Subject,
    readonly keys: Keys,
    private readonly afterCall?: AfterCall,
  ) {
    this.slots = Array.from({ length: SLOTS }, () => ({
      real: subject.create(keys.type),
      model: new Model(),
    }));
  }

  get isSet(): boolean {
    return this.subject.kind === "set";
  }

  /** Ends a call: every container must now agree with its model. */
  settle(): void {
    for (const slot of this.slots) this.#check(slot);
    this.afterCall?.(this.slots.map(({ real }) => real));
  }

  /** Ends a call that gave a result. */
  agree(actual: unknown, expected: unknown): void {
    assert.deepEqual(actual, expected);
    this.settle();
  }

  /** Puts a new container into a slot, and disposes the one that was there. */
  replace(slot: Slot, real: Tested, model: Model): void {
    const old = slot.real;
    Object.assign(slot, { real, model });
    old.dispose();
  }

  /** Runs `work`, during which one unnamed copy shares the block of `container`. */
  withUnnamedCopy(container: Tested | undefined, work: () => void): void {
    this.#unnamedCopyOf = container;
    work();
    this.#unnamedCopyOf = undefined;
  }

  /** The slot's model items, in the real container's iteration order. */
  ordered({ real, model }: Slot): Item[] {
    return model.orderedAs(this.subject.itemsOf(real).map(([key]) => this.keys.idOf(key)));
  }

  #check({ real, model }: Slot): void {
    const items = this.subject
      .itemsOf(real)
      .map(([key, value = 0]) => [this.keys.idOf(key), value as number]);
    // The sort is stable, so this compares the order of each key's values too.
    const byKey = (list: number[][]) => list.toSorted((a, b) => a[0] - b[0]).join(" ");
    assert.equal(byKey(items), byKey(model.items));
    this.subject.checkLayout(real, this.keys.type);

    const { ref, size } = inspect(real);
    assert.equal(size, model.items.length);
    const owners = [...this.slots.map((slot) => slot.real), this.#unnamedCopyOf];
    if (ref === 0) assert.equal(size, 0);
    else assert.equal(ref, owners.filter((owner) => owner?.isSharedWith(real)).length, "ref");
  }
}
