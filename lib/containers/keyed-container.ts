import { describeValue } from "../arguments.ts";
import { InvalidArgumentError } from "../errors.ts";
import { keyOf, valueOf } from "../iterators/access.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { forwardCursorOf, type StlIterator } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { Like } from "../sharing/signature.ts";
import type { ByteReader, ByteWriter } from "../streams/bytes.ts";
import { readItems, writeItems } from "../streams/keyed-items.ts";
import type { KeyedBlock, OnEqualKey, ValueSource } from "../structures/keyed-block.ts";
import { Role } from "../trace/cells.ts";
import { Copying } from "../trace/steps.ts";
import { Container } from "./container.ts";
import type { Detacher, KeyedFamily } from "./family.ts";

/** How an item goes in: by the structure's own rule for equal keys, or in a way of the caller's, who then detaches. */
type Placement<K, V> = OnEqualKey | ((key: K, makeValue: () => V) => Position);

/** What sets and dictionaries have in common. `Const` and `Mutable` are their two iterators. */
export abstract class KeyedContainer<
  K,
  V,
  B extends KeyedBlock<K, V>,
  Const extends StlIterator<unknown, K>,
  Mutable extends Const,
> extends Container<K, V, B> {
  /** A new container that takes over the block, and leaves this one empty: `std::move`. O(1). Never detaches. */
  move(): this {
    return this.moved();
  }

  /** Exchanges the two containers' blocks. O(1). Never detaches. */
  swap(other: this): void {
    this.swapBlocks(other);
  }

  /** Makes this container the only owner of its block. Detaches: O(n) if the block is shared, else O(1). */
  detach(): void {
    this.unshare("detach");
  }

  /** Whether this container has a block that no other shares. O(1). Never detaches. */
  isDetached(): boolean {
    return this.handle.block?.ref === 1;
  }

  /** Whether both point at the same block, or both at none. O(1). Never detaches. */
  isSharedWith(other: Like<this>): boolean {
    return this.sharesWith(other);
  }

  /** An iterator at the first item. Detaches: O(n) if the block is shared, else it costs as `constBegin` does. */
  begin(): Mutable {
    this.detachUnlessConst();
    return this.iteratorAt(this.firstCursor());
  }

  /** An iterator past the last item. O(1). Except in a Qt 6 hash it detaches, which is O(n) if the block is shared. */
  end(): Mutable {
    this.detachAs("end");
    return this.iteratorAt(this.cursorAt(END));
  }

  /** A const iterator at the first item. O(log n) in a map; in a hash O(1) for each empty bucket before it. Never detaches. */
  constBegin(): Const {
    return this.constIterator(this.firstCursor());
  }

  /** A const iterator past the last item. O(1). Never detaches. */
  constEnd(): Const {
    return this.constIterator(this.cursorAt(END));
  }

  /** The STL's name for `constBegin`. Costs as that does. Never detaches. */
  cbegin(): Const {
    return this.constBegin();
  }

  /** The STL's name for `constEnd`. O(1). Never detaches. */
  cend(): Const {
    return this.constEnd();
  }

  /** An iterator at the key's item, or the end. One look-up. Detaches (an empty Qt 6 hash does not), even for a missing key: prefer `constFind` to read. */
  find(key: K): Mutable {
    this.detachAs("find", key);
    return this.iteratorAt(this.cursorAt(this.lookUp(key)));
  }

  /** A const iterator at the key's item, or the end. One look-up. Never detaches. */
  constFind(key: K): Const {
    return this.constIterator(this.cursorAt(this.lookUp(key)));
  }

  /** Removes the iterator's item, and returns an iterator at the next. O(1) on average, and never shrinks a table; in Qt 6 other keys may shift back. Detaches. */
  erase(position: Const): Mutable {
    return this.mutableIterator(
      this.cursorAt(this.eraseAt(forwardCursorOf(position, "erase()") as Cursor<K, V>)),
    );
  }

  /** @internal */
  get rules(): KeyedFamily {
    return this.schema.family as KeyedFamily;
  }

  /** @internal */
  protected abstract constIterator(cursor: Cursor<K, V>): Const;
  /** @internal */
  protected abstract mutableIterator(cursor: Cursor<K, V>): Mutable;

  /** @internal What a non-const overload returns. On a read-only view it is the const overload. */
  iteratorAt(cursor: Cursor<K, V>): Mutable {
    return this.readOnly ? (this.constIterator(cursor) as Mutable) : this.mutableIterator(cursor);
  }

  /** @internal */
  endDetaches(): boolean {
    return this.rules.detaches.end === "always";
  }

  /** @internal Returns the position of the next item. */
  eraseAt(cursor: Cursor<K, V>): Position {
    const handle = this.writableHandle("erase");
    cursor.requireIn(handle.block);
    const { position } = cursor;
    if (position === END && this.rules.ignoresErasedEnd) return END;
    const next = cursor.requireItem("erase").ref > 1 ? this.block.next(position) : END;
    // Items keep their positions through a detach, and through a rebuild.
    return this.rebuiltWithout(() => [position]) ? next : handle.detach().erase(position);
  }

  /** @internal */
  protected checkKey(key: unknown): K {
    const checked = this.schema.keyType.check(key, this.schema, "key");
    this.rules.checkKey?.(checked);
    return checked;
  }

  /** @internal */
  protected checkValue(value: unknown): V {
    return this.schema.valueType?.check(value, this.schema, "value") as V;
  }

  /** @internal Checks the key, if there is one, and detaches if this edition does so for such a call. */
  detachAs(call: Detacher, ...key: K[]): void {
    if (key.length > 0) this.checkKey(key[0]);
    const when = this.rules.detaches[call];
    const { block } = this.handle;
    if (when === "always" || (when === "ifAllocated" && block) || (when === "unlessEmpty" && block?.size))
      this.detachUnlessConst();
  }

  /** @internal Where the structure removes from a shared block by building a new one, does that. Returns whether it did. */
  rebuiltWithout(unwanted: () => Iterable<Position>): boolean {
    const { block } = this.handle;
    if (!block?.rebuildWithout || block.ref === 1) return false;
    const positions = new Set(unwanted());
    this.handle.replaceBlock(
      Copying.without,
      () => block.blank(),
      (rebuilt) => rebuilt.rebuildWithout?.(block, positions),
    );
    return true;
  }

  /** @internal The body of `removeIf`: a walk that erases. The predicate gets the value, if there is one, and the key. */
  protected removeWhere(predicate: (value: V, key: K) => boolean): number {
    if (typeof predicate !== "function")
      throw new InvalidArgumentError(`removeIf() needs a function, but got ${describeValue(predicate)}.`);
    const block = this.writable("removeIf");
    const before = block.size;
    for (let at = block.first(); at !== END;) {
      block.trace?.visited(at);
      const item = [
        ...(this.schema.valueType ? [valueOf(block, at, "view")] : []),
        keyOf(block, at, "view"),
      ] as [V, K];
      at = block.guard(() => predicate(...item)) ? block.erase(at) : block.next(at);
    }
    return before - block.size;
  }

  /** @internal */
  protected lookUp(key: K): Position {
    const { block } = this.handle;
    if (block?.keys.takesAsItIs(key)) return block.find(key);
    this.checkKey(key);
    return this.handle.block?.find(key) ?? END;
  }

  /** @internal The block, if it can be written to as it is: with nothing to refuse, and nothing to detach. */
  private readyBlock(): B | undefined {
    const { block } = this.handle;
    return block?.ref === 1 && block.busy === 0 && !this.readOnly ? block : undefined;
  }

  /** @internal The block that a position other than `END` came from. */
  protected get block(): B {
    return this.handle.block as B;
  }

  /** @internal */
  positions(backward = false): Iterable<Position> {
    return this.handle.block?.walk(backward) ?? [];
  }

  /** @internal The positions of all items with this key. */
  protected positionsOf(key: K): Iterable<Position> {
    const first = this.lookUp(key);
    return first === END ? [] : this.block.withSameKey(first);
  }

  /** @internal Every insertion. */
  put(member: string, key: K, value: V, placement: Placement<K, V>): Position {
    const block = this.readyBlock();
    // Ints and strings need no copy, and so nothing has to be undone if the insertion fails.
    if (typeof placement === "string" && block?.keys.takesAsItIs(key) && block.values.takesAsItIs(value))
      return block.insert(key, value as ValueSource<V>, placement);
    return this.putCopy(member, key, value, placement);
  }

  /** @internal The value is copied first, since it may be this container or one of its items. */
  private putCopy(member: string, key: K, value: V, placement: Placement<K, V>): Position {
    const { valueType } = this.schema;
    this.requireWritable(member);
    this.checkKey(key);
    const stored = valueType?.store(this.checkValue(value)) as V;
    try {
      return this.putLazily(member, key, () => stored, placement);
    } catch (error) {
      valueType?.release?.(stored);
      throw error;
    }
  }

  /** @internal */
  protected putLazily(member: string, key: K, makeValue: () => V, placement: Placement<K, V>): Position {
    const { keyType } = this.schema;
    const stored = keyType.store(key);
    try {
      return typeof placement === "string"
        ? this.writable(member).insert(stored, makeValue, placement)
        : placement(stored, makeValue);
    } catch (error) {
      keyType.release?.(stored);
      throw error;
    }
  }

  /** @internal Inserts the items of another container, one by one. */
  putAll(member: string, source: this, onEqualKey: OnEqualKey, order = source.positions()): void {
    source.whileFrozen(() => {
      for (const at of order) {
        this.put(member, source.block.keyAt(at), source.block.valueAt(at), onEqualKey);
      }
    });
  }

  /** @internal Runs `work`, which walks this container and calls the user's code through another. */
  protected whileFrozen<R>(work: () => R): R {
    const { block, role } = this.handle;
    // Nobody can reach a working copy, and whoever shares its block detaches before writing.
    return block && role !== Role.working ? block.guard(work) : work();
  }

  /** @internal Detaches, and finds what `remove` or `take` is to remove. */
  protected findToRemove(member: string, key: K): Position {
    this.requireWritable(member);
    this.detachAs("remove", key);
    return this.isEmpty() ? END : this.block.find(key);
  }

  /** @internal Returns how many items went. */
  protected removeKey(key: K): number {
    const block = this.readyBlock();
    // An int or string in an unshared block leaves none of the edition's rules to ask.
    if (!block?.size || !block.keys.takesAsItIs(key)) return this.removeByRules(key);
    const first = block.find(key);
    return first === END ? 0 : block.removeFound(first, true);
  }

  /** @internal */
  private removeByRules(key: K): number {
    this.requireWritable("remove");
    const before = this.size();
    if (this.rebuiltWithout(() => this.positionsOf(key))) return before - this.size();
    const first = this.findToRemove("remove", key);
    return first === END ? 0 : this.block.removeFound(first, true);
  }

  /** @internal */
  protected convertFrom(other: this): void {
    const { block } = other.handle;
    // The order of a stream keeps each key's values in theirs.
    if (block) this.putAll("insert", other, this.rules.onRead, other.rules.streamOrder(block));
  }

  /** @internal */
  protected sameItems(mine: B, theirs: B): boolean {
    return mine.sameItems(theirs);
  }

  /** @internal */
  writeTo(writer: ByteWriter): void {
    const { block } = this.handle;
    writeItems(writer, block, block ? this.rules.streamOrder(block) : []);
  }

  /** @internal */
  readFrom(reader: ByteReader): void {
    readItems(reader, this.schema, (keys, values) => {
      for (const key of keys) this.checkKey(key);
      this.clear();
      keys.forEach((key, index) => this.put("read", key, values[index], this.rules.onRead));
    });
  }
}
