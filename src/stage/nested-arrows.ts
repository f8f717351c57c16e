import { bottom, centre, right, type Rect } from "./geometry.ts";
import type { ArrowShape } from "./picture.ts";

/** How far below a block's top edge an arrow arrives. */
const ARRIVAL = 40;

/** The arrow of a container that lies in a node. It starts at the side that faces its block, or else below the node. */
export function nestedArrow(
  id: string,
  node: Rect,
  block: Rect,
  fromBelow: boolean,
  tone: ArrowShape["tone"],
): ArrowShape {
  const direction = centre(block).x >= centre(node).x ? 1 : -1;
  const end = {
    x: direction > 0 ? block.x : right(block),
    y: block.y + ARRIVAL + (tone === "pending" ? 10 : 0),
  };
  const side = { x: direction > 0 ? right(node) : node.x, y: centre(node).y };
  const start = fromBelow ? { x: centre(node).x, y: bottom(node) } : side;
  const reach = direction * Math.max(30, Math.min(70, Math.abs(end.x - start.x) / 2));
  const first = fromBelow ? { ...start, y: Math.max(start.y + 60, end.y) } : { ...start, x: start.x + reach };
  return { id, tone, curved: true, dot: true, points: [start, first, { ...end, x: end.x - reach }, end] };
}
