// The containers as a column of boxes to the left of blocks that lie one below the other.
import type { Address } from "../../lib/trace/cells.ts";
import { GUTTER, HANDLE_HEIGHT } from "./frames.ts";
import { bottom, centre, right, type Rect } from "./geometry.ts";
import { arrowsOf, lineupShape, type Lineup } from "./handle-shapes.ts";
import type { ArrowShape, HandleShape } from "./picture.ts";

const GAP = 8;
const ARROW_INSET = 14;
const LANES = 3;

/** `homeOf` gives the y at which a handle would like to stand. */
export function handleColumn(lineup: Lineup, homeOf: (handle: Address) => number): Map<Address, HandleShape> {
  const shapes = new Map<Address, HandleShape>();
  let free = -Infinity;
  for (const handle of lineup.handles.toSorted((a, b) => homeOf(a) - homeOf(b))) {
    const shape = lineupShape(handle, lineup, GUTTER.handles);
    const y = Math.max(free, homeOf(handle));
    shapes.set(handle, { ...shape, x: GUTTER.handles - shape.width, y });
    free = y + HANDLE_HEIGHT + GAP;
  }
  return shapes;
}

/** An arrow goes straight across where it can, and else along a lane of its own to the nearer corner of its block. */
export function arrowsFromColumn(
  lineup: Lineup,
  handles: ReadonlyMap<Address, HandleShape>,
  blocks: ReadonlyMap<Address, Rect>,
): ArrowShape[] {
  const taken = Array.from(handles.values(), (shape) => centre(shape).y);
  let bends = 0;
  return [...handles].flatMap(([handle, shape]) =>
    arrowsOf(handle, lineup).flatMap(({ id, block, tone }): ArrowShape[] => {
      const start = { x: right(shape), y: centre(shape).y + (tone === "pending" ? 12 : 0) };
      if (!block) return [{ id, tone, end: "bar", points: [start, { ...start, x: start.x + 13 }] }];
      const target = blocks.get(block);
      if (!target) return [];
      const [top, foot] = [target.y + ARROW_INSET, bottom(target) - ARROW_INSET];
      let y = Math.max(top, Math.min(foot, start.y));
      const direction = Math.sign(y - start.y);
      while (direction !== 0 && y >= top && y <= foot && taken.some((other) => Math.abs(other - y) < 12))
        y += 12 * direction;
      taken.push(y);
      const lane = start.x + 10 + (direction === 0 ? 0 : 6 * (bends++ % LANES));
      return [{ id, tone, points: [start, { x: lane, y: start.y }, { x: lane, y }, { x: target.x, y }] }];
    }),
  );
}
