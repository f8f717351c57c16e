// A large block as numbered places, each with its nodes: what an overview needs to know of each structure.
import { ARRAY, ARRAY_NODE, STORAGE, itemIn } from "../../../lib/trace/array-cells.ts";
import { COST_CACHE, COST_NODE, RING, RING_NODE, ringSlot } from "../../../lib/trace/cache-cells.ts";
import { BLOCK, Kind, NODE, type Address } from "../../../lib/trace/cells.ts";
import { PLACES_IN_USE, CHAIN_LENGTHS } from "../../../lib/trace/census.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import { LINKED, LINKED_NODE } from "../../../lib/trace/linked-cells.ts";
import { PROBED_NODE, PROBING, SLOT, TABLE, slotOf } from "../../../lib/trace/probing-cells.ts";
import { SEQUENCE } from "../../../lib/trace/sequence-cells.ts";
import { SLOTS, SLOTTED, SLOT_NODE } from "../../../lib/trace/textbook-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { markOf } from "../sequence/marks.ts";
import {
  placesInUse,
  shadeByCluster,
  shadeByLength,
  shadeByUse,
  shadeByValue,
  type Shading,
} from "./shading.ts";

export interface Strip {
  /** The record of its array, or of the block. */
  readonly address: Address;
  readonly count: number;
  readonly unit: "bucket" | "slot" | "node";
  /** The number of the first place. */
  readonly base?: number;
  firstAt(place: number): Address;
  /** The cell of a node that leads to the next one in its place, where a place can have several. */
  readonly link?: number;
  /** Where a node is, if it is in this strip. */
  placeOf(node: Address): number | undefined;
  shade(): Shading;
  /** What an algorithm calls the item at a place, such as "pivot". */
  markAt?(place: number): string | undefined;
}

/** A block's strips. While its items move to new storage there are two, the old one first. */
type StripReader = (scene: Scene, block: Address) => Strip[];

const countAt = (scene: Scene, cell: Address): number => clamp(scene.read(cell), 0, RECORD_LIMIT);

function placeIn(scene: Scene, address: Address, ownerCell: number, placeCell: number): Strip["placeOf"] {
  return (node) => (scene.read(node + ownerCell) === address ? scene.read(node + placeCell) : undefined);
}

function both(
  scene: Scene,
  block: Address,
  cells: readonly number[],
  read: (address: Address) => Strip,
): Strip[] {
  return cells
    .map((cell) => scene.read(block + cell))
    .filter(Boolean)
    .map(read);
}

const chained: StripReader = (scene, block) =>
  both(scene, block, [CHAINED.oldBuckets, CHAINED.buckets], (address) => {
    const strip: Strip = {
      address,
      count: countAt(scene, address + BUCKETS.count),
      unit: "bucket",
      firstAt: (place) => scene.read(address + BUCKETS.cells + place),
      link: CHAIN_NODE.next,
      placeOf: placeIn(scene, address, CHAIN_NODE.buckets, CHAIN_NODE.bucket),
      shade: () =>
        shadeByLength(CHAIN_LENGTHS.read(scene, scene.read(address + BUCKETS.census), strip.count)),
    };
    return strip;
  });

const probing: StripReader = (scene, block) =>
  both(scene, block, [PROBING.oldBuckets, PROBING.buckets], (address) => {
    const strip: Strip = {
      address,
      count: countAt(scene, address + TABLE.count),
      unit: "bucket",
      firstAt: (place) => scene.read(slotOf(address, place) + SLOT.node),
      link: PROBED_NODE.older,
      placeOf: placeIn(scene, address, PROBED_NODE.buckets, PROBED_NODE.bucket),
      shade: () => shadeByCluster(PLACES_IN_USE.read(scene, scene.read(address + TABLE.census), strip.count)),
    };
    return strip;
  });

/** A tombstone counts as empty here. */
const slotted: StripReader = (scene, block) =>
  both(scene, block, [SLOTTED.oldSlots, SLOTTED.slots], (address) => {
    const placeOf = placeIn(scene, address, SLOT_NODE.slots, SLOT_NODE.slot);
    const strip: Strip = {
      address,
      count: countAt(scene, address + SLOTS.count),
      unit: "bucket",
      firstAt(place) {
        const node = scene.read(address + SLOTS.cells + place);
        return node > 0 && placeOf(node) === place ? node : 0;
      },
      placeOf,
      shade: () => shadeByCluster(placesInUse(strip)),
    };
    return strip;
  });

