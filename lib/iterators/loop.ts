import { END, type Block } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import { PointerStyle, Role } from "../trace/cells.ts";
import { Cursor } from "./cursor.ts";

/** Qt's `foreach`: reads each item of a shared copy, which is released however the loop ends. */
export function* walkCopy<K, V, Item>(
  handle: Handle<Block<K, V>>,
  read: (cursor: Cursor<K, V>) => Item,
): Generator<Item, void, undefined> {
  const copy = handle.copy(Role.loop);
  const cursor = new Cursor(copy.block, copy.block?.first() ?? END, handle, PointerStyle.loop);
  try {
    cursor.tracer?.pin(cursor.sceneAddress());
    if (cursor.block) cursor.report();
    for (; cursor.position !== END; cursor.move(1)) yield read(cursor);
  } finally {
    cursor.retire();
    copy.dispose("the end of its loop");
  }
}
