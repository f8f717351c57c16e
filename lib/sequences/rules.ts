import type { ContainerFamily } from "../containers/family.ts";
import type { Position } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import type { SequenceBlock } from "../structures/sequence-block.ts";

/**
 * Which overload inserts, since the originals grow differently for each: one item by `append`, at an `index` or
 * before an `iterator`, `copies` of one, the items of another `list`, or the whole `contents` of an empty container.
 */
export type Insertion = "append" | "index" | "iterator" | "copies" | "list" | "contents";

/** Which member removes: `removeFirst` and its like, `erase`, or any other. */
export type Removal = "first" | "erase" | "other";

/**
 * One sequence class of one edition: when it detaches, and how it grows. The caller has checked every argument, and
 * its positions are those of the handle's present block. Only a detach can fail, and then nothing has changed.
 */
export interface SequenceRules<B extends SequenceBlock = SequenceBlock> extends ContainerFamily {
  /** Whether doubles are equal by their bits, so that NaN equals itself and 0 is not -0. */
  readonly comparesBits?: boolean;
  /** Whether `equals` compares the items even of one and the same block. */
  readonly comparesSharedItems?: boolean;
  /** Whether inserting or erasing by an iterator is an error while the block is shared. */
  readonly refusesSharedIterators?: boolean;
  unshare(handle: Handle<B>): void;
  /** Takes over `items`, and returns the position of the first. */
  insert(handle: Handle<B>, before: Position, items: readonly unknown[], form: Insertion): Position;
  /** Returns the position of the item after them. */
  remove(handle: Handle<B>, first: Position, count: number, form: Removal): Position;
  /** Removes the items at these positions, which are in order. There may be none. */
  removeEach(handle: Handle<B>, positions: readonly Position[]): void;
  clear(handle: Handle<B>): void;
  /** Fills a container that has just been cleared with a stream's items, which it takes over. */
  load(handle: Handle<B>, items: readonly unknown[]): void;
  /** The fields of `inspect` beside `size` and `items`. */
  layout(block: B | undefined): object;
}
