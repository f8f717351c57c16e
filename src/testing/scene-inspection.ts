// Reads from a scene what `inspect` reads from a live container, with labels in place of keys and values.
import { BLOCK, HANDLE, NODE } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import type { Scene } from "../timeline/scene.ts";

function itemAt(scene: Scene, node: number) {
  return [scene.textAt(node + NODE.key), scene.textAt(node + NODE.value)].filter(Boolean);
}

function chainedTable(scene: Scene, block: number) {
  const array = scene.read(block + CHAINED.buckets);
  const bucketCount = array && scene.read(array + BUCKETS.count);
  const buckets = [];
  for (let bucket = 0; bucket < bucketCount; bucket++) {
    const items = [];
    for (
      let node = scene.read(array + BUCKETS.cells + bucket);
      node;
      node = scene.read(node + CHAIN_NODE.next)
    ) {
      const placed =
        scene.read(node + CHAIN_NODE.bucket) === bucket && scene.read(node + CHAIN_NODE.buckets) === array;
      items.push(
        placed && scene.read(node + NODE.alive) ? itemAt(scene, node) : ["a misplaced or dead node"],
      );
    }
    if (items.length > 0) buckets.push([bucket, items]);
  }
  return { bucketCount, buckets };
}

export function inspectScene(scene: Scene, handle: number) {
  const block = scene.read(handle + HANDLE.block);
  if (!block) return { ref: 0, size: 0, bucketCount: 0, buckets: [] };
  return {
    ref: scene.read(block + BLOCK.ref),
    size: scene.read(block + BLOCK.size),
    ...chainedTable(scene, block),
  };
}
