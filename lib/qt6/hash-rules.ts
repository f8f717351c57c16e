// The rules that Qt 6's QHash, QMultiHash and QSet have in common.
import { requireWholeNumber } from "../arguments.ts";
import type { Container } from "../containers/container.ts";
import type { KeyedFamily } from "../containers/family.ts";
import { qGlobalQHashSeed } from "../hashing/seed.ts";
import type { Schema } from "../sharing/block.ts";
import { noBuckets } from "../structures/keyed-block.ts";
import { SpanTable } from "../structures/spans/span-table.ts";
import { bucketsFor } from "../structures/spans/buckets.ts";
import { Copying, Resize } from "../trace/steps.ts";
import type { Tracer } from "../trace/tracer.ts";
import { hash64 } from "./qhash-functions.ts";

const MOST_KEYS = 2 ** 24;

function makeTable<K, V>(
  schema: Schema<K, V>,
  multi: boolean,
  tracer: Tracer | undefined,
  count?: number,
): SpanTable<K, V> {
  return new SpanTable(schema, { hasher: hash64, seed: qGlobalQHashSeed(), multi }, tracer, count);
}

export const QHASH: KeyedFamily = {
  name: "QHash",
  detaches: {
    end: "never",
    find: "unlessEmpty",
    range: "unlessEmpty",
    remove: "unlessEmpty",
    removePair: "unlessEmpty",
  },
  looseEnd: true,
  onInsert: "overwrite",
  onRead: "overwrite",
  emptyLayout: noBuckets,
  makeBlock: (schema, tracer) => makeTable(schema, false, tracer),
  streamOrder: (block) => block.walk(),
};

export const QMULTIHASH: KeyedFamily = {
  ...QHASH,
  name: "QMultiHash",
  detaches: { ...QHASH.detaches, range: "always" },
  onInsert: "add",
  onRead: "add",
  makeBlock: (schema, tracer) => makeTable(schema, true, tracer),
  streamOrder: (block) => block.walkOldestFirst(),
};

export const QSET: KeyedFamily = { ...QHASH, name: "QSet", onInsert: "keep", onRead: "keep" };

type Table<K, V> = Container<K, V, SpanTable<K, V>>;

/** A shared or missing block is not detached first: the new table takes its place. */
export function reserve<K, V>(container: Table<K, V>, member: string, keys: number): void {
  requireWholeNumber(keys, "The size to reserve", 0, MOST_KEYS);
  const handle = container.writableHandle(member);
  const { block } = handle;
  if (block && keys > 0 && keys <= block.capacity()) return;
  const count = bucketsFor(Math.max(keys, block?.keyCount ?? 0));
  if (!block)
    handle.adopt(
      makeTable(container.schema, container.schema.family === QMULTIHASH, handle.trace?.tracer, count),
    );
  else if (block.ref === 1) block.rehash(keys, Resize.reserve);
  else
    handle.replaceBlock(
      Copying.resized,
      () => block.blank(count),
      (table) => table.copyFrom(block, true),
    );
}

/** QHash's and QSet's `squeeze`, which unlike QMultiHash's allocates no first block. */
export function squeezeIfAllocated<K, V>(container: Table<K, V>): void {
  if (container.writableHandle("squeeze").block) reserve(container, "squeeze", 0);
}

export function loadFactor(table: SpanTable | undefined): number {
  return table ? table.keyCount / table.buckets.count : 0;
}
