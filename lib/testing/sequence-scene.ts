// Reads from a scene's cells what `inspect` reads from a live sequence, and throws where the cells contradict each other.
import assert from "node:assert/strict";
import { ARRAY, ARRAY_NODE, STORAGE, itemIn } from "../trace/array-cells.ts";
import { BLOCK, HANDLE, Kind, NODE, type Address } from "../trace/cells.ts";
import { PLACES_IN_USE } from "../trace/census.ts";
import { LINKED, LINKED_NODE } from "../trace/linked-cells.ts";
import type { ReadableCells } from "../trace/list.ts";

export interface SceneSequence {
  readonly ref: number;
  readonly size: number;
  /** Both are 0 in a linked list. */
  readonly capacity: number;
  readonly offset: number;
  /** The items' records, in order. */
  readonly nodes: Address[];
}

/** The nodes in a row of slots. This holds at every step, and not only between calls. */
export function nodesIn(cells: ReadableCells, storage: Address): Address[] {
  const capacity = storage && cells.read(storage + STORAGE.capacity);
  const census = PLACES_IN_USE.read(cells, cells.read(storage + STORAGE.census), capacity);
  return Array.from({ length: capacity }, (_, slot) => {
    const node = cells.read(itemIn(storage, slot));
    assert.equal(census[slot], Number(node !== 0), "the census agrees");
    if (node)
      assert.deepEqual(
        [ARRAY_NODE.storage, ARRAY_NODE.slot, NODE.alive].map((cell) => cells.read(node + cell)),
        [storage, slot, 1],
      );
    return node;
  });
}

function array(cells: ReadableCells, block: Address, size: number): Omit<SceneSequence, "ref" | "size"> {
  const slots = nodesIn(cells, cells.read(block + ARRAY.storage));
  const offset = cells.read(block + ARRAY.offset);
  assert.deepEqual(slots.filter(Boolean), slots.slice(offset, offset + size), "the items follow the offset");
  assert.equal(cells.read(block + ARRAY.oldStorage) + cells.read(block + ARRAY.lifted), 0);
  return { capacity: slots.length, offset, nodes: slots.filter(Boolean) };
}

function linked(cells: ReadableCells, block: Address, size: number): Address[] {
  const sentinel = cells.read(block + LINKED.sentinel);
  const follow = (end: number, link: number): Address[] => {
    const nodes: Address[] = [];
    const start = cells.read(block + end) || sentinel;
    if (sentinel) assert.equal(cells.read(sentinel + link), start);
    for (let at = start; at !== sentinel && nodes.length <= size; at = cells.read(at + link)) nodes.push(at);
    return nodes;
  };
  const nodes = follow(LINKED.first, LINKED_NODE.next);
  assert.deepEqual(follow(LINKED.last, LINKED_NODE.previous).reverse(), nodes, "both links tell one order");
  assert.ok(nodes.every((node) => cells.read(node + NODE.alive)) && !cells.read(block + LINKED.loose));
  return nodes;
}

export function blockInScene(cells: ReadableCells, block: Address): SceneSequence {
  const none = { ref: 0, size: 0, capacity: 0, offset: 0, nodes: [] };
  if (!block) return none;
  const [ref, size] = [cells.read(block + BLOCK.ref), cells.read(block + BLOCK.size)];
  if (cells.read(block + BLOCK.kind) === Kind.array) return { ref, size, ...array(cells, block, size) };
  return { ...none, ref, size, nodes: linked(cells, block, size) };
}

/** Between calls only. A QVarLengthArray's block has `ref` 1, where `inspect` gives none. */
export function sequenceInScene(cells: ReadableCells, handle: Address): SceneSequence {
  return blockInScene(cells, cells.read(handle + HANDLE.block));
}
