// How long a hash's chains are, or how many probes its keys take.
import { BLOCK, ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { PROBED_NODE, PROBING, TABLE } from "../../lib/trace/probing-cells.ts";
import { SLOTS, SLOTTED, SLOT_NODE } from "../../lib/trace/textbook-cells.ts";
import { nodeIn } from "../stage/probing/probing-reading.ts";
import type { Scene } from "../timeline/scene.ts";

export interface Lengths {
  readonly of: "chains" | "probes";
  /** How many chains or keys there are of each length, from 1. The last counts all longer ones too. */
  readonly counts: readonly number[];
  readonly mean: number;
  readonly longest: number;
}

export const LENGTHS_SHOWN = 8;

function* chainLengths(scene: Scene, block: Address): Generator<number, void> {
  const [array, size] = [CHAINED.buckets, BLOCK.size].map((cell) => scene.read(block + cell));
  for (let bucket = array ? scene.read(array + BUCKETS.count) - 1 : -1; bucket >= 0; bucket--) {
    let length = 0;
    for (
      let node = scene.read(array + BUCKETS.cells + bucket);
      node && length < size;
      node = scene.read(node + CHAIN_NODE.next)
    )
      length++;
    if (length > 0) yield length;
  }
}

function* probeLengths(scene: Scene, block: Address): Generator<number, void> {
  const table = scene.read(block + PROBING.buckets);
  const count = scene.read(table + TABLE.count);
  for (let bucket = 0; bucket < count; bucket++) {
    const node = nodeIn(scene, table, bucket);
    if (node) yield ((bucket - scene.read(node + PROBED_NODE.home) + count) % count) + 1;
  }
}

function* slotProbes(scene: Scene, block: Address): Generator<number, void> {
  const slots = scene.read(block + SLOTTED.slots);
  for (let slot = slots ? scene.read(slots + SLOTS.count) - 1 : -1; slot >= 0; slot--) {
    const node = scene.read(slots + SLOTS.cells + slot);
    if (node > 0) yield scene.read(node + SLOT_NODE.probes);
  }
}

const READERS = new Map<number, [Lengths["of"], (scene: Scene, block: Address) => Iterable<number>]>([
  [Kind.chainedTable, ["chains", chainLengths]],
  [Kind.probingTable, ["probes", probeLengths]],
  [Kind.slotTable, ["probes", slotProbes]],
]);

/** Nothing for a block that is no hash, or is empty. */
export function lengthsOf(scene: Scene, block: Address): Lengths | undefined {
  const [of, read] = (block && READERS.get(scene.read(block + ENTITY.kind))) || [];
  if (!of || !read) return undefined;
  const counts = Array<number>(LENGTHS_SHOWN).fill(0);
  let [sum, number, longest] = [0, 0, 0];
  for (const length of read(scene, block)) {
    counts[Math.min(LENGTHS_SHOWN, length) - 1]++;
    [sum, number, longest] = [sum + length, number + 1, Math.max(longest, length)];
  }
  return number > 0 ? { of, counts, mean: sum / number, longest } : undefined;
}

/** How many buckets `lengthsOf` goes through. */
export function bucketCountOf(scene: Scene, block: Address): number {
  const kind = block && scene.read(block + ENTITY.kind);
  if (kind === Kind.chainedTable) return scene.read(scene.read(block + CHAINED.buckets) + BUCKETS.count);
  return kind === Kind.probingTable ? scene.read(scene.read(block + PROBING.buckets) + TABLE.count) : 0;
}
