// The scene is a flat memory of whole numbers. Each thing on the stage is a record of cells in it, and its
// address is its identity: addresses are never reused. This file names the cells that all structures share.

/** The first cell of a record. 0 is no record. */
export type Address = number;

/** Stands for the text of a key, a value or a name. 0 is no text. */
export type Label = number;

export type CellRecord<Name extends string> = Readonly<Record<Name | "cells", number>>;

/** Numbers the cells of a record. `cells` is how many there are. */
export function record<const Name extends string>(...names: Name[]): CellRecord<Name> {
  return extend({ cells: 0 }, ...names);
}

/** A record that starts with the cells of `base`. */
export function extend<Base extends { cells: number }, const Name extends string>(
  base: Base,
  ...names: Name[]
): Base & CellRecord<Name> {
  const offsets = Object.fromEntries(names.map((name, index) => [name, base.cells + index]));
  return { ...base, ...offsets, cells: base.cells + names.length } as Base & CellRecord<Name>;
}

/** What the `kind` cell of a handle, pointer or block holds. */
export const Kind = {
  handle: 1,
  pointer: 2,
  chainedTable: 3,
  probingTable: 4,
  tree: 5,
  array: 10,
  linkedList: 11,
  stream: 12,
  costCache: 13,
  ringCache: 14,
  slotTable: 20,
} as const;
export const ENTITY = record("kind");

/** The links of a record that is in a list. See `list.ts`. */
export const LISTED = extend(ENTITY, "previous", "next");

/** Why a handle exists: for the snippet, or for the library's own work. */
export const Role = { plain: 0, loop: 1, iterator: 2, working: 3, stored: 4 } as const;
export type Role = (typeof Role)[keyof typeof Role];

/**
 * A container object, listed among its block's `owners`. `family` is its `type` without the element types.
 * `pending` is the block that its detach is filling.
 * One that is stored in another container has that container's block and node as `holder` and `holderNode`.
 */
export const HANDLE = extend(
  LISTED,
  "type",
  "family",
  "role",
  "block",
  "pending",
  "disposed",
  "holder",
  "holderNode",
);

/** A counted block. `serial` counts blocks from 1; `ref` is 0 once it is freed. `owners` and `nested` start lists. */
export const BLOCK = extend(ENTITY, "serial", "ref", "size", "owners", "nested");

/** A container that is the key or value of an item, listed in the item's block. */
export const NESTED = extend(LISTED, "handle");

/** An item in a block. A set's `value` is 0. Its ages go up whenever something kills its iterators or its references. */
export const NODE = record("alive", "key", "value", "iteratorAge", "referenceAge");

export const PointerStyle = { iterator: 0, reference: 1, between: 2, loop: 3 } as const;
export type PointerStyle = (typeof PointerStyle)[keyof typeof PointerStyle];

/** An iterator or reference. `node` is 0 at the end, and `age` was that node's when it came there. A `loose` end outlives its block. */
export const POINTER = extend(ENTITY, "style", "block", "node", "age", "loose", "disposed");

/** The cell of a node that holds the age by which a pointer of this style lives. */
export function ageCell(style: number): number {
  return style === PointerStyle.reference ? NODE.referenceAge : NODE.iteratorAge;
}
