// Arrays, lists, caches and streams in words.
import { ARRAY, ARRAY_NODE, STORAGE, itemIn } from "../../lib/trace/array-cells.ts";
import { COST_CACHE, COST_NODE, RING, RING_NODE, ringSlot } from "../../lib/trace/cache-cells.ts";
import type { Address } from "../../lib/trace/cells.ts";
import { LINKED, LINKED_NODE } from "../../lib/trace/linked-cells.ts";
import { HEAP, SEQUENCE } from "../../lib/trace/sequence-cells.ts";
import { BYTE_GROUP, Meaning, STREAM } from "../../lib/trace/stream-cells.ts";
import type { Scene } from "../timeline/scene.ts";
import { newAndOld } from "./keyed-readers.ts";
import { labelText, type Entry, type Places, type Reading, type StructureReader } from "./reading.ts";

const MEANINGS = new Map<number, string>(Object.entries(Meaning).map(([name, code]) => [code, name]));

/** The copies that a heap sort keeps beside the container. */
function heapOf(reading: Reading): Entry[] {
  const { scene } = reading;
  const heap = reading.cell(SEQUENCE.heap);
  if (!heap) return [];
  const children = reading.places({ noun: "slot", count: scene.read(heap + HEAP.size) }, 0, (place) => {
    const node = scene.read(heap + HEAP.cells + place);
    return node ? reading.item(node) : "";
  });
  return [{ text: "The sort's heap", children }];
}

const slots = (scene: Scene, storage: Address): Places => ({
  noun: "slot",
  count: storage && scene.read(storage + STORAGE.capacity),
});

export const ARRAY_READER: StructureReader = {
  name: "array",
  places: (scene, block) => slots(scene, scene.read(block + ARRAY.storage)),
  entries(reading) {
    const { scene, active } = reading;
    const near = active ? scene.read(active + ARRAY_NODE.slot) : reading.cell(ARRAY.offset);
    const lifted = reading.cell(ARRAY.lifted);
    return [
      ...(lifted ? [{ text: `lifted out: ${reading.item(lifted)}` }] : []),
      ...newAndOld(
        reading.cell(ARRAY.storage),
        reading.cell(ARRAY.oldStorage),
        (storage) => slots(scene, storage),
        (storage) =>
          reading.places(slots(scene, storage), near, (slot) => {
            const node = scene.read(itemIn(storage, slot));
            return node ? reading.item(node) : "";
          }),
      ),
      ...heapOf(reading),
    ];
  },
};

export const LINKED_READER: StructureReader = {
  name: "linked list",
  entries(reading) {
    const [first, sentinel, loose] = [LINKED.first, LINKED.sentinel, LINKED.loose].map((cell) =>
      reading.cell(cell),
    );
    const nodes = Array.from(reading.follow(first, LINKED_NODE.next, sentinel), (node, index) => ({
      text: `node ${index}: ${reading.item(node)}`,
    }));
    return [
      ...reading.rest(nodes),
      ...(loose ? [{ text: `being linked in or out: ${reading.item(loose)}` }] : []),
      ...heapOf(reading),
    ];
  },
};

export const COST_READER: StructureReader = {
  name: "cache",
  entries(reading) {
    const { scene, block } = reading;
    const [total, most] = [COST_CACHE.totalCost, COST_CACHE.maxCost].map((cell) =>
      scene.textAt(block + cell),
    );
    const children = Array.from(reading.follow(reading.cell(COST_CACHE.newest), COST_NODE.older), (node) => ({
      text: `${reading.item(node)}, cost ${scene.textAt(node + COST_NODE.cost)}`,
    }));
    return [{ text: `Cost ${total} of ${most}. Most recently used first`, children: reading.rest(children) }];
  },
};

const ring = (scene: Scene, block: Address): Places => ({
  noun: "slot",
  count: scene.read(block + RING.capacity),
});

export const RING_READER: StructureReader = {
  name: "ring",
  places: ring,
  entries(reading) {
    const { scene, block, active } = reading;
    const start = reading.cell(RING.start);
    return [
      { text: `The first item has index ${scene.textAt(block + RING.firstIndex) || 0}, in slot ${start}` },
      ...reading.places(ring(scene, block), active ? scene.read(active + RING_NODE.slot) : start, (slot) => {
        const node = scene.read(ringSlot(block, slot));
        return node ? reading.item(node) : "";
      }),
    ];
  },
};

export const STREAM_READER: StructureReader = {
  name: "stream",
  entries(reading) {
    const { scene } = reading;
    const groups = Array.from(reading.follow(reading.cell(STREAM.firstWritten), BYTE_GROUP.next), (group) => {
      reading.count();
      const [offset, length, meaning] = [BYTE_GROUP.offset, BYTE_GROUP.length, BYTE_GROUP.meaning].map(
        (cell) => scene.read(group + cell),
      );
      const hex = labelText(scene.textAt(group + BYTE_GROUP.hex).replace(/..(?=.)/g, "$& "));
      const what = `${MEANINGS.get(meaning)} ${labelText(scene.textAt(group + BYTE_GROUP.value))}`.trim();
      return { text: `bytes ${offset} to ${offset + length - 1}, ${what}: ${hex}` };
    });
    return [
      { text: `Reading goes on at byte ${reading.cell(STREAM.readOffset)}` },
      ...groups,
      ...(reading.isFull ? [{ text: "Any later bytes are not listed." }] : []),
    ];
  },
};
