import { END, type Block, type Position } from "../sharing/block.ts";
import type { Column } from "../sharing/column.ts";
import type { Handle } from "../sharing/handle.ts";
import { PointerStyle, Role } from "../trace/cells.ts";
import { keyOf, valueOf } from "./access.ts";
import { Cursor } from "./cursor.ts";

/** What a loop gives for the item at a position. */
export type Reader<K, V, Item> = (block: Block<K, V>, position: Position) => Item;

export const eachKey = <K>(block: Block<K>, position: Position): K => keyOf(block, position, "view");
export const eachValue = <V>(block: Block<unknown, V>, position: Position): V =>
  valueOf(block, position, "view");

/**
 * Qt's `foreach`: reads each item of a shared copy, which is released however the loop ends. It behaves as a generator
 * would, but the engine can inline it into the loop. Nothing can remove an item from the copy, so no step needs a check.
 */
export class Loop<K, V, Item> implements IterableIterator<Item> {
  readonly #source: Handle<Block<K, V>>;
  readonly #read: Reader<K, V, Item>;
  #copy: Handle<Block<K, V>> | undefined;
  /** Only for the picture. */
  #cursor: Cursor<K, V> | undefined;
  #position = END;
  #done = false;
  /** Where the items are primitives in an array and nobody listens: its values, and the position of the last. */
  #run: Column<V> | undefined;
  #runEnd = END;

  constructor(source: Handle<Block<K, V>>, read: Reader<K, V, Item>) {
    this.#source = source;
    this.#read = read;
  }

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Item, undefined> {
    const value = this.#position < this.#runEnd ? this.#run?.get(++this.#position) : this.#step();
    // The result is made in one place only, which lets the engine do without it.
    return { value, done: this.#done } as IteratorResult<Item, undefined>;
  }

  return(value?: unknown): IteratorResult<Item, unknown> {
    this.#finish();
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.#finish();
    throw error;
  }

  #step(): Item | undefined {
    if (this.#done) return undefined;
    try {
      const block = this.#copy ? this.#advance(this.#copy.block as Block<K, V>) : this.#start();
      if (block && this.#position !== END) return this.#read(block, this.#position);
    } catch (error) {
      this.throw(error);
    }
    this.#finish();
    return undefined;
  }

  #start(): Block<K, V> | undefined {
    const { block } = (this.#copy = this.#source.copy(Role.loop));
    this.#position = block?.first() ?? END;
    const tracer = this.#source.trace?.tracer;
    if (tracer) {
      this.#cursor = new Cursor(block, this.#position, this.#source, PointerStyle.loop);
      tracer.pin(this.#cursor.sceneAddress());
      if (block) this.#cursor.report();
    } else if (this.#read === eachValue && block?.randomAccess() && block.schema.valueType?.primitive) {
      this.#run = block.values;
      this.#runEnd = block.previous(END);
    }
    return block;
  }

  #advance(block: Block<K, V>): Block<K, V> {
    this.#position = block.next(this.#position);
    this.#cursor?.moveTo(block, this.#position);
    return block;
  }

  #finish(): void {
    if (this.#done) return;
    this.#done = true;
    this.#runEnd = END;
    this.#cursor?.retire();
    this.#copy?.dispose("the end of its loop");
  }
}

// As a generator does, it inherits the engine's iterator helpers, such as `map` and `toArray`.
Object.setPrototypeOf(Loop.prototype, Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object);
