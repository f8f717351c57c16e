// The sentences and pseudocode for restoring the rules of a red-black tree, case by case.
import type { Address } from "../../lib/trace/cells.ts";
import { LEFT, Repair } from "../../lib/trace/tree-cells.ts";
import { isRed, parentOf } from "../stage/tree/tree-reading.ts";
import { listing, type Line } from "./listing.ts";
import { capitalise, type Narrators, type Voice } from "./voice.ts";

const INSERTED = listing("while the node and its parent are both red:", {
  redUncle: "red uncle: recolour; go up two levels",
  innerChild: "inner child: rotate it to the outside",
  outerChild: "outer child: recolour; rotate the grandparent",
  redRoot: "at last, make the root black",
});

const REMOVED = listing("while one side is a black node short:", {
  redStandIn: "red node there: make it black, and stop",
  redSibling: "red sibling: recolour; rotate the parent",
  blackNephews: "black nephews: make the sibling red; go up",
  nearNephew: "red near nephew: recolour; rotate the sibling",
  farNephew: "red far nephew: recolour; rotate the parent",
});

interface Family {
  readonly node: string;
  readonly parent: string;
  readonly grandparent: string;
  /** The uncle or the sibling. A missing one counts as black. */
  readonly relative: string | undefined;
}

interface Case {
  readonly name: string;
  readonly line: Line;
  /** What is the matter, for a case that starts with a look at the node's family. */
  readonly finding?: (family: Family) => string;
  readonly recolouring?: string;
  readonly rotation?: string;
}

const blackUncle = ({ node, parent, relative }: Family): string =>
  `${node} and its parent ${parent} are both red, and ${relative ? `the uncle ${relative} is black` : "there is no uncle"}.`;
const short = ({ parent }: Family): string => `One side of ${parent} is a black node short.`;

const CASES: Record<Repair, Case> = {
  [Repair.redUncle]: {
    name: "red uncle",
    line: INSERTED.redUncle,
    finding: ({ node, parent, relative }) =>
      `${node} and its parent ${parent} are both red, and so is the uncle ${relative}. New colours are enough: nothing has to move.`,
    recolouring:
      "The grandparent hands its black down to both children, so every path keeps its count. Now it is red, and is checked in turn.",
  },
  [Repair.innerChild]: {
    name: "inner child",
    line: INSERTED.innerChild,
    finding: (family) =>
      `${blackUncle(family)} The way down from ${family.grandparent} is a zigzag, so it takes a double rotation.`,
    rotation: "This first rotation of two straightens the zigzag into a line.",
  },
  [Repair.outerChild]: {
    name: "outer child",
    line: INSERTED.outerChild,
    finding: (family) =>
      `${blackUncle(family)} The way down from ${family.grandparent} is a straight line, so one rotation mends it.`,
    recolouring:
      "That parts the two reds, but leaves the uncle's side a black node short until the rotation.",
    rotation: "A black node is on top with two red children, and all rules hold again.",
  },
  [Repair.redRoot]: {
    name: "red root",
    line: INSERTED.redRoot,
    recolouring: "The root is always black. Every path starts there, so all gain one black node alike.",
  },
  [Repair.redSibling]: {
    name: "red sibling",
    line: REMOVED.redSibling,
    finding: (family) =>
      `${short(family)} The sibling ${family.relative} on the other side is red, so it has no black to give up.`,
    recolouring: "Parent and sibling swap colours, so that the rotation will change no path's count.",
    rotation: "The short side is still short, but it has a black sibling now.",
  },
  [Repair.blackNephews]: {
    name: "black nephews",
    line: REMOVED.blackNephews,
    finding: (family) =>
      `${short(family)} The sibling ${family.relative} is black and has no red child, so it can turn red.`,
    recolouring:
      "Now both sides have lost a black node and are level. The shortage moves up to the parent, and at the root it is none.",
  },
  [Repair.nearNephew]: {
    name: "red near nephew",
    line: REMOVED.nearNephew,
    finding: (family) =>
      `${short(family)} The sibling ${family.relative} is black, and only its nearer child is red. That takes a double rotation.`,
    recolouring: "Sibling and nephew swap colours, so that the rotation will change no path's count.",
    rotation: "This first rotation of two puts a red nephew on the far side.",
  },
  [Repair.farNephew]: {
    name: "red far nephew",
    line: REMOVED.farNephew,
    finding: (family) =>
      `${short(family)} The sibling ${family.relative} is black and its farther child is red, so that side has a node to spare.`,
    recolouring:
      "The sibling is about to rise, so it has the parent's colour. The two that will be its children are black.",
    rotation: "The short side gains a black node, and all rules hold again.",
  },
  [Repair.redStandIn]: {
    name: "red node on the short side",
    line: REMOVED.redStandIn,
    recolouring: "That gives the short paths their black node back, and all rules hold again.",
  },
};

const caseOf = (repair: number): Case => CASES[repair as Repair] ?? CASES[Repair.redRoot];

export function sideName(side: number): string {
  return side === LEFT ? "left" : "right";
}

function newColours(nodes: readonly Address[], voice: Voice): string {
  const groups = (["black", "red"] as const).flatMap((colour) => {
    const keys = nodes
      .filter((node) => node && isRed(voice.scene, node) === (colour === "red"))
      .map((node) => voice.node(node));
    return keys.length > 0 ? `${keys.join(" and ")} ${keys.length > 1 ? "turn" : "turns"} ${colour}` : [];
  });
  return groups.join(", ");
}

export const REPAIR_NARRATORS: Narrators<"diagnose" | "recolour" | "rotate"> = {
  diagnose({ node, parent, relative, repair }, voice) {
    const { name, finding, line } = caseOf(repair);
    const family = {
      node: voice.node(node),
      parent: voice.node(parent),
      grandparent: voice.node(parentOf(voice.scene, parent)),
      relative: relative ? voice.node(relative) : undefined,
    };
    return { title: `Repair case: ${name}`, reason: finding?.(family) ?? "", line };
  },

  recolour({ node, second, third, repair }, voice) {
    // Where the root itself was removed, no side is shorter than another.
    const isNewRoot = repair === Repair.redStandIn && !parentOf(voice.scene, node);
    const { name, recolouring = "", line } = caseOf(isNewRoot ? Repair.redRoot : repair);
    return {
      title: `${capitalise(name)}: ${newColours([node, second, third], voice)}`,
      reason: recolouring,
      line,
    };
  },

  rotate({ node, lowered, crossing, side, repair }, voice) {
    const { name, rotation = "", line } = caseOf(repair);
    const crosses = crossing ? ` The subtree of ${voice.node(crossing)} goes across whole.` : "";
    return {
      title: `${capitalise(name)}: rotate ${sideName(side)} at ${voice.node(lowered)}`,
      reason: `${voice.node(node)} goes up and ${voice.node(lowered)} goes down; the keys keep their order.${crosses} ${rotation}`,
      line,
    };
  },
};
