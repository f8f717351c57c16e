import { requireIterable } from "../arguments.ts";
import type { HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { openType, resolveType } from "../elements/objects.ts";
import { keyOf } from "../iterators/access.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { eachKey } from "../iterators/loop.ts";
import { SetIterator } from "../iterators/stl.ts";
import { END } from "../sharing/block.ts";
import type { Like } from "../sharing/signature.ts";
import type { HashBlock } from "../structures/keyed-block.ts";
import { Container } from "./container.ts";
import type { KeyedFamily } from "./family.ts";
import { KeyedContainer } from "./keyed-container.ts";

/** @internal */
export function resolveItemType<T>(type: TypeSpec<T> | undefined): ElementType<T> {
  return type === undefined ? (openType as ElementType<T>) : resolveType(type, "new QSet(int)");
}

/** A hash table without values: what both editions' QSet is made of. */
export abstract class HashSet<T, B extends HashBlock<T, undefined>> extends KeyedContainer<
  T,
  undefined,
  B,
  SetIterator<T, B["way"]>,
  SetIterator<T, B["way"]>
> {
  /** @internal */
  constructor(family: KeyedFamily, type: TypeSpec<T> | undefined) {
    super(family, resolveItemType(type), undefined);
  }

  /** Makes room for `count` items. O(n). Detaches. */
  abstract reserve(count: number): void;

  /** The number of items. O(1). Never detaches. */
  count(): number {
    return this.size();
  }

  /** Adds the item if it is missing, and returns an iterator at it. One look-up, and now and then an O(n) rehash. Detaches. */
  insert(item: T): SetIterator<T, B["way"]> {
    return new SetIterator(this.cursorAt(this.put("insert", item, undefined, "keep")));
  }

  /** Removes the item, and returns whether it was there. One look-up. Detaches unless empty, even for a missing item. */
  remove(item: T): boolean {
    return this.removeKey(item) > 0;
  }

  /** Whether the item is in the set. One look-up. Never detaches. */
  contains(item: T): boolean;
  /** Whether every item of `other` is in the set. One look-up for each. Never detaches. */
  contains(other: Like<this>): boolean;
  contains(sought: T | Like<this>): boolean {
    const { keyType } = this.schema;
    const isSet = sought instanceof Container && sought.schema.family === this.schema.family;
    if (!isSet || (keyType === openType ? nestsDeeper(this, sought) : keyType.accepts(sought)))
      return this.lookUp(sought as T) !== END;
    return this.withOperand(
      sought,
      "contains",
      (other) => !other.hasAny((item) => this.lookUp(item) === END),
    );
  }

  /** Whether the two have an item in common. One look-up for each item of the smaller. Never detaches. */
  intersects(other: Like<this>): boolean {
    return this.withOperand(other, "intersects", (peer) => {
      const [smaller, larger] = peer.size() < this.size() ? [peer, this] : [this, peer];
      return smaller.hasAny((item) => larger.lookUp(item) !== END);
    });
  }

  /** Adds the items of `other`: C++'s `|=`. One insertion for each. Detaches with the first, unless the two share a block. */
  unite(other: Like<this>): this {
    this.requireWritable("unite");
    this.withOperand(other, "unite", (peer) => {
      if (!this.isSharedWith(peer)) this.putAll("unite", peer, "keep");
    });
    return this;
  }

  /** Removes the items of `other`: C++'s `-=`. One removal for each. Detaches with the first, unless the two share a block. */
  subtract(other: Like<this>): this {
    this.requireWritable("subtract");
    this.withOperand(other, "subtract", (peer) => {
      if (this.isSharedWith(peer)) this.clear();
      else
        peer.whileFrozen(() => {
          for (const at of peer.positions()) this.removeKey(peer.block.keyAt(at));
        });
    });
    return this;
  }

  /**
   * Keeps only the items that `other` has too: C++'s `&=`. It starts from the smaller set's block, with one look-up for
   * each of its items, and detaches only if it removes one.
   */
  intersect(other: Like<this>): this {
    this.requireWritable("intersect");
    this.withOperand(other, "intersect", (peer) => {
      const larger = this.size() > peer.size();
      (larger ? peer : this).whileHeld((walked) =>
        (larger ? this : peer).whileHeld((searched) => {
          if (larger) this.assign(walked);
          try {
            for (const at of walked.positions()) {
              if (searched.lookUp(walked.block.keyAt(at)) === END) this.removeKey(walked.block.keyAt(at));
            }
          } catch (error) {
            // Left as it is, the set could hold items that it never had.
            this.assign(larger ? searched : walked);
            throw error;
          }
        }),
      );
    });
    return this;
  }

  /** A new set with the items of both: C++'s `+`. O(n + m). Only the result detaches. */
  plus(other: Like<this>): this {
    return this.withOperand(other, "plus", (operand) => this.copy().built((sum) => sum.unite(operand)));
  }

  /** All items, in iteration order. O(n). Never detaches. */
  values(): T[] {
    return Array.from(this.positions(), (position) => keyOf(this.block, position, "copy"));
  }

  /** The items, for `for...of`. The loop walks a shared copy, so a write inside it detaches. O(n). */
  [Symbol.iterator](): IterableIterator<T> {
    return this.loop(eachKey);
  }

  /** @internal */
  hashWith<H>(folder: HashFolder<H>): H {
    this.handle.requireLive();
    return folder.set(this.peek(Infinity) as T[], this.schema.keyType);
  }

  /** @internal The body of `from`. Every item is checked before the first goes in. */
  fill(items: Iterable<T>): this {
    return this.built(() => {
      const checked = requireIterable(items, "QSet.from").map((item) => this.checkKey(item));
      this.reserve(checked.length);
      for (const item of checked) this.put("from", item, undefined, "keep");
    });
  }

  /** @internal */
  protected constIterator(cursor: Cursor<T, undefined>): SetIterator<T, B["way"]> {
    return new SetIterator(cursor);
  }

  /** @internal A set's items are keys, and no iterator writes to those. */
  protected mutableIterator(cursor: Cursor<T, undefined>): SetIterator<T, B["way"]> {
    return new SetIterator(cursor);
  }

  private hasAny(test: (item: T) => boolean): boolean {
    return this.whileFrozen(() => {
      for (const at of this.positions()) if (test(this.block.keyAt(at))) return true;
      return false;
    });
  }
}

/** With types left open, only the items tell whether `set` holds sets like `other`, or is one itself. */
function nestsDeeper(set: Container<unknown, unknown>, other: unknown): boolean {
  const [item] = set.peek(1);
  if (!(item instanceof HashSet)) return false;
  const [otherItem] = (other as Container<unknown, unknown>).peek(1);
  return !(otherItem instanceof HashSet) || nestsDeeper(item, otherItem);
}
