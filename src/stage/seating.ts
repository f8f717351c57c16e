// Which column of the stage each block stands in.
import type { Address } from "../../lib/trace/cells.ts";
import { countUpTo } from "../timeline/sorted.ts";

/** So many columns may follow a slot: one for each level of containers in containers. */
const LEVELS = 8;
/** Room is kept for no more absent blocks than this, in slots and in inner columns each. */
const MOST_ABSENT = 10;

export interface Tenant {
  readonly block: Address;
  /** False for a place that is kept free for a block that has been there, or will be. */
  readonly present: boolean;
}

/** One block, or the blocks of containers that are stored in the column before, from top to bottom. */
export interface Column {
  readonly key: number;
  readonly inner: boolean;
  readonly tenants: readonly Tenant[];
}

/** A block takes the first slot that is free, and keeps it. One that is ever stored in another stands beside that. */
export class Seating {
  /** The blocks that each slot has held, and the position at which each arrived. */
  readonly #slots: { readonly blocks: Address[]; readonly since: number[] }[] = [];
  readonly #slotOf = new Map<Address, number>();
  readonly #holders = new Map<Address, Address>();

  /** `others` are on the stage with it. */
  add(block: Address, position: number, others: readonly Address[]): void {
    const taken = new Set(others.map((other) => this.#slotOf.get(other)));
    let slot = 0;
    while (taken.has(slot)) slot++;
    const { blocks, since } = (this.#slots[slot] ??= { blocks: [], since: [] });
    blocks.push(block);
    since.push(position);
    this.#slotOf.set(block, slot);
  }

  nest(block: Address, holder: Address): void {
    if (this.#holders.has(block) || this.#lineOf(holder).includes(block)) return;
    this.#holders.set(block, holder);
    this.unseat(block);
  }

  /** No room is kept for the block from now on. */
  unseat(block: Address): void {
    const slot = this.#slots[this.#slotOf.get(block) ?? -1];
    const index = slot?.blocks.lastIndexOf(block) ?? -1;
    if (index >= 0) for (const list of [slot.blocks, slot.since]) list.splice(index, 1);
    this.#slotOf.delete(block);
  }

  holderOf(block: Address): Address | undefined {
    return this.#holders.get(block);
  }

  columnOf(block: Address): number {
    const line = this.#lineOf(block);
    return LEVELS * (this.#slotOf.get(line[line.length - 1]) ?? 0) + line.length - 1;
  }

  /** The columns of the blocks that are `present`. With a position, room is kept for those that are not there then. */
  columns(present: readonly Address[], position?: number): Column[] {
    const seats = new Map<number, Tenant[]>();
    const seat = (key: number, tenant: Tenant): unknown =>
      seats.set(key, [...(seats.get(key) ?? []), tenant]);
    for (const block of present.toReversed()) {
      let key = this.columnOf(block);
      // One that had folded away and finds its slot taken gets the next that is free.
      while (key % LEVELS === 0 && seats.has(key)) key += LEVELS;
      seat(key, { block, present: true });
    }
    if (position !== undefined) {
      for (const [slot, { blocks, since }] of this.#slots.slice(0, MOST_ABSENT).entries()) {
        const block = blocks[Math.max(0, countUpTo(since, position) - 1)];
        if (block && !seats.has(LEVELS * slot)) seat(LEVELS * slot, { block, present: false });
      }
      for (const block of this.#holders.size <= MOST_ABSENT ? this.#holders.keys() : [])
        if (!present.includes(block)) seat(this.columnOf(block), { block, present: false });
    }
    return Array.from(seats, ([key, tenants]) => ({
      key,
      inner: key % LEVELS > 0,
      tenants: tenants.toSorted((a, b) => a.block - b.block),
    })).sort((a, b) => a.key - b.key);
  }

  /** Every block that ever stands in the slot of a column that is not an inner one. */
  everIn({ key }: Column): readonly Address[] {
    return this.#slots[key / LEVELS]?.blocks ?? [];
  }

  /** A block, the one that it is stored in, and so on outward. */
  #lineOf(block: Address): Address[] {
    const line = [block];
    for (let at = this.#holders.get(block); at && line.length < LEVELS; at = this.#holders.get(at))
      line.push(at);
    return line;
  }
}
