import { HashSet, resolveItemType } from "../containers/hash-set.ts";
import { CompositeType } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { ReverseSetIterator } from "../iterators/stl.ts";
import type { signature } from "../sharing/signature.ts";
import type { ChainedTable } from "../structures/chained/chained-table.ts";
import { QSET, reserve } from "./hash-rules.ts";

/** Qt 5's set: a chained hash table without values. A look-up is O(1) on average. */
export class QSet<T> extends HashSet<T, ChainedTable<T, undefined>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt5 set", T];

  /** An empty set, with no block yet. Without `type`, each item goes by its runtime type. O(1). */
  constructor(type?: TypeSpec<T>) {
    super(QSET, type);
  }

  /** A set of these items, as from an initializer list: it reserves room for all, then inserts each. O(n). */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QSet<T> {
    return new QSet(type).fill(items);
  }

  /** The element type for such sets, as in `new QHash(QString, QSet.type(int))`. O(1). */
  static type<T>(type?: TypeSpec<T>): ElementType<QSet<T>> {
    const itemType = resolveItemType(type);
    return new CompositeType(QSET, [itemType], () => new QSet(itemType));
  }

  /** The same as `values`. O(n). Never detaches. */
  toList(): T[] {
    return this.values();
  }

  /** A backward iterator at the last item. Detaches: O(n) if the block is shared, else O(1). */
  rbegin(): ReverseSetIterator<T> {
    return new ReverseSetIterator(this.end().cursor);
  }

  /** A backward iterator past the first item. Detaches: O(n) if the block is shared, else O(1) on average. */
  rend(): ReverseSetIterator<T> {
    return new ReverseSetIterator(this.begin().cursor);
  }

  /** A backward iterator at the last item. O(1). Never detaches. */
  crbegin(): ReverseSetIterator<T> {
    return new ReverseSetIterator(this.constEnd().cursor);
  }

  /** A backward iterator past the first item. O(1) on average. Never detaches. */
  crend(): ReverseSetIterator<T> {
    return new ReverseSetIterator(this.constBegin().cursor);
  }

  /** The number of buckets. O(1). Never detaches. */
  capacity(): number {
    return this.handle.block?.capacity() ?? 0;
  }

  /** Rehashes to at least `count` buckets, and never shrinks below that by itself. It can also lower their number. O(n). Detaches. */
  reserve(count: number): void {
    reserve(this, "reserve", count);
  }

  /** Rehashes to the fewest buckets that give about two items each. O(n). Detaches. */
  squeeze(): void {
    reserve(this, "squeeze", 1);
  }
}
