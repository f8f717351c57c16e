import type { ElementType } from "../elements/element-type.ts";
import { NO_NODES, withRoomFor } from "../structures/node-pool.ts";

/**
 * A block's keys, or its values, by position. Ints lie in a typed array, which takes half the memory, is copied in one
 * go and is never scanned by the collector. It is one class for all types, so that the engine inlines its methods.
 */
export class Column<T> {
  readonly #holdsInts: boolean;
  readonly #takesInts: boolean;
  readonly #takesStrings: boolean;
  readonly #type: ElementType<T> | undefined;
  /** Empty in any other column, so that the bounds check also tells the two apart. */
  #ints = NO_NODES;
  #items: T[] = [undefined as T];

  /** A set's values have no type. `optional` lets `undefined` stand in for a value. */
  constructor(type: ElementType<T> | undefined, optional = false) {
    const hashing = type?.hashing;
    this.#holdsInts = hashing === "int" && !optional;
    this.#takesInts = hashing === "int" || hashing === "double" || hashing === "open";
    this.#takesStrings = hashing === "string" || hashing === "open";
    this.#type = type;
  }

  /**
   * True only for an element that passes the type's `check`, is its own stored copy and runs no code of the user's.
   * It settles the common cases without a call through the element type, which the engine cannot inline.
   */
  takesAsItIs(element: unknown): boolean {
    if (typeof element === "number") return this.#takesInts && isInt(element);
    return typeof element === "string" ? this.#takesStrings : this.#type === undefined;
  }

  /** The elements, if they are ints, for a loop that stores none. */
  asInts(): Int32Array | undefined {
    return this.#holdsInts ? this.#ints : undefined;
  }

  get(position: number): T {
    return position < this.#ints.length ? (this.#ints[position] as T) : this.#items[position];
  }

  set(position: number, element: T): void {
    // Kept short, since the engine inlines only so many bytes into one function.
    if (position < this.#ints.length) this.#ints[position] = element as number;
    else this.#setOther(position, element);
  }

  /** `get`, and then `forget`. */
  take(position: number): T {
    if (position < this.#ints.length) return this.#ints[position] as T;
    const element = this.#items[position];
    this.forget(position);
    return element;
  }

  /** Destroys a stored element, where that means anything. */
  release(position: number): void {
    if (!this.#holdsInts && typeof this.#items[position] === "object")
      this.#type?.release?.(this.#items[position]);
  }

  /** Lets go of an element. A stale number holds on to nothing, and leaving it keeps the engine's array one of numbers. */
  forget(position: number): void {
    if (!this.#holdsInts && typeof this.#items[position] !== "number")
      this.#setOther(position, undefined as T);
  }

  /** Drops all elements, and makes room for so many. */
  reset(length: number): void {
    if (this.#holdsInts) this.#ints = new Int32Array(length);
    else this.#items = new Array<T>(length);
  }

  /** Takes the same elements as `other`, without their `store`. */
  mirror(other: Column<T>): void {
    if (this.#holdsInts) this.#ints = other.#ints.slice();
    else this.#items = other.#items.slice();
  }

  /** The same for `count` elements from `from` on, which land from `to` on. There must be room for them. */
  mirrorRun(other: Column<T>, from: number, to: number, count: number): void {
    if (this.#holdsInts) this.#ints.set(other.#ints.subarray(from, from + count), to);
    else for (let done = 0; done < count; done++) this.#items[to + done] = other.#items[from + done];
  }

  #setOther(position: number, element: T): void {
    if (this.#holdsInts) (this.#ints = withRoomFor(this.#ints, position))[position] = element as number;
    else if (this.#type) this.#items[position] = element;
  }
}

/** Not -0, which an int stores as 0. */
function isInt(value: number): boolean {
  return (value | 0) === value && (value !== 0 || 1 / value > 0);
}
