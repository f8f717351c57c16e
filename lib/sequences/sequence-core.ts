import { requireIterable } from "../arguments.ts";
import { Container } from "../containers/container.ts";
import { mixes } from "../containers/family.ts";
import type { HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { openType } from "../elements/objects.ts";
import { InvalidArgumentError, InvalidIteratorError, OutOfRangeError } from "../errors.ts";
import { valueOf } from "../iterators/access.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { END, type Position } from "../sharing/block.ts";
import type { ByteReader, ByteWriter } from "../streams/bytes.ts";
import { readItems, writeItems } from "../streams/keyed-items.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";
import { MOST_ITEMS, itemTypeOf, requireSize } from "./arguments.ts";
import type { Insertion, SequenceRules } from "./rules.ts";

const atEnd = (): Position => END;

/**
 * How items get into a sequence: checked and copied first, since they may be the container or its own items, and
 * only then handed to the edition's rules. Like a set's, its schema has one type, but its block holds them as values.
 */
export abstract class SequenceCore<T, B extends SequenceBlock<T>> extends Container<unknown, T, B> {
  /** @internal */
  readonly rules: SequenceRules<SequenceBlock>;
  /** @internal */
  readonly itemType: ElementType<T>;

  /** @internal */
  constructor(rules: SequenceRules, type: TypeSpec<T> | undefined) {
    super(rules, itemTypeOf(rules.name, type), undefined);
    this.rules = rules;
    this.itemType = this.schema.keyType as ElementType<T>;
  }

  /** @internal The block of a container that has items. */
  protected get block(): B {
    return this.handle.block as B;
  }

  /** @internal */
  override unshare(member: string): void {
    this.rules.unshare(this.writableHandle(member));
  }

  /** @internal */
  protected checkItem(value: unknown): T {
    return this.itemType.check(value, this.schema, "value");
  }

  /** @internal Hands stored copies to `use`, which takes them over unless it throws. */
  protected withStored<R>(
    count: number,
    store: (index: number, stored: T[]) => T,
    use: (stored: T[]) => R,
  ): R {
    const stored: T[] = [];
    try {
      while (stored.length < count) stored.push(store(stored.length, stored));
      return use(stored);
    } catch (error) {
      for (const item of stored) this.itemType.release?.(item);
      throw error;
    }
  }

  /** @internal `withStored` for copies of one value, or without one for defaults. */
  withCopies<R>(count: number, value: readonly T[], use: (stored: T[]) => R): R {
    const { itemType } = this;
    if (value.length === 0) return this.withStored(count, () => itemType.createStored(), use);
    this.checkItem(value[0]);
    // The result of `move()` can be taken over only once.
    return this.withStored(count, (index, stored) => itemType.store(index === 0 ? value[0] : stored[0]), use);
  }

  /** @internal Inserts copies of `value`. `locate` checks the place, and is asked again once the user's code has run. */
  protected put(member: string, value: T, count: number, form: Insertion, locate = atEnd): Position {
    this.requireRoom(member, count);
    locate();
    return this.withCopies(count, [value], (stored) =>
      this.rules.insert(this.writableHandle(member), locate(), stored, form),
    );
  }

  /** @internal */
  protected putLast(member: string, value: T): Position {
    const { block } = this.handle;
    // An int or a string needs no check or copy, and an unshared block with room none of the edition's rules.
    const isReady = block?.ref === 1 && block.busy === 0 && !this.readOnly && block.size < MOST_ITEMS;
    const position = isReady && block.values.takesAsItIs(value) ? block.appendInPlace(value) : END;
    return position !== END ? position : this.putLastChecked(member, value, isReady ? block : undefined);
  }

  /** @internal `ready` is the block, if it can be written to as it is. Any primitive may then still skip the rules. */
  private putLastChecked(member: string, value: T, ready: B | undefined): Position {
    const inPlace = ready && typeof value !== "object";
    const position = inPlace ? ready.appendInPlace(this.itemType.store(this.checkItem(value))) : END;
    return position !== END ? position : this.put(member, value, 1, "append");
  }

  /** @internal */
  protected putFirst(member: string, value: T): Position {
    return this.put(member, value, 1, "index", () => this.handle.block?.first() ?? END);
  }

  /** @internal The body of `insert(iterator, ...)`. */
  putBefore(cursor: Cursor, what: readonly [value: T] | readonly [count: number, value: T]): Position {
    this.requireEditable(cursor, "insert");
    const locate = (): Position => {
      cursor.requireIn(this.handle.block);
      return cursor.position;
    };
    if (what.length === 2)
      return this.put("insert", what[1], requireSize(what[0], "insert"), "copies", locate);
    return this.put("insert", what[0], 1, "iterator", locate);
  }

  /** @internal Appends copies of all these values, or of none. */
  protected putAll(member: string, values: readonly T[], form: Insertion): void {
    this.requireRoom(member, values.length);
    this.withCopiesOf(values, (stored) => this.rules.insert(this.writableHandle(member), END, stored, form));
  }

  /** @internal */
  protected withCopiesOf<R>(values: readonly T[], use: (stored: T[]) => R): R {
    for (const value of values) this.checkItem(value);
    return this.withStored(values.length, (index) => this.itemType.store(values[index]), use);
  }

  /** @internal Lends stored copies of the items of `source`, which cannot change while they are made. */
  protected withItemsOf(source: this, use: (stored: T[]) => void, from = 0, count = source.size()): void {
    const { block } = source.handle;
    const values = source.peek(count, from);
    for (const value of values) this.checkItem(value);
    const store = (index: number): T =>
      block && typeof values[index] === "object"
        ? block.guard(() => this.itemType.store(values[index]))
        : this.itemType.store(values[index]);
    this.withStored(count, store, use);
  }

  /** @internal Appends the items of `source`, which may be this container. */
  protected putItemsOf(member: string, source: this, form: Insertion, from = 0, count = source.size()): void {
    this.requireRoom(member, count);
    this.withItemsOf(
      source,
      (stored) => this.rules.insert(this.writableHandle(member), END, stored, form),
      from,
      count,
    );
  }

  /** @internal The body of `from`. */
  filledFrom(items: Iterable<T>): this {
    return this.built(() =>
      this.putAll("from", requireIterable(items, `${this.rules.name}.from`), "contents"),
    );
  }

  /** @internal The body of a constructor that takes a size, and perhaps a value. */
  protected construct([size, ...value]: readonly unknown[]): void {
    if (size === undefined) return;
    this.built(() =>
      this.withCopies(requireSize(size, `new ${this.rules.name}`), value as T[], (stored) =>
        this.rules.insert(this.handle, END, stored, "contents"),
      ),
    );
  }

  /**
   * @internal Whether `append` is to add the items of its argument, and not the argument as one item. With types left
   * open, it is an item if this container is empty or its items are nested as deeply as the argument.
   */
  protected isListOfItems(argument: unknown): argument is this {
    if (!(argument instanceof SequenceCore) || !mixes(this.rules, argument.rules)) return false;
    if (this.itemType !== openType) return !this.itemType.accepts(argument);
    return argument.handle === this.handle || (!this.isEmpty() && depthOf(this) <= depthOf(argument));
  }

  /** @internal Throws unless `member` may insert or erase at this cursor. */
  protected requireEditable(cursor: Cursor, member: string): void {
    const { block } = this.writableHandle(member);
    cursor.requireIn(block);
    if (!this.rules.refusesSharedIterators || !block || block.ref === 1) return;
    throw new InvalidIteratorError(
      `${member}() cannot use this iterator: it points into a block that a copy shares. Take a new one with begin().`,
    );
  }

  /** @internal */
  protected requireRoom(member: string, count: number): void {
    this.requireWritable(member);
    if (this.size() + count <= MOST_ITEMS) return;
    throw new InvalidArgumentError(
      `${member}() would give this ${this.schema.name} more than ${MOST_ITEMS} items.`,
    );
  }

  /** @internal The position of the first or last item, which must exist. */
  protected endItem(member: string, end: "first" | "last"): Position {
    const { block } = this.handle;
    if (block?.size) return end === "first" ? block.first() : block.previous(END);
    throw new OutOfRangeError(
      `${member}() needs an item, but this ${this.schema.name} is empty. Ask isEmpty() first.`,
    );
  }

  /** @internal What C++ returns by reference: the stored item, or on a read-only view a view of it. */
  protected handOut(position: Position): T {
    return this.readOnly ? valueOf(this.block, position, "view") : this.block.lendValue(position);
  }

  /** @internal Only an array is asked to start at another item than the first. */
  override peek(limit: number, from = 0): T[] {
    const block = this.handle.peek();
    const items: T[] = [];
    if (!block) return items;
    const start = block.randomAccess()?.positionOf(from) ?? block.first();
    for (let at = start; at !== END && items.length < limit; at = block.next(at))
      items.push(block.valueAt(at));
    return items;
  }

  /** @internal */
  override equalTo(other: this): boolean {
    const { block } = this.handle;
    if (!block || !this.rules.comparesSharedItems || block !== other.handle.block)
      return super.equalTo(other);
    return block.guard(() => this.sameItems(block, block));
  }

  /** @internal */
  protected sameItems(mine: B, theirs: B): boolean {
    const byBits = this.rules.comparesBits && this.itemType.hashing === "double";
    for (let a = mine.first(), b = theirs.first(); a !== END; a = mine.next(a), b = theirs.next(b)) {
      const [own, other] = [mine.valueAt(a), theirs.valueAt(b)];
      const equal = byBits ? Object.is(own, other) : mine.same(this.itemType, own, other);
      mine.trace?.comparedValue(a, other, equal);
      if (!equal) return false;
    }
    return true;
  }

  /** @internal */
  protected convertFrom(other: this): void {
    this.putItemsOf("append", other, "contents");
  }

  /** @internal */
  hashWith<H>(folder: HashFolder<H>): H {
    this.handle.requireLive();
    return folder.list(this.peek(Infinity), this.itemType);
  }

  /** @internal */
  writeTo(writer: ByteWriter): void {
    const { block } = this.handle;
    writeItems(writer, block, block?.walk() ?? []);
  }

  /** @internal */
  readFrom(reader: ByteReader): void {
    readItems(reader, this.schema, (items) => {
      requireSize(items.length, "read");
      this.withCopiesOf(items as T[], (stored) => {
        this.clear();
        this.rules.load(this.handle, stored);
      });
    });
  }
}

/** How many containers deep its first items lie. One that contains itself ends the count. */
function depthOf(outer: unknown): number {
  const seen = new Set<unknown>();
  for (let at = outer; at instanceof Container && !seen.has(at); at = at.peek(1)[0]) seen.add(at);
  return seen.size;
}
