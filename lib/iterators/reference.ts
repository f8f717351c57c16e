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

  /** @internal */
  sceneAddress(): Address {
    return this.#cursor.sceneAddress();
  }
}
