// The sentences and pseudocode for a QCache. Those for a QContiguousCache are in `ring-narrators.ts`.
import { COST_CACHE, COST_NODE } from "../../lib/trace/cache-cells.ts";
import type { CACHE_STEPS } from "../../lib/trace/cache-steps.ts";
import { budgetOf, costOf, figureOf } from "../stage/caches/cache-reading.ts";
import { listing } from "./listing.ts";
import type { Ordering } from "./orderings.ts";
import { RING_NARRATORS } from "./ring-narrators.ts";
import { plural, type Narrators } from "./voice.ts";

const INSERT = listing("insert(key, value, cost):", {
  refuse: "if cost > maxCost: remove key, return false",
  weigh: "while totalCost + cost > maxCost:",
  evict: "  evict the least recently used entry",
  replace: "if key has an entry: replace value and cost",
  front: "put the entry in front",
});

const OBJECT = listing("object(key), contains(key):", {
  find: "look the key up in the hash table",
  miss: "if it is missing: return null, or false",
  promote: "object() only: move the entry to the front",
});

const REMOVE = listing("remove(key), take(key), clear():", {
  find: "look the key up in the hash table",
  remove: "unlink its entry; totalCost − its cost",
  clear: "clear(): drop all entries; totalCost = 0",
});

const LIMIT = listing("setMaxCost(limit):", {
  set: "maxCost = limit",
  check: "while totalCost > maxCost:",
  evict: "  evict the least recently used entry",
});

export const COST_ORDER: Ordering = {
  whyHere: () =>
    "The keys come in the order of the hash table, not of use. Listing a key does not count as using it, so nothing moves.",
};

export const CACHE_NARRATORS: Narrators<keyof typeof CACHE_STEPS> = {
  ...RING_NARRATORS,

  lookUpEntry({ node, key }, voice) {
    const removes = voice.method === "remove" || voice.method === "take";
    if (!node)
      return {
        title: `A miss: ${voice.label(key)} is not in the cache`,
        reason:
          "The hash table has no such key. It was never inserted, or has been evicted or removed since.",
        line: removes ? REMOVE.find : OBJECT.miss,
      };
    return {
      title: `A hit: ${voice.label(key)} is in the cache`,
      reason:
        voice.method === "contains"
          ? "contains() only asks the hash table. That does not count as a use, so the entry stays where it is."
          : "A hash table leads from the key straight to its entry, so the list is not searched.",
      line: removes ? REMOVE.find : OBJECT.find,
    };
  },

  weighEntry({ block, node, key, cost: label }, voice) {
    const [{ total, max }, cost] = [budgetOf(voice.scene, block), figureOf(voice.scene, label)];
    const fits = total + cost <= max;
    const old = node ? ` The old entry for this key still counts, with ${costOf(voice.scene, node)}.` : "";
    return {
      title: `${voice.label(key)} costs ${cost}, ${fits ? "and fits" : `which is ${total + cost - max} more than is free`}`,
      reason: fits
        ? `${total} + ${cost} = ${total + cost} is within maxCost ${max}, so nothing has to go.${old}`
        : `${total} + ${cost} = ${total + cost} is above maxCost ${max}, so entries must go first.${old}`,
      line: INSERT.weigh,
    };
  },

  refuseEntry: ({ block, node, key, cost }, voice) => ({
    title: `Refuse ${voice.label(key)}: its cost ${voice.label(cost)} is above maxCost ${budgetOf(voice.scene, block).max}`,
    reason: `It would not fit even into an empty cache, so no other entry is evicted for it.${node ? " The key's old entry is out of date now, and must go." : ""}`,
    line: INSERT.refuse,
  }),

  evictEntry({ block, node, key, cost: label }, voice) {
    const [{ total, max }, cost] = [budgetOf(voice.scene, block), figureOf(voice.scene, label)];
    const freed = costOf(voice.scene, node);
    const sum = key ? `and ${total} + ${cost} = ${total + cost}` : "which";
    const verdict = total + cost > max ? `is still above maxCost ${max}` : `is within maxCost ${max}`;
    return {
      title: `Evict ${voice.key(node)}, the least recently used`,
      reason: `${key ? `${voice.label(key)} needs room.` : "The total was above the new limit."} Without this entry's cost of ${freed} the total is ${total}, ${sum} ${verdict}.`,
      line: key ? INSERT.evict : LIMIT.evict,
    };
  },

  addEntry({ block, node }, voice) {
    const [{ total, max }, cost] = [budgetOf(voice.scene, block), costOf(voice.scene, node)];
    return {
      title: `Put ${voice.key(node)} in front`,
      reason: `A new entry counts as the most recently used. Its cost ${cost} takes the total from ${total - cost} to ${total}, of at most ${max}.`,
      line: INSERT.front,
    };
  },

  repriceEntry({ block, node, old }, voice) {
    const [{ total }, cost] = [budgetOf(voice.scene, block), costOf(voice.scene, node)];
    return {
      title: `The cost of ${voice.key(node)} changes from ${voice.label(old)} to ${cost}`,
      reason: `The new value brings its own cost, so the total goes from ${total - cost + figureOf(voice.scene, old)} to ${total}.`,
      line: INSERT.replace,
    };
  },

  promoteEntry({ block, node, passed }, voice) {
    const line = voice.method === "insert" ? INSERT.front : OBJECT.promote;
    if (!passed)
      return {
        title: `${voice.key(node)} is in front already`,
        reason: "It was the most recently used entry before this call too, so no link changes.",
        line,
      };
    const oldest = voice.scene.read(block + COST_CACHE.oldest);
    return {
      title: `Move ${voice.key(node)} to the front`,
      reason: `It has just been used, so it will be the last to be evicted. Only links change. The next to go is ${voice.key(oldest)}.`,
      line,
    };
  },

  removeEntry({ block, node }, voice) {
    const [{ total }, cost] = [budgetOf(voice.scene, block), costOf(voice.scene, node)];
    const between = voice.scene.read(node + COST_NODE.newer) && voice.scene.read(node + COST_NODE.older);
    return {
      title:
        voice.method === "take"
          ? `Take ${voice.key(node)} out of the cache`
          : `Remove ${voice.key(node)} from the cache`,
      reason: `It leaves the hash table and the list${between ? ", where its neighbours are linked to each other" : ""}. That frees ${cost}, so the total falls from ${total + cost} to ${total}.`,
      line: voice.method === "insert" ? INSERT.refuse : REMOVE.remove,
    };
  },

  limitCost({ block, old }, voice) {
    const { total, max } = budgetOf(voice.scene, block);
    return {
      title: `maxCost goes from ${voice.label(old)} to ${max}`,
      reason:
        total > max
          ? `The entries cost ${total} in all, which is ${total - max} too much now. The least recently used must go.`
          : `The entries cost ${total} in all, which is within the new limit, so all stay.`,
      line: LIMIT.set,
    };
  },

  emptyCache: ({ block, size }, voice) => ({
    title: `Drop ${plural(size, "entry", "entries")}`,
    reason: `The cache owns its objects, so they are destroyed. The total cost is 0, and maxCost stays ${budgetOf(voice.scene, block).max}.`,
    line: REMOVE.clear,
  }),
};
