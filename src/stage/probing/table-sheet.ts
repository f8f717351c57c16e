// Where the buckets of one probing table go, and with the spans shown, its entries.
import { SPAN_SIZE } from "../../../lib/trace/probing-cells.ts";
import { bottom, right, shift, type Point, type Rect, type Size } from "../geometry.ts";
import { nodeWidth, type Letters } from "../node-shape.ts";
import { SlotFlow, type FlowStyle, type SlotPlace, type SlotRoom } from "../slot-flow.ts";
import type { SlotNeed, TableNeed } from "./probing-survey.ts";

export interface Packing {
  readonly keyLetters: number;
  readonly valueLetters: number;
  readonly sliver: number;
  /** All nodes are equally wide, and there is room for the key that is being looked for and for each key's home. */
  readonly generous: boolean;
  readonly slotHeight: number;
  readonly nodeHeight: number;
  /** Between a node and its bucket's edge. */
  readonly inset: number;
  readonly rowGap: number;
}

const GENEROUS: Packing = {
  keyLetters: 14,
  valueLetters: 14,
  sliver: 5,
  generous: true,
  slotHeight: 43,
  nodeHeight: 21,
  inset: 3,
  rowGap: 8,
};

const tight = (keyLetters: number, valueLetters: number, sliver: number, rowGap: number): Packing => ({
  keyLetters,
  valueLetters,
  sliver,
  rowGap,
  generous: false,
  slotHeight: 34,
  nodeHeight: 17,
  inset: 1.5,
});

/** One for each density. The keys are what one reads, so values give way first. */
export const PACKINGS: readonly Packing[] = [
  GENEROUS,
  GENEROUS,
  GENEROUS,
  tight(14, 12, 5, 12),
  tight(12, 8, 4, 6),
  tight(12, 4, 3, 4),
  tight(12, 0, 3, 4),
  tight(9, 0, 3, 4),
  tight(7, 0, 3, 4),
  tight(6, 0, 3, 4),
  tight(5, 0, 3, 4),
];

export const SOUGHT_LANE = 25;
const HOME_LANE = 18;
const TAG_LANE = 24;
/** Holds the words "home 127". */
const LEAST_GENEROUS_WIDTH = 66;
const FEW_MISSES = 6;
const LIST_LINK = 13;
const LIST_VALUE_LETTERS = 3;
const OFFSET_LETTERS: Letters = { key: 3, value: 0 };
export const SPAN_HEADING = 22;
const SPAN_GAP = 28;
const ENTRIES_GAP = 44;

/** Buckets that flow together: a whole table, or one span with its entries below. */
export interface Panel extends Point {
  readonly first: number;
  readonly buckets: SlotFlow;
  readonly entries?: { readonly flow: SlotFlow; readonly y: number };
}

export function shiftPlace(place: SlotPlace, ...offsets: Point[]): SlotPlace {
  return { ...place, cell: shift(place.cell, ...offsets), row: shift(place.row, ...offsets) };
}

export class TableSheet implements Size {
  readonly width: number;
  readonly height: number;
  readonly #style: FlowStyle;
  readonly #panelCount: number;
  /** Whether a bucket that is looked into, but stays empty, is more than a sliver. */
  readonly #showsMisses: boolean;
  /** Made when first seen, since a table may have thousands of spans. */
  readonly #panels = new Map<number, Panel>();

