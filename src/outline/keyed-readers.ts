// Hash tables and trees in words.
import type { Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBED_NODE, PROBING, SLOT, TABLE, slotOf } from "../../lib/trace/probing-cells.ts";
import { SLOTS, SLOTTED, SLOT_NODE, TOMBSTONE } from "../../lib/trace/textbook-cells.ts";
import { TREE, TREE_NODE } from "../../lib/trace/tree-cells.ts";
import { plural } from "../narration/voice.ts";
import type { Scene } from "../timeline/scene.ts";
import { heldIn } from "../timeline/slot-reading.ts";
import type { Entry, Places, Reading, StructureReader } from "./reading.ts";

/** During a rehash or a reallocation, the new storage and the old are a list each. */
export function newAndOld(
  current: Address,
  old: Address,
  sizeOf: (storage: Address) => Places,
  entriesOf: (storage: Address) => Entry[],
): Entry[] {
  if (!old) return current ? entriesOf(current) : [];
  return Object.entries({ New: current, Old: old }).map(([age, storage]) => {
    const { count, noun } = sizeOf(storage);
    return { text: `${age} storage, ${plural(count, noun)}`, children: entriesOf(storage) };
  });
}

const chains = (scene: Scene, array: Address): Places => ({
  noun: "bucket",
  count: array && scene.read(array + BUCKETS.count),
  chained: true,
});

export const CHAINED_READER: StructureReader = {
  name: "hash table with chaining",
  places: (scene, block) => chains(scene, scene.read(block + CHAINED.buckets)),
  entries(reading) {
    const { scene, active } = reading;
    const chain = (array: Address, bucket: number): string =>
      Array.from(reading.follow(scene.read(array + BUCKETS.cells + bucket), CHAIN_NODE.next), (node) =>
        reading.item(node),
      ).join(", then ") + (reading.isFull ? ", …" : "");
    return newAndOld(
      reading.cell(CHAINED.buckets),
      reading.cell(CHAINED.oldBuckets),
      (array) => chains(scene, array),
      (array) =>
        reading.places(chains(scene, array), active && scene.read(active + CHAIN_NODE.bucket), (bucket) =>
          chain(array, bucket),
        ),
    );
  },
};

const buckets = (scene: Scene, table: Address): Places => ({
  noun: "bucket",
  count: table && scene.read(table + TABLE.count),
});

function probedBucket(reading: Reading, table: Address, bucket: number): string {
  const { scene } = reading;
  const node = scene.read(slotOf(table, bucket) + SLOT.node);
  if (!node || scene.read(node + PROBED_NODE.buckets) !== table) {
    const isHole = table === reading.cell(PROBING.buckets) && reading.cell(PROBING.hole) === bucket + 1;
    return isHole ? "the hole" : "";
  }
  const home = scene.read(node + PROBED_NODE.home);
  const values = Array.from(reading.follow(node, PROBED_NODE.older), (each) => reading.item(each));
  return values.join(", then ") + (home === bucket ? "" : `, whose home is bucket ${home}`);
}

export const PROBING_READER: StructureReader = {
  name: "hash table with probing",
  places: (scene, block) => buckets(scene, scene.read(block + PROBING.buckets)),
  entries(reading) {
    const { scene, active } = reading;
    return newAndOld(
      reading.cell(PROBING.buckets),
      reading.cell(PROBING.oldBuckets),
      (table) => buckets(scene, table),
      (table) =>
        reading.places(buckets(scene, table), active && scene.read(active + PROBED_NODE.bucket), (bucket) =>
          probedBucket(reading, table, bucket),
        ),
    );
  },
};

const slots = (scene: Scene, array: Address): Places => ({
  noun: "slot",
  count: array && scene.read(array + SLOTS.count),
});

export const SLOT_READER: StructureReader = {
  name: "hash table with probing",
  places: (scene, block) => slots(scene, scene.read(block + SLOTTED.slots)),
  entries(reading) {
    const { scene } = reading;
    const held = (array: Address, slot: number): string => {
      const node = heldIn(scene, array, slot);
      if (node !== TOMBSTONE)
        return node && scene.read(node + SLOT_NODE.slots) === array ? reading.item(node) : "";
      reading.count();
      return "a tombstone";
    };
    return newAndOld(
      reading.cell(SLOTTED.slots),
      reading.cell(SLOTTED.oldSlots),
      (array) => slots(scene, array),
      (array) => reading.places(slots(scene, array), reading.cell(SLOTTED.home), (slot) => held(array, slot)),
    );
  },
};

export const TREE_READER: StructureReader = {
  name: "red-black tree",
  entries(reading) {
    const { scene } = reading;
    const top: Entry[] = [];
    // Level by level, so that of a large tree it is the top that is told.
    const queue = [{ node: reading.cell(TREE.root), place: "root", into: top }];
    for (const { node, place, into } of queue) {
      if (!node || reading.isFull) continue;
      const children: Entry[] = [];
      const colour = scene.read(node + TREE_NODE.red) ? "red" : "black";
      into.push({ text: `${place}: ${reading.item(node)}, ${colour}`, children });
      for (const side of ["left", "right"] as const)
        queue.push({ node: scene.read(node + TREE_NODE[side]), place: `${side} child`, into: children });
    }
    return reading.rest(top);
  },
};
