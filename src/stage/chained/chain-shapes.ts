// Draws one bucket: its cell, its chain, and whatever the step and the iterators add to it.
import type { Address } from "../../../lib/trace/cells.ts";
import { BUCKETS, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { bottom, centre, overlaps, right, type Rect } from "../geometry.ts";
import { nodeShape, toneInStep } from "../node-shape.ts";
import type { ArrowShape, Contents, NodeShape } from "../picture.ts";
import { TAG_GAP, tagRow, type PointerView } from "../pointers.ts";
import { fit, onNode } from "../text.ts";
import { LINK_LENGTH, type BucketGrid } from "./bucket-grid.ts";

/** One bucket array, ready to be drawn. */
export interface ArrayView {
  readonly scene: Scene;
  readonly array: Address;
  readonly grid: BucketGrid;
  /** `old` is being emptied by a rehash, and `freed` has just been. */
  readonly role: "current" | "old" | "freed";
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
export function bucketInStep(
  step: Step | undefined,
  role: ArrayView["role"],
  scene: Scene,
): number | undefined {
  if (role !== "current") return step?.kind === "relink" ? step.from : undefined;
  switch (step?.kind) {
    case "hash":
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
export function takenFrom(step: Step | undefined, role: ArrayView["role"], bucket: number): number {
  return role === "old" && step?.kind === "relink" && step.from === bucket ? step.depth + 1 : 0;
}

function link(id: string, from: Rect, to: Rect, active: boolean): ArrowShape {
  const { y } = centre(to);
  const tone = active ? "active" : "link";
  const end = { x: to.x, y };
  if (from.y <= to.y && bottom(from) >= bottom(to)) return { id, tone, points: [{ x: right(from), y }, end] };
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

export function drawBucket(
  array: ArrayView,
  bucket: number,
  cell: Rect,
  lineEnd: number,
  into: Contents,
): void {
  const { scene, grid, role, step, view } = array;
  const chain = role === "freed" ? [] : chainAt(scene, array.array, bucket, grid);
  const isActive = bucketInStep(step, role, scene) === bucket;
  const pointers = array.pointers.get(bucket) ?? [];
  const taken = takenFrom(step, role, bucket);
  const slot = (depth: number): Rect => grid.slotRect(bucket, depth + taken, cell);
  const tone = role === "freed" ? "freed" : isActive ? "active" : chain.length > 0 ? "used" : "empty";
  into.cells.push({ id: `cell:${array.array}:${bucket}`, ...cell, text: String(bucket), tone });

  const outlines: NodeShape[] = [];
  if (taken > 0)
    outlines.push({
      id: `vacated:${array.array}:${bucket}:${taken}`,
      ...slot(-1),
      key: "",
      value: "",
      title: "",
      tone: "vacated",
    });
  chain.forEach((node, depth) => {
    const rect = slot(depth);
    if (!overlaps(rect, view)) return;
    const own = toneInStep(node, step);
    const pointed = pointers.some((pointer) => pointer.node === node && !pointer.dead && !pointer.between);
    into.nodes.push(
      nodeShape(scene, node, rect, grid.letters(bucket), own ?? (pointed ? "pointed" : "plain"), { bucket }),
    );
    into.arrows.push(
      link(
        `link:${array.array}:${node}`,
        depth + taken > 0 ? slot(depth - 1) : cell,
        rect,
        own !== undefined && isActive,
      ),
    );
  });
  if (taken > 0 && chain.length > 0)
    into.arrows.push(
      link(`link:${array.array}:gap`, taken > grid.packing.perLine ? slot(-2) : cell, slot(-1), false),
    );

  const tail = slot(chain.length);
  const outline = isActive && role === "current" ? outlineAtTail(array, bucket, tail) : undefined;
  if (outline && right(tail) <= lineEnd + 1 && bottom(tail) <= bottom(cell)) outlines.push(outline);
  into.nodes.push(...outlines);
  if (pointers.length > 0)
    drawPointers(
      pointers,
      chain,
      [...chain.map((_, depth) => slot(depth)), ...outlines],
      cell,
      lineEnd,
      into,
    );
}

/** What waits at the chain's tail without being in it: the key that is looked for, or the node just unlinked. */
function outlineAtTail({ scene, grid, step }: ArrayView, bucket: number, rect: Rect): NodeShape | undefined {
  const letters = grid.letters(bucket);
  if (step?.kind === "unlink") return nodeShape(scene, step.node, rect, letters, "removed", undefined);
  if (!step || !("key" in step)) return undefined;
  const label = scene.text(step.key);
  const key = fit(onNode(label), Math.max(2, letters.key));
  return {
    id: `sought:${step.block}:${step.key}`,
    ...rect,
    key,
    value: letters.value > 0 ? "?" : "",
    title: `Looking for ${label}`,
    tone: "sought",
  };
}

/** Tags go behind the last thing in their node's line. A line leads back to a node that is further up the chain. */
function drawPointers(
  pointers: readonly PointerView[],
  chain: readonly Address[],
  boxes: readonly Rect[],
  cell: Rect,
  lineEnd: number,
  into: Contents,
): void {
  const boxOf = (pointer: PointerView): Rect | undefined => boxes[chain.indexOf(pointer.node)];
  const firstLine = cell.y + Math.min(cell.height, boxes[0] ? boxes[0].height + 4 : cell.height, 26) / 2;
  const lineOf = (pointer: PointerView): number => {
    const box = boxOf(pointer);
    return box ? centre(box).y : firstLine;
  };
  for (const y of new Set(pointers.map(lineOf))) {
    const here = pointers.filter((pointer) => lineOf(pointer) === y);
    const inLine = boxes.filter((box) => centre(box).y === y);
    const wraps = boxes.some((box) => box.y > y);
    const x = Math.max(right(cell), ...inLine.map(right)) + TAG_GAP + (wraps ? 4 : 0);
    const tags = tagRow(here, { x, y }, lineEnd - x + TAG_GAP);
    into.tags.push(...tags);
    for (const pointer of here) {
      const [box, tag] = [boxOf(pointer), tags.find(({ id }) => id === pointer.id) ?? tags[tags.length - 1]];
      if (!box || pointer.dead) continue;
      const lane = bottom(box) + 2;
      const start = [
        { x: centre(tag).x, y: bottom(tag) },
        { x: centre(tag).x, y: lane },
      ];
      const target = pointer.between ? box.x - LINK_LENGTH + 5 : centre(box).x;
      const adjacent = !pointer.between && tag.x - right(box) < LINK_LENGTH;
      const end = [
        { x: target, y: lane },
        { x: target, y: pointer.between ? box.y - 1 : bottom(box) },
      ];
      if (!adjacent)
        into.arrows.push({
          id: `leader:${pointer.id}`,
          tone: "pointer",
          end: "none",
          points: [...start, ...end],
        });
    }
  }
}
