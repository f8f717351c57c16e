// The rules that Qt 5's QHash, QMultiHash and QSet have in common.
import { requireWholeNumber } from "../arguments.ts";
import type { Container } from "../containers/container.ts";
import type { Dictionary } from "../containers/dictionary.ts";
import type { KeyedFamily } from "../containers/family.ts";
import { qGlobalQHashSeed } from "../hashing/seed.ts";
import type { AnyContainer } from "../sharing/signature.ts";
import { ChainedTable } from "../structures/chained/chained-table.ts";
import { MOST_BITS, QT5_CHAINS } from "../structures/chained/primes.ts";
import { noBuckets } from "../structures/keyed-block.ts";
import { hash32 } from "./qhash-functions.ts";

export const QHASH: KeyedFamily = {
  name: "QHash",
  detaches: { end: "always", find: "always", range: "always", remove: "unlessEmpty", removePair: "always" },
  ignoresErasedEnd: true,
  onInsert: "overwrite",
  onRead: "add",
  emptyLayout: noBuckets,
  makeBlock: (schema, tracer) => new ChainedTable(schema, QT5_CHAINS, hash32, qGlobalQHashSeed(), tracer),
  // Backward, so that reading restores the order of each key's values.
  streamOrder: (block) => block.walk(true),
};

export const QMULTIHASH: KeyedFamily = { ...QHASH, name: "QMultiHash", base: QHASH, onInsert: "add" };

export const QSET: KeyedFamily = {
  ...QHASH,
  name: "QSet",
  onInsert: "keep",
  onRead: "keep",
  streamOrder: (block) => block.walk(),
};

export function reserve<K, V>(
  container: Container<K, V, ChainedTable<K, V>>,
  member: string,
  count: number,
): void {
  requireWholeNumber(count, "The size to reserve", 0, 2 ** MOST_BITS);
  container.writable(member).reserve(count);
}

/** A hash without a block just shares the other's. Else the other goes in backward, so that each key's values keep their order. */
export function unite<K, V, Hash extends Dictionary<K, V, unknown>>(hash: Hash, other: AnyContainer): Hash {
  const handle = hash.writableHandle("unite");
  hash.withOperand(other, "unite", (peer) => {
    if (handle.block) peer.whileHeld((held) => hash.putAll("unite", held, "add", held.positions(true)));
    else handle.share(peer.handle, "unite()");
  });
  return hash;
}
