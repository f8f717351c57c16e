// What an edition says about each of its container classes.
import type { Composite, CompositeType, Family } from "../elements/composite.ts";
import type { Block, Position, Schema } from "../sharing/block.ts";
import type { BlockMaker } from "../sharing/handle.ts";
import type { KeyedBlock, OnEqualKey } from "../structures/keyed-block.ts";
import type { Tracer } from "../trace/tracer.ts";

/** One container class of one edition: its name, and the structure behind it. */
export interface ContainerFamily extends Family {
  /** The class that the original derives this one from. The two can then share blocks. */
  readonly base?: ContainerFamily;
  /** See `BlockMaker`. */
  readonly looseEnd?: boolean;
  readonly alwaysAllocated?: boolean;
  readonly neverShared?: boolean;
  readonly randomAccess?: boolean;
  makeBlock<K, V>(schema: Schema<K, V>, tracer: Tracer | undefined): Block<K, V>;
}

export function mixes(a: ContainerFamily, b: ContainerFamily): boolean {
  return (a.base ?? a) === (b.base ?? b);
}

/** A container's whole type. All copies of a container share one of these. */
export type ContainerSchema<K, V, B extends Block<K, V>> = Schema<K, V> &
  BlockMaker<B> & { readonly family: ContainerFamily; readonly type: CompositeType<Composite> };

export type Detacher = "end" | "find" | "range" | "remove" | "removePair";

/** Where the editions' keyed containers differ. */
export interface KeyedFamily extends ContainerFamily {
  /** When each kind of call detaches: `range` is `equal_range`, and `removePair` is `remove(key, value)`. */
  readonly detaches: Readonly<Record<Detacher, "always" | "unlessEmpty" | "ifAllocated" | "never">>;
  /** Whether `erase` of the end does nothing. Elsewhere it is an error. */
  readonly ignoresErasedEnd?: boolean;
  /** Throws for a key that fits the element type, but not the structure. Ints and strings may go in without it. */
  checkKey?(key: unknown): void;
  /** What `insert` and `from` do with a key that is there already. */
  readonly onInsert: OnEqualKey;
  /** The same for an item that comes from a stream. */
  readonly onRead: OnEqualKey;
  /** What `inspect` shows where there is no block. */
  emptyLayout(): object;
  /** The order in which items are written to a stream. */
  streamOrder(block: KeyedBlock): Iterable<Position>;
}
