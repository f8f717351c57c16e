// Java-style iterators stand between items. All of them are one `Gap` underneath.
import { describeValue } from "../arguments.ts";
import { Container } from "../containers/container.ts";
import { DisposedError, InvalidArgumentError, OutOfRangeError } from "../errors.ts";
import { END, type Position, type Way } from "../sharing/block.ts";
import { PointerStyle, Role, type Address } from "../trace/cells.ts";
import { Traceable } from "../trace/tracer.ts";
import type { Cursor } from "./cursor.ts";

/** @internal */
export interface Walked<K, V> extends Container<K, V> {
  /** Whether the non-const `end()` detaches. */
  endDetaches(): boolean;
  /** Returns the position of the next item. */
  eraseAt(cursor: Cursor<K, V>): Position;
}

/** @internal Which containers an iterator class walks, and how. */
export interface JavaKind {
  readonly name: string;
  /** Whether it works on the container itself, and not on a shared copy. */
  readonly mutable: boolean;
  /** What it walks, for error messages. */
  readonly expects: string;
  accepts(container: unknown): boolean;
}

/** @internal The place between two items, and the item that was last jumped over. */
export class Gap<K, V> {
  #container: Walked<K, V>;
  /** At the item after the gap. */
  readonly ahead: Cursor<K, V>;
  #current: Cursor<K, V> | undefined;

  constructor(
    private readonly kind: JavaKind,
    container: unknown,
  ) {
    this.#container = this.#hold(container);
    this.ahead = this.#container.firstCursor(PointerStyle.between);
  }

  assign(container: unknown): void {
    this.#requireUndisposed();
    const old = this.#container;
    this.#container = this.#hold(container);
    this.toFront();
    if (!this.kind.mutable) old.handle.dispose("assign() on the iterator that held it");
  }

  dispose(): void {
    this.ahead.retire();
    this.#container.handle.dispose("the end of the iterator that held it");
  }

  toFront(): void {
    this.#restart(true);
    this.ahead.moveTo(this.#container.handle.block, this.#container.handle.block?.first() ?? END);
  }

  toBack(): void {
    this.#restart(this.#container.endDetaches());
    this.ahead.moveTo(this.#container.handle.block, END);
  }

  has(direction: 1 | -1): boolean {
    return this.#neighbour(direction) !== END;
  }

  peek(direction: 1 | -1): Cursor<K, V> {
    const position = this.#neighbour(direction);
    if (position !== END) return this.ahead.at(position);
    const [side, check] = direction > 0 ? ["back", "hasNext"] : ["front", "hasPrevious"];
    throw new OutOfRangeError(
      `This ${this.kind.name} is at the ${side}, with no item beyond. Ask ${check}() first.`,
    );
  }

  jump(direction: 1 | -1): Cursor<K, V> {
    const item = this.peek(direction);
    this.ahead.move(direction);
    this.#current = item;
    return item.at(item.position);
  }

  /** Jumps until it has passed an item with this value, or in a set this key. */
  find(sought: unknown, direction: 1 | -1): boolean {
    const { schema } = this.#container;
    (schema.valueType ?? schema.keyType).check(sought, schema, "value");
    while (this.has(direction)) {
      const item = this.jump(direction);
      const block = item.requireItem("compare");
      const found = block.schema.valueType
        ? block.hasValue(item.position, sought as V)
        : block.same(schema.keyType, block.keyAt(item.position), sought as K);
      if (found) return true;
    }
    this.#current = undefined;
    return false;
  }

  /** The item last jumped over, if there is one. */
  current(): Cursor<K, V> | undefined {
    this.#requireValid();
    return this.#current;
  }

  requireCurrent(): Cursor<K, V> {
    const current = this.current();
    if (current) return current;
    throw new OutOfRangeError(
      `This ${this.kind.name} has no current item. It gets one by jumping over it, as with next().`,
    );
  }

  remove(): void {
    const current = this.current();
    if (!current) return;
    const next = this.#container.eraseAt(current);
    this.#current = undefined;
    this.ahead.moveTo(this.#container.handle.block, next);
  }

  /** `put` adds an item before `ahead`, and gives its position. The gap ends up behind it. */
  insert(put: (container: Walked<K, V>, before: Cursor<K, V>) => Position): void {
    this.#requireValid();
    const position = put(this.#container, this.ahead);
    const { block } = this.#container.handle;
    this.ahead.moveTo(block, block?.next(position) ?? END);
    this.#current = this.ahead.at(position);
  }

  #hold(container: unknown): Walked<K, V> {
    if (!(container instanceof Container) || !this.kind.accepts(container)) {
      const namesake =
        container instanceof Container && this.kind.expects.includes(container.schema.family.name);
      const got = namesake ? "one of another edition" : describeValue(container);
      throw new InvalidArgumentError(`${this.kind.name} walks ${this.kind.expects}, but got ${got}.`);
    }
    if (this.kind.mutable) container.unshare(`new ${this.kind.name}`);
    return (
      this.kind.mutable ? container : container.withHandle(container.handle.copy(Role.iterator))
    ) as Walked<K, V>;
  }

  #restart(detaches: boolean): void {
    this.#requireUndisposed();
    if (this.kind.mutable && detaches) this.#container.unshare("detach");
    this.#current = undefined;
  }

  #neighbour(direction: 1 | -1): Position {
    this.#requireValid();
    return direction > 0 ? this.ahead.position : (this.ahead.block?.previous(this.ahead.position) ?? END);
  }

  #requireUndisposed(): void {
    if (!this.kind.mutable && this.#container.handle.disposed) {
      throw new DisposedError(`This ${this.kind.name} cannot be used any more: it was disposed.`);
    }
  }

