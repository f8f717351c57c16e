// The map of a large block: a square for each place, row by row.
import { bottom, clamp, right, type Point, type Rect } from "../geometry.ts";
import type { Contents } from "../picture.ts";

const LARGEST_SQUARE = 18;

export class MapGrid {
  readonly side: number;
  readonly columns: number;
  readonly rows: number;
  /** The part of its room that it fills. */
  readonly rect: Rect;

  constructor(
    readonly count: number,
    room: Rect,
  ) {
    const ideal = Math.min(LARGEST_SQUARE, Math.sqrt((room.width * room.height) / Math.max(1, count)));
    this.rows = Math.max(
      1,
      Math.min(Math.floor(room.height / ideal), Math.ceil((count * ideal) / room.width)),
    );
    this.columns = Math.max(Math.ceil(count / this.rows), Math.floor(room.width / LARGEST_SQUARE));
    this.side = Math.min(room.width / this.columns, room.height / this.rows);
    this.rect = { ...room, width: this.side * this.columns, height: this.side * this.rows };
  }

  squareOf(place: number): Rect {
    const { rect, side, columns } = this;
    return {
      x: rect.x + (place % columns) * side,
      y: rect.y + Math.floor(place / columns) * side,
      width: side,
      height: side,
    };
  }

  *placesIn(area: Rect): Generator<number, void> {
    const { rect, side, columns, rows } = this;
    const [left, end] = [area.x, right(area) + side].map((x) =>
      clamp(Math.floor((x - rect.x) / side), 0, columns),
    );
    const [top, foot] = [area.y, bottom(area) + side].map((y) =>
      clamp(Math.floor((y - rect.y) / side), 0, rows),
    );
    for (let row = top; row < foot; row++)
      for (let place = row * columns + left; place < Math.min(this.count, row * columns + end); place++)
        yield place;
  }
}

export function drawRing(id: string, { x, y }: Point, into: Contents): void {
  into.cells.push({
    id: `locator:${id}`,
    x: x - 7,
    y: y - 7,
    width: 14,
    height: 14,
    text: "",
    tone: "locator",
  });
}

/** A ring round the place of the action, and a line from it to the window. */
export function drawLocator(id: string, spot: Point, window: Point, into: Contents): void {
  drawRing(id, spot, into);
  const start = { x: spot.x, y: spot.y + 7 };
  const points = [start, { ...start, y: window.y - 6 }, { ...window, y: window.y - 22 }, window];
  into.arrows.push({ id: `locator:${id}`, tone: "locator", curved: true, points });
}
