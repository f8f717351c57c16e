// The sentences for the steps of sorts and searches.
import type { Address } from "../../lib/trace/cells.ts";
import { Algorithm, HEAP, HEAP_NODE, Part, SEQUENCE } from "../../lib/trace/sequence-cells.ts";
import {
  ALGORITHM_TEXTS,
  BISECT,
  HEAP_SORT,
  MERGE_SORT,
  OTHER_ALGORITHM,
  QUICKSORT,
} from "./algorithm-texts.ts";
import { indexOf } from "./array-narrators.ts";
import { listing } from "./listing.ts";
import { plural, type Narration, type Narrators, type Voice } from "./voice.ts";

const SWAP = listing("swapItemsAt(i, j), after any detach:", { swap: "exchange the two items" });

type Marks = Record<"algorithm" | "from" | "to" | "partFrom" | "partTo" | "split" | "pivot" | "low", number>;

function marksOf(block: Address, voice: Voice): Marks {
  const names = ["algorithm", "from", "to", "partFrom", "partTo", "split", "pivot", "low"] as const;
  return Object.fromEntries(names.map((name) => [name, voice.scene.read(block + SEQUENCE[name])])) as Marks;
}

function span(from: number, to: number): string {
  return to - from === 1 ? `index ${from}` : `indexes ${from} to ${to - 1}`;
}

function question(first: string, second: string, less: number): string {
  return `Does ${first} go before ${second}? ${less ? "Yes" : "No"}`;
}

function whyCompared(marks: Marks, node: Address, less: number): Omit<Narration, "title"> {
  if (marks.algorithm === Algorithm.qStableSort) {
    const reason =
      marks.partTo - marks.partFrom === 2
        ? `Each run is one item, so ${less ? "a swap merges them" : "they are merged as they stand"}.`
        : "A binary search finds where the middle of the longer run belongs in the other.";
    return { reason, line: MERGE_SORT.compare };
  }
  if (!marks.pivot)
    return {
      reason: `${marks.partTo - marks.partFrom === 2 ? "The part's two items" : "The first, middle and last item"} are put in order${less ? ", so these two swap" : ""}.`,
      line: QUICKSORT.three,
    };
  const [scan, side] = node === marks.pivot ? ["high", "right"] : ["low", "left"];
  const reason = less
    ? `So the item belongs on the ${side} side, where it is. The ${scan} scan moves on.`
    : `So the item may not stay on the ${side} side, and the ${scan} scan stops at it.`;
  return { reason, line: QUICKSORT.scan };
}

function whySwapped({ algorithm, pivot, low }: Marks, pair: readonly Address[]): Omit<Narration, "title"> {
  if (!algorithm) return { reason: "The two change slots, and no other item moves.", line: SWAP.swap };
  if (algorithm === Algorithm.qStableSort)
    return { reason: "The merge has no buffer, so it moves items by swaps alone.", line: MERGE_SORT.swap };
  if (!pivot) return { reason: "They were out of order.", line: QUICKSORT.three };
  if (!pair.includes(pivot))
    return {
      reason: "Both scans have stopped. After the swap each item is on its own side.",
      line: QUICKSORT.swap,
    };
  return low
    ? { reason: "The scans have met, so this is the pivot's place.", line: QUICKSORT.settle }
    : { reason: "The pivot waits at the end, out of the way of the scans.", line: QUICKSORT.pivot };
}

/** Whether the heap is still being filled: the last step that changed its size added a node. */
function isFilling({ playhead: { run, position } }: Voice): boolean {
  const LOOK_BACK = 500;
  for (let at = position; at > position - LOOK_BACK; at--) {
    const kind = run.stepAt(at)?.kind;
    if (kind === "addToHeap" || kind === "takeFromHeap") return kind === "addToHeap";
  }
  return false;
}

export const ALGORITHM_NARRATORS: Narrators<
  | "beginAlgorithm"
  | "endAlgorithm"
  | "choosePart"
  | "choosePivot"
  | "settlePivot"
  | "compareItems"
  | "compareBound"
  | "swapItems"
  | "addToHeap"
  | "compareInHeap"
  | "swapInHeap"
  | "takeFromHeap"