const array: StripReader = (scene, block) =>
  both(scene, block, [ARRAY.oldStorage, ARRAY.storage], (address) => {
    const isSorting = scene.read(block + SEQUENCE.algorithm) !== 0;
    const strip: Strip = {
      address,
      count: countAt(scene, address + STORAGE.capacity),
      unit: "slot",
      base: address === scene.read(block + ARRAY.storage) ? -scene.read(block + ARRAY.offset) : 0,
      firstAt: (place) => scene.read(itemIn(address, place)),
      placeOf: placeIn(scene, address, ARRAY_NODE.storage, ARRAY_NODE.slot),
      shade: () =>
        isSorting
          ? shadeByValue(strip, (node) => scene.textAt(node + NODE.value))
          : shadeByUse(PLACES_IN_USE.read(scene, scene.read(address + STORAGE.census), strip.count)),
      markAt: (place) => markOf(scene, block, place + (strip.base ?? 0), strip.firstAt(place)),
    };
    return strip;
  });

const ring: StripReader = (scene, block) => {
  const strip: Strip = {
    address: block,
    count: countAt(scene, block + RING.capacity),
    unit: "slot",
    firstAt: (place) => scene.read(ringSlot(block, place)),
    placeOf: (node) => scene.read(node + RING_NODE.slot),
    shade: () => shadeByUse(placesInUse(strip)),
  };
  return [strip];
};

/** Nodes that follow one another by a link. They are walked only when one is asked for. */
function listed(firstCell: number, link: number): StripReader {
  return (scene, block) => {
    const count = countAt(scene, block + BLOCK.size);
    let walked: Address[] | undefined;
    const walk = (): Address[] => {
      const nodes: Address[] = [];
      for (
        let node = scene.read(block + firstCell);
        node && nodes.length < count;
        node = scene.read(node + link)
      )
        nodes.push(node);
      // A sentinel holds no item.
      return nodes.filter((node) => scene.read(node + NODE.value));
    };
    const strip: Strip = {
      address: block,
      count,
      unit: "node",
      firstAt: (place) => (walked ??= walk())[place] ?? 0,
      placeOf(node) {
        // One that is being linked in or out is at its neighbour's place.
        const nodes = (walked ??= walk());
        return (
          [node, scene.read(node + link)].map((each) => nodes.indexOf(each)).find((place) => place >= 0) ??
          count - 1
        );
      },
      shade: () => shadeByValue(strip, (node) => scene.textAt(node + NODE.value)),
    };
    return [strip];
  };
}

export const STRIP_READERS = new Map<number, StripReader>([
  [Kind.chainedTable, chained],
  [Kind.probingTable, probing],
  [Kind.slotTable, slotted],
  [Kind.array, array],
  [Kind.ringCache, ring],
  [Kind.linkedList, listed(LINKED.first, LINKED_NODE.next)],
  [Kind.costCache, listed(COST_CACHE.newest, COST_NODE.older)],
]);

/** The node that a step is about, and the one that it is compared or swapped with. */
export function nodesOf(step: Step | undefined): Address[] {
  const node = fieldOf(step, "node");
  return node ? [node, step && "other" in step ? step.other : 0].filter(Boolean) : [];
}

/** The place in a strip at which a step acts, if it does. */
export function actionIn(strip: Strip, isOld: boolean, step: Step | undefined): number | undefined {
  if (!step) return undefined;
  if (isOld) return "from" in step ? step.from : undefined;
  if ("slot" in step) return step.slot;
  const places = nodesOf(step).map((node) => strip.placeOf(node));
  // The pivot stays where it is, so the window follows the item that is held against it.
  if (places.length > 0)
    return places.find((place) => place !== undefined && strip.markAt?.(place) !== "pivot") ?? places[0];
  return "bucket" in step ? step.bucket : step.kind === "home" ? step.home : undefined;
}

/** At most `limit` of a place's nodes. */
export function nodesAt(strip: Strip, place: number, scene: Scene, limit: number): Address[] {
  const nodes: Address[] = [];
  for (
    let node = strip.firstAt(place);
    node && nodes.length < limit;
    node = strip.link ? scene.read(node + strip.link) : 0
  )
    nodes.push(node);
  return nodes;
}
