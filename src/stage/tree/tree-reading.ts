// Reads a tree from the scene. Each walk has a bound, which ends it even if the record has been tampered with.
import type { Address } from "../../../lib/trace/cells.ts";
import { LEFT, TREE_NODE } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";

/** No red-black tree that fits in memory is deeper. */
const DEEPEST = 64;

export function childOf(scene: Scene, node: Address, side: number): Address {
  return node && scene.read(node + (side === LEFT ? TREE_NODE.left : TREE_NODE.right));
}

export function parentOf(scene: Scene, node: Address): Address {
  return node && scene.read(node + TREE_NODE.parent);
}

export function isRed(scene: Scene, node: Address): boolean {
  return node !== 0 && scene.read(node + TREE_NODE.red) !== 0;
}

/** A node and its ancestors, the root last. */
export function pathFrom(scene: Scene, node: Address): Address[] {
  const path: Address[] = [];
  for (let at = node; at && path.length < DEEPEST; at = parentOf(scene, at)) path.push(at);
  return path;
}

export function depthOf(scene: Scene, node: Address): number {
  return pathFrom(scene, node).length - 1;
}

/** The nodes of a subtree in key order, at most `limit` of them. */
export function inOrder(scene: Scene, root: Address, limit: number): { node: Address; depth: number }[] {
  const nodes: { node: Address; depth: number }[] = [];
  const walk = (node: Address, depth: number): void => {
    if (!node || depth === DEEPEST || nodes.length >= limit) return;
    walk(scene.read(node + TREE_NODE.left), depth + 1);
    nodes.push({ node, depth });
    walk(scene.read(node + TREE_NODE.right), depth + 1);
  };
  walk(root, 0);
  return nodes;
}
