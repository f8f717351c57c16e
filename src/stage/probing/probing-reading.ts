// Reads a probing table from the scene.
import type { Address } from "../../../lib/trace/cells.ts";
import {
  PROBED_NODE,
  SLOT,
  SPAN_SIZE,
  TABLE,
  allocationOf,
  slotOf,
} from "../../../lib/trace/probing-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";

/** A node and the older values of its key. `limit` ends the list even if the record has been tampered with. */
export function valuesFrom(scene: Scene, newest: Address, limit: number): Address[] {
  const nodes: Address[] = [];
  for (let node = newest; node && nodes.length < limit; node = scene.read(node + PROBED_NODE.older))
    nodes.push(node);
  return nodes;
}

export function nodeIn(scene: Scene, table: Address, bucket: number): Address {
  return scene.read(slotOf(table, bucket) + SLOT.node);
}

export function offsetIn(scene: Scene, table: Address, bucket: number): number {
  return scene.read(slotOf(table, bucket) + SLOT.offset);
}

/** How many entries a span has allocated. */
export function allocatedIn(scene: Scene, table: Address, span: number): number {
  return clamp(scene.read(allocationOf(table, scene.read(table + TABLE.count), span)), 0, SPAN_SIZE);
}

/** The bucket that a step works in, and the home from which the probes lead there. */
export interface Probe {
  readonly home: number;
  readonly bucket: number;
}

export function probeIn(step: Step | undefined, scene: Scene): Probe | undefined {
  const bucketOf = (node: Address): number => scene.read(node + PROBED_NODE.bucket);
  switch (step?.kind) {
    case "home":
      return { home: step.home, bucket: step.home };
    case "wrap":
      return { home: step.home, bucket: 0 };
    case "freeBucket":
      return step;
    case "growSpan":
    case "closeHole":
      return { home: step.bucket, bucket: step.bucket };
    case "openHole":
    case "dropValue":
    case "addValue":
      return { home: bucketOf(step.node), bucket: bucketOf(step.node) };
    case "probe":
      return { home: step.home, bucket: bucketOf(step.node) };
    case "place":
    case "reinsert":
    case "shiftBack":
    case "stay":
      return { home: scene.read(step.node + PROBED_NODE.home), bucket: bucketOf(step.node) };
    default:
      return undefined;
  }
}
