import type { ElementType } from "../elements/element-type.ts";
import { noKey } from "../elements/no-key.ts";
import { Block, type Position, type Schema } from "../sharing/block.ts";

/** Whether an iterator jumps in O(1), or goes item by item. */
export type Access = "random" | "stepwise";

/** A structure that keeps its items in the order in which they were put. They are its values. */
export abstract class SequenceBlock<T = unknown> extends Block<unknown, T> {
  declare readonly way: "both";
  /** Never set. It tells the types how this structure's iterators move. */
  declare readonly access: Access;

  /** The size for `END`. It reports no step. */
  abstract indexAt(position: Position): number;

  /** Takes over `item`, which has been through `store`, if that needs no new storage. Gives its position, or `END`. */
  abstract appendInPlace(item: T): Position;
}

/** @internal The schema of a block that holds nothing but items of this type. */
export function itemSchema<T>(name: string, itemType: ElementType<T>): Schema<unknown, T> {
  return { name, keyType: noKey, valueType: itemType };
}
