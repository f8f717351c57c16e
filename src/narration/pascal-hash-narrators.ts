// The sentences and pseudocode of a TMultiHash, where its chains differ from Qt 5's.
import type { Address } from "../../lib/trace/cells.ts";
import { CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { CHAINED_NARRATORS, bucketCount, bucketOf, hashOf } from "./chained-narrators.ts";
import { listing } from "./listing.ts";
import { figure, plural, type Voice } from "./voice.ts";

export const MULTI_HASH_INSERT = listing("insert(key, value):", {
  hash: "bucket = hash(key) mod buckets",
  compare: "compare the key with each entry of that chain",
  grow: "if it is new and 3 × keys ≥ buckets: enlarge",
  link: "if it is new: link an entry at the chain's head",
  found: "append the value to the key's list",
});

const SEARCH = listing("search(key):", {
  hash: "bucket = hash(key) mod buckets",
  compare: "for each entry of that chain:",
  found: "  if its key is equal: hand out its list",
  miss: "at the chain's end: the key is missing",
});

const REMOVE = listing("remove(key):", {
  hash: "bucket = hash(key) mod buckets",
  compare: "compare the key with each entry of that chain",
  miss: "if it is missing: return false",
  found: "unlink the entry, with its whole list",
});

const ENLARGE = listing("enlarge():", {
  allocate: "allocate the next prime number of buckets",
  each: "for each old bucket, from its chain's head:",
  relink: "  link each entry at the head of its new chain",
  drop: "free the old buckets",
});

const CREATE = listing("new TMultiHash(K, V, hash):", { buckets: "allocate 193 empty buckets" });

function linesOf({ method }: Voice): typeof MULTI_HASH_INSERT | typeof SEARCH {
  return method === "insert" ? MULTI_HASH_INSERT : method === "remove" ? REMOVE : SEARCH;
}

function nextOf(node: Address, voice: Voice): Address {
  return voice.scene.read(node + CHAIN_NODE.next);
}

export const PASCAL_HASH_NARRATORS: typeof CHAINED_NARRATORS = {
  hash: (step, voice) => ({ ...CHAINED_NARRATORS.hash(step, voice), line: linesOf(voice).hash }),

  compare({ node, key, equal }, voice) {
    const next = nextOf(node, voice) ? "On to the next entry." : "The chain ends here.";
    return {
      title: `Compare ${voice.label(key)} with ${voice.key(node)}: ${equal ? "equal" : "not equal"}`,
      reason: equal
        ? "A key has just one entry, whose list holds all its values, so the search ends here."
        : `They share bucket ${bucketOf(node, voice)}, but they are different keys. ${next}`,
      line: equal && voice.method.startsWith("search") ? SEARCH.found : linesOf(voice).compare,
    };
  },

  miss: (step, voice) => ({
    ...CHAINED_NARRATORS.miss(step, voice),
    line: voice.method === "remove" ? REMOVE.miss : SEARCH.miss,
  }),

  link({ block, node, ahead }, voice) {
    const why = ahead
      ? `A collision: ${voice.key(ahead)} is in the same bucket, and the new entry goes ahead of it.`
      : "The bucket was empty, so the new entry starts its chain.";
    return {
      title: `Link ${voice.key(node)} at the head of bucket ${bucketOf(node, voice)}`,
      reason: `${why} The table now has ${plural(voice.size(block), "key")} in ${figure(bucketCount(block, voice))} buckets.`,
      line: MULTI_HASH_INSERT.link,
    };
  },

  unlink: ({ block, node }, voice) => ({
    title: `Unlink ${voice.key(node)} from bucket ${bucketOf(node, voice)}`,
    reason: `Its whole list goes with it. That leaves ${plural(voice.size(block), "key")} in ${figure(bucketCount(block, voice))} buckets: a TMultiHash never shrinks.`,
    line: REMOVE.found,
  }),

  firstBuckets: ({ block }, voice) => ({
    title: `Allocate ${figure(bucketCount(block, voice))} buckets`,
    reason: "A TMultiHash has its buckets from the start, before any key. Their number is always a prime.",
    line: CREATE.buckets,
  }),

  mustRehash({ block, count }, voice) {
    const [keys, buckets] = [voice.size(block), bucketCount(block, voice)];
    return {
      title: `The table is a third full: grow from ${figure(buckets)} to ${figure(count)} buckets`,
      reason: `A new key is coming, and 3 × ${keys} keys = ${3 * keys} ≥ ${buckets}. Only keys count, however long their lists are.`,
      line: MULTI_HASH_INSERT.grow,
    };
  },

  newBuckets: (step, voice) => ({ ...CHAINED_NARRATORS.newBuckets(step, voice), line: ENLARGE.allocate }),

  relink(step, voice) {
    const { block, node, moved } = step;
    const sum = `${hashOf(node, voice)} mod ${bucketCount(block, voice)} = ${bucketOf(node, voice)}`;
    const next = nextOf(node, voice);
    const place = next ? `It goes to the head, before ${voice.key(next)}.` : "It starts that chain.";
    return {
      title: CHAINED_NARRATORS.relink(step, voice).title,
      reason: `Entry ${figure(moved)} of ${figure(voice.size(block))}: ${sum}. ${place} Its list comes along, and nothing is copied.`,
      line: ENLARGE.relink,
    };
  },

  dropBuckets: (step, voice) => ({ ...CHAINED_NARRATORS.dropBuckets(step, voice), line: ENLARGE.drop }),
};
