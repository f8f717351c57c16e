import { BLOCK, NODE, extend } from "./cells.ts";

/** A red-black tree. While a removal is being repaired, one side of `shortParent` is a black node short. */
export const TREE = extend(BLOCK, "root", "shortParent", "shortSide");

export const TREE_NODE = extend(NODE, "parent", "left", "right", "red");

export const LEFT = 0;
export const RIGHT = 1;
export type Side = typeof LEFT | typeof RIGHT;

export const Bound = { lower: 0, upper: 1 } as const;
export type Bound = (typeof Bound)[keyof typeof Bound];

/** The cases of repair, as in Cormen, Leiserson, Rivest and Stein, "Introduction to Algorithms", chapter 13. */
export const Repair = {
  redUncle: 0,
  innerChild: 1,
  outerChild: 2,
  redRoot: 3,
  redSibling: 4,
  blackNephews: 5,
  nearNephew: 6,
  farNephew: 7,
  redStandIn: 8,
} as const;
export type Repair = (typeof Repair)[keyof typeof Repair];
