// Where the nodes of a linked list go, and the way that a link takes between two of them.
import { bottom, centre, right, type Point, type Rect, type Size } from "../geometry.ts";
import { nodeWidth } from "../node-shape.ts";
import { BRACKET_LANE } from "../sequence/marks.ts";
import { ROOMY, type Room } from "../structure.ts";
import type { LinkedNeed } from "./linked-survey.ts";

/** A longer list stays in one line, which the camera follows. */
export const MOST_TO_WRAP = 120;
const NODE_HEIGHT = 26;
const TAG_LANE = 24;
/** For "first" and "last", which may stand over a raised node. */
const END_LABEL = 14;
/** On both sides, and between rows, for the links that run back. */
const TURN = 18;
/** The links that close a ring of several rows pass outside those from row to row. */
const OUTER_TURN = 10;
/** A node's two links run this far from its middle. */
export const LINK_APART = 5;

export class LinkedGrid implements Size {
  readonly width: number;
  readonly height: number;
  readonly letters: number;
  /** How far a loose node is raised above its row. */
  readonly raise: number;
  readonly tagLane: number;
  readonly gap: number;
  readonly places: number;
  readonly #nodeWidth: number;
  readonly #perRow: number;
  readonly #rowPitch: number;
  readonly #top: number;
  readonly #left: number;
  readonly #below: number;

  constructor(need: LinkedNeed, room: Room, width: number) {
    const generous = room.density <= ROOMY && !room.inner;
    this.letters = Math.max(need.hasSentinel ? 3 : 2, need.letters(room.density));
    this.#nodeWidth = nodeWidth({ key: this.letters, value: 0 }) + (generous ? 8 : 0);
    this.gap = generous ? 30 : 20;
    this.raise = generous ? 34 : 22;
    this.tagLane = room.tagWidth > 0 ? TAG_LANE : 0;
    this.places = Math.max(
      1,
      Number(need.hasSentinel) + (need.keepsPlaces ? need.order.length : need.mostItems),
    );
    const pitch = this.#nodeWidth + this.gap;
    const most =
      this.places > MOST_TO_WRAP
        ? this.places
        : Math.max(2, Math.floor((width - 2 * TURN - OUTER_TURN + this.gap) / pitch));
    const rows = Math.ceil(this.places / most);
    this.#perRow = Math.ceil(this.places / rows);
    this.#top = Math.max(this.raise + (need.hasSentinel ? 0 : END_LABEL), need.hasAlgorithms ? 25 : 0);
    this.#below = this.tagLane + (need.hasAlgorithms ? BRACKET_LANE : 0);
    this.#rowPitch = this.#top + NODE_HEIGHT + this.#below + TURN;
    this.#left = TURN + (rows > 1 ? OUTER_TURN : 0);
    this.width = this.#left + TURN + this.#perRow * pitch - this.gap;
    this.height = rows * this.#rowPitch - (need.hasSentinel ? 0 : TURN - 4);
  }

  rectAt(place: number): Rect {
    const x = this.#left + (place % this.#perRow) * (this.#nodeWidth + this.gap);
    const y = Math.floor(place / this.#perRow) * this.#rowPitch + this.#top;
    return { x, y, width: this.#nodeWidth, height: NODE_HEIGHT };
  }

  /** At least the places that lie between two x. */
  placesBetween(left: number, end: number): [from: number, to: number] {
    if (this.#perRow < this.places) return [0, this.places];
    const pitch = this.#nodeWidth + this.gap;
    return [Math.max(0, Math.floor(left / pitch) - 1), Math.min(this.places, Math.ceil(end / pitch) + 1)];
  }

  /** From the right side of one node to the left side of the next. `apart` tells the two links of a pair apart. */
  route(from: Rect, to: Rect, apart: number): Point[] {
    const [start, end] = [
      { x: right(from), y: centre(from).y + apart },
      { x: to.x, y: centre(to).y + apart },
    ];
    if (Math.abs(to.y - from.y) <= this.raise && to.x > from.x) return [start, end];
    const lane = bottom(from) + this.#below + TURN / 2 - apart / 2;
    const out = start.x + 11 - apart / 2;
    // A link that closes the ring comes up from below, so its two lines swap sides.
    const back = to.y > from.y ? end.x - 12 - apart / 2 : end.x - 12 - (this.#left - TURN) + apart / 2;
    return [
      start,
      { x: out, y: start.y },
      { x: out, y: lane },
      { x: back, y: lane },
      { x: back, y: end.y },
      end,
    ];
  }
}
