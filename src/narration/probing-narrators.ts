// The sentences and pseudocode of Qt 6's probing table.
import type { Address } from "../../lib/trace/cells.ts";
import { PROBED_NODE, PROBING, SPAN_SIZE, TABLE } from "../../lib/trace/probing-cells.ts";
import { Resize } from "../../lib/trace/steps.ts";
import { allocatedIn } from "../stage/probing/probing-reading.ts";
import type { Ordering } from "./orderings.ts";
import { listing, type Line } from "./listing.ts";
import { figure, plural, type Narrators, type Voice } from "./voice.ts";

const INSERT = listing("insert(key, value), after any detach:", {
  home: "bucket = hash(key) mod buckets",
  probe: "while it holds another key: next bucket",
  found: "if it holds the key: set or add the value",
  grow: "if half the buckets are in use: grow, retry",
  entries: "if its span has no free entry: allocate more",
  free: "put the key into the free bucket",
});

const FIND = listing("look up(key):", {
  home: "bucket = hash(key) mod buckets",
  probe: "while it holds another key: next bucket",
  found: "if it holds the key: found",
  older: "  older values follow in the key's list",
  free: "if it is empty: the key is missing",
});

const ERASE = listing("erase(item), after any detach:", {
  value: "if its key has other values: drop it, and stop",
  open: "empty its bucket, which leaves a hole",
  each: "for each key after the hole:",
  shift: "  if its probes pass the hole: move it there",
  stay: "  else leave it where it is",
  close: "stop at the first empty bucket",
});

const REHASH = listing("rehash():", {
  decide: "choose a power of two, at least twice the keys",
  allocate: "allocate a table of so many buckets",
  each: "for each key in the old table:",
  reinsert: "  hash it again, and probe for a free bucket",
  drop: "free the old table",
});

const INSERTS = /^(insert|replace|entry|from|unite|plus|read|assign|emplace)$/;

/** The listing that the running call's search belongs to. */
function search(voice: Voice): Record<"home" | "probe" | "found" | "free", Line> {
  return INSERTS.test(voice.method) ? INSERT : FIND;
}

function bucketCount(block: Address, voice: Voice, cell = PROBING.buckets): number {
  return voice.scene.read(voice.scene.read(block + cell) + TABLE.count);
}

function placeOf(node: Address, voice: Voice): { bucket: number; home: number } {
  return {
    bucket: voice.scene.read(node + PROBED_NODE.bucket),
    home: voice.scene.read(node + PROBED_NODE.home),
  };
}

function keyCount(block: Address, voice: Voice): number {
  return voice.scene.read(block + PROBING.keys);
}

/** How many buckets lie on the way from one to another, that one not counted. */
function distance(block: Address, from: number, to: number, voice: Voice): number {
  const count = bucketCount(block, voice);
  return (to - from + count) % count;
}

function homeOrBeyond(block: Address, node: Address, voice: Voice): string {
  const { bucket, home } = placeOf(node, voice);
  if (bucket === home) return "That is its home, which was free.";
  return `Its home is ${home}, so every look-up of it will take ${distance(block, home, bucket, voice) + 1} probes.`;
}

export const PROBING_ORDER: Ordering = {
  whyHere: (node, voice) =>
    `It is in bucket ${placeOf(node, voice).bucket}. A hash is walked by bucket, not in the order of insertion.`,
  whyPlaced: (block, node, voice) =>
    `The new table has ${figure(bucketCount(block, voice))} buckets, so the key is hashed again and goes into bucket ${placeOf(node, voice).bucket}.`,
  whyCopied: "It takes the same bucket, so nothing is hashed or compared.",
  equalKeys: FIND.older,
};

export const PROBING_NARRATORS: Narrators<
  | "home"
  | "probe"
  | "wrap"
  | "freeBucket"
  | "growSpan"
  | "place"
  | "addValue"
  | "olderValue"
  | "dropValue"
  | "openHole"
  | "shiftBack"
  | "stay"
  | "closeHole"
  | "mustResize"
  | "newTable"
  | "reinsert"
  | "dropTable"
