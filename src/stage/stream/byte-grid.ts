import { clamp, type Rect, type Size } from "../geometry.ts";
import type { Room } from "../structure.ts";
import { LETTER_WIDTH } from "../text.ts";

/** Two digits and a space. */
const BYTE_WIDTH = 3 * LETTER_WIDTH;
const BOX_HEIGHT = 22;
/** With a line for the labels. */
const ROW_PITCH = 44;
const COLUMN_GAP = 20;

/** Each byte's place: rows of a multiple of four, each behind its offset, going on in further columns. */
export class ByteGrid implements Size {
  readonly width: number;
  readonly height: number;
  readonly perRow: number;
  readonly #gutter: number;
  readonly #rowsPerColumn: number;
  readonly #columnPitch: number;

  constructor(bytes: number, room: Room) {
    this.#gutter = String(bytes).length * 8 + 10;
    this.#rowsPerColumn = Math.max(2, Math.floor(room.height / ROW_PITCH));
    const most = clamp(4 * Math.floor((room.width - this.#gutter) / (4 * BYTE_WIDTH)), 4, 32);
    this.perRow = bytes > 16 * this.#rowsPerColumn ? most : Math.min(16, most);
    const rows = Math.max(1, Math.ceil(bytes / this.perRow));
    this.#columnPitch = this.#gutter + this.perRow * BYTE_WIDTH + COLUMN_GAP;
    this.width = Math.ceil(rows / this.#rowsPerColumn) * this.#columnPitch - COLUMN_GAP;
    this.height = Math.min(rows, this.#rowsPerColumn) * ROW_PITCH;
  }

  /** The box around so many bytes of one row. */
  rectOf(offset: number, length: number): Rect {
    const row = Math.floor(offset / this.perRow);
    const x =
      Math.floor(row / this.#rowsPerColumn) * this.#columnPitch +
      this.#gutter +
      (offset % this.perRow) * BYTE_WIDTH;
    return {
      x: x + 1,
      y: (row % this.#rowsPerColumn) * ROW_PITCH + 2,
      width: length * BYTE_WIDTH - 2,
      height: BOX_HEIGHT,
    };
  }

  /** The bytes of the columns that lie between two x. */
  bytesBetween(left: number, right: number): [from: number, to: number] {
    const perColumn = this.perRow * this.#rowsPerColumn;
    return [
      Math.max(0, Math.floor(left / this.#columnPitch)) * perColumn,
      Math.ceil(right / this.#columnPitch) * perColumn,
    ];
  }
}
