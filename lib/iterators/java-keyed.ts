// The four shapes of a Java-style iterator: reading or editing, over a dictionary or a set.
import type { Way } from "../sharing/block.ts";
import { borrowValue, readKey, readValue, writeValue } from "./access.ts";
import type { Cursor } from "./cursor.ts";
import { JavaIterator } from "./java.ts";
import { ITEMS_ARE_KEYS, refuseToWrite } from "./refusals.ts";
import { ConstIterator, MutableIterator } from "./stl.ts";

export abstract class JavaReader<Source, Sought, Item, K, V, W extends Way> extends JavaIterator<
  Source,
  Sought,
  Item,
  K,
  V,
  W
> {
  /** Releases the iterator's shared copy. `using` calls it. O(1), or O(n) to free the block. Never detaches. */
  dispose(): void {
    this.gap.dispose();
  }

  /** Calls `dispose` at the end of a `using` variable's block. O(1), or O(n) to free the block. Never detaches. */
  [Symbol.dispose](): void {
    this.dispose();
  }
}

export abstract class JavaEditor<Source, Sought, Item, K, V, W extends Way> extends JavaIterator<
  Source,
  Sought,
  Item,
  K,
  V,
  W
> {
  /** Removes the item last jumped over, if any. O(1) on average, O(log n) in a map, O(n) in an array. If the container has been copied since, it detaches; a map is rebuilt. */
  remove(): void {
    this.gap.remove();
  }

  /** Lets `using` declare the iterator. It holds no copy, so there is nothing to release. O(1). Never detaches. */
  [Symbol.dispose](): void {
    this.gap.ahead.retire();
  }
}

export abstract class DictionaryReader<Source, K, V, W extends Way = "both"> extends JavaReader<
  Source,
  V,
  ConstIterator<K, V, W>,
  K,
  V,
  W
> {
  /** The key of the item last jumped over. O(1). Never detaches. */
  key(): K {
    return readKey(this.gap.requireCurrent());
  }

  /** The value of the item last jumped over. O(1). Never detaches. */
  value(): V {
    return readValue(this.gap.requireCurrent());
  }

  /** @internal */
  protected item(cursor: Cursor<K, V>): ConstIterator<K, V, W> {
    return new ConstIterator(cursor);
  }
}

export abstract class DictionaryEditor<Source, K, V, W extends Way = "both"> extends JavaEditor<
  Source,
  V,
  MutableIterator<K, V, W>,
  K,
  V,
  W
> {
  /** The key of the item last jumped over. O(1). Never detaches. */
  key(): K {
    return readKey(this.gap.requireCurrent());
  }

  /** The stored value of the item last jumped over. O(1). Never detaches. */
  value(): V {
    return borrowValue(this.gap.requireCurrent());
  }

  /** Replaces the value of the item last jumped over, if any. O(1). Never detaches. */
  setValue(value: V): void {
    const current = this.gap.current();
    if (current) writeValue(current, value);
  }

  /** @internal */
  protected item(cursor: Cursor<K, V>): MutableIterator<K, V, W> {
    return new MutableIterator(cursor);
  }
}

export abstract class SetReader<Source, T, W extends Way = "both"> extends JavaReader<
  Source,
  T,
  T,
  T,
  undefined,
  W
> {
  /** @internal */
  protected item(cursor: Cursor<T, undefined>): T {
    return readKey(cursor);
  }
}

export abstract class SetEditor<Source, T, W extends Way = "both"> extends JavaEditor<
  Source,
  T,
  T,
  T,
  undefined,
  W
> {
  /** The item last jumped over. O(1). Never detaches. */
  value(): T {
    return readKey(this.gap.requireCurrent());
  }

  /** @internal */
  protected item(cursor: Cursor<T, undefined>): T {
    return readKey(cursor);
  }
}

/** @internal */
export const WALKS_A_COPY = "it walks a read-only copy. Use its QMutable… counterpart";
refuseToWrite(JavaReader, "remove", WALKS_A_COPY);
refuseToWrite(DictionaryReader, "setValue", WALKS_A_COPY);
refuseToWrite(SetReader, "setValue", ITEMS_ARE_KEYS);
refuseToWrite(SetEditor, "setValue", ITEMS_ARE_KEYS);
