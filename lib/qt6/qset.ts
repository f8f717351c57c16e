import { HashSet, resolveItemType } from "../containers/hash-set.ts";
import { CompositeType } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { signature } from "../sharing/signature.ts";
import type { SpanTable } from "../structures/spans/span-table.ts";
import { QSET, reserve, squeezeIfAllocated } from "./hash-rules.ts";

/** Qt 6's set: a probing hash table without values. A look-up is O(1) on average. */
export class QSet<T> extends HashSet<T, SpanTable<T, undefined>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["qt6 set", T];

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

  /** Removes the items for which `predicate` holds, and returns how many. O(n). Detaches, even if none goes. */
  removeIf(predicate: (item: T) => boolean): number {
    return this.removeWhere(predicate as (...item: unknown[]) => boolean);
  }

  /** How many keys fit before the table grows: half its buckets. O(1). Never detaches. */
  capacity(): number {
    return this.handle.block?.capacity() ?? 0;
  }

  /** Makes room for `count` keys, in O(n + count). Detaches straight into the new table, but does nothing at all where there is room already. */
  reserve(count: number): void {
    reserve(this, "reserve", count);
  }

  /** Rehashes to the fewest buckets that hold the keys. O(n). Detaches, unless there is no block. */
  squeeze(): void {
    squeezeIfAllocated(this);
  }
}
