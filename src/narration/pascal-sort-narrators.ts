// The sentences and pseudocode of TList's and TArrayList's quicksorts.
import { ARRAY_NODE } from "../../lib/trace/array-cells.ts";
import type { Address } from "../../lib/trace/cells.ts";
import { Link, Wiring } from "../../lib/trace/linked-cells.ts";
import { Algorithm, SEQUENCE } from "../../lib/trace/sequence-cells.ts";
import { listing } from "./listing.ts";
import { plural, type Narrators, type Voice } from "./voice.ts";

const ARRAY_SORT = listing("sort(part), if it has two items or more:", {
  pivot: "pivot = the part's last item",
  compare: "for each other item, from the left:",
  move: "  if item < pivot: swap it into the lesser part",
  settle: "swap the pivot to just after the lesser part",
  recurse: "sort the parts on both sides of the pivot",
});

const LIST_SORT = listing("sort(part), if it has two nodes or more:", {
  pivot: "pivot = the part's first node",
  compare: "for each later node: is it < pivot?",
  move: "  relink it to the front of less, or of rest",
  settle: "the order is now less, pivot, rest",
  recurse: "sort less, then rest",
});

function linesOf(algorithm: number): typeof LIST_SORT {
  return algorithm === Algorithm.pascalListSort ? LIST_SORT : ARRAY_SORT;
}

function running(block: Address, voice: Voice): typeof LIST_SORT {
  return linesOf(voice.scene.read(block + SEQUENCE.algorithm));
}

/** Told only while a sort is running, since the last two kinds of step also occur outside one. */
export const PASCAL_SORT_NARRATORS: Narrators<
  | "beginAlgorithm"
  | "endAlgorithm"
  | "choosePart"
  | "choosePivot"
  | "compareItems"
  | "settlePivot"
  | "swapItems"
  | "setLink"
> = {
  beginAlgorithm: ({ block, algorithm }, voice) => ({
    title: `Sort ${plural(voice.size(block), "item")} by quicksort`,
    reason:
      linesOf(algorithm) === LIST_SORT
        ? "A TList is sorted by relinking its nodes. No value is copied, so iterators follow their items."
        : "A TArrayList is sorted by swapping its items. An iterator is an index, so it stays where it is.",
    line: linesOf(algorithm).pivot,
  }),

  endAlgorithm: ({ algorithm, result, failed }) => ({
    title: failed ? "The sort is broken off" : `All ${plural(result, "item")} are in order`,
    reason: failed
      ? "A comparison threw an error. Every item is still there, in the order reached so far."
      : "No part of two items or more is left. Equal items may have changed places: this sort is not stable.",
    line: linesOf(algorithm).recurse,
  }),

  choosePart({ block }, voice) {
    const [from, to] = [SEQUENCE.partFrom, SEQUENCE.partTo].map((cell) => voice.scene.read(block + cell));
    const isWhole = to - from === voice.size(block);
    return {
      title: `Divide the ${plural(to - from, "item")} from index ${from} to ${to - 1}`,
      reason: isWhole
        ? "The first part is the whole container. One item, the pivot, will split it in two."
        : "They lie on one side of an earlier pivot, so they need sorting only among themselves.",
      line: isWhole ? running(block, voice).pivot : running(block, voice).recurse,
    };
  },

  choosePivot: ({ block, node }, voice) => ({
    title: `The pivot is ${voice.value(node)}`,
    reason: `It is simply the part's ${running(block, voice) === LIST_SORT ? "first node" : "last item"}. On sorted input that is the worst choice: one side stays empty.`,
    line: running(block, voice).pivot,
  }),

  compareItems({ block, node, other, less }, voice) {
    const lines = running(block, voice);
    const [low, high] = [SEQUENCE.low, SEQUENCE.high].map((cell) => voice.scene.read(block + cell));
    const joins =
      low === high
        ? "It borders on the lesser part, so it joins without a swap."
        : "It is swapped into the lesser part.";
    const inArray = less ? joins : "It stays where it is, and will end up after the pivot.";
    const inList = `It belongs at the front of ${less ? "the lesser nodes, before" : "the rest, right after"} the pivot.`;
    return {
      title: `${voice.value(node)} is ${less ? "less" : "not less"} than the pivot ${voice.value(other)}`,
      reason: lines === LIST_SORT ? inList : inArray,
      line: lines.compare,
    };
  },

  swapItems({ block, node, other }, voice) {
    const isPivot = node === voice.scene.read(block + SEQUENCE.pivot);
    const index = voice.scene.read(node + ARRAY_NODE.slot);
    return {
      title: `Swap ${voice.value(node)} with ${voice.value(other)}`,
      reason: isPivot
        ? `The scan is over. The pivot goes to index ${index}, the first after the lesser part.`
        : `Index ${index} was the first after the lesser part, which now grows by one.`,
      line: isPivot ? ARRAY_SORT.settle : ARRAY_SORT.move,
    };
  },

  setLink({ node, link, target, wiring, loose }, voice) {
    const isNext = link === Link.next;
    const owner = node
      ? `The ${isNext ? "next" : "previous"} link of ${voice.value(node)}`
      : `The list's ${isNext ? "first" : "last"} link`;
    const moving = voice.value(loose);
    return {
      title: `${owner} now leads ${target ? `to ${voice.value(target)}` : "nowhere"}`,
      reason:
        wiring === Wiring.pastLoose
          ? `${moving} leaves its place, so the links on both sides pass it by.`
          : `${moving} is linked in at the front of its side of the pivot. The node itself stays where it is in memory.`,
      line: LIST_SORT.move,
    };
  },

  settlePivot: ({ block, node }, voice) => ({
    title: `The pivot ${voice.value(node)} is in its final place`,
    reason: "All of the part before it is less, and nothing after it is. Each side is sorted by itself.",
    line: running(block, voice).settle,
  }),
};
