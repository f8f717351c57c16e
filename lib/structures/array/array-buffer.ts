import { END, type Position, type RandomAccess, type Schema } from "../../sharing/block.ts";
import { Column } from "../../sharing/column.ts";
import { Shift } from "../../trace/array-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { SequenceBlock } from "../sequence-block.ts";
import { ArrayTrace } from "./array-trace.ts";
import type { Plan } from "./plan.ts";
import { Killer, SlotLifetimes } from "./slot-lifetimes.ts";

export type Shape = Pick<Plan, "capacity" | "offset" | "reserved">;

/**
 * Items side by side, from slot `offset` on. A position is a slot plus 1. It never decides to grow: its caller makes
 * room first. Items that it is given have been through `store`, and no method but `copyFrom` runs the user's code.
 */
export class ArrayBlock<T = unknown> extends SequenceBlock<T> implements RandomAccess {
  declare readonly access: "random";
  readonly trace: ArrayTrace | undefined;
  capacity = 0;
  offset = 0;
  reserved = false;
  readonly #lifetimes = new SlotLifetimes();

  constructor(
    schema: Schema<unknown, T>,
    shape: Shape,
    tracer: Tracer | undefined,
    /** How many slots lie inside the container object itself. */
    readonly inlineCapacity = 0,
  ) {
    super(schema);
    this.#takeStorage(shape);
    this.trace = tracer && new ArrayTrace(tracer, this);
  }

  /** The number of free slots after the last item. */
  get tail(): number {
    return this.capacity - this.offset - this.size;
  }

  first(): Position {
    return this.positionOf(0);
  }

  next(position: Position): Position {
    return this.positionAt(position + 1);
  }

  previous(position: Position): Position {
    const before = this.placeOf(position) - 1;
    return before > this.offset ? before : END;
  }

  indexAt(position: Position): number {
    return this.placeOf(position) - this.offset - 1;
  }

  positionOf(index: number): Position {
    return index < this.size ? this.offset + index + 1 : END;
  }

  /** `positionOf` for an item, reported as a step. */
  reach(index: number): Position {
    const position = this.offset + index + 1;
    this.trace?.reached(position, index);
    return position;
  }

  override randomAccess(): RandomAccess {
    return this;
  }

  override placeOf(position: Position): Position {
    return position === END ? this.offset + this.size + 1 : position;
  }

  override positionAt(place: Position): Position {
    return place > this.offset + this.size ? END : place;
  }

  override stamp(): number {
    return this.#lifetimes.stamp();
  }

  override whyDead(place: Position, stamp: number): string | undefined {
    return this.#lifetimes.whyDead(place, stamp);
  }

  /** Without a shape, just large enough for this block's items. */
  blank(shape: Shape = { capacity: Math.max(this.size, this.inlineCapacity) }): this {
    return new ArrayBlock(this.schema, shape, this.trace?.tracer, this.inlineCapacity) as this;
  }

  /** Copies the first `count` items. They keep their indexes, and their positions only if the offset is the same. */
  copyFrom(original: this, count = original.size): void {
    const type = this.holdsPrimitives() ? undefined : this.schema.valueType;
    // With no item to copy and no step to report, the run goes over in one piece.
    if (!type && !this.trace) {
      this.values.mirrorRun(original.values, original.offset + 1, this.offset + 1, count);
      this.size = count;
      return;
    }
    for (let index = 0; index < count; index++) {
      const from = original.offset + index + 1;
      const to = this.offset + index + 1;
      this.values.set(to, type ? type.store(original.values.get(from)) : original.values.get(from));
      this.size++;
      this.trace?.copied(to, original.trace, from);
    }
  }

  appendInPlace(item: T): Position {
    const position = this.offset + this.size + 1;
    if (position > this.capacity) return END;
    this.#put(position, item, false);
    return position;
  }

  /** Shifts the items from `index` on towards the end. With a `plan`, they go around the gap into new storage instead. */
  insert(index: number, items: readonly T[], plan?: Plan): void {
    if (plan) this.reallocate(plan, index, items.length);
    else if (items.length > 0 && index < this.size) {
      this.#kill(this.placeOf(END), Killer.insertion);
      for (let from = this.offset + this.size; from > this.offset + index; from--)
        this.#shift(from, from + items.length, Shift.openGap, Killer.insertion);
    }
    for (let done = 0; done < items.length; done++)
      this.#put(this.offset + index + done + 1, items[done], false);
  }

  /** Uses the free slots in front, and so shifts nothing. */
  insertInFront(items: readonly T[]): void {
    for (let index = items.length - 1; index >= 0; index--) this.#put(this.offset--, items[index], true);
  }

  /** Removes a run of items, and shifts those behind it to close the gap. */
  remove(index: number, count: number): void {
    if (count === 0) return;
    const start = this.offset + index + 1;
    const end = this.placeOf(END);
    this.#kill(end, Killer.shrinking);
    for (let position = start + count - 1; position >= start; position--) this.#drop(position, false);
    for (let from = start + count; from < end; from++)
      this.#shift(from, from - count, Shift.closeGap, Killer.closing);
  }

