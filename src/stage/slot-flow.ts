// Numbered slots that flow in rows, as words do. One that never matters is a sliver, so what is read is the others.
import { countUpTo } from "../timeline/sorted.ts";
import { bottom, right, type Rect, type Size } from "./geometry.ts";
import { LETTER_WIDTH } from "./text.ts";

/** The room for a slot that is more than a sliver. */
export interface SlotRoom {
  readonly width: number;
  /** How far its row reaches above and below the slots, on its account. */
  readonly above: number;
  readonly below: number;
}

export interface FlowStyle {
  readonly width: number;
  /** Rows beyond this height go on in a further column. */
  readonly height: number;
  readonly slotHeight: number;
  readonly sliver: number;
  readonly rowGap: number;
  /** Whether a run of wide slots moves to the next row whole, so that it is seen as one. */
  readonly keepsRuns: boolean;
}

export interface SlotPlace {
  readonly index: number;
  readonly cell: Rect;
  /** Whether there is room for its number. */
  readonly numbered: boolean;
  /** Its whole row, with what is kept free above and below. */
  readonly row: Rect;
}

interface Row extends Rect {
  readonly first: number;
  readonly end: number;
  readonly slotsAt: number;
  readonly sliver: number;
}

const COLUMN_GAP = 24;
/** Slivers grow to this many times their width to fill a row. */
const MOST_STRETCH = 2.5;

export class SlotFlow implements Size {
  readonly width: number;
  readonly height: number = 0;
  readonly #rows: Row[] = [];
  readonly #firsts: number[] = [];
  readonly #numberWidth: number;

  /** Lays out the slots from `first` up to `end`. */
  constructor(
    private readonly first: number,
    private readonly end: number,
    private readonly roomOf: (index: number) => SlotRoom | undefined,
    private readonly style: FlowStyle,
  ) {
    this.#numberWidth = Math.ceil(String(end - 1).length * LETTER_WIDTH) + 8;
    let [x, y, columnWidth] = [0, 0, 0];
    for (let index = first; index < end;) {
      const row = this.#fillRow(index);
      if (y > 0 && y + row.height > style.height) [x, y, columnWidth] = [x + columnWidth + COLUMN_GAP, 0, 0];
      this.#rows.push({ ...row, x, y });
      this.#firsts.push(index);
      columnWidth = Math.max(columnWidth, row.width);
      this.height = Math.max(this.height, y + row.height);
      y += row.height + style.rowGap;
      index = row.end;
    }
    this.width = x + columnWidth;
  }

  placeOf(index: number): SlotPlace {
    const places = [...this.#placesOf(this.#rows[Math.max(0, countUpTo(this.#firsts, index) - 1)])];
    return places.find((place) => place.index === index) ?? places[0];
  }

  /** The slots of every row that reaches into `area`. */
  *placesIn(area: Rect): Generator<SlotPlace, void> {
    for (const row of this.#rows) {
      if (row.x <= right(area) && right(row) >= area.x && row.y <= bottom(area) && bottom(row) >= area.y)
        yield* this.#placesOf(row);
    }
  }

  *#placesOf(row: Row): Generator<SlotPlace, void> {
    for (let [index, x] = [row.first, row.x]; index < row.end; index++) {
      const own = this.#widthOf(index, row.first);
      const cell = { x, y: row.y + row.slotsAt, width: own || row.sliver, height: this.style.slotHeight };
      yield { index, cell, numbered: own > 0, row };
      x += cell.width;
    }
  }

  /** 0 for a sliver. A row's first slot and the very last show their numbers, to find one's way by. */
  #widthOf(index: number, rowFirst: number): number {
    const room = this.roomOf(index);
    const numbered = room !== undefined || index === rowFirst || index === this.end - 1;
    return numbered ? Math.max(this.#numberWidth, room?.width ?? 0) : 0;
  }

  #fillRow(first: number): Row {
    const { style } = this;
    let [end, used, slivers, above, below] = [first, 0, 0, 0, 0];
    for (; end < this.end; end++) {
      const own = this.#widthOf(end, first);
      if (end > first && used + Math.max(own || style.sliver, this.#runFrom(end)) > style.width) break;
      used += own || style.sliver;
      if (!own) slivers++;
      above = Math.max(above, this.roomOf(end)?.above ?? 0);
      below = Math.max(below, this.roomOf(end)?.below ?? 0);
    }
    const slack = end === this.end || slivers === 0 ? 0 : Math.max(0, style.width - used) / slivers;
    const stretch = Math.min(slack, style.sliver * (MOST_STRETCH - 1));
    const size = { width: used + slivers * stretch, height: above + style.slotHeight + below };
    return { x: 0, y: 0, ...size, first, end, slotsAt: above, sliver: style.sliver + stretch };
  }

  /** The width of the run of wide slots that starts here, if it is to be kept whole and can be. */
  #runFrom(start: number): number {
    if (!this.style.keepsRuns || (start > this.first && this.roomOf(start - 1))) return 0;
    let width = 0;
    for (let index = start; index < this.end && this.roomOf(index); index++) {
      width += this.#widthOf(index, start);
      if (width > this.style.width) return 0;
    }
    return width;
  }
}
