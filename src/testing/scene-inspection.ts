// Reads from a scene what `inspect` reads from a live container, with labels in place of keys and values.
import { BLOCK, ENTITY, HANDLE, Kind, NODE } from "../../lib/trace/cells.ts";
import { PLACES_IN_USE, CHAIN_LENGTHS, type Census } from "../../lib/trace/census.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBED_NODE, PROBING, SLOT, TABLE, slotOf } from "../../lib/trace/probing-cells.ts";
import { SLOTS, SLOTTED, SLOT_NODE } from "../../lib/trace/textbook-cells.ts";
import { TREE, TREE_NODE } from "../../lib/trace/tree-cells.ts";
import { AS_ITEM, describe } from "../runner/describe.ts";
import type { Scene } from "../timeline/scene.ts";
import { heldIn } from "../timeline/slot-reading.ts";

const FAULT = ["a misplaced or dead node"];

function itemAt(scene: Scene, node: number) {
  return [scene.textAt(node + NODE.key), scene.textAt(node + NODE.value)].filter(Boolean);
}

/** Each bucket's list of nodes, all of which must know their place. The census must agree. */
function hashTable(
  scene: Scene,
  table: number,
  bucketCount: number,
  headOf: (bucket: number) => number,
  cells: { next: number; buckets: number; bucket: number },
  census: { format: Census; cell: number },
) {
  const buckets = [];
  const counts = census.format.read(scene, scene.read(table + census.cell), bucketCount);
  for (let bucket = 0; bucket < bucketCount; bucket++) {
    const items = [];
    for (let node = scene.read(headOf(bucket)); node; node = scene.read(node + cells.next)) {
      const placed = scene.read(node + cells.bucket) === bucket && scene.read(node + cells.buckets) === table;
      items.push(placed && scene.read(node + NODE.alive) ? itemAt(scene, node) : FAULT);
    }
    if (counts[bucket] !== Math.min(items.length, census.format.most)) items.push(["a wrong census"]);
    if (items.length > 0) buckets.push([bucket, items]);
  }
  return { bucketCount, buckets };
}

function subtree(scene: Scene, node: number, parent: number): unknown {
  if (!node) return null;
  if (scene.read(node + TREE_NODE.parent) !== parent || !scene.read(node + NODE.alive)) return FAULT;
  const children = [TREE_NODE.left, TREE_NODE.right].map((side) =>
    subtree(scene, scene.read(node + side), node),
  );
  return [scene.read(node + TREE_NODE.red) ? "r" : "b", ...itemAt(scene, node), ...children];
}

const READERS: Record<number, (scene: Scene, block: number) => object> = {
  [Kind.chainedTable](scene, block) {
    const array = scene.read(block + CHAINED.buckets);
    const count = array && scene.read(array + BUCKETS.count);
    return hashTable(scene, array, count, (bucket) => array + BUCKETS.cells + bucket, CHAIN_NODE, {
      format: CHAIN_LENGTHS,
      cell: BUCKETS.census,
    });
  },
  [Kind.probingTable](scene, block) {
    const table = scene.read(block + PROBING.buckets);
    const cells = { ...PROBED_NODE, next: PROBED_NODE.older };
    return hashTable(
      scene,
      table,
      scene.read(table + TABLE.count),
      (bucket) => slotOf(table, bucket) + SLOT.node,
      cells,
      { format: PLACES_IN_USE, cell: TABLE.census },
    );
  },
  [Kind.slotTable](scene, block) {
    const slots = scene.read(block + SLOTTED.slots);
    const bucketCount = scene.read(slots + SLOTS.count);
    const buckets = [...Array(bucketCount).keys()].flatMap((slot) => {
      const node = heldIn(scene, slots, slot);
      if (node <= 0) return [];
      const placed =
        scene.read(node + SLOT_NODE.slot) === slot && scene.read(node + SLOT_NODE.slots) === slots;
      return [[slot, [placed && scene.read(node + NODE.alive) ? itemAt(scene, node) : FAULT]]];
    });
    return { bucketCount, buckets };
  },
  [Kind.tree]: (scene, block) => ({ tree: subtree(scene, scene.read(block + TREE.root), 0) }),
};

export function inspectScene(scene: Scene, handle: number) {
  const block = scene.read(handle + HANDLE.block);
  if (!block) return { ref: 0, size: 0 };
  return {
    ref: scene.read(block + BLOCK.ref),
    size: scene.read(block + BLOCK.size),
    ...READERS[scene.read(block + ENTITY.kind)](scene, block),
  };
}

type Subtree = [colour: string, key: unknown, value: unknown, left: Subtree, right: Subtree] | null;

interface Inspection {
  ref: number;
  size: number;
  bucketCount?: number;
  buckets?: [number, unknown[][]][];
  tree?: Subtree;
}

const label = (value: unknown) => describe(value, AS_ITEM);

function labelledTree(tree: Subtree): unknown {
  return tree && [tree[0], label(tree[1]), label(tree[2]), labelledTree(tree[3]), labelledTree(tree[4])];
}

/** The result of `inspect`, in the form that `inspectScene` gives. */
export function labelled({ ref, size, bucketCount, buckets, tree }: Inspection) {
  if (ref === 0) return { ref, size };
  if (!buckets) return { ref, size, tree: labelledTree(tree ?? null) };
  const items = buckets.map(([index, list]) => [index, list.map((item) => item.map(label))]);
  return { ref, size, bucketCount, buckets: items };
}
