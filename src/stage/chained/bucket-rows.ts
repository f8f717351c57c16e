import type { Rect } from "../geometry.ts";
import { nodeWidth, type Letters } from "../node-shape.ts";
import { LINK_LENGTH, type BucketGrid, type BucketPlace } from "./bucket-grid.ts";
import type { BucketArrayNeed } from "./chained-survey.ts";

/** 17 buckets make one row and 37 make two. */
const MOST_IN_A_ROW = 19;
const CELL_HEIGHT = 22;
const NODE_HEIGHT = 20;
const NODE_GAP = 6;
const ROW_GAP = 12;
const LINK = LINK_LENGTH - 2;

/** Buckets side by side, as an array is drawn on a blackboard. It suits short keys. */
export class BucketRows implements BucketGrid {
  readonly across = true;
  readonly width: number;
  readonly height: number;
  readonly #perRow: number;
  readonly #cellWidth: number;
  /** Where each row starts, and where one more would. */
  readonly #tops = [0];

  constructor(readonly need: BucketArrayNeed) {
    const rows = Math.ceil(need.count / MOST_IN_A_ROW);
    this.#perRow = Math.ceil(need.count / rows);
    this.#cellWidth = nodeWidth(this.letters()) + NODE_GAP;
    for (let row = 0; row < rows; row++) {
      const lengths = Array.from(
        { length: this.#perRow },
        (_, index) => need.buckets.get(row * this.#perRow + index)?.longest ?? 0,
      );
      this.#tops.push(
        this.#tops[row] + CELL_HEIGHT + Math.max(1, ...lengths) * (LINK + NODE_HEIGHT) + ROW_GAP,
      );
    }
    this.width = this.#perRow * this.#cellWidth;
    this.height = this.#tops[rows] - ROW_GAP;
  }

  cellRect(bucket: number): Rect {
    const y = this.#tops[Math.floor(bucket / this.#perRow)] ?? 0;
    return { x: (bucket % this.#perRow) * this.#cellWidth, y, width: this.#cellWidth, height: CELL_HEIGHT };
  }

  slotRect(bucket: number, depth: number, cell = this.cellRect(bucket)): Rect {
    const y = cell.y + CELL_HEIGHT + LINK + depth * (LINK + NODE_HEIGHT);
    return { x: cell.x + NODE_GAP / 2, y, width: cell.width - NODE_GAP, height: NODE_HEIGHT };
  }

  letters(): Letters {
    return { key: this.need.keyLetters, value: this.need.valueLetters };
  }

  hasTagLines(): boolean {
    return false;
  }

  *placesBetween(): Generator<BucketPlace, void> {
    for (let bucket = 0; bucket < this.need.count; bucket++) {
      const cell = this.cellRect(bucket);
      const height = this.#tops[Math.floor(bucket / this.#perRow) + 1] - ROW_GAP - cell.y;
      yield { bucket, cell, room: { ...cell, height } };
    }
  }
}
