// Draws one bucket: its cell, its chain, and whatever the step and the iterators add to it.
import type { Address } from "../../../lib/trace/cells.ts";
import { BUCKETS, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { bottom, centre, overlaps, right, type Rect } from "../geometry.ts";
import { nodeShape, soughtShape, toneInStep, toneOf } from "../node-shape.ts";
import type { ArrowShape, Contents, NodeShape } from "../picture.ts";
import { tagsBelow, tagsBeside, type PointerView } from "../pointers.ts";

import { FONT_SIZE } from "../text.ts";
import type { StorageRole } from "../structure.ts";
import { LINK_LENGTH, type BucketGrid, type BucketPlace } from "./bucket-grid.ts";

const MOST_VACATED = 40;

/** One bucket array, ready to be drawn. */
export interface ArrayView {
  readonly scene: Scene;
  readonly array: Address;
  readonly grid: BucketGrid;
  readonly role: StorageRole;
  /** The step, if it is about this block. */
  readonly step: Step | undefined;
  readonly view: Rect;
  /** The pointers at each bucket's nodes. */
  readonly pointers: ReadonlyMap<number, readonly PointerView[]>;
}

/** The nodes of a chain. The survey's bound ends it even if the record has been tampered with. */
export function chainAt(scene: Scene, array: Address, bucket: number, grid: BucketGrid): Address[] {
  const longest = grid.need.buckets.get(bucket)?.longest ?? 0;
  const chain: Address[] = [];
  for (
    let node = scene.read(array + BUCKETS.cells + bucket);
    node && chain.length < longest;
    node = scene.read(node + CHAIN_NODE.next)
  ) {
    chain.push(node);
  }
  return chain;
}

/** The bucket of this array that a step works in. */
export function bucketInStep(step: Step | undefined, role: StorageRole, scene: Scene): number | undefined {
  if (role !== "current")
    return step?.kind === "relink" || step?.kind === "hashAgain" ? step.from : undefined;
  switch (step?.kind) {
    case "hash":
    case "hashAgain":
    case "miss":
      return step.bucket;
    case "compare":
    case "link":
    case "unlink":
    case "relink":
      return scene.read(step.node + CHAIN_NODE.bucket);
    default:
      return undefined;
  }
}

/** How many nodes a rehash has taken from the front of this chain. The others stay where they are meanwhile. */
export function takenFrom(step: Step | undefined, role: StorageRole, bucket: number): number {
  if (role !== "old" || (step?.kind !== "relink" && step?.kind !== "hashAgain")) return 0;
  return step.from === bucket ? step.depth + Number(step.kind === "relink") : 0;
}

function link(grid: BucketGrid, id: string, from: Rect, to: Rect, active: boolean): ArrowShape {
  const { x, y } = centre(to);
  const tone = active ? "active" : "link";
  if (grid.across)
    return {
      id,
      tone,
      points: [
        { x, y: bottom(from) },
        { x, y: to.y },
      ],
    };
  const end = { x: to.x, y };
  if (from.y <= to.y && bottom(from) >= bottom(to)) return { id, tone, points: [{ x: right(from), y }, end] };
  const below = { x: to.x + 12, y: to.y };
  if (from.x === to.x) return { id, tone, points: [{ ...below, y: bottom(from) }, below] };
  const [out, lane, back] = [right(from) + 5, to.y - 4, to.x - LINK_LENGTH + 4];
  const corners = [
    [right(from), centre(from).y],
    [out, centre(from).y],
    [out, lane],
    [back, lane],
    [back, y],
  ];
  return { id, tone, points: [...corners.map(([x, y]) => ({ x, y })), end] };
}

export function drawBucket(array: ArrayView, { bucket, cell, room }: BucketPlace, into: Contents): void {
  const { scene, grid, role, step, view } = array;
  const chain = role === "freed" ? [] : chainAt(scene, array.array, bucket, grid);
  const isActive = bucketInStep(step, role, scene) === bucket;
  const pointers = array.pointers.get(bucket) ?? [];
  const taken = takenFrom(step, role, bucket);
  const slot = (depth: number): Rect => grid.slotRect(bucket, depth + taken, cell);
  const tone = role === "freed" ? "freed" : isActive ? "active" : chain.length > 0 ? "used" : "empty";
  into.cells.push({
    id: `cell:${array.array}:${bucket}`,
    ...cell,
    text: cell.height > FONT_SIZE ? String(bucket) : "",
    tone,
  });

  const outlines: NodeShape[] = [];
  for (let depth = Math.max(-taken, -MOST_VACATED); depth < 0; depth++) {
    const id = `${array.array}:${bucket}:${taken + depth}`;
    outlines.push({ id: `vacated:${id}`, ...slot(depth), key: "", value: "", title: "", tone: "vacated" });
    if (chain.length > 0)
      into.arrows.push(link(grid, `gap:${id}`, depth > -taken ? slot(depth - 1) : cell, slot(depth), false));
  }
  chain.forEach((node, depth) => {
    const rect = slot(depth);
    if (!overlaps(rect, view)) return;
    const own = toneInStep(node, step);

    into.nodes.push(
      nodeShape(scene, node, rect, grid.letters(bucket), toneOf(node, step, pointers), { bucket }),
    );
    into.arrows.push(
      link(
        grid,
        `link:${array.array}:${node}`,
        depth + taken > 0 ? slot(depth - 1) : cell,
        rect,
        own !== undefined && isActive,
      ),
    );
  });

  const tail = slot(chain.length);
  const outline = isActive && role === "current" ? outlineAtTail(array, bucket, tail) : undefined;
  if (outline && right(tail) <= right(room) + 1 && bottom(tail) <= bottom(room) + 1) outlines.push(outline);
  into.nodes.push(...outlines);
  if (pointers.length === 0) return;
  const boxes = [...chain.map((_, depth) => slot(depth)), ...outlines];
  const boxOf = (pointer: PointerView): Rect | undefined => boxes[chain.indexOf(pointer.node)];
  const below = grid.hasTagLines(bucket) ? pointers.filter(boxOf) : [];
  tagsBelow(below, boxOf, right(room), into);
  tagsBeside(
    pointers.filter((pointer) => !below.includes(pointer)),
    boxOf,
    [{ ...slot(0), x: cell.x, width: cell.width }, ...boxes],
    right(room),
    into,
  );
}

/** What waits at the chain's tail without being in it: the key that is looked for, or the node just unlinked. */
function outlineAtTail({ scene, grid, step }: ArrayView, bucket: number, rect: Rect): NodeShape | undefined {
  const letters = grid.letters(bucket);
  if (step?.kind === "unlink") return nodeShape(scene, step.node, rect, letters, "removed", undefined);
  if (!step || !("key" in step) || ("equal" in step && step.equal)) return undefined;
  return soughtShape(scene, step.block, step.key, rect);
}
