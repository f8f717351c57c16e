// The sentences and pseudocode for searching a red-black tree, and for adding and removing its nodes.
import type { Address } from "../../lib/trace/cells.ts";
import { Bound, LEFT, TREE } from "../../lib/trace/tree-cells.ts";
import { childOf, isRed, parentOf } from "../stage/tree/tree-reading.ts";
import type { Ordering } from "./orderings.ts";
import { listing } from "./listing.ts";
import { sideName } from "./repair-narrators.ts";
import { plural, type Narrators, type Voice } from "./voice.ts";

const FIND = listing("find(key), from the root down:", {
  right: "if node < key: go right",
  left: "else: the node is the candidate; go left",
  bottom: "at the bottom, it is the lower bound",
  check: "if key < candidate: missing; else: found",
  more: "  equal keys come right after it",
});

const UPPER = listing("upperBound(key), from the root down:", {
  left: "if key < node: it is the candidate; go left",
  right: "else: go right",
  bottom: "at the bottom, it is the upper bound",
});

const INSERT = listing("insert(key, value), after any detach:", {
  hint: "if a hint is given and fits: skip the search",
  right: "from the root: if node < key, go right",
  left: "  else: the node is the candidate; go left",
  check: "check whether the candidate has the key",
  attach: "hang a red leaf where the search ended",
  repair: "repair the colours",
});

const REMOVE = listing("remove(node), after any detach:", {
  successor: "if it has two children: find its successor",
  replace: "  which takes its place and its colour",
  cut: "else: its child, if any, takes its place",
  repair: "if a black node is lost: repair the colours",
});

const REBUILD = listing("remove(key) from a shared map:", {
  allocate: "allocate an empty tree",
  each: "for each item, in key order:",
  leave: "  if it is to be removed: leave it out",
  add: "  else: add a copy at the right end",
});

const CLEAR = listing("clear():", {
  shared: "if the block is shared: let go of it",
  own: "else: free every node, and keep the block",
});

const INSERTS = /^(insert|replace|entry|from|unite|plus|read)$/;

function search(voice: Voice): typeof INSERT | typeof FIND {
  return INSERTS.test(voice.method) ? INSERT : FIND;
}

function placeOf(node: Address, voice: Voice): string {
  const parent = parentOf(voice.scene, node);
  if (!parent) return "the root";
  return `the ${sideName(Number(childOf(voice.scene, parent, LEFT) !== node))} child of ${voice.node(parent)}`;
}

export const TREE_ORDER: Ordering = {
  whyHere: () => "A map is walked in the order of its keys, which in the picture is from left to right.",
  whyPlaced: (_, node, voice) =>
    `The new tree is built by inserting, so it may get another shape. This node starts as ${placeOf(node, voice)}.`,
  equalKeys: FIND.more,
};

export const TREE_NARRATORS: Narrators<
  | "descend"
  | "checkCandidate"
  | "bound"
  | "checkHint"
  | "attach"
  | "findSuccessor"
  | "cutOut"
  | "leaveOut"
  | "emptyTree"
