// The map of a large block: a square for each place, row by row.
import { bottom, clamp, right, type Point, type Rect } from "../geometry.ts";
import type { Contents } from "../picture.ts";
import type { Shading } from "./shading.ts";

export const LEGEND_HEIGHT = 20;
const LARGEST_SQUARE = 18;
const SWATCH = 10;
const NOTE_LETTER = 6.9;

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

/** One line that says what the colours mean. What does not fit into `width` is left out. */
export function drawLegend(
  id: string,
  name: string,
  { heading, legend }: Omit<Shading, "shades">,
  corner: Point,
  width: number,
  into: Contents,
): void {
  const widthOf = (text: string): number => text.length * NOTE_LETTER + 10;
  const title = [name, heading].filter(Boolean).join(" ");
  const y = corner.y + LEGEND_HEIGHT / 2 - 2;
  let x = corner.x;
  if (title) {
    into.notes.push({ id: `legend:${id}`, x, y, text: title, tone: "plain", anchor: "start" });
    x += widthOf(title) + 4;
  }
  for (const { shade, text } of legend) {
    if (x + SWATCH + widthOf(text) > corner.x + width + 10) return;
    into.maps.push({
      id: `swatch:${id}:${shade}`,
      x,
      y: y - SWATCH / 2,
      width: SWATCH,
      height: SWATCH,
      columns: 1,
      rows: 1,
      shades: Uint8Array.of(shade),
    });
    into.notes.push({
      id: `legend:${id}:${shade}`,
      x: x + SWATCH + 3,
      y,
      text,
      tone: "quiet",
      anchor: "start",
    });
    x += SWATCH + 3 + widthOf(text);
  }
}

/** A ring round the place of the action, and a line from it to the window. */
export function drawLocator(id: string, spot: Point, window: Point, into: Contents): void {
  into.cells.push({
    id: `locator:${id}`,
    x: spot.x - 7,
    y: spot.y - 7,
    width: 14,
    height: 14,
    text: "",
    tone: "locator",
  });
  const start = { x: spot.x, y: spot.y + 7 };
  const points = [start, { ...start, y: window.y - 6 }, { ...window, y: window.y - 22 }, window];
  into.arrows.push({ id: `locator:${id}`, tone: "locator", curved: true, points });
}
