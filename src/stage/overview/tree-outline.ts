// A large tree as its nodes in key order, and as a mark for each at its rank and depth.
import type { Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { MapShape } from "../picture.ts";
import { isRed } from "../tree/tree-reading.ts";
import { Shade } from "./shading.ts";

/** An outline is no finer than this. Beyond it, a column stands for several nodes. */
const MOST_COLUMNS = 1024;

export interface Ranked {
  readonly node: Address;
  readonly depth: number;
}

export type Outline = Pick<MapShape, "columns" | "rows" | "shades">;

/**
 * Marks the nodes that are at least `top` deep, and that `isLeftOut` does not name. Where nodes of both colours share
 * a mark, the one that comes last has it.
 */
export function outlineOf(
  scene: Scene,
  nodes: readonly Ranked[],
  top = 0,
  isLeftOut?: (node: Address) => boolean,
): Outline {
  const columns = Math.max(1, Math.min(MOST_COLUMNS, nodes.length));
  const rows = nodes.reduce((most, { depth }) => Math.max(most, depth + 1 - top), 1);
  const shades = new Uint8Array(columns * rows);
  nodes.forEach(({ node, depth }, rank) => {
    if (depth < top || isLeftOut?.(node)) return;
    const column = Math.floor((rank * columns) / nodes.length);
    shades[(depth - top) * columns + column] = isRed(scene, node) ? Shade.most : Shade.black;
  });
  return { columns, rows, shades };
}
