// The sentences and pseudocode for the items of an array.
import { ARRAY, ARRAY_NODE, STORAGE, Shift } from "../../lib/trace/array-cells.ts";
import type { Address } from "../../lib/trace/cells.ts";
import { listing } from "./listing.ts";
import type { Ordering } from "./orderings.ts";
import { plural, type Narrators, type Voice } from "./voice.ts";

const INSERT = listing("insert(index, item), after any detach:", {
  room: "if no slot is free: take new storage,",
  slide: "  or in a QList, slide to the free end",
  front: "at a QList's front: use the free slot there",
  shift: "else shift any later items towards the end",
  put: "put the item into its slot",
});

const REMOVE = listing("remove(index), after any detach:", {
  drop: "destroy the item",
  front: "at a QList's front: just start one slot later",
  shift: "else shift each later item into the gap",
});

const MOVE = listing("move(from, to), after any detach:", {
  lift: "take the item out",
  shift: "shift each item in between by one",
  land: "put it into the gap",
});

const REACH = listing("at(index):", {
  check: "check that 0 ≤ index < size",
  reach: "the item is at start + index × its size",
});

export function indexOf(block: Address, node: Address, voice: Voice): number {
  return voice.scene.read(node + ARRAY_NODE.slot) - voice.scene.read(block + ARRAY.offset);
}

function capacityOf(block: Address, voice: Voice): number {
  return voice.scene.read(voice.scene.read(block + ARRAY.storage) + STORAGE.capacity);
}

export const ARRAY_ORDER: Ordering = {
  whyHere: (node, voice, block) =>
    `It is at index ${indexOf(block, node, voice)}. In an array the next item is simply in the next slot.`,
  whyCopied: "It keeps its index.",
};

export const ARRAY_NARRATORS: Narrators<
  "reachItem" | "putItem" | "dropItem" | "shiftItem" | "mustSlide" | "liftItem" | "landItem"
> = {
  reachItem: ({ node, index }, voice) => ({
    title: `The item at index ${index} is ${voice.item(node)}`,
    reason: "The items lie side by side, so one sum gives its address. No other item is looked at.",
    line: REACH.reach,
  }),

  putItem({ block, node, index, atFront }, voice) {
    const [size, offset] = [voice.size(block), voice.scene.read(block + ARRAY.offset)];
    if (atFront)
      return {
        title: `Put ${voice.item(node)} into the free slot in front`,
        reason: `The list now starts one slot earlier. Every index goes up by one, and no item moves. Still free in front: ${offset}.`,
        line: INSERT.front,
      };
    const why =
      index === size - 1 ? "The slot was spare, so nothing has to move." : "The gap for it is open.";
    return {
      title: `Put ${voice.item(node)} at index ${index}`,
      reason: `${why} In use now: ${size} of ${plural(capacityOf(block, voice), "slot")}.`,
      line: INSERT.put,
    };
  },

  dropItem: ({ block, node, atFront }, voice) => ({
    title: `Remove ${voice.item(node)} from ${atFront ? "the front" : `index ${indexOf(block, node, voice)}`}`,
    reason: atFront
      ? "The list now starts one slot later. Every index goes down by one, and no item moves."
      : `Size is now ${voice.size(block)}. A removal gives no memory back: the capacity stays ${capacityOf(block, voice)}.`,
    line: atFront ? REMOVE.front : REMOVE.drop,
  }),

  shiftItem({ block, node, from, reason }, voice) {
    const distance = voice.scene.read(node + ARRAY_NODE.slot) - from;
    const index = indexOf(block, node, voice);
    const title = `Shift ${voice.item(node)} from index ${index - distance} to ${index}`;
    switch (reason) {
      case Shift.slide:
        return {
          title: `Slide ${voice.item(node)} by ${plural(Math.abs(distance), "slot")} towards the ${distance < 0 ? "front" : "end"}`,
          reason: "All items slide within the same storage, so nothing is allocated.",
          line: INSERT.slide,
        };
      case Shift.openGap:
        return {
          title,
          reason:
            "An array has no room between its items. Each one behind the new item has to move, the last first.",
          line: INSERT.shift,
        };
      case Shift.closeGap:
        return {
          title,
          reason:
            "An array may have no gaps. Each item behind the removed one has to move towards the front.",
          line: REMOVE.shift,
        };
      default:
        return { title, reason: "It makes way for the item that was taken out.", line: MOVE.shift };
    }
  },

  mustSlide: ({ block, atFront, from, to }, voice) => ({
    title: `No room ${atFront ? "in front" : "at the end"}, but enough at the other end: slide`,
    reason: `Only ${voice.size(block)} of ${capacityOf(block, voice)} slots are in use, so new storage would be a waste. The free slots in front go from ${from} to ${to}.`,
    line: INSERT.slide,
  }),

  liftItem: ({ block, node }, voice) => ({
    title: `Take ${voice.item(node)} out of index ${indexOf(block, node, voice)}`,
    reason: "It waits outside while the items in between make way.",
    line: MOVE.lift,
  }),

  landItem: ({ block, node }, voice) => ({
    title: `Put ${voice.item(node)} down at index ${indexOf(block, node, voice)}`,
    reason: "The gap has arrived where the item is to go.",
    line: MOVE.land,
  }),
};