  /** `size` is that of one panel, or as near as can be. */
  constructor(
    readonly need: TableNeed,
    readonly packing: Packing,
    size: Size,
    readonly showsSpans: boolean,
  ) {
    this.#style = { ...packing, ...size, keepsRuns: packing.generous };
    this.#showsMisses = packing.generous || need.buckets.size - need.buckets.held <= FEW_MISSES;
    this.#panelCount = showsSpans ? Math.ceil(need.count / SPAN_SIZE) : 1;
    const sample = Array.from({ length: Math.min(4, this.#panelCount) }, (_, index) => this.#panel(index));
    this.width = showsSpans ? this.#panelCount * (size.width + SPAN_GAP) - SPAN_GAP : sample[0].buckets.width;
    this.height = Math.max(
      ...sample.map(
        ({ y, buckets, entries }) =>
          y + (entries ? entries.y + entries.flow.height + SPAN_HEADING : buckets.height),
      ),
    );
  }

  *panelsIn(area: Rect): Generator<Panel, void> {
    const pitch = this.showsSpans ? this.#style.width + SPAN_GAP : Infinity;
    const last = Math.min(this.#panelCount - 1, Math.floor(right(area) / pitch));
    for (let index = Math.max(0, Math.floor(area.x / pitch)); index <= last; index++)
      yield this.#panel(index);
  }

  bucketPlace(bucket: number): SlotPlace {
    const panel = this.#panelOf(bucket);
    return shiftPlace(panel.buckets.placeOf(bucket), panel);
  }

  /** Where the key of a bucket is drawn, and what room it has: in the bucket, or in the entry at its offset. */
  itemPlace(bucket: number, offset: number): { place: SlotPlace; slot: SlotNeed | undefined } {
    const panel = this.#panelOf(bucket);
    if (!panel.entries) return { place: this.bucketPlace(bucket), slot: this.need.buckets.get(bucket) };
    const place = shiftPlace(panel.entries.flow.placeOf(offset), panel, { x: 0, y: panel.entries.y });
    return { place, slot: this.need.entries.get(panel.first + offset) };
  }

  /** The box in a cell, or for a key's older values the one so far down its list. */
  nodeRect(cell: Rect, depth = 0, slot?: SlotNeed): Rect {
    const { inset, nodeHeight } = this.packing;
    const y = bottom(cell) - inset - nodeHeight + depth * this.#listPitch(slot);
    return { x: cell.x + inset, y, width: cell.width - 2 * inset, height: nodeHeight };
  }

  letters(slot: SlotNeed | undefined): Letters {
    const { need, packing } = this;
    return {
      key: Math.min(packing.keyLetters, packing.generous ? need.keyLetters : (slot?.keyLetters ?? 0)),
      value: Math.min(
        need.valueLetters,
        Math.max(packing.valueLetters, need.hasLists ? LIST_VALUE_LETTERS : 0),
      ),
    };
  }

  #listPitch(slot: SlotNeed | undefined): number {
    return this.packing.nodeHeight + (slot?.pointed ? TAG_LANE + 4 : LIST_LINK);
  }

  #roomFor(slot: SlotNeed | undefined, holds: "item" | "offset"): SlotRoom | undefined {
    const { generous, inset } = this.packing;
    if (!slot || (slot.longest === 0 && !this.#showsMisses)) return undefined;
    const above = generous && slot.searched ? SOUGHT_LANE : 0;
    if (holds === "offset") return { width: nodeWidth(OFFSET_LETTERS) + 2 * inset, above, below: 0 };
    const lane = slot.pointed ? TAG_LANE : generous && slot.displaced ? HOME_LANE : 0;
    return {
      width: Math.max(nodeWidth(this.letters(slot)) + 2 * inset, generous ? LEAST_GENEROUS_WIDTH : 0),
      above,
      below: Math.max(0, slot.longest - 1) * this.#listPitch(slot) + lane,
    };
  }

  #panelOf(bucket: number): Panel {
    return this.#panel(Math.min(this.#panelCount - 1, Math.max(0, Math.floor(bucket / SPAN_SIZE))));
  }

  #panel(index: number): Panel {
    const panel = this.#panels.get(index) ?? (this.showsSpans ? this.#spanPanel(index) : this.#wholePanel());
    this.#panels.set(index, panel);
    return panel;
  }

  #wholePanel(): Panel {
    const { count, buckets } = this.need;
    const flow = new SlotFlow(0, count, (bucket) => this.#roomFor(buckets.get(bucket), "item"), this.#style);
    return { x: 0, y: 0, first: 0, buckets: flow };
  }

  #spanPanel(span: number): Panel {
    const { need } = this;
    const [first, style] = [span * SPAN_SIZE, { ...this.#style, height: Infinity }];
    const offsetRoom = (bucket: number): SlotRoom | undefined =>
      this.#roomFor(need.buckets.get(bucket), "offset");
    const entryRoom = (offset: number): SlotRoom | undefined =>
      this.#roomFor(need.entries.get(first + offset), "item");
    const buckets = new SlotFlow(first, first + SPAN_SIZE, offsetRoom, style);
    const flow = new SlotFlow(0, need.allocations.get(span) || 1, entryRoom, style);
    const entries = { flow, y: buckets.height + ENTRIES_GAP };
    return { x: span * (style.width + SPAN_GAP), y: SPAN_HEADING, first, buckets, entries };
  }
}
