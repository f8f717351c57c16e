import { countUpTo } from "../../timeline/sorted.ts";
import type { Rect } from "../geometry.ts";
import { nodeWidth, type Letters } from "../node-shape.ts";
import type { Room } from "../structure.ts";
import { LETTER_WIDTH } from "../text.ts";
import { LINK_LENGTH, type BucketGrid, type BucketPlace } from "./bucket-grid.ts";
import type { BucketArrayNeed } from "./chained-survey.ts";

export interface Packing {
  /** The most rows in a column, where there is the height for them. */
  readonly rows: number;
  readonly pitch: number;
  /** A longer chain goes on in a further line. */
  readonly perLine: number;
  readonly keyLetters: number;
  readonly valueLetters: number;
  /** All nodes are equally wide, and there is room for the key that is being looked for. */
  readonly generous: boolean;
}

const tight = (perLine: number, keyLetters: number, valueLetters: number): Packing => ({
  rows: Infinity,
  pitch: 21,
  perLine,
  keyLetters,
  valueLetters,
  generous: false,
});

/** One for each density. Chains wrap before labels are cut. */
export const PACKINGS: readonly Packing[] = [
  { rows: 13, pitch: 24, perLine: 6, keyLetters: 18, valueLetters: 18, generous: true },
  { rows: 9, pitch: 26, perLine: 6, keyLetters: 18, valueLetters: 18, generous: true },
  { rows: 19, pitch: 22, perLine: 6, keyLetters: 18, valueLetters: 18, generous: true },
  tight(4, 14, 12),
  tight(2, 12, 8),
  tight(1, 12, 8),
  tight(2, 8, 5),
  tight(1, 8, 5),
  tight(1, 7, 3),
  tight(1, 6, 3),
  tight(1, 5, 3),
];

/** Between the lines of a wrapped chain, for the link that runs back. */
const WRAP_GAP = 4;
const ROW_GAP = 4;
const TAG_LINE = 22;
/** In a large table that stays nearly empty, a bucket that is never used is a sliver. */
const SPARSE = { buckets: 100, load: 1 / 8, sliver: 1.75 };

interface Column {
  readonly first: number;
  readonly x: number;
  readonly width: number;
}

/** Buckets from top to bottom, folded into columns, each chain running to the right. */
export class BucketColumns implements BucketGrid {
  readonly across = false;
  readonly #columns: Column[] = [];
  readonly #cellWidth: number;
  readonly #nodeHeight: number;
  readonly #link: number;
  readonly width: number;
  height = 0;
  readonly #firsts: number[];
  readonly #isSparse: boolean;

  constructor(
    readonly need: BucketArrayNeed,
    readonly packing: Packing,
    room: Room,
  ) {
    this.#cellWidth = Math.max(2, String(need.count - 1).length) * LETTER_WIDTH + (packing.generous ? 10 : 6);
    this.#link = packing.perLine > 1 ? LINK_LENGTH : LINK_LENGTH - 4;
    this.#nodeHeight = packing.pitch - ROW_GAP;
    this.#isSparse = need.count >= SPARSE.buckets && need.buckets.size <= need.count * SPARSE.load;
    this.#firsts = this.#fold(room.height);
    const gap = packing.generous ? 24 : 8;
    let x = 0;
    for (const [index, first] of this.#firsts.entries()) {
      let [widest, height] = [LINK_LENGTH + 20, 0];
      for (let bucket = first; bucket < this.#endOf(index); bucket++) {
        widest = Math.max(widest, this.#chainWidth(bucket, room.tagWidth));
        height += this.#rowHeight(bucket);
      }
      this.#columns.push({ first, x, width: this.#cellWidth + widest });
      this.height = Math.max(this.height, height);
      x += this.#cellWidth + widest + gap;
    }
    this.width = x - gap;
  }

  *placesBetween(left: number, right: number): Generator<BucketPlace, void> {
    for (const [index, { first, x, width }] of this.#columns.entries()) {
      if (x > right || x + width < left) continue;
      for (let [bucket, y] = [first, 0]; bucket < this.#endOf(index); bucket++) {
        const cell = { x, y, width: this.#cellWidth, height: this.#rowHeight(bucket) };
        yield { bucket, cell, room: { ...cell, width } };
        y += cell.height;
      }
    }
  }

  /** The bucket after a column's last. */
  #endOf(column: number): number {
    return this.#firsts[column + 1] ?? this.need.count;
  }

  #columnOf(bucket: number): Column {
    return this.#columns[Math.max(0, countUpTo(this.#firsts, bucket) - 1)];
  }

