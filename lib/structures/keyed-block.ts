import { Block, END, type Position } from "../sharing/block.ts";

/** What `insert` does where the key is there already. */
export type OnEqualKey = "overwrite" | "keep" | "add";

/** A function that makes an item's value. A primitive may stand for itself, which saves a closure for each insertion. */
export type ValueSource<V> = (() => V) | (V & (number | string | undefined));

export function valueFrom<V>(source: ValueSource<V>): V {
  return typeof source === "function" ? source() : source;
}

/** A structure that finds its items by key. Items with equal keys follow one another. */
export abstract class KeyedBlock<K = unknown, V = unknown> extends Block<K, V> {
  /** The first item with this key, or `END`. */
  abstract find(key: K): Position;
  /** The item after `position` if it has the same key, or else `END`. */
  abstract nextWithSameKey(position: Position): Position;
  /**
   * Takes over `key` and the value from `source`, both of which have been through `store`. It asks `source`
   * only if the value is needed. If it throws, it has taken over nothing.
   */
  abstract insert(key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position;
  /** Removes one item, and returns the one that a walk should visit next. */
  abstract erase(position: Position): Position;
  /** Removes the item that `find` has just given, and with `all` the others with its key. Returns how many. */
  abstract removeFound(position: Position, all: boolean): number;
  /** Where a structure has this, a removal from a shared block fills a `blank` one with the other items. They keep their positions. */
  rebuildWithout?(original: this, unwanted: ReadonlySet<Position>): void;
  /** The structure's own fields of `inspect`. `show` turns a position into plain data. */
  abstract inspect(show: (position: Position) => unknown[]): object;

  /** Removes one item, for a caller who has no use for the next, which can be far away. */
  discard(position: Position): void {
    this.erase(position);
  }

  /** The item at `first`, if any, and those after it with the same key. */
  *withSameKey(first: Position): Generator<Position, void> {
    for (let position = first; position !== END; position = this.nextWithSameKey(position)) yield position;
  }

  /** The key's first item and the one after its last, or the end twice. */
  range(key: K): [Position, Position] {
    const group = [...this.withSameKey(this.find(key))];
    return group.length === 0 ? [END, END] : [group[0], this.next(group[group.length - 1])];
  }

  /** Every position in order, but each key's values from the oldest, so that inserting them restores their order. */
  *walkOldestFirst(): Generator<Position, void> {
    for (let first = this.first(); first !== END;) {
      const group = [...this.withSameKey(first)];
      first = this.next(group[group.length - 1]);
      for (const position of group.reverse()) {
        this.trace?.visited(position);
        yield position;
      }
    }
  }

  /** Whether a block of the same size has the same keys, and for each the same values as often, in any order. */
  sameItems(other: this): boolean {
    for (let at = this.first(); at !== END;) {
      const group = [...this.withSameKey(at)];
      const unmatched = [...other.withSameKey(other.find(this.keyAt(at)))];
      if (group.length !== unmatched.length) return false;
      // Reversed and searched from its end, so that values in the same order cost O(1) each to strike off.
      unmatched.reverse();
      for (const position of this.schema.valueType ? group : []) {
        const match = unmatched.findLastIndex((candidate) =>
          other.hasValue(candidate, this.valueAt(position)),
        );
        if (match < 0) return false;
        unmatched.splice(match, 1);
      }
      at = this.next(group[group.length - 1]);
    }
    return true;
  }

  /** Ends an `insert` that found its key and adds no item. */
  protected reuse(position: Position, key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position {
    if (onEqualKey === "overwrite") this.overwrite(position, valueFrom(source));
    this.schema.keyType.release?.(key);
    return position;
  }
}

/** What `inspect` gives for a hash table. */
export interface HashLayout<Item> {
  /** What `capacity()` returns. */
  capacity: number;
  bucketCount: number;
  /** Each bucket in use, by index, with its items in the bucket's own order. */
  buckets: [index: number, items: Item[]][];
}

export function noBuckets(): HashLayout<never> {
  return { capacity: 0, bucketCount: 0, buckets: [] };
}

/** A keyed structure that can make room ahead of time. */
export abstract class HashBlock<K = unknown, V = unknown> extends KeyedBlock<K, V> {
  abstract capacity(): number;
  abstract override inspect(show: (position: Position) => unknown[]): HashLayout<unknown[]>;
}
