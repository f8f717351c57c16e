import type { Cursor } from "../iterators/cursor.ts";
import { forwardCursorOf, type StlIterator } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ByteReader, ByteWriter } from "../streams/bytes.ts";
import type { KeyedBlock, OnEqualKey } from "../structures/keyed-block.ts";
import { Role } from "../trace/cells.ts";
import { Container, type ContainerFamily } from "./container.ts";

/** Where the editions' keyed containers differ. */
export interface KeyedFamily extends ContainerFamily {
  /** Whether the non-const `end` detaches. */
  readonly endDetaches: boolean;
  /** Whether the non-const `find` detaches even where there are no items. */
  readonly findDetachesEmpty: boolean;
  /** What `insert` and `from` do with a key that is there already. */
  readonly onInsert: OnEqualKey;
  /** The same for an item that comes from a stream. */
  readonly onRead: OnEqualKey;
  /** The order in which items are written to a stream. */
  streamOrder(block: KeyedBlock): Iterable<Position>;
}

/** What sets and dictionaries have in common. `Const` and `Mutable` are their two iterators. */
export abstract class KeyedContainer<
  K,
  V,
  B extends KeyedBlock<K, V>,
  Const extends StlIterator<unknown, K>,
  Mutable extends Const,
> extends Container<K, V, B> {
  /** An iterator at the first item. Detaches: O(n) if the block is shared, else O(1) on average. */
  begin(): Mutable {
    this.detachUnlessConst();
    return this.iteratorAt(this.firstCursor());
  }

  /** An iterator past the last item. O(1), but in a Qt 5 hash it detaches, which is O(n) if the block is shared. */
  end(): Mutable {
    if (this.rules.endDetaches) this.detachUnlessConst();
    return this.iteratorAt(this.cursorAt(END));
  }

  /** A const iterator at the first item. O(1) on average. Never detaches. */
  constBegin(): Const {
    return this.constIterator(this.firstCursor());
  }

  /** A const iterator past the last item. O(1). Never detaches. */
  constEnd(): Const {
    return this.constIterator(this.cursorAt(END));
  }

  /** The STL's name for `constBegin`. O(1) on average. Never detaches. */
  cbegin(): Const {
    return this.constBegin();
  }

  /** The STL's name for `constEnd`. O(1). Never detaches. */
  cend(): Const {
    return this.constEnd();
  }

  /** An iterator at the key's item, or the end. One look-up. Detaches, even for a missing key: prefer `constFind` to read. */
  find(key: K): Mutable {
    this.detachToFind(key);
    return this.iteratorAt(this.cursorAt(this.lookUp(key)));
  }

  /** A const iterator at the key's item, or the end. One look-up. Never detaches. */
  constFind(key: K): Const {
    return this.constIterator(this.cursorAt(this.lookUp(key)));
  }

  /** Removes the iterator's item, and returns an iterator at the next. O(1) on average, and never shrinks a table. Detaches. */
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
  protected iteratorAt(cursor: Cursor<K, V>): Mutable {
    return this.readOnly ? (this.constIterator(cursor) as Mutable) : this.mutableIterator(cursor);
  }

  /** @internal Returns the position of the next item. */
  eraseAt(cursor: Cursor<K, V>): Position {
    const handle = this.writableHandle("erase");
    cursor.requireIn(handle.block);
    // Items keep their positions through a detach.
    return cursor.position === END ? END : handle.detach().erase(cursor.position);
  }

  /** @internal */
  protected checkKey(key: unknown): K {
    return this.schema.keyType.check(key, this.schema, "key");
  }

  /** @internal */
  protected checkValue(value: unknown): V {
    return this.schema.valueType?.check(value, this.schema, "value") as V;
  }

  /** @internal */
  protected detachToFind(key: K): void {
    this.checkKey(key);
    if (this.rules.findDetachesEmpty || !this.isEmpty()) this.detachUnlessConst();
  }

  /** @internal */
  protected lookUp(key: K): Position {
    this.checkKey(key);
    return this.handle.block?.find(key) ?? END;
  }

  /** @internal The block that a position other than `END` came from. */
  protected get block(): B {
    return this.handle.block as B;
  }

  /** @internal */
  protected positions(backward = false): Iterable<Position> {
    return this.handle.block?.walk(backward) ?? [];
  }

  /** @internal The positions of all items with this key. */
  protected positionsOf(key: K): Iterable<Position> {
    const first = this.lookUp(key);
    return first === END ? [] : this.block.withSameKey(first);
  }

  /** @internal Every insertion. The value is copied first, since it may be this container or one of its items. */
  protected put(member: string, key: K, value: V, onEqualKey: OnEqualKey): Position {
    const { valueType } = this.schema;
    this.requireWritable(member);
    this.checkKey(key);
    const stored = valueType?.store(this.checkValue(value)) as V;
    try {
      return this.putLazily(member, key, () => stored, onEqualKey);
    } catch (error) {
      valueType?.release?.(stored);
      throw error;
    }
  }

  /** @internal */
  protected putLazily(member: string, key: K, makeValue: () => V, onEqualKey: OnEqualKey): Position {
    const { keyType } = this.schema;
    const stored = keyType.store(key);
    try {
      return this.writable(member).insert(stored, makeValue, onEqualKey);
    } catch (error) {
      keyType.release?.(stored);
      throw error;
    }
  }

  /** @internal Inserts the items of another container, one by one. */
  putAll(member: string, source: this, onEqualKey: OnEqualKey, backward = false): void {
    source.whileFrozen(() => {
      for (const at of source.positions(backward)) {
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

  /** @internal Detaches unless empty, and finds what `remove` or `take` is to remove. */
  protected findToRemove(member: string, key: K): Position {
    const handle = this.writableHandle(member);
    this.checkKey(key);
    return this.isEmpty() ? END : handle.detach().find(key);
  }

  /** @internal Returns how many items went. */
  protected removeKey(key: K): number {
    const first = this.findToRemove("remove", key);
    return first === END ? 0 : this.block.removeFound(first, true);
  }

  /** @internal */
  protected convertFrom(other: this): void {
    this.putAll("insert", other, "add", true);
  }

  /** @internal The same keys, and for each the same values as often, in any order. */
  protected sameItems(mine: B, theirs: B): boolean {
    for (let at = mine.first(); at !== END;) {
      const group = [...mine.withSameKey(at)];
      const unmatched = [...theirs.withSameKey(theirs.find(mine.keyAt(at)))];
      if (group.length !== unmatched.length) return false;
      for (const position of this.schema.valueType ? group : []) {
        const match = unmatched.findIndex((candidate) => theirs.hasValue(candidate, mine.valueAt(position)));
        if (match < 0) return false;
        unmatched.splice(match, 1);
      }
      at = mine.next(group[group.length - 1]);
    }
    return true;
  }

  /** @internal */
  writeTo(writer: ByteWriter): void {
    const { block } = this.handle;
    writer.uint32(this.size());
    if (!block) return;
    const [keyCodec, valueCodec] = [
      this.schema.keyType.requireCodec(),
      this.schema.valueType?.requireCodec(),
    ];
    for (const at of this.rules.streamOrder(block)) {
      keyCodec.write(writer, block.keyAt(at));
      valueCodec?.write(writer, block.valueAt(at));
    }
  }

  /** @internal */
  readFrom(reader: ByteReader): void {
    const { keyType, valueType } = this.schema;
    const [keyCodec, valueCodec] = [keyType.requireCodec(), valueType?.requireCodec()];
    const count = reader.uint32("the number of items");
    reader.expect(count * (keyCodec.leastBytes + (valueCodec?.leastBytes ?? 0)), `a list of ${count} items`);
    const [keys, values]: [K[], V[]] = [[], []];
    try {
      while (keys.length < count) {
        keys.push(keyCodec.read(reader));
        if (valueCodec) values.push(valueCodec.read(reader));
      }
      this.clear();
      keys.forEach((key, index) => this.put("read", key, values[index], this.rules.onRead));
    } finally {
      for (const key of keys) keyType.release?.(key);
      for (const value of values) valueType?.release?.(value);
    }
  }
}
