// The sentences and pseudocode of a doubly linked list.
import type { Address } from "../../lib/trace/cells.ts";
import { LINKED, Link, Wiring } from "../../lib/trace/linked-cells.ts";
import { listing } from "./listing.ts";
import type { Ordering } from "./orderings.ts";
import { capitalise, type Narrators, type Voice } from "./voice.ts";

const INSERT = listing("insert a node between A and B:", {
  allocate: "allocate the node",
  next: "node.next = B",
  previous: "node.previous = A",
  fromBefore: "A.next = node",
  fromAfter: "B.previous = node",
});

const REMOVE = listing("take out the node between A and B:", {
  previous: "B.previous = A",
  next: "A.next = B",
  free: "free the node, unless it is only moving",
});

const CLEAR = listing("clear():", {
  each: "for each node, from the first:",
  free: "  free it",
});

function nameOf(block: Address, node: Address, voice: Voice): string {
  if (!node) return "nothing";
  return node === voice.scene.read(block + LINKED.sentinel) ? "the sentinel" : voice.item(node);
}

export const LINKED_ORDER: Ordering = {
  whyHere: () =>
    "The nodes of a list lie anywhere in memory. The only way to one is by the link from its neighbour.",
  whyCopied: "It gets a node of its own, linked in at the end.",
};

export const LINKED_NARRATORS: Narrators<"newNode" | "setLink" | "freeNode"> = {
  newNode({ block, node, previous, next }, voice) {
    const [before, after] = [previous, next].map((each) => nameOf(block, each, voice));
    const place =
      previous === next
        ? "It will be the only one."
        : !previous
          ? `It is to go before ${after}.`
          : !next
            ? `It is to go after ${before}.`
            : `It is to go between ${before} and ${after}.`;
    return {
      title: `Allocate a node for ${voice.item(node)}`,
      reason: `${place} Four links will be set, and no other item has to move.`,
      line: INSERT.allocate,
    };
  },

  setLink({ block, node, link, target, wiring, loose }, voice) {
    const isNext = link === Link.next;
    const owner = node
      ? `The ${isNext ? "next" : "previous"} link of ${nameOf(block, node, voice)}`
      : `The list's ${isNext ? "first" : "last"}`;
    const title = `${owner} now leads to ${nameOf(block, target, voice)}`;
    const [moving, way] = [voice.item(loose), isNext ? "forward" : "backward"];
    if (wiring === Wiring.fromLoose)
      return {
        title,
        reason:
          "The node takes hold of its neighbours first. Nothing leads to it yet, so a walk would not meet it.",
        line: isNext ? INSERT.next : INSERT.previous,
      };
    if (wiring === Wiring.toLoose)
      return {
        title,
        reason: isNext
          ? `A walk forward now passes through ${moving}.`
          : `A walk backward does too, so ${moving} is in the list.`,
        line: isNext ? INSERT.fromBefore : INSERT.fromAfter,
      };
    return {
      title,
      reason: `${capitalise(`a walk ${way}`)} now passes ${moving} by.`,
      line: isNext ? REMOVE.next : REMOVE.previous,
    };
  },

  freeNode: ({ block, node, clearing }, voice) => ({
    title: `Free the node of ${voice.item(node)}`,
    reason: `${clearing ? "Each node was allocated by itself, so each is freed by itself." : "Nothing leads to it any more, and no other item has moved."} Size is now ${voice.size(block)}.`,
    line: clearing ? CLEAR.free : REMOVE.free,
  }),
};
