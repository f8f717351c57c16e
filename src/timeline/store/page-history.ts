// All that ever happened to one page of cells.
//
// A write is two varints: the steps since the page's last write together with the cell's offset, then the change.
// The writes are cut into stretches that each start with a keyframe, so no position is far from one.
import { PAGE_BITS, PAGE_CELLS, PAGE_MASK } from "../memory.ts";
import { countUpTo } from "../sorted.ts";
import { LONGEST_VARINT, VarintReader, writeVarint } from "./varints.ts";

/** A keyframe is an eighth of this, and going through half of it takes some tens of microseconds. */
const STRETCH_BYTES = 32_768;
const FIRST_BYTES = 512;
const GROWTH = 1.4;
/** The most steps between two writes that fit beside an offset. Empty writes bridge a longer pause. */
const LONGEST_PAUSE = 2 ** (30 - PAGE_BITS) - 1;

/** Beyond any run, and still a small integer to the engine. */
const NEVER = 2 ** 30 - 1;
const NO_CELLS = new Int32Array(0);

interface Stretch {
  /** The cells before its first write. The first stretch has none, since they are all 0. */
  readonly keyframe: Int32Array | undefined;
  bytes: Uint8Array;
  length: number;
}

export class PageHistory {
  /** The newest cells. They hold from the position `newestFrom` on, which once the page is closed is never. */
  cells = new Int32Array(PAGE_CELLS);
  newestFrom = 0;
  /** The position of the last write. */
  #last = 0;
  #open: Stretch = { keyframe: undefined, bytes: new Uint8Array(FIRST_BYTES), length: 0 };
  readonly stretches = [this.#open];
  /** For each stretch, the position of the last write before it. */
  readonly starts = [0];

  /** `first` is the position of the first write. */
  constructor(readonly first: number) {}

  write(position: number, offset: number, change: number): void {
    while (position - this.#last > LONGEST_PAUSE) this.write(this.#last + LONGEST_PAUSE, 0, 0);
    if (this.#open.length + 2 * LONGEST_VARINT > this.#open.bytes.length) this.#makeRoom();
    const open = this.#open;
    const at = writeVarint(open.bytes, open.length, ((position - this.#last) << PAGE_BITS) | offset);
    open.length = writeVarint(open.bytes, at, change);
    this.cells[offset] ^= change;
    this.#last = this.newestFrom = position;
  }

  /** Gives back what only writing needs: the newest cells, and the room for more writes. */
  close(): void {
    if (this.newestFrom === NEVER) return;
    this.#open.bytes = this.#open.bytes.slice(0, this.#open.length);
    this.cells = NO_CELLS;
    this.newestFrom = NEVER;
  }

  /** The position of the last change to a cell, up to `position`, or 0. */
  lastChange(offset: number, position: number): number {
    const reader = new VarintReader();
    for (let index = countUpTo(this.starts, position) - 1; index >= 0; index--) {
      const { bytes, length } = this.stretches[index];
      let found = 0;
      reader.at = 0;
      for (let written = this.starts[index]; reader.at < length;) {
        const head = reader.next(bytes);
        if ((written += head >> PAGE_BITS) > position) break;
        if (reader.next(bytes) !== 0 && (head & PAGE_MASK) === offset) found = written;
      }
      if (found > 0) return found;
    }
    return 0;
  }

  #makeRoom(): void {
    const open = this.#open;
    if (open.bytes.length < STRETCH_BYTES) {
      const larger = new Uint8Array(Math.min(STRETCH_BYTES, Math.ceil(open.bytes.length * GROWTH)));
      larger.set(open.bytes);
      open.bytes = larger;
      return;
    }
    this.#open = { keyframe: this.cells.slice(), bytes: new Uint8Array(STRETCH_BYTES / 2), length: 0 };
    this.stretches.push(this.#open);
    this.starts.push(this.#last);
  }
}

/** A page as it was at some position. */
export class PastPage {
  readonly cells = new Int32Array(PAGE_CELLS);
  position = 0;
  /** The position of the last write that is in the cells. */
  #written = 0;
  #stretch = 0;
  readonly #reader = new VarintReader();

  constructor(private readonly history: PageHistory) {}

  moveTo(position: number): void {
    const { stretches, starts } = this.history;
    const next = this.#stretch + 1;
    if (position < starts[this.#stretch] || (next < starts.length && position >= starts[next])) {
      this.#stretch = countUpTo(starts, position) - 1;
      const { keyframe } = stretches[this.#stretch];
      if (keyframe) this.cells.set(keyframe);
      else this.cells.fill(0);
      this.#written = starts[this.#stretch];
      this.#reader.at = 0;
    }
    if (position < this.#written) this.#undoTo(position, stretches[this.#stretch]);
    else this.#doUpTo(position, stretches[this.#stretch]);
    this.position = position;
  }

  #doUpTo(position: number, { bytes, length }: Stretch): void {
    const { cells } = this;
    const reader = this.#reader;
    let written = this.#written;
    while (reader.at < length) {
      const { at } = reader;
      const head = reader.next(bytes);
      if (written + (head >> PAGE_BITS) > position) {
        reader.at = at;
        break;
      }
      written += head >> PAGE_BITS;
      cells[head & PAGE_MASK] ^= reader.next(bytes);
    }
    this.#written = written;
  }

  #undoTo(position: number, { bytes }: Stretch): void {
    const { cells } = this;
    const reader = this.#reader;
    let written = this.#written;
    while (written > position) {
      const change = reader.previous(bytes);
      const head = reader.previous(bytes);
      cells[head & PAGE_MASK] ^= change;
      written -= head >> PAGE_BITS;
    }
    this.#written = written;
  }
}
