import type { ElementType } from "../elements/element-type.ts";
import { ReentrancyError } from "../errors.ts";
import { NodePool, REMOVED } from "../structures/node-pool.ts";
import type { BlockTrace } from "./block-trace.ts";
import { Column } from "./column.ts";

/** Where an item is in its block. What the number means is the structure's own business. */
export type Position = number;

/** The position after the last item, and the answer of a search that finds nothing. */
export const END: Position = 0;

export type Way = "forward" | "both";

/** What a container holds. A set has no `valueType`. */
export interface Schema<K, V> {
  /** The container's whole type, as C++ would write it. */
  readonly name: string;
  readonly keyType: ElementType<K>;
  readonly valueType: ElementType<V> | undefined;
  /** Whether a value of `undefined` stands for none, and is not shown. */
  readonly valueIsOptional?: boolean;
}

/** Converts between positions and indexes in O(1). The end has the index `size`. */
export interface RandomAccess {
  indexAt(position: Position): number;
  positionOf(index: number): Position;
}

/** The counted memory behind one or more containers. Each structure is a kind of block. */
export abstract class Block<K = unknown, V = unknown> {
  /** How many handles point here. */
  ref = 1;
  size = 0;
  /** What freed the block, once something has. */
  freedBy: string | undefined;
  /** Above 0 while code of the user's runs on the block's behalf, when nothing may change it. */
  busy = 0;
  abstract readonly trace: BlockTrace | undefined;

  /** Never set. It tells the types which way this structure's iterators can go. */
  declare readonly way: Way;

  protected readonly pool = new NodePool();
  readonly keys: Column<K>;
  values: Column<V>;

  readonly #postponed: (() => void)[] = [];

  constructor(readonly schema: Schema<K, V>) {
    this.keys = new Column(schema.keyType);
    this.values = new Column(schema.valueType, schema.valueIsOptional);
  }

  abstract first(): Position;
  abstract next(position: Position): Position;
  /** The last item for `END`, and `END` for the first item. */
  abstract previous(position: Position): Position;

  /** What only an array has. */
  randomAccess(): RandomAccess | undefined {
    return undefined;
  }

  /** What a cursor at this position holds on to. Only in an array is that something else: its end is a slot too. */
  placeOf(position: Position): Position {
    return position;
  }

  /** The position that a cursor's place is now. */
  positionAt(place: Position): Position {
    return place;
  }

  /** The time now, for `whyDead`. */
  stamp(): number {
    return this.pool.clock;
  }

  /** What has killed an iterator or reference at this place since `stamp` was taken, if anything has. */
  whyDead(position: Position, stamp: number, _isReference: boolean): string | undefined {
    return this.pool.removals.timeOf(position) > stamp ? REMOVED : undefined;
  }

  /** An empty block to detach into. */
  abstract blank(): this;
  /** Fills a `blank` block. Items keep their positions. If an item's copy throws, those before it are in place. */
  abstract copyFrom(original: this): void;

  keyAt(position: Position): K {
    return this.keys.get(position);
  }

  valueAt(position: Position): V {
    return this.values.get(position);
  }

  /** The stored value itself, for a caller who may change it. */
  lendValue(position: Position): V {
    this.trace?.lent(position);
    return this.values.get(position);
  }

  /** Takes over `value`, which has been through `store`. */
  overwrite(position: Position, value: V): void {
    const old = this.values.get(position);
    this.values.set(position, value);
    this.trace?.overwrote(position);
    this.schema.valueType?.release?.(old);
  }

  hasValue(position: Position, value: V): boolean {
    const equal = this.same(this.schema.valueType, this.values.get(position), value);
    this.trace?.comparedValue(position, value, equal);
    return equal;
  }

  /** Every position in order, each reported as a step. */
  *walk(backward = false): Generator<Position, void> {
    let position = backward ? this.previous(END) : this.first();
    while (position !== END) {
      this.trace?.visited(position);
      yield position;
      position = backward ? this.previous(position) : this.next(position);
    }
  }

  /** Runs work that may call the user's code. */
  guard<R>(work: () => R): R {
    this.busy++;
    try {
      const result = work();
      if (this.#postponed.length === 0) return result;
      throw new ReentrancyError(
        `A callback destroyed a stored ${this.schema.name} while its items were in use, so the call was broken off.`,
      );
    } finally {
      if (--this.busy === 0) while (this.#postponed.length > 0) this.#postponed.pop()?.();
    }
  }

  /** Lets an owner go once the user's code has returned. The call that ran that code then fails. */
  postpone(letGo: () => void): void {
    this.#postponed.push(letGo);
  }

  requireIdle(): void {
    if (!this.busy) return;
    throw new ReentrancyError(
      `This ${this.schema.name} is in the middle of a call, so a predicate or a method of its keys or values may not change or copy it.`,
    );
  }

  same<T>(type: ElementType<T> | undefined, a: T, b: T): boolean {
    // A comparison that only ever sees numbers compiles to one instruction.
    if (typeof a === "number" && typeof b === "number") return a === b;
    return typeof a === "object" && type ? this.sameObjects(type, a, b) : a === b;
  }

  /** Apart from `same`, because a function with a closure in it allocates on every call, whichever branch it takes. */
  private sameObjects<T>(type: ElementType<T>, a: T, b: T): boolean {
    return this.guard(() => type.equals(a, b));
  }

  /** Destroys the items. The last handle calls this. */
  free(cause: string): void {
    this.freedBy = cause;
    this.trace?.freed();
    if (!this.holdsPrimitives()) {
      for (let position = this.first(); position !== END; position = this.next(position))
        this.destroyItem(position, this.ownsKey(position));
    }
    this.keys.reset(0);
    this.values.reset(0);
  }

  protected holdsPrimitives(): boolean {
    return this.schema.keyType.primitive && (this.schema.valueType?.primitive ?? true);
  }

  /** False where a key is stored once for several values, and another of them will destroy it. */
  protected ownsKey(_position: Position): boolean {
    return true;
  }

  /** Copies the item at `from` to `to`. Where `twin` is a position, the key there serves for this item too. */
  protected copyItem(original: this, from: Position, twin = END, to = from): void {
    const { keyType, valueType } = this.schema;
    const key = twin === END ? keyType.store(original.keys.get(from)) : this.keys.get(twin);
    try {
      this.setItem(to, key, valueType?.store(original.values.get(from)) as V);
    } catch (error) {
      if (twin === END) keyType.release?.(key);
      throw error;
    }
  }

  protected setItem(position: Position, key: K, value: V): void {
    this.keys.set(position, key);
    this.values.set(position, value);
  }

  protected destroyItem(position: Position, withKey = true): void {
    if (withKey) this.keys.release(position);
    this.values.release(position);
    this.forgetItem(position);
  }

  protected forgetItem(position: Position): void {
    this.keys.forget(position);
    this.values.forget(position);
  }
}
