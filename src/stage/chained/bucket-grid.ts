// Where the buckets of one array go, and the nodes of each chain.
import type { Rect, Size } from "../geometry.ts";
import type { Letters } from "../node-shape.ts";
import type { BucketArrayNeed } from "./chained-survey.ts";

export const LINK_LENGTH = 14;

/** One bucket, and the room that is kept for its chain. */
export interface BucketPlace {
  readonly bucket: number;
  readonly cell: Rect;
  readonly room: Rect;
}

export interface BucketGrid extends Size {
  readonly need: BucketArrayNeed;
  /** Whether the buckets run across with their chains hanging down, and not down with their chains to the right. */
  readonly across: boolean;
  cellRect(bucket: number): Rect;
  /** The place of the node at `depth` in a chain. `cell` is its bucket's, wherever that has been put. */
  slotRect(bucket: number, depth: number, cell?: Rect): Rect;
  letters(bucket: number): Letters;
  /** Whether each line of this chain has room below it for iterators' names. */
  hasTagLines(bucket: number): boolean;
  /** At least the buckets that lie between two x. */
  placesBetween(left: number, right: number): Iterable<BucketPlace>;
}
