// Reading and writing the item under a cursor, in each of the ways that C++ hands one out.
import type { ElementType } from "../elements/element-type.ts";
import type { Block, Position } from "../sharing/block.ts";
import type { Cursor } from "./cursor.ts";

/** By value, or as a const reference. */
type Manner = "copy" | "view";

/** For objects alone, so that reading a primitive allocates nothing for the closure. */
function handOut<T>(block: Block, type: ElementType<T> | undefined, item: T, manner: Manner): T {
  return type ? block.guard(() => type[manner](item)) : item;
}

export function keyOf<K>(block: Block<K>, position: Position, manner: Manner): K {
  const key = block.keys.get(position);
  return typeof key === "object" ? handOut(block, block.schema.keyType, key, manner) : key;
}

export function valueOf<V>(block: Block<unknown, V>, position: Position, manner: Manner): V {
  const value = block.values.get(position);
  return typeof value === "object" ? handOut(block, block.schema.valueType, value, manner) : value;
}

export function readKey<K>(cursor: Cursor<K>): K {
  return keyOf(cursor.requireItem("read"), cursor.position, "view");
}

export function readValue<V>(cursor: Cursor<unknown, V>): V {
  return valueOf(cursor.requireItem("read"), cursor.position, "view");
}

/** The stored value itself, as a non-const reference gives it. */
export function borrowValue<V>(cursor: Cursor<unknown, V>): V {
  return cursor.requireItem("read").lendValue(cursor.position);
}

/** Never detaches: a copy taken since the cursor was made changes too, as in Qt. */
export function writeValue<V>(cursor: Cursor<unknown, V>, value: V): void {
  const block = cursor.requireItem("write to");
  const { position } = cursor;
  const { valueType } = block.schema;
  block.requireIdle();
  if (!valueType) return;
  valueType.check(value, block.schema, "value");
  const stored = valueType.store(value);
  try {
    // The value's own `copy` may have removed the item.
    cursor.requireItem("write to");
  } catch (error) {
    valueType.release?.(stored);
    throw error;
  }
  block.overwrite(position, stored);
}
