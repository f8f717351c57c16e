// The rules that QMap and QMultiMap have in common.
import type { Dictionary } from "../containers/dictionary.ts";
import type { KeyedFamily } from "../containers/family.ts";
import { requireOrdered } from "../elements/ordering.ts";
import { InvalidIteratorError, OutOfRangeError } from "../errors.ts";
import { borrowValue, readKey, readValue } from "../iterators/access.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { forwardCursorOf, type ConstIterator, type MutableIterator } from "../iterators/stl.ts";
import { END, type Position } from "../sharing/block.ts";
import { RedBlackTree } from "../structures/tree/red-black-tree.ts";
import { Copying } from "../trace/steps.ts";
import type { Bound } from "../trace/tree-cells.ts";

export const QMAP: KeyedFamily = {
  name: "QMap",
  detaches: {
    end: "always",
    find: "always",
    range: "always",
    remove: "ifAllocated",
    removePair: "ifAllocated",
  },
  onInsert: "overwrite",
  onRead: "overwrite",
  checkKey: requireOrdered,
  emptyLayout: () => ({ tree: null }),
  makeBlock: (schema, tracer) => new RedBlackTree(schema, false, tracer),
  streamOrder: (block) => block.walk(),
};

export const QMULTIMAP: KeyedFamily = {
  ...QMAP,
  name: "QMultiMap",
  onInsert: "add",
  onRead: "add",
  makeBlock: (schema, tracer) => new RedBlackTree(schema, true, tracer),
  streamOrder: (block) => block.walkOldestFirst(),
};

type SortedMap<K, V> = Dictionary<K, V, unknown, RedBlackTree<K, V>>;
type End = "first" | "last";

function cursorAtEnd<K, V>(map: SortedMap<K, V>, end: End, member: string): Cursor<K, V> {
  const { block } = map.handle;
  if (!block?.size)
    throw new OutOfRangeError(`${member}() needs an item, but this ${map.schema.name} is empty.`);
  return map.cursorAt(end === "first" ? block.first() : block.previous(END));
}

export function keyAtEnd<K, V>(map: SortedMap<K, V>, end: End): K {
  return readKey(cursorAtEnd(map, end, `${end}Key`));
}

export function valueAtEnd<K, V>(map: SortedMap<K, V>, end: End): V {
  const unshared = cursorAtEnd(map, end, end);
  if (map.readOnly) return readValue(unshared);
  map.detach();
  return borrowValue(map.cursorAt(unshared.position));
}

export function bound<K, V>(map: SortedMap<K, V>, key: K, which: Bound): MutableIterator<K, V> {
  map.detachAs("find", key);
  return map.iteratorAt(map.cursorAt(map.handle.block?.bound(key, which) ?? END));
}

/** A map that is the only owner of its block keeps it. */
export function clear<K, V>(map: SortedMap<K, V>): void {
  const handle = map.writableHandle("clear");
  if (handle.block?.ref === 1) handle.block.empty();
  else handle.release("clear()");
}

export function insertWithHint<K, V>(
  map: SortedMap<K, V>,
  hint: ConstIterator<K, V>,
  key: K,
  value: V,
): MutableIterator<K, V> {
  const cursor = forwardCursorOf(hint, "With three arguments, insert()");
  cursor.requireIn(map.writableHandle("insert").block);
  const { onInsert } = map.rules;
  const position = map.put("insert", key, value, (stored, makeValue) => {
    // The item's own `copy` may have changed the map.
    cursor.requireIn(map.handle.block);
    // Items keep their positions through a detach.
    return map.writable("insert").insertNear(cursor.position, stored, makeValue, onInsert);
  });
  return map.iteratorAt(map.cursorAt(position));
}

export function eraseRange<K, V>(
  map: SortedMap<K, V>,
  first: ConstIterator<K, V>,
  last: ConstIterator<K, V>,
): MutableIterator<K, V> {
  const { block } = map.writableHandle("erase");
  const [from, to] = [first, last].map((end) => forwardCursorOf(end, "erase()"));
  from.requireIn(block);
  to.requireIn(block);
  const doomed: Position[] = [];
  for (let position = from.position; block && position !== to.position; position = block.next(position)) {
    if (position === END)
      throw new InvalidIteratorError("This range runs backward: its end comes before its start.");
    doomed.push(position);
  }
  if (block && !map.rebuiltWithout(() => doomed)) for (const position of doomed) block.erase(position);
  return map.iteratorAt(map.cursorAt(to.position));
}

/** Starts from a copy of the other's tree, and adds the map's own items to that. */
export function merge<K, V>(map: SortedMap<K, V>, other: SortedMap<K, V>, member: string): void {
  if (other.isEmpty()) return;
  const own = map.writable(member);
  const theirs = other.handle.block;
  // An item's `copy` may have cleared the other during the detach.
  if (!theirs) return;
  map.handle.replaceBlock(
    Copying.merged,
    () => own.blank(),
    (tree) => {
      theirs.guard(() => tree.copyFrom(theirs));
      tree.mergeFrom(own);
    },
  );
}