> = {
  descend({ node, key, bound, side }, voice) {
    const [own, sought] = [voice.key(node), voice.label(key)];
    const isLower = bound === Bound.lower;
    const question = isLower ? `${own} < ${sought}` : `${sought} < ${own}`;
    const answer = (side === LEFT) === isLower ? "No" : "Yes";
    const why =
      side === LEFT
        ? `${voice.node(node)} is the candidate: the smallest key so far that is ${isLower ? "not less" : "greater"} than ${sought}.`
        : `${isLower ? voice.oddness(node, key) : ""}That rules out ${voice.node(node)}${childOf(voice.scene, node, LEFT) ? ", and all keys to its left" : ""}.`;
    const next = childOf(voice.scene, node, side)
      ? own === sought && isLower && side === LEFT
        ? " A map only ever asks <, so it goes on to the bottom."
        : ""
      : ` It has no ${sideName(side)} child, so the descent ends.`;
    const lines = isLower ? search(voice) : UPPER;
    return {
      title: `Is ${question}? ${answer}: go ${sideName(side)}`,
      reason: why + next,
      line: side === LEFT ? lines.left : lines.right,
    };
  },

  checkCandidate({ node, key, equal }, voice) {
    const [sought, line] = [voice.label(key), search(voice).check];
    if (!node)
      return {
        title: `${sought} is not in the map`,
        reason: "The descent never went left, so there is no candidate: every key is less.",
        line,
      };
    return {
      title: `Is ${sought} < ${voice.key(node)}? ${equal ? "No: the key is found" : "Yes: the key is not in the map"}`,
      reason: equal
        ? "Neither is less than the other, and to a map that means equal."
        : `The candidate was the only node that could have had ${sought}, and its key is greater.`,
      line,
    };
  },

  bound({ node, key, bound }, voice) {
    const [name, test] = bound === Bound.lower ? ["lower", "not less"] : ["upper", "greater"];
    const sought = voice.label(key);
    return {
      title: `The ${name} bound of ${sought} is ${node ? voice.item(node) : "the end"}`,
      reason: node
        ? `It is the last candidate, and so the first item whose key is ${test} than ${sought}.`
        : `There was no candidate: no key is ${test} than ${sought}.`,
      line: (bound === Bound.lower ? FIND : UPPER).bottom,
    };
  },

  checkHint: ({ node, key, fits }, voice) => ({
    title: `The hint ${fits ? "fits" : "does not fit"}`,
    reason: `${voice.label(key)} ${fits ? "belongs" : "does not belong"} right before ${node ? voice.key(node) : "the end"}, so ${fits ? "no descent is needed" : "the search starts at the root after all"}.`,
    line: INSERT.hint,
  }),

  attach({ node }, voice) {
    const parent = parentOf(voice.scene, node);
    const verdict = !parent
      ? "But the root must be black."
      : isRed(voice.scene, parent)
        ? "But its parent is red too, and a red node may have no red child."
        : "Its parent is black, so no rule is broken.";
    return {
      title: `Attach ${voice.node(node)} as ${placeOf(node, voice)}`,
      reason: `A new node is red, so that every path keeps its number of black nodes. ${verdict}`,
      line: INSERT.attach,
    };
  },

  findSuccessor: ({ node, removed }, voice) => ({
    title: `The successor of ${voice.node(removed)} is ${voice.node(node)}`,
    reason: `${voice.node(removed)} has two children, so it cannot simply be cut out. The next key lies one step right and then all the way left, and can take its place.`,
    line: REMOVE.successor,
  }),

  cutOut({ block, node, heir, lostBlack }, voice) {
    const { run, position } = voice.playhead;
    const bySuccessor = run.stepAt(position - 1)?.kind === "findSuccessor";
    const lost = bySuccessor ? "The successor takes over its colour. Its own old place was" : "It was";
    const effect = !lostBlack
      ? "red, so no path has lost a black node"
      : voice.scene.read(block + TREE.shortParent)
        ? "black, so the paths through there are one black node short"
        : "the root, so all paths are shorter alike";
    return {
      title: heir
        ? `Remove ${voice.node(node)}: ${voice.node(heir)} takes its place`
        : `Remove the leaf ${voice.node(node)}`,
      reason: `${lost} ${effect}. Size is now ${voice.size(block)}.`,
      line: bySuccessor ? REMOVE.replace : REMOVE.cut,
    };
  },

  leaveOut: ({ node }, voice) => ({
    title: `Leave ${voice.item(node)} out of the new tree`,
    reason:
      "The map is shared. Qt does not copy it whole and then remove: it copies only the items that stay.",
    line: REBUILD.leave,
  }),

  emptyTree: ({ size }) => ({
    title:
      size === 0
        ? "The tree is empty already"
        : `Free ${size === 1 ? "the one node" : `all ${plural(size, "node")}`}`,
    reason: "Nobody shares the block, so it stays, with an empty tree.",
    line: CLEAR.own,
  }),
};
