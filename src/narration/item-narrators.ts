// The sentences for walking over items and changing their values, which is the same in every structure.
import { BLOCK, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { itemAt } from "../timeline/scene.ts";
import { listing } from "./listing.ts";
import { orderingOf } from "./orderings.ts";
import type { Narrators, Voice } from "./voice.ts";

const WALK = listing("walk the items in the container's own order:", {
  next: "go to the next item, or the one before",
  use: "  read it",
  compare: "  or compare it with another value",
  end: "after the last item comes the end",
});

const END = listing("first(), last():", {
  check: "check that there is an item",
  read: "go straight to that end",
});

const WRITE = listing("write to an item that exists:", {
  find: "reach it by key, index, iterator or reference",
  overwrite: "replace the value in place",
  change: "or change the stored object itself",
});

function sharedWarning(block: Address, voice: Voice): string | undefined {
  const ref = voice.scene.read(block + BLOCK.ref);
  return ref > 1
    ? `A write through an iterator or reference never detaches. The block has ref ${ref}, so every owner sees the change.`
    : undefined;
}

/** The item that a Java-style iterator has just passed on its way to `node`, or 0. */
function jumpedOver(pointer: Address, node: Address, { method, playhead }: Voice): Address {
  if (/^(previous|findPrevious)$/.test(method)) return node;
  return /^(next|findNext)$/.test(method) ? playhead.oneStepBack((scene) => itemAt(scene, pointer)) : 0;
}

export const ITEM_NARRATORS: Narrators<
  "visit" | "reachEnd" | "compareValue" | "compareNext" | "overwrite" | "changed" | "point"
> = {
  visit: ({ block, node }, voice) => ({
    title: `${voice.method}() ${/^(advance|plus)$/.test(voice.method) ? "passes" : "reads"} ${voice.item(node)}`,
    reason: orderingOf(block, voice).whyHere(node, voice, block),
    line: WALK.use,
  }),

  reachEnd: ({ node, last }, voice) => ({
    title: `The ${last ? "last" : "first"} item is ${voice.item(node)}`,
    reason: "The block knows where both of its ends are, so no other item is looked at.",
    line: END.read,
  }),

  compareValue: ({ node, value, equal }, voice) =>
    voice.hasKey(node)
      ? {
          title: `The value of ${voice.key(node)} is ${voice.value(node)}${equal ? ": a match" : `, not ${voice.label(value)}`}`,
          reason: `Only keys can be looked up, so ${voice.method}() has to compare the values one by one.`,
          line: WALK.compare,
        }
      : {
          title: `Compare ${voice.item(node)} with ${voice.label(value)}: ${equal ? "equal" : "not equal"}`,
          reason: `${voice.method}() compares the items one by one.`,
          line: WALK.compare,
        },

  compareNext: ({ block, node, key, equal }, voice) => ({
    title: equal
      ? `The next node has the key ${voice.label(key)} too`
      : `The next node has another key, ${voice.key(node)}`,
    reason: equal
      ? `Equal keys follow one another, newest first. This one has the value ${voice.value(node)}.`
      : `Equal keys follow one another, so there is no further ${voice.label(key)}.`,
    line: orderingOf(block, voice).equalKeys ?? WALK.next,
  }),

  overwrite: ({ block, node, old }, voice) => ({
    title: voice.hasKey(node)
      ? `Change the value of ${voice.key(node)} from ${voice.label(old)} to ${voice.value(node)}`
      : `Write ${voice.item(node)} over ${voice.label(old)}`,
    reason:
      sharedWarning(block, voice) ??
      `${voice.hasKey(node) ? "The key has a node already, so none is added" : "The item is replaced where it lies"}: size stays ${voice.size(block)}.`,
    line: WRITE.overwrite,
  }),

  changed: ({ block, node, old }, voice) => ({
    title: `The ${voice.hasKey(node) ? `value of ${voice.key(node)}` : "item"} is now ${voice.value(node)}`,
    reason:
      sharedWarning(block, voice) ??
      `It was ${voice.label(old)}. The snippet changed the stored object itself, through a reference.`,
    line: WRITE.change,
  }),

  point({ pointer, block, node }, voice) {
    const name = voice.Pointer(pointer);
    const between = voice.scene.read(pointer + POINTER.style) === PointerStyle.between;
    const jumped = between && jumpedOver(pointer, node, voice);
    if (jumped)
      return {
        title: `${name} jumps ${jumped === node ? "back " : ""}over ${voice.item(jumped)}`,
        reason: `A Java-style iterator stands between items. It is now ${node ? `before ${voice.item(node)}` : "after the last one"}.`,
        line: WALK.next,
      };
    if (!node)
      return {
        title: `${name} reaches the end`,
        reason: "The end is the place after the last item. There is nothing to read there.",
        line: WALK.end,
      };
    return {
      title: `${name} ${between ? "now stands before" : "moves to"} ${voice.item(node)}`,
      reason: orderingOf(block, voice).whyHere(node, voice, block),
      line: WALK.next,
    };
  },
};
