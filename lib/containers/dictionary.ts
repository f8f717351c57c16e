import { describeValue, requireIterable } from "../arguments.ts";
import type { HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";
import { InvalidArgumentError } from "../errors.ts";
import { keyOf, valueOf } from "../iterators/access.ts";
import { Cursor } from "../iterators/cursor.ts";
import { eachKey, eachValue } from "../iterators/loop.ts";
import { Reference } from "../iterators/reference.ts";
import {
  ConstIterator,
  ConstKeyValueIterator,
  KeyIterator,
  KeyValueIterator,
  MutableIterator,
} from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { KeyedBlock, OnEqualKey } from "../structures/keyed-block.ts";
import { PointerStyle } from "../trace/cells.ts";
import type { KeyedFamily } from "./family.ts";
import { KeyedContainer } from "./keyed-container.ts";

declare const missing: unique symbol;

/**
 * A container from keys to values. `Missing` is what stands for a value that is not there:
 * `undefined` with types left open, and `never` where element types give a default.
 */
export abstract class Dictionary<
  K,
  V,
  Missing,
  B extends KeyedBlock<K, V> = KeyedBlock<K, V>,
> extends KeyedContainer<K, V, B, ConstIterator<K, V, B["way"]>, MutableIterator<K, V, B["way"]>> {
  /** Exists in types alone, so that `Missing` can be inferred from a container. */
  declare readonly [missing]: [Missing];

  /** @internal */
  constructor(family: KeyedFamily, keyType: TypeSpec<K> | undefined, valueType: TypeSpec<V> | undefined) {
    super(family, ...resolveTypes(family.name, keyType, valueType));
  }

  /** Whether an item has this key. One look-up. Never detaches. */
  contains(key: K): boolean {
    return this.lookUp(key) !== END;
  }

  /** The number of items. O(1). Never detaches. */
  count(): number;
  /** The number of items with this key. One look-up, and O(1) for each of them. Never detaches. */
  count(key: K): number;
  count(...key: K[]): number {
    return key.length === 0 ? this.size() : [...this.positionsOf(key[0])].length;
  }

  /** A copy of the key's (newest) value, or the value type's default. One look-up. Never detaches, and never inserts. */
  value(key: K): V | Missing;
  /** A copy of the key's (newest) value, or `fallback`. One look-up. Never detaches, and never inserts. */
  value(key: K, fallback: V): V;
  value(key: K, fallback?: V): V | Missing {
    // Not a rest parameter, which would allocate an array for each look-up.
    if (arguments.length > 1) this.checkValue(fallback);
    const position = this.lookUp(key);
    if (position !== END) return valueOf(this.block, position, "copy");
    return arguments.length > 1 ? this.valueType.copy(fallback as V) : this.valueType.create();
  }

  /** The first key that has this value, or the key type's default. O(n). Never detaches. */
  key(value: V): K | Missing;
  /** The first key that has this value, or `fallback`. O(n). Never detaches. */
  key(value: V, fallback: K): K;
  key(value: V, ...fallback: K[]): K | Missing {
    if (fallback.length > 0) this.checkKey(fallback[0]);
    const [position] = this.positionsWithValue(value);
    return position === undefined
      ? orDefault(this.schema.keyType, fallback)
      : keyOf(this.block, position, "copy");
  }

  /** The key of each item, in iteration order. O(n). Never detaches. */
  keys(): K[];
  /** The key of each item that has this value. O(n). Never detaches. */
  keys(value: V): K[];
  keys(...value: V[]): K[] {
    return this.keysAt(value.length === 0 ? this.positions() : this.positionsWithValue(value[0]));
  }

  /** All values, in iteration order. O(n). Never detaches. */
  values(): V[] {
    return this.valuesAt(this.positions());
  }

  /** Removes the key's (newest) item and returns its value, or the default. One look-up. Detaches, even for a missing key, but not an empty hash or a map without a block. */
  take(key: K): V | Missing {
    const position = this.findToRemove("take", key);
    if (position === END) return this.valueType.create();
    const value = valueOf(this.block, position, "copy");
    this.block.removeFound(position, false);
    return value;
  }

  /** Iterators at the key's first item and after its last, or where it has none the end twice (in a map, its lower bound). One look-up, and in a hash O(1) for each item. Detaches (an empty Qt 6 QHash does not). */
  equal_range(key: K): [MutableIterator<K, V, B["way"]>, MutableIterator<K, V, B["way"]>] {
    this.detachAs("range", key);
    const [first, after] = this.handle.block?.range(key) ?? [END, END];
    return [this.iteratorAt(this.cursorAt(first)), this.iteratorAt(this.cursorAt(after))];
  }

  /** An iterator over the keys, at the first. Costs as `constBegin` does. Never detaches. */
  keyBegin(): KeyIterator<K, V, B["way"]> {
    return new KeyIterator(this.firstCursor());
  }

  /** An iterator over the keys, past the last. O(1). Never detaches. */
  keyEnd(): KeyIterator<K, V, B["way"]> {
    return new KeyIterator(this.cursorAt(END));
  }

  /** An iterator over `[key, value]`, at the first. Costs and detaches as `begin` does. */
  keyValueBegin(): KeyValueIterator<K, V, B["way"]> {
    return this.pairIterator(this.begin().cursor);
  }

  /** An iterator over `[key, value]`, past the last. Costs and detaches as `end` does. */
  keyValueEnd(): KeyValueIterator<K, V, B["way"]> {
    return this.pairIterator(this.end().cursor);
  }

  /** A const iterator over `[key, value]`, at the first. Costs as `constBegin` does. Never detaches. */
  constKeyValueBegin(): ConstKeyValueIterator<K, V, B["way"]> {
    return new ConstKeyValueIterator(this.firstCursor());
  }

  /** A const iterator over `[key, value]`, past the last. O(1). Never detaches. */
  constKeyValueEnd(): ConstKeyValueIterator<K, V, B["way"]> {
    return new ConstKeyValueIterator(this.cursorAt(END));
  }

  /** The values, for `for...of`. The loop walks a shared copy, so a write inside it detaches. O(n). */
  [Symbol.iterator](): IterableIterator<V> {
    return this.loop(eachValue);
  }

  /** The items as `[key, value]`, for `for...of`. The loop walks a shared copy, so a write inside it detaches. O(n). */
  asKeyValueRange(): Iterable<[K, V]> {
    this.handle.requireLive();
    return {
      [Symbol.iterator]: () => this.loop((block, at): [K, V] => [eachKey(block, at), eachValue(block, at)]),
    };
  }

  /** @internal */
  hashWith<H>(folder: HashFolder<H>): H {
    this.handle.requireLive();
    return folder.dictionary(this.peek(Infinity) as [K, V][], this.schema.keyType, this.valueType);
  }

  /** @internal The body of `from`. Every item is checked before the first goes in. */
  fill(items: Iterable<readonly [K, V]>, prepare?: (count: number) => void): this {
    return this.built(() => {
      const user = `${this.rules.name}.from`;
      const pairs = requireIterable<readonly [K, V]>(
        items instanceof Dictionary ? items.asKeyValueRange() : items,
        user,
      );
      for (const pair of pairs) {
        if (!Array.isArray(pair) || pair.length !== 2) {
          throw new InvalidArgumentError(
            `Each item for ${user} must be a [key, value] pair, but got ${describeValue(pair)}.`,
          );
        }
        this.checkKey(pair[0]);
        this.checkValue(pair[1]);
      }
      prepare?.(pairs.length);
      for (const [key, value] of pairs) this.put("from", key, value, this.rules.onInsert);
    });
  }

  /** @internal */
  protected get valueType(): ElementType<V> {
    return this.schema.valueType as ElementType<V>;
  }

  /** @internal */
  protected constIterator(cursor: Cursor<K, V>): ConstIterator<K, V, B["way"]> {
    return new ConstIterator(cursor);
  }

  /** @internal */
  protected mutableIterator(cursor: Cursor<K, V>): MutableIterator<K, V, B["way"]> {
    return new MutableIterator(cursor);
  }

  /** @internal The body of `insert` and its like. */
  protected insertItem(
    member: string,
    key: K,
    value: V,
    onEqualKey: OnEqualKey,
  ): MutableIterator<K, V, B["way"]> {
    const position = this.put(member, key, value, onEqualKey);
    const { handle } = this;
    const block = handle.peek() as B;
    // Not `cursorAt`, whose calls serve every structure and so are not inlined.
    return new MutableIterator(new Cursor(block, position, handle, PointerStyle.iterator, block.stamp()));
  }

  /** @internal The body of `entry`. */
  protected referTo(key: K): Reference<V, Missing> {
    this.requireWritable("entry");
    const position = this.putLazily("entry", this.checkKey(key), () => this.defaultValue(), "keep");
    return new Reference(this.cursorAt(position, PointerStyle.reference));
  }

  private defaultValue(): V {
    const { valueType } = this;
    return valueType.primitive ? valueType.create() : this.block.guard(() => valueType.createStored());
  }

  /** @internal */
  protected pairs(): [K, V][] {
    return Array.from(this.positions(), (at) => [
      keyOf(this.block, at, "copy"),
      valueOf(this.block, at, "copy"),
    ]);
  }

  /** @internal */
  protected keysAt(positions: Iterable<Position>): K[] {
    return Array.from(positions, (position) => keyOf(this.block, position, "copy"));
  }

  /** @internal */
  protected valuesAt(positions: Iterable<Position>): V[] {
    return Array.from(positions, (position) => valueOf(this.block, position, "copy"));
  }

  /** @internal The first position of each key. */
  protected *firstOfEachKey(): Generator<Position, void> {
    let twin = END;
    for (const position of this.positions()) {
      if (position !== twin) yield position;
      twin = this.block.nextWithSameKey(position);
    }
  }

  private *positionsWithValue(value: V): Generator<Position, void> {
    this.checkValue(value);
    const { block } = this.handle;
    for (let at = block?.first() ?? END; block && at !== END; at = block.next(at)) {
      if (block.hasValue(at, value)) yield at;
    }
  }

  private pairIterator(cursor: Cursor<K, V>): KeyValueIterator<K, V, B["way"]> {
    return this.readOnly
      ? (new ConstKeyValueIterator<K, V, B["way"]>(cursor) as KeyValueIterator<K, V, B["way"]>)
      : new KeyValueIterator(cursor);
  }
}

function orDefault<T>(type: ElementType<T>, fallback: T[]): T {
  return fallback.length > 0 ? type.copy(fallback[0]) : type.create();
}
