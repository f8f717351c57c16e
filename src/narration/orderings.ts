import { ENTITY, type Address } from "../../lib/trace/cells.ts";
import { byKind } from "../stage/by-kind.ts";
import { ARRAY_ORDER } from "./array-narrators.ts";
import { COST_ORDER } from "./cache-narrators.ts";
import { CHAINED_ORDER } from "./chained-narrators.ts";
import { LINKED_ORDER } from "./linked-narrators.ts";
import type { Line } from "./listing.ts";
import { PROBING_ORDER } from "./probing-narrators.ts";
import { RING_ORDER } from "./ring-narrators.ts";
import { SLOT_ORDER } from "./slot-narrators.ts";
import { TREE_ORDER } from "./tree-narrators.ts";
import type { Voice } from "./voice.ts";

/** What a structure adds to the sentences that all of them share. */
export interface Ordering {
  /** Why a walk comes to this node now. */
  whyHere(node: Address, voice: Voice, block: Address): string;
  /** What becomes of an item in a detach, where the structure neither hashes nor compares. */
  readonly whyCopied?: string;
  /** Why a copied node has another place than its original. */
  whyPlaced?(block: Address, node: Address, voice: Voice): string;
  /** The line of its pseudocode that goes through the items with one key. */
  readonly equalKeys?: Line;
}

const ORDERINGS = byKind<Ordering | undefined>({
  array: ARRAY_ORDER,
  linkedList: LINKED_ORDER,
  chainedTable: CHAINED_ORDER,
  probingTable: PROBING_ORDER,
  tree: TREE_ORDER,
  costCache: COST_ORDER,
  ringCache: RING_ORDER,
  slotTable: SLOT_ORDER,
  // It has no nodes to walk.
  stream: undefined,
});

export function orderingOf(block: Address, voice: Voice): Ordering {
  return ORDERINGS.get(voice.scene.read(block + ENTITY.kind)) ?? CHAINED_ORDER;
}
