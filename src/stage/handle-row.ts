// The containers as a row of boxes above the blocks, each with its arrow.
import type { Address } from "../../lib/trace/cells.ts";
import { ARROW_BAND, BLOCK_TOP } from "./frames.ts";
import { bottom, right, type Point, type Rect } from "./geometry.ts";
import { arrowsOf, lineupShape, type Lineup } from "./handle-shapes.ts";
import type { ArrowShape, BlockShape, HandleShape } from "./picture.ts";

const GAP = 10;
/** Boxes get narrower until they fit. */
const WIDTHS = [256, 156, 112];
const ARROW_INSET = 26;
const LANES = 3;

/** The row stays within `span` where it can. `homeOf` gives the x at which a handle would like to stand. */
export function handleRow(
  lineup: Lineup,
  span: Rect,
  homeOf: (handle: Address) => number,
): Map<Address, HandleShape> {
  const handles = lineup.handles
    .map((handle) => ({ handle, home: homeOf(handle) }))
    .sort((a, b) => a.home - b.home);
  const total = (boxes: readonly Rect[]): number => boxes.reduce((sum, { width }) => sum + width + GAP, -GAP);
  const sizings = WIDTHS.map((most) => handles.map(({ handle }) => lineupShape(handle, lineup, most)));
  const boxes = sizings.find((each) => total(each) <= span.width) ?? sizings[1];

  const shapes = new Map<Address, HandleShape>();
  let [x, remaining] = [-Infinity, total(boxes)];
  handles.forEach(({ handle, home }, index) => {
    // Those whose block is in view make way to the left, so that the last of them is in view too.
    const squeezed = home >= span.x && handles[handles.length - 1].home < right(span);
    x = Math.max(x, squeezed ? Math.max(span.x, Math.min(home, right(span) - remaining)) : home);
    shapes.set(handle, { ...boxes[index], x });
    x += boxes[index].width + GAP;
    remaining -= boxes[index].width + GAP;
  });
  return shapes;
}

/** An arrow goes straight down where it can, and else along a lane of its own to the nearer corner of its block. */
export function arrowsFromRow(
  lineup: Lineup,
  handles: ReadonlyMap<Address, HandleShape>,
  blocks: ReadonlyMap<Address, BlockShape>,
): ArrowShape[] {
  const arrivals: number[] = [];
  const starts = [...handles.values()].map(({ x }) => x + ARROW_INSET);
  let bends = 0;
  const nextLane = (start: Point): number => start.y + 11 - 3.5 * (bends++ % LANES);

  function toTop(start: Point, block: BlockShape): Point[] {
    const { left, right: end } = block.header;
    let target = start.x;
    if (target < left + 12 || target > end - 12) {
      const direction = target < left + 12 ? 1 : -1;
      target = direction > 0 ? left + ARROW_INSET : end - ARROW_INSET;
      const isTaken = (other: number): boolean => Math.abs(other - target) < 12;
      while ((arrivals.some(isTaken) || starts.some(isTaken)) && target > left + 12 && target < end - 12)
        target += 14 * direction;
    }
    const lane = target === start.x ? start.y + ARROW_BAND / 2 : nextLane(start);
    arrivals.push(target);
    return [start, { x: start.x, y: lane }, { x: target, y: lane }, { x: target, y: block.y }];
  }

  /** A block in an inner column is reached through the gap beside it. */
  function toSide(start: Point, block: Rect): Point[] {
    const [gap, y] = [block.x - 14 - 4 * (bends % LANES), block.y + 12];
    const lane = nextLane(start);
    return [start, { x: start.x, y: lane }, { x: gap, y: lane }, { x: gap, y }, { x: block.x, y }];
  }

  return [...handles].flatMap(([handle, shape]) =>
    arrowsOf(handle, lineup).flatMap(({ id, block, tone }): ArrowShape[] => {
      const start = {
        x: tone === "pending" ? right(shape) - ARROW_INSET : shape.x + ARROW_INSET,
        y: bottom(shape),
      };
      if (!block) return [{ id, tone, end: "bar", points: [start, { ...start, y: start.y + 13 }] }];
      const target = blocks.get(block);
      return target
        ? [{ id, tone, points: target.y > BLOCK_TOP ? toSide(start, target) : toTop(start, target) }]
        : [];
    }),
  );
}
