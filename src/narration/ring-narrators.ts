// The sentences and pseudocode for a QContiguousCache.
import { RingEnd } from "../../lib/trace/cache-cells.ts";
import type { Address } from "../../lib/trace/cells.ts";
import { figureOf, indexInSlot, slotOf, spanOf, type Span } from "../stage/caches/cache-reading.ts";
import { signed } from "../timeline/signed.ts";
import { listing } from "./listing.ts";
import type { Ordering } from "./orderings.ts";
import { plural, type Narrators, type Voice } from "./voice.ts";

const ADD = listing("append(value), prepend(value):", {
  none: "if the capacity is 0: do nothing",
  index: "index = lastIndex + 1, or firstIndex − 1",
  full: "if full: the item at the other end must go",
  put: "write the value to slot index mod capacity",
});

const INSERT = listing("insert(index, value), entry(index):", {
  held: "if index is held: use slot index mod capacity",
  beside: "if it is next to an end: append or prepend",
  far: "else it would leave a gap:",
  empty: "  drop every item",
  put: "  start again, at slot index mod capacity",
});

const READ = listing("at(index), first(), last():", {
  slot: "slot = index mod capacity",
  use: "use the item in that slot",
});

const REMOVE = listing("removing from a ring:", {
  first: "the first: free its slot; firstIndex + 1",
  last: "the last: free its slot; lastIndex − 1",
  clear: "clear(): free every slot; firstIndex = 0",
});

const RESIZE = listing("setCapacity(n), after any detach:", {
  allocate: "allocate a ring of n slots",
  copy: "copy the last n items, each to index mod n",
  free: "free the old ring",
});

const NORMALIZE = listing("normalizeIndexes():", { renumber: "firstIndex = the first item's slot" });

function indexOf(block: Address, node: Address, voice: Voice): number {
  return indexInSlot(spanOf(voice.scene, block), slotOf(voice.scene, node));
}

function sum(block: Address, node: Address, voice: Voice): string {
  const { capacity } = spanOf(voice.scene, block);
  return `${signed(indexOf(block, node, voice))} mod ${capacity} = ${slotOf(voice.scene, node)}`;
}

function held({ size, first, last }: Span): string {
  if (size === 0) return "no index";
  return size === 1 ? `only index ${signed(first)}` : `the indexes ${signed(first)} to ${signed(last)}`;
}

export const RING_ORDER: Ordering = {
  whyHere: () => "A reference stays with its slot, until that item is overwritten or removed.",
  whyPlaced: (block, node, voice) =>
    `It keeps its index, but the capacity is another, so its slot is worked out again: ${sum(block, node, voice)}.`,
};

export const RING_NARRATORS: Narrators<
  | "reachSlot"
  | "ringIsFull"
  | "putInRing"
  | "dropFromRing"
  | "mustRestartRing"
  | "emptyRing"
  | "renumberRing"
  | "mustResizeRing"
  | "ringHasNoSlots"
> = {
  reachSlot: ({ block, node }, voice) => ({
    title: `Index ${signed(indexOf(block, node, voice))} is in slot ${slotOf(voice.scene, node)}: ${voice.value(node)}`,
    reason: `${sum(block, node, voice)}. One division finds any item, so nothing is searched.`,
    line: voice.method === "insert" || voice.method === "entry" ? INSERT.held : READ.slot,
  }),

  ringIsFull({ block, node, end }, voice) {
    const { capacity, first, last } = spanOf(voice.scene, block);
    const [index, other] = end === RingEnd.first ? [first - 1, "last"] : [last + 1, "first"];
    return {
      title: `The ring is full, so ${voice.value(node)} must go`,
      reason: `The new index ${signed(index)} belongs in slot ${slotOf(voice.scene, node)}, as ${signed(index)} mod ${capacity} = ${slotOf(voice.scene, node)}. The ${other} item is there, and the ring never grows by itself.`,
      line: ADD.full,
    };
  },

  putInRing({ block, node, replaced }, voice) {
    const span = spanOf(voice.scene, block);
    const { run, position } = voice.playhead;
    const [slot, index] = [slotOf(voice.scene, node), signed(indexOf(block, node, voice))];
    const after =
      span.first < 0 ? "Below 0 no index can be used, until normalizeIndexes()." : "No item moves.";
    const byIndex = run.stepAt(position - 1)?.kind === "emptyRing" ? INSERT.put : INSERT.beside;
    return {
      title: replaced
        ? `${voice.value(node)} overwrites ${voice.value(replaced)} in slot ${slot}`
        : `Put ${voice.value(node)} into slot ${slot}`,
      reason: `Its index is ${index}, and ${sum(block, node, voice)}. The cache now holds ${held(span)}. ${after}`,
      line: voice.method === "insert" || voice.method === "entry" ? byIndex : ADD.put,
    };
  },

  dropFromRing: ({ block, node, end }, voice) => ({
    title: `Remove the ${end === RingEnd.first ? "first" : "last"} item, ${voice.value(node)}`,
    reason: `Slot ${slotOf(voice.scene, node)} is free again. No item moves or changes its index: the cache now holds ${held(spanOf(voice.scene, block))}.`,
    line: end === RingEnd.first ? REMOVE.first : REMOVE.last,
  }),

  mustRestartRing({ block, index }, voice) {
    const span = spanOf(voice.scene, block);
    return {
      title: `Index ${voice.label(index)} is next to neither end`,
      reason: `The cache holds ${held(span)}, and could go on with ${signed(span.last + 1)}. Its indexes may have no gap, so it has to start again.`,
      line: INSERT.far,
    };
  },

  emptyRing({ block, size }, voice) {
    const { capacity, first } = spanOf(voice.scene, block);
    return {
      title:
        size > 0
          ? `Drop ${plural(size, "item")}, and start again at index ${first}`
          : `Start again at index ${first}`,
      reason: `The ring keeps its ${plural(capacity, "slot")}, and all are free. The next item gets the index ${first}.`,
      line: voice.method === "clear" ? REMOVE.clear : INSERT.empty,
    };
  },

  renumberRing({ block, old }, voice) {
    const { first } = spanOf(voice.scene, block);
    const was = figureOf(voice.scene, old);
    return {
      title: was === first ? `firstIndex stays ${first}` : `firstIndex goes from ${signed(was)} to ${first}`,
      reason: `The first item's slot is ${first}, and that is its index from now on. Every index still leads to the same slot, so no item moves.`,
      line: NORMALIZE.renumber,
    };
  },

  mustResizeRing({ block, capacity }, voice) {
    const { capacity: had, size } = spanOf(voice.scene, block);
    const kept =
      size > capacity
        ? `There is room for only the last ${capacity} of its ${plural(size, "item")}.`
        : "No item is lost.";
    return {
      title: `The capacity goes from ${had} to ${capacity}, which takes a new ring`,
      reason: `A slot is an index mod the capacity, so this ring cannot simply be stretched or cut. ${kept}`,
      line: RESIZE.allocate,
    };
  },

  ringHasNoSlots: (_, voice) => ({
    title: `${voice.method}() does nothing: the capacity is 0`,
    reason: "The ring has no slot, and never grows by itself. Give it some with setCapacity().",
    line: ADD.none,
  }),
};