> = {
  beginAlgorithm({ block, algorithm, value }, voice) {
    const { plan, begin } = ALGORITHM_TEXTS[algorithm] ?? OTHER_ALGORITHM;
    const { from, to } = marksOf(block, voice);
    return {
      title: `${voice.method}() starts on ${to > from ? span(from, to) : "an empty range"}`,
      reason: plan(voice.label(value)),
      line: begin,
    };
  },

  endAlgorithm({ algorithm, result, failed }, voice) {
    const { outcome, end } = ALGORITHM_TEXTS[algorithm] ?? OTHER_ALGORITHM;
    return failed
      ? {
          title: `${voice.method}() is broken off`,
          reason: "An error was thrown on the way. No item is lost.",
          line: end,
        }
      : {
          title: `${voice.method}() is done: ${outcome(result)}`,
          reason: "An algorithm works on a range, and never changes the container's size.",
          line: end,
        };
  },

  choosePart({ block, part }, voice) {
    const { partFrom: from, partTo: to, split } = marksOf(block, voice);
    const runs = `${span(from, split - 1)} with ${span(split - 1, to)}`;
    switch (part) {
      case Part.partition:
        return {
          title: `Sort the part at ${span(from, to)}`,
          reason:
            to - from > 3
              ? `It has ${to - from} items. The median of three of them makes a fair pivot, even for sorted input.`
              : `It has only ${to - from} items, so it needs no pivot.`,
          line: QUICKSORT.three,
        };
      case Part.merge:
        return {
          title: `Merge ${runs}`,
          reason: "Each of the two runs is sorted already.",
          line: MERGE_SORT.merge,
        };
      case Part.rotate:
        return {
          title: `Exchange ${runs}`,
          reason:
            "All items of the right piece belong before all of the left. Reversing each, and then both together, does it.",
          line: MERGE_SORT.rotate,
        };
      default:
        return to > from
          ? {
              title: `Search ${span(from, to)}`,
              reason: `${plural(to - from, "item is", "items are")} left to choose from. The middle one is next.`,
              line: BISECT.part,
            }
          : {
              title: `The part runs out at index ${from}`,
              reason: "Every item before it is ruled out, and so is every item after it.",
              line: BISECT.end,
            };
    }
  },

  choosePivot: ({ node }, voice) => ({
    title: `The pivot is ${voice.item(node)}`,
    reason: "Every other item of the part will end up on one side of it.",
    line: QUICKSORT.pivot,
  }),

  settlePivot: ({ node }, voice) => ({
    title: `The pivot ${voice.item(node)} is in its final place`,
    reason:
      "No item to its left goes after it, and none to its right goes before it. The two sides are sorted next.",
    line: QUICKSORT.settle,
  }),

  compareItems: ({ block, node, other, less }, voice) => ({
    title: question(voice.item(node), voice.item(other), less),
    ...whyCompared(marksOf(block, voice), node, less),
  }),

  compareBound({ block, node, value, valueFirst, less }, voice) {
    const [item, sought] = [voice.item(node), voice.label(value)];
    const isLastCheck = valueFirst && marksOf(block, voice).algorithm === Algorithm.qBinaryFind;
    const side = Boolean(less) === Boolean(valueFirst) ? "here or to the left" : "to the right";
    return {
      title: valueFirst ? question(sought, item, less) : question(item, sought, less),
      reason: isLastCheck
        ? `This is the only item that could match. ${less ? "It does not." : "Neither goes before the other, so it does."}`
        : `So the answer lies ${side}, and the other half is ruled out.`,
      line: isLastCheck ? BISECT.end : BISECT.compare,
    };
  },

  swapItems: ({ block, node, other }, voice) => ({
    title: `Swap ${voice.item(node)} at index ${indexOf(block, other, voice)} with ${voice.item(other)} at index ${indexOf(block, node, voice)}`,
    ...whySwapped(marksOf(block, voice), [node, other]),
  }),

  addToHeap: ({ block, node }, voice) => ({
    title: `Add a copy of ${voice.item(node)} to the heap`,
    reason: `It takes the next free place, so the heap has ${plural(voice.scene.read(voice.scene.read(block + SEQUENCE.heap) + HEAP.size), "node")}. No node may be less than its parent.`,
    line: HEAP_SORT.add,
  }),

  compareInHeap({ node, other, less }, voice) {
    const [place, otherPlace] = [node, other].map((each) => voice.scene.read(each + HEAP_NODE.place));
    const areSiblings = (place - 1) >> 1 === (otherPlace - 1) >> 1;
    const reason = areSiblings
      ? `The lesser child, ${voice.item(less ? node : other)}, is the one that may have to go up.`
      : less
        ? "A child is less than its parent, so they have to swap."
        : "The parent is not greater, so the heap is in order.";
    return {
      title: question(voice.item(node), voice.item(other), less),
      reason,
      line: isFilling(voice) ? HEAP_SORT.rise : HEAP_SORT.sink,
    };
  },

  swapInHeap: ({ node, other }, voice) => ({
    title: isFilling(voice)
      ? `${voice.item(node)} rises above ${voice.item(other)}`
      : `${voice.item(other)} sinks below ${voice.item(node)}`,
    reason: "The lesser of the two has to be the parent.",
    line: isFilling(voice) ? HEAP_SORT.rise : HEAP_SORT.sink,
  }),

  takeFromHeap: ({ node, heir }, voice) => ({
    title: `The root ${voice.item(node)} leaves the heap`,
    reason: `It was the least, and has been written to its place. ${heir ? `The last node, ${voice.item(heir)}, is the root for now.` : "The heap is empty."}`,
    line: HEAP_SORT.take,
  }),
};
