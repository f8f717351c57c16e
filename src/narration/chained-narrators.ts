// The sentences and pseudocode of Qt 5's chained table.
import type { Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { Resize } from "../../lib/trace/steps.ts";
import type { Ordering } from "./orderings.ts";
import { listing, type Line } from "./listing.ts";
import { figure, plural, type Narrators, type Voice } from "./voice.ts";

const INSERT = listing("insert(key, value):", {
  detach: "detach, if the block is shared",
  hash: "bucket = hash(key) mod buckets",
  compare: "compare the key with each node of that chain",
  found: "if it is there: use that node, and stop",
  grow: "if size ≥ buckets: grow",
  link: "link a new node at the chain's tail",
});

const MULTI_INSERT = listing("insert(key, value), where keys may repeat:", {
  detach: "detach, if the block is shared",
  grow: "if size ≥ buckets: grow",
  hash: "bucket = hash(key) mod buckets",
  compare: "compare the key with each node of that chain",
  link: "link a new node ahead of the first equal key,",
  tail: "  or else at the chain's tail",
});

const FIND = listing("look up(key):", {
  hash: "bucket = hash(key) mod buckets",
  compare: "for each node of that chain:",
  found: "  if its hash and key are equal: found",
  more: "  more values of that key come right after it",
  miss: "at the chain's end: the key is missing",
});

const REMOVE = listing("remove(key):", {
  detach: "detach, if the block is shared",
  hash: "bucket = hash(key) mod buckets",
  compare: "compare the key with each node of that chain",
  miss: "if it is missing: stop",
  unlink: "unlink each node with that key",
  shrink: "if size ≤ buckets / 8: shrink",
});

const ERASE = listing("erase(iterator):", {
  detach: "detach, if the block is shared",
  unlink: "link the node before it to the node after it",
  next: "return an iterator at the next item",
});

const REHASH = listing("rehash():", {
  decide: "choose a new, prime number of buckets",
  allocate: "allocate the new buckets",
  each: "for each node in each old bucket:",
  relink: "  link it into bucket hash mod buckets",
  drop: "free the old buckets",
});

interface Search {
  readonly hash: Line;
  readonly compare: Line;
  readonly found?: Line;
  readonly miss?: Line;
}

function isMultiInsert(voice: Voice): boolean {
  const { method } = voice;
  const type = voice.typeOf(voice.receiver);
  if (method === "insertMulti") return true;
  if (type.startsWith("QHash")) return method === "unite";
  return type.startsWith("QMultiHash") && method !== "replace";
}

function insertion(voice: Voice): typeof INSERT | typeof MULTI_INSERT {
  return isMultiInsert(voice) ? MULTI_INSERT : INSERT;
}

/** The listing that the running call's search belongs to. */
function search(voice: Voice): Search {
  if (/^(insert|insertMulti|replace|entry|from|unite|plus|read|assign)$/.test(voice.method))
    return insertion(voice);
  return /^(remove|take|subtract)$/.test(voice.method) ? REMOVE : FIND;
}

export function bucketCount(block: Address, voice: Voice, cell = CHAINED.buckets): number {
  return voice.scene.read(voice.scene.read(block + cell) + BUCKETS.count);
}

export function bucketOf(node: Address, voice: Voice): number {
  return voice.scene.read(node + CHAIN_NODE.bucket);
}

function headOf(block: Address, bucket: number, voice: Voice): Address {
  return voice.scene.read(voice.scene.read(block + CHAINED.buckets) + BUCKETS.cells + bucket);
}

export function hashOf(node: Address, voice: Voice): number {
  return voice.scene.read(node + CHAIN_NODE.hash) >>> 0;
}

function linkReason(block: Address, node: Address, ahead: Address, voice: Voice): string {
  const size = `Size is now ${figure(voice.size(block))}, in ${figure(bucketCount(block, voice))} buckets.`;
  if (ahead)
    return `The key is there already, with ${voice.value(ahead)}. Equal keys stay together, newest first. ${size}`;
  const head = headOf(block, bucketOf(node, voice), voice);
  if (head === node) return `The bucket was empty, so the new node starts its chain. ${size}`;
  return `A collision: ${voice.key(head)} is in the same bucket, so the new node joins the chain at its tail. ${size}`;
}

export const CHAINED_ORDER: Ordering = {
  whyHere: (node, voice) =>
    `It is in bucket ${bucketOf(node, voice)}. A hash is walked by bucket and along each chain, not in the order of insertion.`,
  equalKeys: FIND.more,
};

export const CHAINED_NARRATORS: Narrators<
  | "hash"
  | "compare"
  | "miss"
  | "link"
  | "unlink"
  | "firstBuckets"
  | "mustRehash"
  | "newBuckets"
  | "relink"
  | "dropBuckets"
> = {
  hash({ block, key, hash, bucket, again }, voice) {
    const count = bucketCount(block, voice);
    const sum = `${hash >>> 0} mod ${count} = ${bucket}`;
    return {
      title: `${voice.label(key)} ${again ? "now belongs" : "belongs"} in bucket ${bucket}`,
      reason: again
        ? `Its hash is the same, but there are ${figure(count)} buckets now: ${sum}.`
        : `Its hash is ${hash >>> 0}, and there are ${figure(count)} buckets: ${sum}.`,
      line: search(voice).hash,
    };
  },

  compare({ node, key, hash, equal }, voice) {
    const [sought, lines] = [voice.label(key), search(voice)];
    if (equal) {
      return {
        title: `Compare ${sought} with ${voice.key(node)}: equal`,
        reason: `Both have the hash ${hash >>> 0} and the keys are equal, so the search ends here.`,
        line: lines.found ?? lines.compare,
      };
    }
    const why =
      hashOf(node, voice) === hash >>> 0
        ? `Both have the hash ${hash >>> 0}, so the keys themselves are compared, and they differ.`
        : `They share bucket ${bucketOf(node, voice)}, but their hashes differ: ${hash >>> 0} and ${hashOf(node, voice)}.`;
    const next = voice.scene.read(node + CHAIN_NODE.next) ? "On to the next node." : "The chain ends here.";
    return {
      title: `Compare ${sought} with ${voice.key(node)}: not equal`,
      reason: `${voice.oddness(node, key)}${why} ${next}`,
      line: lines.compare,
    };
  },

  miss: ({ block, key, bucket }, voice) => ({
    title: `${voice.label(key)} is not in the table`,
    reason: `${headOf(block, bucket, voice) ? `No node in bucket ${bucket} has it` : `Bucket ${bucket} is empty`}, and it could be in no other bucket.`,
    line: search(voice).miss ?? FIND.miss,
  }),

  link({ block, node, ahead }, voice) {
    const lines = ahead ? MULTI_INSERT : insertion(voice);
    const inserted = voice.method === "entry" ? ` with the default value ${voice.value(node)}` : "";
    return {
      title: `Link ${voice.key(node)} into bucket ${bucketOf(node, voice)}${inserted}`,
      reason: linkReason(block, node, ahead, voice),
      line: !ahead && "tail" in lines ? lines.tail : lines.link,
    };
  },

  unlink({ block, node }, voice) {
    const next = voice.scene.read(node + CHAIN_NODE.next);
    return {
      title: `Unlink ${voice.item(node)} from bucket ${bucketOf(node, voice)}`,
      reason: `The link to it now leads ${next ? `to ${voice.item(next)}` : "nowhere"}, and the node is freed. Size is now ${figure(voice.size(block))}.`,
      line: search(voice) === REMOVE && voice.receiver ? REMOVE.unlink : ERASE.unlink,
    };
  },

  firstBuckets: ({ block, reason }, voice) => ({
    title: `Allocate ${figure(bucketCount(block, voice))} buckets`,
    reason:
      reason === Resize.grow
        ? "The first item needs somewhere to go. Qt 5 starts with 17 buckets, and their number is always a prime."
        : `${voice.method}() makes room ahead of time, and this is the first of Qt 5's primes that is large enough.`,
    line: reason === Resize.grow ? insertion(voice).grow : REHASH.allocate,
  }),

  mustRehash({ block, reason, count }, voice) {
    const [size, buckets] = [voice.size(block), bucketCount(block, voice)];
    const change = `from ${figure(buckets)} to ${figure(count)} buckets`;
    const held = `${plural(size, "item")} in ${plural(buckets, "bucket")}`;
    if (reason === Resize.grow) {
      const why = `It holds ${held}, and one more is coming. Qt 5 grows to a prime about twice as large, to keep chains short.`;
      return { title: `The table is full: grow ${change}`, reason: why, line: insertion(voice).grow };
    }
    if (reason === Resize.shrink) {
      const why = `It holds ${held}, and ${size} is no more than an eighth of ${buckets}. Fewer buckets save memory.`;
      return { title: `The table is nearly empty: shrink ${change}`, reason: why, line: REMOVE.shrink };
    }
    return {
      title: `${voice.method}() takes the table ${change}`,
      reason: `It holds ${held}, and each item must find its new bucket.`,
      line: REHASH.decide,
    };
  },

  newBuckets: ({ block }, voice) => ({
    title: `Allocate ${figure(bucketCount(block, voice))} new buckets`,
    reason: `A key's bucket was its hash mod ${bucketCount(block, voice, CHAINED.oldBuckets)}, and is now its hash mod ${bucketCount(block, voice)}. So every node has to be placed again.`,
    line: REHASH.allocate,
  }),

  relink({ block, node, from, moved }, voice) {
    const [hash, bucket] = [hashOf(node, voice), bucketOf(node, voice)];
    return {
      title: `Move ${voice.key(node)} from old bucket ${from} to new bucket ${bucket}`,
      reason: `Node ${figure(moved)} of ${figure(voice.size(block))}. Its stored hash stays ${hash}, and ${hash} mod ${bucketCount(block, voice)} = ${bucket}. Only links change: nothing is copied.`,
      line: REHASH.relink,
    };
  },

  dropBuckets({ block, buckets }, voice) {
    const [size, old] = [voice.size(block), voice.scene.read(buckets + BUCKETS.count)];
    return {
      title: `Free the ${figure(old)} old buckets`,
      reason: `The rehash moved ${plural(size, "node")}. The load went from ${(size / old).toFixed(2)} to ${(size / bucketCount(block, voice)).toFixed(2)} items a bucket.`,
      line: REHASH.drop,
    };
  },
};
