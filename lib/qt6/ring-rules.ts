// QContiguousCache's family, and the capacities and indexes that it accepts.
import { requireWholeNumber } from "../arguments.ts";
import type { ContainerFamily } from "../containers/family.ts";
import { OutOfRangeError } from "../errors.ts";
import { MOST_ITEMS, requireInteger } from "../sequences/arguments.ts";
import type { Block, Schema } from "../sharing/block.ts";
import { RingCache } from "../structures/caches/ring-cache.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import type { Tracer } from "../trace/tracer.ts";

/** So far below the largest exact number that no run of appends can get there. */
const HIGHEST_INDEX = 2 ** 52;

export const QCONTIGUOUSCACHE: ContainerFamily = {
  name: "QContiguousCache",
  makeBlock<K, V>(schema: Schema<K, V>, tracer: Tracer | undefined): Block<K, V> {
    const ring: Block = new RingCache(itemSchema(schema.name, schema.keyType), 0, 0, tracer);
    return ring as Block<K, V>;
  },
};

export function requireCapacity(capacity: unknown): number {
  // Adding 0 turns -0 into 0.
  return requireWholeNumber(capacity, "The capacity of a QContiguousCache", 0, MOST_ITEMS) + 0;
}

/** Throws unless `member` may use this index, held or not. */
export function requireUsable(ring: RingCache, index: number, member: string): number {
  requireInteger(index, "index", member);
  if (ring.firstIndex < 0)
    throw new OutOfRangeError(
      `${member}() cannot use an index while firstIndex() is ${ring.firstIndex}, below 0. Call normalizeIndexes() first.`,
    );
  if (index >= 0 && index <= Math.max(HIGHEST_INDEX, ring.lastIndex)) return index + 0;
  throw new OutOfRangeError(
    `The index ${index} is out of range for ${member}(): it must be from 0 to ${HIGHEST_INDEX}.`,
  );
}
