import { BLOCK, NODE, extend, record } from "./cells.ts";

export const Collisions = { chainAtHead: 0, chainAtTail: 1, linear: 2, quadratic: 3, double: 4 } as const;
export type Collisions = (typeof Collisions)[keyof typeof Collisions];

/**
 * A textbook table's options, and the latest results of its two functions before they are reduced.
 * All but `collisions` are labels. `maxLoad` is 0 in a table that never grows.
 */
export const RULES = record("collisions", "c1", "c2", "maxLoad", "hash", "step");

/**
 * A textbook table that probes. During a rehash `oldSlots` is the array that the keys are leaving.
 * The latest search began at `home`, and `probe` is its last `PROBE`. `tombstone` is the first one it passed, plus 1.
 * `waiting` is the label of its key while the user's step function runs.
 */
export const SLOTTED = extend(BLOCK, "rules", "slots", "oldSlots", "home", "probe", "tombstone", "waiting");

/** An array of slots. Each follows these cells: a node, 0 if it is empty, or `TOMBSTONE`. */
export const SLOTS = record("count", "tombstones");
export const TOMBSTONE = -1;

/** In a rehash the old slot still names a node that has moved. These cells say where it is now. */
export const SLOT_NODE = extend(NODE, "slots", "slot");

export const PROBE = record("slot", "turn", "previous");

/** What a probe finds without comparing. A rehash knows that any key it meets is another. */
export const Holds = { nothing: 0, tombstone: 1, otherKey: 2 } as const;
export type Holds = (typeof Holds)[keyof typeof Holds];

/** Why a probe sequence has no slot left to try. */
export const DeadEnd = { allSlots: 0, cycle: 1, zeroStep: 2 } as const;
export type DeadEnd = (typeof DeadEnd)[keyof typeof DeadEnd];
