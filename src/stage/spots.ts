// What a spotlight can rest on, and what it lights with it.
import { centre, grow, overlaps, type Point, type Rect } from "./geometry.ts";
import type { BlockShape, NodeShape, Picture } from "./picture.ts";

/** How far short of a block an arrow may end. */
const ARROW_GAP = 6;

export interface Spot {
  /** The id of its shape, which it keeps from step to step. */
  readonly id: string;
  readonly name: string;
  /** Of a node. */
  readonly rect?: Rect;
  /** Whether the step is about it. */
  readonly active: boolean;
}

/** Each block, and after it its nodes. Outlines of what is not in a container are left out. */
export function spotsIn({ blocks }: Picture): Spot[] {
  return blocks.flatMap(({ id, title, contents }) => [
    { id, name: title, active: false },
    ...contents.nodes
      .filter((node) => node.data)
      .map((node) => ({
        id: node.id,
        name: `${node.title} in ${title.toLowerCase()}`,
        rect: node,
        active: node.tone === "active" || node.tone === "match",
      })),
  ]);
}

/** The ids of a block with its owners, or of a node with its bucket and its way there. None if it is not drawn. */
export function litBy(id: string, picture: Picture): string[] {
  for (const block of picture.blocks) {
    if (block.id === id) return [id, ...ownersOf(block, picture)];
    const node = block.contents.nodes.find((each) => each.id === id);
    if (node)
      return [id, id.replace("node:", "trail:"), id.replace("node:", "home:"), ...bucketOf(node, block)];
  }
  return [];
}

function ownersOf(block: BlockShape, { arrows }: Picture): string[] {
  const endsHere = (points: readonly Point[]): boolean =>
    overlaps(grow(block, ARROW_GAP), { ...points[points.length - 1], width: 1, height: 1 });
  return arrows
    .filter(({ id, points }) => /^(arrow|pending):/.test(id) && endsHere(points))
    .flatMap(({ id }) => [id, id.replace(/^\w+/, "handle")]);
}

/** In a rehash two buckets have that number, and the nearer is the node's. */
function bucketOf(node: NodeShape, { contents }: BlockShape): string[] {
  const distance = (cell: Rect): number => Math.hypot(centre(cell).x - node.x, centre(cell).y - node.y);
  return contents.cells
    .filter(({ id }) => id.startsWith("cell:") && id.endsWith(`:${node.data?.bucket}`))
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, 1)
    .map(({ id }) => id);
}
