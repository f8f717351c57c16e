import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { BLOCK, Kind } from "../../trace/cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { LEFT, RIGHT, TREE, TREE_NODE, type Bound, type Repair, type Side } from "../../trace/tree-cells.ts";
import type { RedBlackTree } from "./red-black-tree.ts";

/** Reports a tree's steps. Every link and colour that it writes is read from the real tree. */
export class TreeTrace extends BlockTrace<RedBlackTree> {
  constructor(tracer: Tracer, tree: RedBlackTree) {
    super(tracer, tree, Kind.tree, TREE.cells);
  }

  descended(node: Position, key: unknown, bound: Bound, side: Side, candidate: Position): void {
    this.tracer.step("descend", {
      block: this.address,
      node: this.nodeAt(node),
      key: this.tracer.label(key),
      bound,
      side,
      candidate: this.nodeAt(candidate),
    });
  }

  checkedCandidate(node: Position, key: unknown, equal: boolean): void {
    this.tracer.step("checkCandidate", {
      block: this.address,
      node: this.nodeAt(node),
      key: this.tracer.label(key),
      equal: Number(equal),
    });
  }

  foundBound(node: Position, key: unknown, bound: Bound): void {
    this.tracer.step("bound", {
      block: this.address,
      node: this.nodeAt(node),
      key: this.tracer.label(key),
      bound,
    });
  }

  checkedHint(node: Position, key: unknown, fits: boolean): void {
    this.tracer.step("checkHint", {
      block: this.address,
      node: this.nodeAt(node),
      key: this.tracer.label(key),
      fits: Number(fits),
    });
  }

  attached(node: Position): void {
    this.#addLeaf(node);
    this.tracer.step("attach", this.at(node));
  }

  copied(node: Position, original: BlockTrace, from: Position, placedAnew: boolean): void {
    this.#addLeaf(node);
    this.copiedNode(node, original, placedAnew, from);
  }

  leftOut(node: Position): void {
    this.tracer.step("leaveOut", this.at(node));
  }

  /** `relative` is the uncle in an insertion, and the sibling in a removal. */
  diagnosed(repair: Repair, node: Position, parent: Position, relative: Position): void {
    this.tracer.step("diagnose", {
      block: this.address,
      node: this.nodeAt(node),
      repair,
      parent: this.nodeAt(parent),
      relative: this.nodeAt(relative),
    });
  }

  recoloured(repair: Repair, nodes: readonly Position[]): void {
    this.#write(...nodes);
    const [node, second = 0, third = 0] = nodes.map((position) => this.nodeAt(position));
    this.tracer.step("recolour", { block: this.address, node, second, third, repair });
  }

  rotated(repair: Repair, rising: Position, lowered: Position, crossing: Position, side: Side): void {
    this.#write(this.block.links.parentOf(rising), rising, lowered, crossing);
    this.tracer.step("rotate", {
      block: this.address,
      node: this.nodeAt(rising),
      lowered: this.nodeAt(lowered),
      crossing: this.nodeAt(crossing),
      side,
      repair,
    });
  }

  foundSuccessor(node: Position, successor: Position): void {
    this.tracer.step("findSuccessor", {
      block: this.address,
      node: this.nodeAt(successor),
      removed: this.nodeAt(node),
    });
  }

  /** `heir` has the node's place now. The place that was given up is on one side of `parent`. */
  removed(node: Position, heir: Position, parent: Position, side: Side, lostBlack: boolean): void {
    const { links } = this.block;
    const around = (at: Position): Position[] =>
      at === END ? [] : [at, links.parentOf(at), links.child(at, LEFT), links.child(at, RIGHT)];
    this.#write(END, ...around(heir), ...around(parent));
    this.dropNode(node);
    if (lostBlack) this.markShort(parent, side);
    this.tracer.step("cutOut", {
      block: this.address,
      node: this.nodeAt(node),
      heir: this.nodeAt(heir),
      lostBlack: Number(lostBlack),
    });
  }

  /** Shows which side of `parent` is a black node short, or for `END` that none is. */
  markShort(parent: Position, side: Side): void {
    this.set(TREE.shortParent, this.nodeAt(parent));
    this.set(TREE.shortSide, side);
  }

  emptied(nodes: readonly Position[]): void {
    const size = this.tracer.read(this.address + BLOCK.size);
    for (const node of nodes) this.dropNode(node);
    this.#write(END);
    this.tracer.step("emptyTree", { block: this.address, size });
  }

  #addLeaf(node: Position): void {
    this.addNode(node, TREE_NODE.cells);
    this.#write(node, this.block.links.parentOf(node));
  }

  /** Copies the links and colour of these nodes from the tree. `END` stands for the link to the root. */
  #write(...nodes: Position[]): void {
    const { links } = this.block;
    for (const node of nodes) {
      if (node === END) {
        this.set(TREE.root, this.nodeAt(links.root));
        continue;
      }
      const address = this.nodeAt(node);
      this.tracer.write(address + TREE_NODE.parent, this.nodeAt(links.parentOf(node)));
      this.tracer.write(address + TREE_NODE.left, this.nodeAt(links.child(node, LEFT)));
      this.tracer.write(address + TREE_NODE.right, this.nodeAt(links.child(node, RIGHT)));
      this.tracer.write(address + TREE_NODE.red, Number(links.isRed(node)));
    }
  }
}
