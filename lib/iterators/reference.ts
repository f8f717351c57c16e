import type { Address } from "../trace/cells.ts";
import { Traceable } from "../trace/tracer.ts";
import { borrowValue, writeValue } from "./access.ts";
import type { Cursor } from "./cursor.ts";

/** What C++'s non-const `operator[]` returns: a reference to a stored value. */
export class Reference<V, Missing = never> extends Traceable {
  readonly #cursor: Cursor<unknown, V>;

  /** @internal */
  constructor(cursor: Cursor<unknown, V>) {
    super();
    this.#cursor = cursor;
  }

  /** The stored value itself. O(1). Writing never detaches, so a copy taken after `entry` changes too. */
  get value(): V | Missing {
    return borrowValue(this.#cursor);
  }

  set value(value: V) {
    writeValue(this.#cursor, value);
  }

  /** @internal Both values are checked and copied before either is written. */
  swapWith(other: Reference<V, unknown>): void {
    const cursors = [this.#cursor, other.#cursor];
    const blocks = cursors.map((cursor) => cursor.requireItem("swap"));
    const values = cursors.map((cursor, index) => blocks[index].valueAt(cursor.position)).reverse();
    blocks.forEach((block, index) => {
      block.requireIdle();
      block.schema.valueType?.check(values[index], block.schema, "value");
    });
    const stored: V[] = [];
    const storeBoth = (): void =>
      blocks.forEach((block, index) => stored.push(block.schema.valueType?.store(values[index]) as V));
    try {
      blocks[0].guard(() => blocks[1].guard(storeBoth));
    } catch (error) {
      stored.forEach((value, index) => blocks[index].schema.valueType?.release?.(value));
      throw error;
    }
    blocks.forEach((block, index) => block.overwrite(cursors[index].position, stored[index]));
  }

  /** @internal */
  sceneAddress(): Address {
    return this.#cursor.sceneAddress();
  }
}
