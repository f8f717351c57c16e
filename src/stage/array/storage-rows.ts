// Where the slots of one storage go.
import { bottom, type Rect, type Size } from "../geometry.ts";
import { nodeWidth } from "../node-shape.ts";
import { BRACKET_LANE, MARK_LANE } from "../sequence/marks.ts";
import { SlotFlow } from "../slot-flow.ts";
import { ROOMY, type Room } from "../structure.ts";
import type { ArrayNeed, StorageNeed } from "./array-survey.ts";

/** Up to this capacity every slot is drawn wide. Beyond it, one that stays empty is a sliver. */
const ALL_WIDE = 32;
const TAG_LANE = 24;
/** Holds the word "pivot". */
const LEAST_WIDTH = { generous: 42, tight: 30 };
const CONTAINER_WIDTH = 136;

export class StorageRows implements Size {
  readonly flow: SlotFlow;
  readonly width: number;
  readonly height: number;
  readonly letters: number;
  /** What is kept free above the slots, and below them for tags. */
  readonly headroom: number;
  readonly tagLane: number;
  readonly hasBrackets: boolean;
  readonly #inset: number;
  readonly #nodeHeight: number;

  constructor(
    readonly need: StorageNeed,
    array: ArrayNeed,
    room: Room,
    size: Size,
    /** A storage that is being emptied needs no room for marks. */
    isOld: boolean,
  ) {
    const generous = room.density <= ROOMY && !room.inner;
    // Containers stand one below the other, so that their arrows do not cross.
    const upright = array.holdsContainers && array.mostItems <= ALL_WIDE;
    this.letters = upright ? array.letters(0) : array.letters(room.density);
    [this.#inset, this.#nodeHeight] = generous ? [3, 23] : [2, 18];
    this.headroom =
      !isOld && (array.hasAlgorithms || (array.hasMoves && generous && !upright)) ? MARK_LANE : 0;
    this.tagLane = room.tagWidth > 0 ? TAG_LANE : 0;
    this.hasBrackets = !isOld && (array.hasAlgorithms || (generous && !upright));
    const least = generous || array.hasAlgorithms ? LEAST_WIDTH.generous : LEAST_WIDTH.tight;
    const width = upright
      ? CONTAINER_WIDTH
      : Math.max(least, nodeWidth({ key: this.letters, value: 0 }) + 2 * this.#inset);
    const slot = { width, above: this.headroom, below: this.tagLane + (this.hasBrackets ? BRACKET_LANE : 0) };
    const allWide = need.capacity <= (generous ? ALL_WIDE : ALL_WIDE / 8) && !upright;
    // The end may lie past the last slot, and an iterator there needs a place.
    const places = need.capacity + Number(this.tagLane > 0 || need.capacity === 0);
    const isWide = (index: number): boolean =>
      allWide || (index >= need.first && index < need.end + Number(this.tagLane > 0));
    this.flow = new SlotFlow(0, places, (index) => (isWide(index) ? slot : undefined), {
      width: upright ? width : size.width,
      height: upright ? Infinity : size.height,
      slotHeight: this.#nodeHeight + this.#inset + (generous ? 19 : 16),
      sliver: room.density <= ROOMY + 1 ? 5 : 3,
      rowGap: upright ? 0 : 6,
      keepsRuns: false,
    });
    ({ width: this.width, height: this.height } = this.flow);
  }

  cell(slot: number): Rect {
    return this.flow.placeOf(slot).cell;
  }

  nodeIn(cell: Rect): Rect {
    const inset = Math.min(this.#inset, cell.width / 2);
    return {
      x: cell.x + inset,
      y: bottom(cell) - this.#inset - this.#nodeHeight,
      width: cell.width - 2 * inset,
      height: this.#nodeHeight,
    };
  }
}
