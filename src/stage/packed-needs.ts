// What each bucket of a table needs, in one 32-bit cell. An object for each of a million buckets would take more
// memory than the run's steps, and most of the time of taking them in.
import type { Address } from "../../lib/trace/cells.ts";
import type { Memory } from "../timeline/memory.ts";

const LENGTH_BITS = 23;
export const LONGEST = (1 << LENGTH_BITS) - 1;
const LETTERS_MASK = 31;
const KNOWN = 1 << 28;

/** What has ever been true of a bucket. */
export const Flag = { none: 0, pointed: 1 << 29, searched: 1 << 30, displaced: 1 << 31 } as const;

/** The most that one bucket, or one entry of a span, ever holds. */
export interface SlotNeed {
  /** Its longest chain or list of values. 0 for a bucket that is only ever looked into. */
  readonly longest: number;
  readonly keyLetters: number;
  /** Whether an iterator or reference ever points at one of its nodes. */
  readonly pointed: boolean;
  /** Whether a search ever comes by. */
  readonly searched: boolean;
  /** Whether it ever holds a key whose home is elsewhere. */
  readonly displaced: boolean;
}

/** Reads like a map from the buckets that are ever used. */
export class PackedNeeds {
  size = 0;
  /** How many of them ever hold something. */
  held = 0;

  /** A bucket's cell is `stride` after the one before, at an address that the table has in the scene, so no two tables meet. */
  constructor(
    private readonly cells: Memory,
    private readonly first: Address,
    private readonly stride: number,
    private readonly count: number,
  ) {}

  has(index: number): boolean {
    return this.#read(index) !== 0;
  }

  get(index: number): SlotNeed | undefined {
    const cell = this.#read(index);
    if (cell === 0) return undefined;
    return {
      longest: cell & LONGEST,
      keyLetters: (cell >> LENGTH_BITS) & LETTERS_MASK,
      pointed: (cell & Flag.pointed) !== 0,
      searched: (cell & Flag.searched) !== 0,
      displaced: (cell & Flag.displaced) !== 0,
    };
  }

  /** Raises a bucket's need to at least this. */
  raise(index: number, length: number, keyLetters: number, flags: number): void {
    if (index < 0 || index >= this.count) return;
    const old = this.#read(index);
    const longest = Math.max(old & LONGEST, Math.min(length, LONGEST));
    const letters = Math.max((old >> LENGTH_BITS) & LETTERS_MASK, Math.min(keyLetters, LETTERS_MASK));
    if (old === 0) this.size++;
    if ((old & LONGEST) === 0 && longest > 0) this.held++;
    const cell = (old & -KNOWN) | KNOWN | flags | (letters << LENGTH_BITS) | longest;
    if (cell !== old) this.cells.write(this.first + this.stride * index, cell);
  }

  #read(index: number): number {
    return index >= 0 && index < this.count ? this.cells.read(this.first + this.stride * index) : 0;
  }
}
