// Where the slots of one array lie: in rows, with a lane above for jumps and one below for the numbers of probes.
import { bottom, clamp, right, type Rect } from "../geometry.ts";
import { nodeWidth } from "../node-shape.ts";
import { FOLLOWING } from "../structure.ts";
import { LETTER_WIDTH } from "../text.ts";

/** The room that one array needs over its whole life. */
export interface SlotsNeed {
  readonly count: number;
  /** The longest key or value. */
  letters: number;
  hasValues: boolean;
}

interface Packing {
  readonly jumpLane: number;
  /** For the outline of the key that is looked for; 0 leaves it out. */
  readonly soughtLane: number;
  readonly letters: number;
}

export const HEADING = 16;
export const TURN_LANE = 20;
export const KEY_HEIGHT = 24;
const STACKED_HEIGHT = 36;
const NUMBER_HEIGHT = 20;
const INSET = 3;
/** "DEL" and "i=10" need so much. */
const LEAST_WIDTH = 37;

/** Further rows go on in another column, since browsers draw nothing beyond some millions of pixels. */
const MOST_ROWS = 1000;
const COLUMN_GAP = 40;

function packingAt(density: number): Packing {
  if (density < FOLLOWING) return { jumpLane: 44, soughtLane: KEY_HEIGHT, letters: 14 };
  if (density === FOLLOWING) return { jumpLane: 30, soughtLane: KEY_HEIGHT, letters: 10 };
  return density < 7
    ? { jumpLane: 26, soughtLane: 0, letters: 8 }
    : { jumpLane: 16, soughtLane: 0, letters: 5 };
}

export class SlotSheet {
  readonly packing: Packing;
  readonly letters: number;
  readonly width: number;
  readonly height: number;
  /** Where the last row's slots end. */
  readonly slotsBottom: number;
  readonly #perRow: number;
  readonly #columnWidth: number;
  readonly #cellWidth: number;
  readonly #cellHeight: number;
  readonly #rowHeight: number;

  constructor(
    readonly need: SlotsNeed,
    density: number,
    width: number,
  ) {
    const { jumpLane, soughtLane, letters } = (this.packing = packingAt(density));
    this.letters = Math.min(letters, need.letters);
    const numberWidth = Math.ceil(String(need.count - 1).length * LETTER_WIDTH) + 14;
    this.#cellWidth = Math.max(
      LEAST_WIDTH,
      numberWidth,
      nodeWidth({ key: this.letters, value: 0 }) + 2 * INSET,
    );
    this.#cellHeight = NUMBER_HEIGHT + (need.hasValues ? STACKED_HEIGHT : KEY_HEIGHT) + INSET;
    this.#rowHeight = jumpLane + this.#cellHeight + TURN_LANE + soughtLane;
    const rows = Math.ceil(need.count / Math.max(1, Math.floor(width / this.#cellWidth)));
    this.#perRow = Math.ceil(need.count / rows);
    this.#columnWidth = this.#perRow * this.#cellWidth + COLUMN_GAP;
    this.width = Math.ceil(rows / MOST_ROWS) * this.#columnWidth - COLUMN_GAP;
    this.height = HEADING + Math.min(rows, MOST_ROWS) * this.#rowHeight;
    this.slotsBottom = this.height - TURN_LANE - soughtLane;
  }

  cell(slot: number): Rect {
    const index = clamp(slot, 0, this.need.count - 1);
    const row = Math.floor(index / this.#perRow);
    return {
      x: Math.floor(row / MOST_ROWS) * this.#columnWidth + (index % this.#perRow) * this.#cellWidth,
      y: HEADING + (row % MOST_ROWS) * this.#rowHeight + this.packing.jumpLane,
      width: this.#cellWidth,
      height: this.#cellHeight,
    };
  }

  /** The box of a key in a cell, below the slot's number. */
  inside({ x, y, width, height }: Rect): Rect {
    return {
      x: x + INSET,
      y: y + NUMBER_HEIGHT,
      width: width - 2 * INSET,
      height: height - NUMBER_HEIGHT - INSET,
    };
  }

  /** The slots of every row that reaches into `area`. */
  *slotsIn(area: Rect): Generator<number, void> {
    const [first, last] = [area.y, bottom(area)].map((y) => Math.floor((y - HEADING) / this.#rowHeight));
    const [left, end] = [Math.max(0, area.x), Math.min(this.width, right(area))];
    for (let column = Math.floor(left / this.#columnWidth); column * this.#columnWidth < end; column++) {
      const [from, to] = [first, last + 1].map(
        (row) => (column * MOST_ROWS + clamp(row, 0, MOST_ROWS)) * this.#perRow,
      );
      for (let slot = from; slot < Math.min(to, this.need.count); slot++) yield slot;
    }
  }
}
