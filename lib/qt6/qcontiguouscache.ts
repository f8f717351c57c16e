import { Cache, type Show } from "../caches/cache.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { OutOfRangeError } from "../errors.ts";
import { valueOf } from "../iterators/access.ts";
import { Reference } from "../iterators/reference.ts";
import { itemTypeOf, requireInteger, splitType } from "../sequences/arguments.ts";
import { sequenceType } from "../sequences/sequence-class.ts";
import { END, type Position } from "../sharing/block.ts";
import type { Like, signature } from "../sharing/signature.ts";
import { RingCache } from "../structures/caches/ring-cache.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import { RingEnd } from "../trace/cache-cells.ts";
import { PointerStyle } from "../trace/cells.ts";
import { Copying } from "../trace/steps.ts";
import { QCONTIGUOUSCACHE, requireCapacity, requireUsable } from "./ring-rules.ts";

export class QContiguousCache<T, Missing = undefined> extends Cache<unknown, T, RingCache<T>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt6 ring", T, { ref: number; capacity: number }];

  /** @internal */
  constructor(...parameters: unknown[]) {
    const [type, [capacity = 0]] = splitType<T>(parameters);
    const slots = requireCapacity(capacity);
    super(QCONTIGUOUSCACHE, itemTypeOf(QCONTIGUOUSCACHE.name, type), undefined);
    this.allocate(slots);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>): ElementType<QContiguousCache<T>> {
    return sequenceType(QCONTIGUOUSCACHE, type, (itemType) => new QContiguousCache<T>(itemType));
  }

  /** The number of slots. O(1). Never detaches. */
  capacity(): number {
    return this.ring.capacity;
  }

  /** The number of free slots. O(1). Never detaches. */
  available(): number {
    return this.capacity() - this.size();
  }

  /** Whether no slot is free, so that a new item overwrites an old one. O(1). Never detaches. */
  isFull(): boolean {
    return this.available() === 0;
  }

  /** The index of the first item, or in an empty cache that of the next to be appended. O(1). Never detaches. */
  firstIndex(): number {
    return this.ring.firstIndex;
  }

  /** The index of the last item: `firstIndex() + size() - 1`. O(1). Never detaches. */
  lastIndex(): number {
    return this.ring.lastIndex;
  }

  /** Whether an item has this index. O(1). Never detaches. */
  containsIndex(index: number): boolean {
    return this.ring.holds(requireInteger(index, "index", "containsIndex"));
  }

  /** False once `prepend` has taken the first index below 0. No index can be used then. O(1). Never detaches. */
  areIndexesValid(): boolean {
    return this.firstIndex() >= 0;
  }

  /** Renumbers the items so that the first one's index is its slot, which makes the indexes valid. O(1). Detaches. */
  normalizeIndexes(): void {
    this.writable("normalizeIndexes").normalize();
  }

  /** A read-only view of the item with this index. Throws if there is none. O(1). Never detaches. */
  at(index: number): T {
    const { ring } = this;
    if (ring.holds(requireUsable(this.ring, index, "at"))) return valueOf(ring, ring.reach(index), "view");
    const held = ring.size ? `holds the indexes ${ring.firstIndex} to ${ring.lastIndex}` : "is empty";
    throw new OutOfRangeError(`The index ${index} is out of range for at(): the cache ${held}.`);
  }

  /** A reference to the item with this index. A missing one is first inserted as the default, as by `insert`. O(1), or O(n) to empty the cache. Detaches. */
  entry(index: number): Reference<T, Missing> {
    this.requireWritable("entry");
    const node = this.ring.holds(requireUsable(this.ring, index, "entry"))
      ? this.writable("entry").reach(index)
      : this.insertDefault(index + 0);
    return new Reference(this.cursorAt(node, PointerStyle.reference));
  }

  /** The stored first item itself. Throws if there is none. O(1). Detaches. */
  first(): T {
    return this.lend("first", this.firstIndex());
  }

  /** The stored last item itself. Throws if there is none. O(1). Detaches. */
  last(): T {
    return this.lend("last", this.lastIndex());
  }

  /** Adds an item after the last. In a full cache it overwrites the first. O(1). Detaches, but does nothing with capacity 0. */
  append(value: T): void {
    this.put("append", value, (ring, item) => ring.add(RingEnd.last, item));
  }

  /** Adds an item before the first. In a full cache it overwrites the last. O(1). Detaches, but does nothing with capacity 0. */
  prepend(value: T): void {
    this.put("prepend", value, (ring, item) => ring.add(RingEnd.first, item));
  }

  /**
   * Overwrites the item with this index, or adds one next to either end. Any other index empties the cache, which
   * starts again there. O(1), or O(n) to empty it. Detaches, but does nothing with capacity 0.
   */
  insert(index: number, value: T): void {
    const checked = requireUsable(this.ring, index, "insert");
    this.put("insert", value, (ring, item) => ring.insert(checked, item));
  }

  /** Removes the first item; the others keep their indexes. Throws if there is none. O(1). Detaches. */
  removeFirst(): void {
    this.writableWithItem("removeFirst").drop(RingEnd.first);
  }

  /** Removes the last item. Throws if there is none. O(1). Detaches. */
  removeLast(): void {
    this.writableWithItem("removeLast").drop(RingEnd.last);
  }

  /** Removes the first item, and returns it. Throws if there is none. O(1). Detaches. */
  takeFirst(): T {
    return this.takeEnd("takeFirst", RingEnd.first);
  }

  /** Removes the last item, and returns it. Throws if there is none. O(1). Detaches. */
  takeLast(): T {
    return this.takeEnd("takeLast", RingEnd.last);
  }

  /** Copies the last items that fit into a block of this capacity, with their indexes. O(n). Detaches, but does nothing for the present capacity. */
  setCapacity(capacity: number): void {
    this.requireWritable("setCapacity");
    const slots = requireCapacity(capacity);
    if (slots === this.capacity()) return;
    const old = this.writable("setCapacity");
    old.trace?.decidedToResize(slots);
    this.handle.replaceBlock(
      slots < old.size ? Copying.without : Copying.resized,
      () => old.blank(slots),
      (ring) => ring.copyFrom(old),
    );
    old.freedBy = "setCapacity()";
  }

  /** Removes all items, keeps the capacity, and starts again at index 0. O(n). Detaches, but copies no item. */
  override clear(): void {
    this.requireWritable("clear");
    const { ring } = this;
    if (ring.ref === 1) return ring.empty(0);
    this.handle.release("clear()");
    this.allocate(ring.capacity);
  }

  /** Whether both have the same capacity, indexes and items: C++'s `==`. O(n), or O(1) for a shared block. Never detaches. */
  override equals(other: Like<this>): boolean {
    return super.equals(other);
  }

  /** C++'s `std::move`. The original has no move constructor, so this cache keeps its items. O(1). Never detaches; raises `ref`. */
  move(): this {
    this.requireWritable("move");
    const moved = this.copy();
    moved.handle.expiring = true;
    return moved;
  }

  /** Exchanges the two caches' blocks. O(1). Never detaches. */
  swap(other: this): void {
    this.swapBlocks(other);
  }

  /** Makes sure that no other cache shares the block. O(n) if one does. Detaches. */
  detach(): void {
    this.unshare("detach");
  }

  /** Whether no other cache shares the block. O(1). Never detaches. */
  isDetached(): boolean {
    return this.ring.ref === 1;
  }

  /** Whether both point at one block. O(1). Never detaches. */
  isSharedWith(other: Like<this>): boolean {
    return this.sharesWith(other);
  }

  /** @internal */
  layout(show: Show): object {
    const { ref, size, capacity } = this.ring;
    return { ref, size, capacity, items: this.peek(Infinity).map((item) => show(item, this.itemType)) };
  }

  /** @internal */
  override peek(limit: number): T[] {
    const ring = this.handle.peek();
    const items: T[] = [];
    for (let at = ring?.first() ?? END; ring && at !== END && items.length < limit; at = ring.next(at))
      items.push(ring.valueAt(at));
    return items;
  }

  /** @internal */
  override equalTo(other: this): boolean {
    const [mine, theirs] = [this.ring, other.ring];
    return mine.capacity === theirs.capacity && mine.firstIndex === theirs.firstIndex && super.equalTo(other);
  }

  /** @internal */
  protected sameItems(mine: RingCache<T>, theirs: RingCache<T>): boolean {
    for (let a = mine.first(), b = theirs.first(); a !== END; a = mine.next(a), b = theirs.next(b))
      if (!mine.hasValue(a, theirs.valueAt(b))) return false;
    return true;
  }

  /** @internal */
  protected convertFrom(other: this): void {
    const source = other.ring;
    for (const item of other.peek(Infinity)) this.itemType.check(item, this.schema, "value");
    const ring = this.allocate(source.capacity, source.firstIndex);
    source.guard(() => ring.copyFrom(source));
  }

  /** @internal Only the result of `move()`, once it is taken over, has no block. Using it again gives it one. */
  private get ring(): RingCache<T> {
    return this.handle.block ?? this.handle.detach();
  }

  /** @internal */
  private get itemType(): ElementType<T> {
    return this.schema.keyType as ElementType<T>;
  }

  /** @internal */
  private allocate(capacity: number, firstIndex = 0): RingCache<T> {
    const schema = itemSchema(this.schema.name, this.itemType);
    return this.handle.adopt(new RingCache(schema, capacity, firstIndex, this.handle.trace?.tracer));
  }

  /** @internal The value is copied before the detach, since it may be one of the items, or this cache. */
  private put(member: string, value: T, place: (ring: RingCache<T>, item: T) => void): void {
    this.requireWritable(member);
    const { ring, itemType } = this;
    itemType.check(value, this.schema, "value");
    if (ring.capacity === 0) return ring.trace?.hadNoSlots();
    const stored = itemType.store(value);
    this.withStored(itemType, stored, () => {
      // The value's own `copy` may have changed the capacity.
      if (this.capacity() > 0) place(this.writable(member), stored);
      else itemType.release?.(stored);
    });
  }

  /** @internal */
  private insertDefault(index: number): Position {
    return this.withStored(this.itemType, this.itemType.createStored(), (item) => {
      if (this.capacity() > 0) return this.writable("entry").insert(index, item);
      throw new OutOfRangeError("entry() needs a slot, but the capacity is 0. Call setCapacity() first.");
    });
  }

  /** @internal */
  private lend(member: string, index: number): T {
    this.requireItem(member);
    this.detachUnlessConst();
    const node = this.ring.reach(index);
    return this.readOnly ? valueOf(this.ring, node, "view") : this.ring.lendValue(node);
  }

  /** @internal */
  private takeEnd(member: string, end: RingEnd): T {
    const ring = this.writableWithItem(member);
    const value = valueOf(ring, end === RingEnd.first ? ring.first() : ring.previous(END), "copy");
    ring.drop(end);
    return value;
  }

  /** @internal */
  private writableWithItem(member: string): RingCache<T> {
    this.requireItem(member);
    return this.writable(member);
  }

  /** @internal */
  private requireItem(member: string): void {
    if (!this.isEmpty()) return;
    throw new OutOfRangeError(
      `${member}() needs an item, but this ${this.schema.name} is empty. Ask isEmpty() first.`,
    );
  }
}