> = {
  home({ block, key, home, high, low, again }, voice) {
    const count = bucketCount(block, voice);
    const hash = (BigInt(high >>> 0) << 32n) | BigInt(low >>> 0);
    return {
      title: `The home of ${voice.label(key)} is ${again ? "now " : ""}bucket ${home}`,
      reason: again
        ? `The table has grown, so the search starts over: ${hash} mod ${count} = ${home}.`
        : `Its 64-bit hash is ${hash}, and that mod ${count} is ${home}. The search starts there.`,
      line: search(voice).home,
    };
  },

  probe({ block, key, home, node, equal }, voice) {
    const { bucket, home: otherHome } = placeOf(node, voice);
    const probes = distance(block, home, bucket, voice) + 1;
    if (equal)
      return {
        title: `Probe bucket ${bucket}: it holds ${voice.key(node)}`,
        reason: `The keys are equal, so the search ends after ${plural(probes, "probe")}.`,
        line: search(voice).found,
      };
    const why =
      otherHome === home
        ? `Both have the home ${home}: a collision.`
        : `That key's home is ${otherHome}, but it is in the way all the same.`;
    return {
      title: `Probe bucket ${bucket}: it holds ${voice.key(node)}, not ${voice.label(key)}`,
      reason: `${voice.oddness(node, key) || `${why} `}A bucket has room for one key, so the search goes on to the next.`,
      line: search(voice).probe,
    };
  },

  wrap: ({ block, key }, voice) => ({
    title: "Wrap round to bucket 0",
    reason: `Bucket ${bucketCount(block, voice) - 1} was the last. The table is a ring, so the search for ${voice.label(key)} goes on at its start.`,
    line: search(voice).probe,
  }),

  freeBucket({ block, key, home, bucket }, voice) {
    const passed = distance(block, home, bucket, voice);
    const { run, position } = voice.playhead;
    if (run.stepAt(position + 1)?.kind === "mustResize")
      return {
        title: `Bucket ${bucket} is free, so ${voice.label(key)} is a new key`,
        reason: "But it cannot go in yet: one more key would fill more than half of the table.",
        line: INSERT.grow,
      };
    const way = passed > 0 ? `The search has passed ${plural(passed, "other key")}. ` : "";
    return {
      title: `Bucket ${bucket} is free, so ${voice.label(key)} is not in the table`,
      reason: `${way}No key ever lies beyond an empty bucket, counted from its home.${search(voice) === INSERT ? " This is the place for it." : ""}`,
      line: search(voice).free,
    };
  },

  growSpan({ block, bucket, had }, voice) {
    const span = Math.floor(bucket / SPAN_SIZE);
    const has = allocatedIn(voice.scene, voice.scene.read(block + PROBING.buckets), span);
    return {
      title: `Span ${span} grows from ${had} to ${has} entries`,
      reason: `Its 128 buckets hold only offsets into its entries, and all ${had} are in use. They move to larger storage, though no key changes its bucket.`,
      line: INSERT.entries,
    };
  },

  place({ block, node }, voice) {
    const inserted = voice.method === "entry" ? ` with the default value ${voice.value(node)}` : "";
    return {
      title: `Put ${voice.key(node)} into bucket ${placeOf(node, voice).bucket}${inserted}`,
      reason: `${homeOrBeyond(block, node, voice)} In use now: ${figure(keyCount(block, voice))} of ${figure(bucketCount(block, voice))} buckets.`,
      line: INSERT.free,
    };
  },

  addValue: ({ node }, voice) => ({
    title: `Add ${voice.value(node)} to the values of ${voice.key(node)}`,
    reason: `The key keeps its one bucket. Its values are a list, newest first, so this one goes ahead of ${voice.value(voice.scene.read(node + PROBED_NODE.older))}.`,
    line: INSERT.found,
  }),

  olderValue: ({ node }, voice) => ({
    title: `The next value of ${voice.key(node)} is ${voice.value(node)}`,
    reason: "It is the next older one in the key's list, so no bucket is probed for it.",
    line: FIND.older,
  }),

  dropValue: ({ block, node }, voice) => ({
    title: `Drop ${voice.value(node)} from the values of ${voice.key(node)}`,
    reason: `The key has other values, so it keeps bucket ${placeOf(node, voice).bucket}. Size is now ${figure(voice.size(block))}.`,
    line: ERASE.value,
  }),

  openHole: ({ node }, voice) => ({
    title: `Remove ${voice.key(node)}: bucket ${placeOf(node, voice).bucket} is a hole`,
    reason:
      "A search stops at an empty bucket, so a hole could hide the keys behind it. Qt 6 leaves no tombstone: it checks those keys now.",
    line: ERASE.open,
  }),

  shiftBack({ node, from }, voice) {
    const { bucket, home } = placeOf(node, voice);
    return {
      title: `Shift ${voice.key(node)} back from bucket ${from} to ${bucket}`,
      reason: `Its home is ${home}, so a search for it would have stopped at the hole in ${bucket}. It fills that, and the hole moves to ${from}.`,
      line: ERASE.shift,
    };
  },

  stay({ block, node }, voice) {
    const { bucket, home } = placeOf(node, voice);
    const hole = voice.scene.read(block + PROBING.hole) - 1;
    return {
      title: `${voice.key(node)} stays in bucket ${bucket}`,
      reason: `Its home is ${home}, after the hole in ${hole}. A search for it starts there and only goes forward, so it would never be found in ${hole}.`,
      line: ERASE.stay,
    };
  },

  closeHole: ({ block, hole, bucket }, voice) => ({
    title: `Bucket ${bucket} is empty, so the cluster ends here`,
    reason: `No search passes through bucket ${hole} any more, and it may stay empty. Size is now ${figure(voice.size(block))}.`,
    line: ERASE.close,
  }),

  mustResize({ block, reason, count }, voice) {
    const buckets = bucketCount(block, voice);
    const held = `${plural(keyCount(block, voice), "key")} in ${plural(buckets, "bucket")}`;
    if (reason === Resize.grow)
      return {
        title: `The table is half full: grow from ${figure(buckets)} to ${figure(count)} buckets`,
        reason: `It holds ${held}, and one more is coming. In a fuller table clusters would run together, and searches would get long.`,
        line: INSERT.grow,
      };
    return {
      title:
        count === buckets
          ? `${voice.method}() rebuilds the table`
          : `${voice.method}() takes the table from ${figure(buckets)} to ${figure(count)} buckets`,
      reason: `It holds ${held}. A table has at least two buckets for each key, and never fewer than 128.`,
      line: REHASH.decide,
    };
  },

  newTable: ({ block }, voice) => ({
    title: `Allocate a table of ${figure(bucketCount(block, voice))} buckets`,
    reason: `That is ${plural(bucketCount(block, voice) / SPAN_SIZE, "span")} of 128. A home is now the hash mod ${bucketCount(block, voice)}, and every key is inserted again.`,
    line: REHASH.allocate,
  }),

  reinsert({ block, node, from, moved }, voice) {
    const { bucket, home } = placeOf(node, voice);
    const place = home === bucket ? "is free" : `is taken, so it goes on to ${bucket}`;
    return {
      title: `Move ${voice.key(node)} from old bucket ${from} to new bucket ${bucket}`,
      reason: `Key ${figure(moved)} of ${figure(keyCount(block, voice))}. Qt 6 stores no hash, so the key is hashed again. Its home in the new table, ${home}, ${place}.`,
      line: REHASH.reinsert,
    };
  },

  dropTable({ block, buckets }, voice) {
    const [keys, old] = [keyCount(block, voice), voice.scene.read(buckets + TABLE.count)];
    return {
      title: `Free the old table of ${figure(old)} buckets`,
      reason: `The rehash moved ${plural(keys, "key")} to new memory, so no iterator from before it is of any use. The load went from ${(keys / old).toFixed(2)} to ${(keys / bucketCount(block, voice)).toFixed(2)}.`,
      line: REHASH.drop,
    };
  },
};
