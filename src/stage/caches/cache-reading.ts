// Reads the caches from the scene. Each figure and walk has a bound, which holds even if the record has been tampered with.
import { COST_CACHE, COST_NODE, RING, RING_NODE, slotOfIndex } from "../../../lib/trace/cache-cells.ts";
import { BLOCK, type Address, type Label } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { clamp } from "../geometry.ts";

const MOST_SLOTS = 2 ** 25;
/** No run within the limit on steps makes more. */
const MOST_ENTRIES = 2 ** 20;

/** The cost or index that a label stands for. */
export function figureOf(scene: Scene, label: Label): number {
  const figure = Number(scene.text(label));
  return Number.isSafeInteger(figure) ? figure : 0;
}

export function costOf(scene: Scene, entry: Address): number {
  return figureOf(scene, scene.read(entry + COST_NODE.cost));
}

export interface Budget {
  readonly size: number;
  readonly total: number;
  readonly max: number;
}

export function budgetOf(scene: Scene, block: Address): Budget {
  return {
    size: clamp(scene.read(block + BLOCK.size), 0, MOST_ENTRIES),
    total: figureOf(scene, scene.read(block + COST_CACHE.totalCost)),
    max: figureOf(scene, scene.read(block + COST_CACHE.maxCost)),
  };
}

/** A QCache's entries, from the most recently used. */
export function entriesOf(scene: Scene, block: Address): Address[] {
  const { size } = budgetOf(scene, block);
  const entries: Address[] = [];
  let entry = scene.read(block + COST_CACHE.newest);
  for (; entry && entries.length < size; entry = scene.read(entry + COST_NODE.older)) entries.push(entry);
  return entries;
}

/** The indexes that a QContiguousCache holds, and the slot of the first. */
export interface Span {
  readonly capacity: number;
  readonly size: number;
  readonly start: number;
  readonly first: number;
  readonly last: number;
}

export function spanOf(scene: Scene, block: Address): Span {
  const capacity = clamp(scene.read(block + RING.capacity), 0, MOST_SLOTS);
  const size = clamp(scene.read(block + BLOCK.size), 0, capacity);
  const first = figureOf(scene, scene.read(block + RING.firstIndex));
  const start = slotOfIndex(scene.read(block + RING.start), capacity);
  return { capacity, size, start, first, last: first + size - 1 };
}

export function slotOf(scene: Scene, node: Address): number {
  return scene.read(node + RING_NODE.slot);
}

export function indexInSlot({ first, start, capacity }: Span, slot: number): number {
  return first + slotOfIndex(slot - start, capacity);
}
