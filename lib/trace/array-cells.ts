import { NODE, extend, record, type Address } from "./cells.ts";
import { SEQUENCE } from "./sequence-cells.ts";

/**
 * An array buffer. Between calls, its items fill the slots from `offset` on, and those before are the free front.
 * Within a call there can be gaps, so the slots tell which are in use.
 * - `storage`: its `STORAGE`. During a reallocation this is the new one, and `oldStorage` is being emptied.
 * - `reserved`: 1 where Qt 6's `reserve` has asked to keep the capacity.
 * - `lifted`: the node that `move(from, to)` holds outside every slot.
 */
export const ARRAY = extend(SEQUENCE, "storage", "oldStorage", "offset", "reserved", "lifted");

/** A row of slots. `capacity` cells follow, each an `ARRAY_NODE` or 0. `home` is a `Home`, and `census` leads to its `PLACES_IN_USE`. */
export const STORAGE = record("capacity", "home", "census");

/** Only a QVarLengthArray has `inline` storage, inside the object itself. */
export const Home = { heap: 0, inline: 1 } as const;

/** An item. It keeps its record wherever it goes. `storage` is 0 while it is lifted. */
export const ARRAY_NODE = extend(NODE, "storage", "slot");

/**
 * What the `node` cell of a `POINTER` into an array holds. Such a pointer stays on its slot while items travel, and
 * the end is the slot after the last item, which can be `capacity`. `alive` falls to 0 when the slot's pointers die.
 * The `node` field of a `point` step is still the item in that slot, or 0 at the end.
 */
export const ANCHOR = extend(NODE, "storage", "slot");

/** The cell that holds the node in a slot. */
export function itemIn(storage: Address, slot: number): Address {
  return storage + STORAGE.cells + slot;
}

/** Why an array takes new storage. */
export const Need = {
  roomAtEnd: 0,
  roomAtFront: 1,
  reserve: 2,
  squeeze: 3,
  /** The block is shared, and is about to be written to. */
  detach: 4,
  /** All items are new: a constructor, a slice, `fill`, or an assignment that copies. */
  contents: 5,
  clear: 6,
} as const;
export type Need = (typeof Need)[keyof typeof Need];

/** The sum that gives a capacity, in the fields of `mustReallocate`. */
export const Growth = {
  /** `need`, and no more. */
  exact: 0,
  /** `bytes` is the power of two above header + need × itemBytes, and the capacity ⌊(bytes − header) / itemBytes⌋. */
  powerOfTwo: 1,
  /** `had`: the old capacity is enough, and is kept. */
  kept: 2,
  /** `had`, although `need` is less, because it was reserved. */
  reserved: 3,
  /** 2 × size. */
  doubled: 4,
  /** size + ⌊size / 2⌋ + 1. */
  halfMore: 5,
  /** size + max(size, adding). */
  sizeOrCount: 6,
  /** The items fit into the inline storage, whose capacity is fixed. */
  inline: 7,
} as const;
export type Growth = (typeof Growth)[keyof typeof Growth];

/** Why an item goes to another slot of the same storage. */
export const Shift = { openGap: 0, closeGap: 1, slide: 2, makeWay: 3 } as const;
export type Shift = (typeof Shift)[keyof typeof Shift];