  #requireValid(): void {
    this.#requireUndisposed();
    this.ahead.requireIn(this.#container.handle.block);
  }
}

/** An iterator that can also go back, as that of a Qt 6 hash cannot. */
type TwoWayJava = JavaIterator<unknown, unknown, unknown, unknown, unknown, "both">;

/** A Java-style iterator over a `Source`. It looks for `Sought` values, and jumping gives an `Item`. */
export abstract class JavaIterator<Source, Sought, Item, K, V, W extends Way> extends Traceable {
  /** @internal */
  protected readonly gap: Gap<K, V>;
  /** Never set. It ties the iterator to its element types. */
  declare protected readonly iterates: [K, V, W];

  /** @internal */
  constructor(kind: JavaKind, container: Source) {
    super();
    this.gap = new Gap(kind, container);
  }

  /** Starts again, at the front of another container. Costs as `constBegin` does. Only a mutable iterator detaches it. */
  assign(container: Source): this {
    this.gap.assign(container);
    return this;
  }

  /** Goes before the first item. Costs as `constBegin` does. Only a mutable iterator detaches. */
  toFront(): void {
    this.gap.toFront();
  }

  /** Goes after the last item. O(1). Only a mutable iterator detaches, and not that of a Qt 6 hash. */
  toBack(): void {
    this.gap.toBack();
  }

  /** Whether an item lies ahead. O(1). Never detaches. */
  hasNext(): boolean {
    return this.gap.has(1);
  }

  /** Jumps over the next item, and returns it. O(1) on average. Never detaches. */
  next(): Item {
    return this.item(this.gap.jump(1));
  }

  /** The next item, without moving. O(1). Never detaches. */
  peekNext(): Item {
    return this.item(this.gap.peek(1));
  }

  /** Jumps on until just after an item with this value, or else to the back. O(n). Never detaches. */
  findNext(value: Sought): boolean {
    return this.gap.find(value, 1);
  }

  /** Whether an item lies behind. O(1) on average, O(log n) at most in a map. Never detaches. */
  hasPrevious(this: this & TwoWayJava): boolean {
    return this.gap.has(-1);
  }

  /** Jumps back over the previous item, and returns it. O(1) on average. Never detaches. */
  previous(this: this & TwoWayJava): Item {
    return this.item(this.gap.jump(-1));
  }

  /** The previous item, without moving. O(1) on average, O(log n) at most in a map. Never detaches. */
  peekPrevious(this: this & TwoWayJava): Item {
    return this.item(this.gap.peek(-1));
  }

  /** Jumps back until just before an item with this value, or else to the front. O(n). Never detaches. */
  findPrevious(this: this & TwoWayJava, value: Sought): boolean {
    return this.gap.find(value, -1);
  }

  /** @internal */
  sceneAddress(): Address {
    return this.gap.ahead.sceneAddress();
  }

  /** @internal */
  protected abstract item(cursor: Cursor<K, V>): Item;
}
