// Where the nodes of a tree go: from left to right in key order, and from top to bottom by depth.
import { NODE, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { clamp, type Rect, type Size } from "../geometry.ts";
import { lettersOf, nodeWidth } from "../node-shape.ts";
import type { Room } from "../structure.ts";
import { depthOf, inOrder } from "./tree-reading.ts";
import type { TreeNeed } from "./tree-survey.ts";

interface Packing {
  readonly letters: number;
  readonly showsValues: boolean;
  /** Between neighbours on a level. */
  readonly gap: number;
  /** Whether each node has a column of its own for the whole run. Else the nodes of the moment move close together. */
  readonly inColumns: boolean;
}

const columns = (gap: number): Packing => ({ letters: 12, showsValues: true, gap, inColumns: true });
const packed = (letters: number, showsValues: boolean): Packing => ({
  letters,
  showsValues,
  gap: 3,
  inColumns: false,
});

/** One for each density. */
const PACKINGS: readonly Packing[] = [
  columns(16),
  columns(16),
  columns(16),
  columns(4),
  packed(12, true),
  packed(12, false),
  packed(8, false),
  packed(7, false),
  packed(6, false),
  packed(5, false),
  packed(4, false),
];

/** A tree with more nodes fits on no stage. */
export const MOST_PACKED = 160;
/** Above the root and between levels, for the key that is looked for and for a node's part in a repair. */
export const NOTE_LANE = 24;
const TAG_LANE = 22;
const LEVEL_GAP = { least: 12, most: 30 };
/** A small tree spreads out to this width. */
const LEAST_WIDTH = 340;
/** Room on both sides for the notes over the outermost nodes. */
const SIDE = 8;
/** However tight the packing, a child is this far to its side. */
const LEAST_STEP = 7;
const MOST_STRETCH = 1.6;

export interface TreeGrid extends Size {
  readonly letters: number;
  readonly showsValues: boolean;
  /** What is free above each node. */
  readonly headroom: number;
  rectOf(node: Address, depth: number): Rect;
}

/** `root` is 0 to measure a tree that is not there. `foot` is kept free below it. */
export function treeGrid(
  need: TreeNeed,
  scene: Scene | undefined,
  root: Address,
  room: Room,
  foot: number,
): TreeGrid {
  const packing = PACKINGS[room.density];
  const showsValues = packing.showsValues && need.valueLetters > 0;
  const valueLetters = showsValues ? Math.min(need.valueLetters, Math.max(need.keyLetters, 8)) : 0;
  const letters = clamp(Math.max(need.keyLetters, valueLetters), 2, packing.letters);
  const isCramped = !packing.showsValues && room.tagWidth > 0;
  const [height, top] = isCramped ? [19, 4] : [showsValues ? 35 : 24, NOTE_LANE];
  const tagLane = room.tagWidth > 0 ? TAG_LANE : 0;
  const spare = (room.height - foot - top - tagLane - need.levels * height) / Math.max(1, need.levels - 1);
  const headroom = Math.floor(
    clamp(spare, Math.max(LEVEL_GAP.least, tagLane + 2), LEVEL_GAP.most + tagLane / 2),
  );
  const levelPitch = height + headroom;
  const across =
    packing.inColumns || !scene
      ? inColumns(need, letters, packing.gap, room.inner ? 0 : Math.min(LEAST_WIDTH, room.width - 2 * SIDE))
      : closeTogether(scene, root, { ...packing, letters, showsValues }, room.width - 2 * SIDE);
  const width = Math.max(across.width + 2 * SIDE, Math.min(LEAST_WIDTH + 24, room.inner ? 0 : room.width));
  const left = (width - across.width) / 2;
  return {
    width,
    height: top + need.levels * levelPitch - headroom + tagLane,
    letters,
    showsValues,
    headroom,
    rectOf(node, depth) {
      const span = across.spanOf(node);
      return { x: left + span.x, y: top + depth * levelPitch, width: span.width, height };
    },
  };
}

interface Across {
  readonly width: number;
  spanOf(node: Address): { x: number; width: number };
}

function boxWidth(letters: number): number {
  return nodeWidth({ key: letters, value: 0 }) + (letters <= 2 ? 3 : 0);
}

/** Two nodes of one level always have an ancestor between them, so a column need be only half a node wide. */
function inColumns(need: TreeNeed, letters: number, gap: number, spread: number): Across {
  const width = boxWidth(letters) + (gap > 4 ? 8 : 0);
  const steps = Math.max(0, need.order.length - 1);
  const pitch = clamp((spread - width) / Math.max(1, steps), (width + gap) / 2, width + gap);
  return { width: steps * pitch + width, spanOf: (node) => ({ x: need.order.placeOf(node) * pitch, width }) };
}

/** The mean of pushing all nodes to the left and to the right, which leans to neither side. Spare room is spread evenly. */
function closeTogether(
  scene: Scene,
  root: Address,
  { letters, showsValues, gap }: Packing,
  roomWidth: number,
): Across {
  const nodes = inOrder(scene, root, MOST_PACKED).map(({ node, depth }) => {
    const parts = showsValues ? [NODE.key, NODE.value] : [NODE.key];
    const longest = Math.max(...parts.map((part) => lettersOf(scene.textAt(node + part))));
    return { node, depth, width: boxWidth(Math.min(letters, longest)) };
  });
  const push = (ordered: typeof nodes): number[] => {
    const edges: number[] = [];
    let middle = -Infinity;
    return ordered.map(({ depth, width }) => {
      middle = Math.max(middle + LEAST_STEP, (edges[depth] ?? 0) + width / 2);
      edges[depth] = middle + width / 2 + gap;
      return middle;
    });
  };
  const [fromLeft, fromRight] = [push(nodes), push(nodes.toReversed()).reverse()];
  const total = Math.max(0, ...nodes.map(({ width }, index) => fromLeft[index] + width / 2));
  const stretch = clamp(Math.floor(roomWidth) / Math.max(1, total), 1, MOST_STRETCH);
  const spans = new Map(
    nodes.map(({ node, width }, index) => [
      node,
      { x: (stretch * (fromLeft[index] + total - fromRight[index]) - width) / 2, width },
    ]),
  );
  return {
    width: Math.floor(total * stretch),
    spanOf: (node) => spans.get(node) ?? { x: 0, width: boxWidth(letters) },
  };
}

export function rectIn(grid: TreeGrid, scene: Scene, node: Address): Rect {
  return grid.rectOf(node, depthOf(scene, node));
}