  hasTagLines(bucket: number): boolean {
    const need = this.need.buckets.get(bucket);
    return need !== undefined && need.pointed && Math.min(need.longest, this.packing.perLine) > 1;
  }

  #lineHeight(bucket: number): number {
    return this.packing.pitch + WRAP_GAP + (this.hasTagLines(bucket) ? TAG_LINE : 0);
  }

  #rowHeight(bucket: number): number {
    if (this.#isSparse && !this.need.buckets.has(bucket)) return SPARSE.sliver;
    const lines = Math.ceil((this.need.buckets.get(bucket)?.longest || 1) / this.packing.perLine);
    return lines * this.#lineHeight(bucket) - WRAP_GAP;
  }

  cellRect(bucket: number): Rect {
    const { first, x } = this.#columnOf(bucket);
    let y = 0;
    for (let above = first; above < Math.min(bucket, this.need.count); above++) y += this.#rowHeight(above);
    return { x, y, width: this.#cellWidth, height: this.#rowHeight(bucket) };
  }

  letters(bucket: number): Letters {
    const { need, packing } = this;
    const key = packing.generous ? need.keyLetters : (need.buckets.get(bucket)?.keyLetters ?? 0);
    return {
      key: Math.min(key, packing.keyLetters),
      value: Math.min(need.valueLetters, packing.valueLetters),
    };
  }

  slotRect(bucket: number, depth: number, cell = this.cellRect(bucket)): Rect {
    const { perLine } = this.packing;
    const width = nodeWidth(this.letters(bucket));
    return {
      x: cell.x + cell.width + this.#link + (depth % perLine) * (width + this.#link),
      y: cell.y + ROW_GAP / 2 + Math.floor(depth / perLine) * this.#lineHeight(bucket),
      width,
      height: this.#nodeHeight,
    };
  }

  #chainWidth(bucket: number, tagWidth: number): number {
    const need = this.need.buckets.get(bucket);
    if (!need) return 0;
    const { perLine, generous } = this.packing;
    const step = nodeWidth(this.letters(bucket)) + this.#link;
    const chain =
      Math.min(perLine, need.longest) * step + (need.longest > perLine && perLine > 1 ? WRAP_GAP : 0);
    return Math.max(
      need.longest > 0 ? chain + tagWidth : 0,
      generous ? Math.min(perLine, need.longestSought) * step : 0,
    );
  }

  /** The first bucket of each column: as few columns as the height allows, and those about equally tall. */
  #fold(height: number): number[] {
    const { rows, pitch } = this.packing;
    const fill = (limit: number): number[] => {
      const firsts = [0];
      for (let [bucket, used] = [0, 0]; bucket < this.need.count; bucket++) {
        const row = this.#rowHeight(bucket);
        if (
          used > 0 &&
          (used + row > limit || (bucket - firsts[firsts.length - 1] === rows && !this.#isSparse))
        ) {
          firsts.push(bucket);
          used = 0;
        }
        used += row;
      }
      return firsts;
    };
    let best = fill(height);
    for (let limit = height - pitch; best.length > 1 && best.length < 12 && limit >= pitch; limit -= pitch) {
      const shorter = fill(limit);
      if (shorter.length > best.length) break;
      best = shorter;
    }
    return best;
  }
}