  /** Raises the offset past the first items, and so shifts nothing. */
  removeInFront(count: number): void {
    for (let left = count; left > 0; left--) this.#drop(++this.offset, true);
  }

  /** `removeInFront(1)` for a caller who wants the item, which must be a primitive. */
  takeInFront(): T {
    return this.#drop(++this.offset, true);
  }

  /** Removes the items at these rising indexes in one pass, in which no other moves twice. */
  removeEach(indexes: readonly number[]): void {
    if (indexes.length === 0) return;
    const { offset, size } = this;
    this.#kill(this.placeOf(END), Killer.shrinking);
    for (let index = indexes[0], gone = 0; index < size; index++) {
      const position = offset + index + 1;
      if (index === indexes[gone]) {
        this.#drop(position, false);
        gone++;
      } else this.#shift(position, position - gone, Shift.closeGap, Killer.closing);
    }
  }

  /** Moves all items within the storage, to make room for `adding` more at one end. */
  slide(offset: number, adding: number): void {
    const [old, distance] = [this.offset, offset - this.offset];
    this.#kill(this.placeOf(END), Killer.slide);
    this.offset = offset;
    this.trace?.decidedToSlide(old, adding);
    for (let done = 0; done < this.size; done++) {
      const from = old + (distance < 0 ? done + 1 : this.size - done);
      this.#shift(from, from + distance, Shift.slide, Killer.slide);
    }
  }

  /** Moves the items into new storage. Those from `gapIndex` on land `gap` slots further, for the caller to fill. */
  reallocate(plan: Plan, gapIndex = 0, gap = 0): void {
    const { values: old, offset: oldOffset } = this;
    this.trace?.decidedToReallocate(plan);
    this.#takeStorage(plan);
    this.#lifetimes.reallocated();
    this.trace?.allocatedStorage();
    const split = Math.min(gapIndex, this.size);
    this.#moveRun(old, oldOffset, 0, split, 0);
    this.#moveRun(old, oldOffset, split, this.size, gap);
    this.trace?.droppedStorage();
  }

  markReserved(reserved: boolean): void {
    if (this.reserved === reserved) return;
    this.reserved = reserved;
    this.trace?.markedReserved();
  }

  swapItems(a: Position, b: Position): void {
    if (a === b) return;
    const item = this.values.get(a);
    this.values.set(a, this.values.get(b));
    this.values.set(b, item);
    this.trace?.swapped(a, b);
  }

  /** Takes an item to another position. Those between make way, and pointers stay on their slots. */
  moveItem(from: Position, to: Position): void {
    const item = this.values.get(from);
    const step = Math.sign(to - from);
    this.trace?.lifted(from);
    for (let hole = from; hole !== to; hole += step) this.#shift(hole + step, hole, Shift.makeWay);
    this.values.set(to, item);
    this.trace?.landed(to);
  }

  /** Kills every pointer, for an original that promises no more than that. */
  killPointers(killer: Killer): void {
    for (let place = this.offset + 1; place <= this.placeOf(END); place++) this.#kill(place, killer);
  }

  protected override setItem(position: Position, _key: unknown, value: T): void {
    this.values.set(position, value);
  }

  #takeStorage({ capacity, offset = 0, reserved = false }: Shape): void {
    this.values = new Column(this.schema.valueType);
    this.values.reset(capacity + 1);
    this.capacity = capacity;
    this.offset = offset;
    this.reserved = reserved;
  }

  /** Moves the items from the index `start` up to `end` out of the old storage, and `gap` slots on. */
  #moveRun(old: Column<T>, oldOffset: number, start: number, end: number, gap: number): void {
    const from = oldOffset + 1;
    const to = this.offset + 1 + gap;
    // With no step to report, the run goes over in one piece.
    if (!this.trace) return this.values.mirrorRun(old, from + start, to + start, end - start);
    for (let index = start; index < end; index++) {
      this.values.set(to + index, old.get(from + index));
      this.trace.moved(from + index, to + index, index + 1);
    }
  }

  #put(position: Position, item: T, atFront: boolean): void {
    this.values.set(position, item);
    this.size++;
    this.trace?.put(position, atFront);
  }

  #drop(position: Position, atFront: boolean): T {
    const item = this.values.take(position);
    this.size--;
    this.#kill(position, Killer.removal);
    this.trace?.dropped(position, atFront);
    if (typeof item === "object") this.schema.valueType?.release?.(item);
    return item;
  }

  #shift(from: Position, to: Position, reason: Shift, killer?: Killer): void {
    this.values.set(to, this.values.take(from));
    if (killer !== undefined) this.#kill(from, killer);
    this.trace?.shifted(from, to, reason);
  }

  #kill(place: Position, killer: Killer): void {
    this.#lifetimes.kill(place, killer);
    this.trace?.killed(place);
  }
}
