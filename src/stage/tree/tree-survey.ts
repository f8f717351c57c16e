import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { TREE, TREE_NODE } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { lettersOf } from "../node-shape.ts";
import { depthOf, inOrder } from "./tree-cells.ts";

/** Up to this size a tree's height is measured after each rotation. A larger one gets a level to spare. */
const MEASURED = 64;

/** The room that one tree needs over its whole life. */
export class TreeNeed {
  levels = 1;
  keyLetters = 0;
  valueLetters = 0;
  /** Every node that the tree ever holds, as a ring in key order that starts and ends with 0. */
  readonly #after = new Map<Address, Address>([[0, 0]]);
  readonly #before = new Map<Address, Address>([[0, 0]]);
  #columns: Map<Address, number> | undefined;

  get columnCount(): number {
    return this.#after.size - 1;
  }

  /** A node's place in key order among all that the tree ever holds. No rotation or removal changes it. */
  columnOf(node: Address): number {
    if (!this.#columns) {
      this.#columns = new Map();
      for (let at = this.#after.get(0); at; at = this.#after.get(at))
        this.#columns.set(at, this.#columns.size);
    }
    return this.#columns.get(node) ?? 0;
  }

  /** A new leaf is its parent's neighbour in key order. */
  addLeaf(node: Address, parent: Address, isLeft: boolean): void {
    if (this.#after.has(node) || !this.#after.has(parent)) return;
    const before = isLeft ? (this.#before.get(parent) ?? 0) : parent;
    const after = this.#after.get(before) ?? 0;
    this.#after.set(before, node).set(node, after);
    this.#before.set(after, node).set(node, before);
    this.#columns = undefined;
  }
}

/** Watches a run's trees, so that each node can be given a column that it keeps. */
export class TreeSurvey {
  readonly #needs = new Map<Address, TreeNeed>();

  needOf(block: Address): TreeNeed {
    const need = this.#needs.get(block) ?? new TreeNeed();
    this.#needs.set(block, need);
    return need;
  }

  observe(step: Step, scene: Scene): void {
    const [block, node] = [fieldOf(step, "block"), fieldOf(step, "node")];
    const need = this.needOf(block);
    const isSmall = scene.read(block + BLOCK.size) <= MEASURED;
    const isLeaf = step.kind === "attach" || step.kind === "copyNode";
    if (isLeaf) {
      const parent = scene.read(node + TREE_NODE.parent);
      need.addLeaf(node, parent, parent !== 0 && scene.read(parent + TREE_NODE.left) === node);
      need.levels = Math.max(need.levels, depthOf(scene, node) + (isSmall ? 1 : 2));
      need.keyLetters = Math.max(need.keyLetters, lettersOf(scene.textAt(node + NODE.key)));
    }
    if (isLeaf || step.kind === "overwrite" || step.kind === "changed")
      need.valueLetters = Math.max(need.valueLetters, lettersOf(scene.textAt(node + NODE.value)));
    if (step.kind === "rotate" && isSmall) {
      const nodes = inOrder(scene, scene.read(block + TREE.root), MEASURED);
      need.levels = Math.max(need.levels, ...nodes.map(({ depth }) => depth + 1));
    }
  }
}
