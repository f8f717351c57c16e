import { NODE, extend } from "./cells.ts";
import { SEQUENCE } from "./sequence-cells.ts";

/**
 * A doubly linked list. A pointer at its end has the node 0, which stands for the sentinel if there is one.
 * - `sentinel`: a `LINKED_NODE` without a value that closes the ring, or 0 in a list that ends in null links.
 * - `first`, `last`: the end nodes, or 0. Where there is a sentinel, they repeat its two links.
 * - `loose`: the node that is being linked in or out. Its neighbours' links may pass it by.
 */
export const LINKED = extend(SEQUENCE, "sentinel", "first", "last", "loose");

/** A link is a node, the sentinel, or 0: null, or not set yet. */
export const LINKED_NODE = extend(NODE, "next", "previous");

export const Link = { next: 0, previous: 1 } as const;
export type Link = (typeof Link)[keyof typeof Link];

/** Which part of a change a link is. */
export const Wiring = {
  /** The loose node points at a neighbour to be. */
  fromLoose: 0,
  /** A neighbour points at the loose node. */
  toLoose: 1,
  /** A neighbour points past the loose node. */
  pastLoose: 2,
} as const;
export type Wiring = (typeof Wiring)[keyof typeof Wiring];
