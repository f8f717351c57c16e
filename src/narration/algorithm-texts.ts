// What each algorithm is for, its pseudocode, and how its result is told.
import { Algorithm } from "../../lib/trace/sequence-cells.ts";
import { listing, type Line } from "./listing.ts";
import { plural } from "./voice.ts";

export const QUICKSORT = listing("quicksort(part), while it has two items or more:", {
  three: "order its first, middle and last item",
  pivot: "the middle one is the pivot: park it at the end",
  scan: "scan inward from both ends, against the pivot",
  swap: "  swap two items that are on the wrong sides",
  settle: "put the pivot in between, and sort both sides",
});

export const MERGE_SORT = listing("sort both halves; then merge(left, right):", {
  merge: "halve the longer run, unless both are single",
  compare: "search where that cut belongs in the other",
  rotate: "rotate what lies between the two cuts,",
  swap: "  by swaps",
  again: "merge on both sides of it",
});

export const HEAP_SORT = listing("heap sort(range):", {
  add: "add each item to a heap:",
  rise: "  it rises while it is less than its parent",
  take: "write out the root, which is the least;",
  sink: "  the last node takes its place, and sinks",
  again: "repeat until the heap is empty",
});

export const BISECT = listing("binary search(sorted range, value):", {
  part: "while the part is not empty:",
  compare: "  compare its middle item with the value",
  halve: "  keep the half in which the answer lies",
  end: "the answer is where the part ran out",
});

const SCAN = listing("go through the range:", {
  begin: "for each item, in order:",
  use: "  compare, copy or overwrite it",
  end: "give the result",
});

interface AlgorithmText {
  readonly plan: (value: string) => string;
  readonly outcome: (result: number) => string;
  readonly begin: Line;
  readonly end: Line;
}

const sorted = (count: number): string => `${plural(count, "item is", "items are")} in order`;
const found = (index: number): string =>
  index < 0 ? "no item matches, so it gives the end" : `the first match is at index ${index}`;
const scan = (plan: AlgorithmText["plan"], outcome: AlgorithmText["outcome"]): AlgorithmText => ({
  plan,
  outcome,
  begin: SCAN.begin,
  end: SCAN.end,
});
const search = (goal: string, outcome: AlgorithmText["outcome"]): AlgorithmText => ({
  plan: (value) =>
    `It looks for the first item ${goal} ${value}. The range must be sorted, so that each comparison rules out half of it.`,
  outcome,
  begin: BISECT.part,
  end: BISECT.end,
});
const bound = (index: number): string => `the bound is at index ${index}`;
const copied = (count: number): string => `${plural(count, "item is", "items are")} copied`;

export const ALGORITHM_TEXTS: Partial<Record<number, AlgorithmText>> = {
  [Algorithm.qSort]: {
    plan: () => "A quicksort: it divides the items around a pivot, and then sorts each side in the same way.",
    outcome: sorted,
    begin: QUICKSORT.three,
    end: QUICKSORT.settle,
  },
  [Algorithm.qStableSort]: {
    plan: () =>
      "A merge sort in place: it joins short sorted runs into longer ones. Equal items keep their order.",
    outcome: sorted,
    begin: MERGE_SORT.merge,
    end: MERGE_SORT.again,
  },
  [Algorithm.qHeapSort]: {
    plan: () =>
      "It copies the items into a heap, whose root is always the least, and writes them back from there.",
    outcome: sorted,
    begin: HEAP_SORT.add,
    end: HEAP_SORT.again,
  },
  [Algorithm.qBinaryFind]: search("that equals", found),
  [Algorithm.qLowerBound]: search("that is not less than", bound),
  [Algorithm.qUpperBound]: search("that is greater than", bound),
  [Algorithm.qFind]: scan(
    (value) => `It compares each item with ${value}, and stops at the first that is equal.`,
    found,
  ),
  [Algorithm.qCount]: scan(
    (value) => `It compares every item with ${value}.`,
    (count) => plural(count, "item matches", "items match"),
  ),
  [Algorithm.qCopy]: scan(
    () => "It writes each item over one in the target, from the first to the last.",
    copied,
  ),
  [Algorithm.qCopyBackward]: scan(
    () => "It writes each item over one in the target, from the last to the first.",
    copied,
  ),
  [Algorithm.qFill]: scan(
    (value) => `It writes ${value} over each item.`,
    (count) => `${plural(count, "item is", "items are")} overwritten`,
  ),
  [Algorithm.qEqual]: scan(
    () => "It compares each item with its partner in the other range.",
    (equal) => `the ranges ${equal ? "are equal" : "differ"}`,
  ),
  [Algorithm.qDeleteAll]: scan(
    () => "It disposes of what each item points at. The items themselves stay.",
    (count) => `it has seen to ${plural(count, "item")}`,
  ),
};

export const OTHER_ALGORITHM = scan(
  () => "It works on the marked range.",
  (count) => `the result is ${count}`,
);
