import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { TREE, TREE_NODE } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { EverOrder } from "../ever-order.ts";
import { lettersAt } from "../label-letters.ts";
import { depthOf, inOrder } from "./tree-reading.ts";

/** Up to this size a tree's height is measured after each rotation. A larger one gets a level to spare. */
const MEASURED = 64;

/** The room that one tree needs over its whole life. */
export class TreeNeed {
  levels = 1;
  keyLetters = 0;
  valueLetters = 0;
  /** No rotation or removal changes a node's place in key order. */
  readonly order = new EverOrder();
}

/** Watches a run's trees, so that each node can be given a column that it keeps. */
export class TreeSurvey {
  readonly #needs = new Map<Address, TreeNeed>();

  needOf(block: Address): TreeNeed {
    let need = this.#needs.get(block);
    if (!need) this.#needs.set(block, (need = new TreeNeed()));
    return need;
  }

  observe(step: Step, scene: Scene): void {
    const block = fieldOf(step, "block");
    const node = fieldOf(step, "node");
    const need = this.needOf(block);
    const isSmall = scene.read(block + BLOCK.size) <= MEASURED;
    const isLeaf = step.kind === "attach" || step.kind === "copyNode";
    if (isLeaf) {
      const parent = scene.read(node + TREE_NODE.parent);
      // A new leaf is its parent's neighbour in key order.
      need.order.add(
        node,
        parent && scene.read(parent + TREE_NODE.left) === node ? "before" : "after",
        parent,
      );
      need.levels = Math.max(need.levels, depthOf(scene, node) + (isSmall ? 1 : 2));
      need.keyLetters = Math.max(need.keyLetters, lettersAt(scene, node + NODE.key));
    }
    if (isLeaf || step.kind === "overwrite" || step.kind === "changed")
      need.valueLetters = Math.max(need.valueLetters, lettersAt(scene, node + NODE.value));
    if (step.kind === "rotate" && isSmall) {
      const nodes = inOrder(scene, scene.read(block + TREE.root), MEASURED);
      need.levels = Math.max(need.levels, ...nodes.map(({ depth }) => depth + 1));
    }
  }
}
