// Where the parts of a QCache go: the gauge, the door at which a key arrives, and a row for each entry.
import { clamp, type Rect, type Size } from "../geometry.ts";
import { nodeWidth, type Letters } from "../node-shape.ts";
import type { Room } from "../structure.ts";
import { NOTE } from "./notes.ts";

/** The room that one QCache needs over its whole life. */
export interface CostNeed {
  entries: number;
  keyLetters: number;
  valueLetters: number;
  dearest: number;
  /** The most by which the total and a newcomer's cost ever exceed the limit, as a factor from 1 to 2. */
  overshoot: number;
}

export const GAUGE = { y: 23, height: 20 };
export const DOOR_Y = 53;
export const NODE_HEIGHT = 24;
/** To the left of a column, for the way that a hit has come. */
export const LANE = 24;
export const BAR_GAP = 8;
const ROWS_TOP = 106;
const FOOT = 20;
const LEAST_WIDTH = 340;
const LEAST_ROWS = 2;
/** Room for the word beside an entry that leaves. */
const LEAST_TAIL = 64;
const LONGEST_BAR = 130;
/** By density, from the most generous. */
const LETTERS = [14, 14, 14, 12, 10, 8, 7, 6, 5, 4, 3];
const PITCH = [31, 31, 31, 29, 27, 27, 27, 26, 26, 26, 26];

export interface CostGrid extends Size {
  readonly letters: Letters;
  /** The length of the dearest entry's bar. */
  readonly longestBar: number;
  /** The width of a row to the right of its node. */
  readonly tail: number;
  /** The node of the entry that is so many from the front. */
  rectOf(rank: number): Rect;
}

export function costGrid(need: CostNeed, room: Room): CostGrid {
  const [most, pitch] = [LETTERS[room.density], PITCH[room.density]];
  const letters = { key: Math.min(most, need.keyLetters), value: Math.min(most, need.valueLetters) };
  const node = nodeWidth(letters);
  const figure = String(need.dearest).length * NOTE.digit + 2 * BAR_GAP;
  const entries = Math.max(LEAST_ROWS, need.entries);
  const rowsThatFit = Math.max(LEAST_ROWS, Math.floor((room.height - ROWS_TOP - FOOT) / pitch));
  const narrowest = LANE + node + Math.max(LEAST_TAIL, figure + 24);
  const columns = clamp(Math.ceil(entries / rowsThatFit), 1, Math.floor(room.width / narrowest));
  const rows = Math.ceil(entries / columns);
  const columnWidth = Math.max(narrowest, Math.min(LEAST_WIDTH, room.width) / columns);
  const tail = columnWidth - LANE - node;
  return {
    width: columns * columnWidth,
    height: ROWS_TOP + rows * pitch + FOOT,
    letters,
    tail,
    longestBar: Math.min(LONGEST_BAR, tail - figure),
    rectOf: (rank) => ({
      x: Math.floor(rank / rows) * columnWidth + LANE,
      y: ROWS_TOP + (rank % rows) * pitch,
      width: node,
      height: NODE_HEIGHT,
    }),
  };
}
