import { END, type Position } from "../../sharing/block.ts";
import { LEFT, RIGHT, Repair, type Side } from "../../trace/tree-cells.ts";
import { NO_NODES, withRoomFor } from "../node-pool.ts";
import type { TreeTrace } from "./tree-trace.ts";

const opposite = (side: Side): Side => (side === LEFT ? RIGHT : LEFT);
const isNode = (node: Position): boolean => node !== END;

/**
 * The shape of a red-black tree: links and colours, and how they are kept in balance. It never looks at a key.
 * The algorithms are those of Cormen, Leiserson, Rivest and Stein, each written once for both sides.
 * `END` is the missing child, and is black.
 */
export class BalancedLinks {
  root: Position = END;
  trace: TreeTrace | undefined;
  #parents = NO_NODES;
  /** Each node's left child, then its right. */
  #children = NO_NODES;
  #reds = NO_NODES;

  parentOf(node: Position): Position {
    return this.#parents[node];
  }

  child(node: Position, side: Side): Position {
    return this.#children[2 * node + side];
  }

  isRed(node: Position): boolean {
    return node !== END && this.#reds[node] === 1;
  }

  sideOf(node: Position): Side {
    return this.child(this.#parents[node], LEFT) === node ? LEFT : RIGHT;
  }

  /** The first or last node of a subtree. */
  farthest(from: Position, side: Side): Position {
    let node = from;
    while (node !== END && this.child(node, side) !== END) node = this.child(node, side);
    return node;
  }

  /** The next node in key order to the right, or to the left. */
  neighbour(from: Position, side: Side): Position {
    if (this.child(from, side) !== END) return this.farthest(this.child(from, side), opposite(side));
    let node = from;
    while (node !== this.root && this.sideOf(node) === side) node = this.#parents[node];
    return this.#parents[node];
  }

  /** Hangs a red leaf into the one free place between `next` and the node before it, without balancing. */
  attachBefore(node: Position, next: Position): void {
    if (next !== END && this.child(next, LEFT) === END) this.attach(node, next, LEFT, true);
    else
      this.attach(node, this.farthest(next === END ? this.root : this.child(next, LEFT), RIGHT), RIGHT, true);
  }

  copyFrom(other: BalancedLinks): void {
    this.root = other.root;
    this.#parents = other.#parents.slice();
    this.#children = other.#children.slice();
    this.#reds = other.#reds.slice();
  }

  /** Hangs a leaf into a free place, without balancing. */
  attach(node: Position, parent: Position, side: Side, red: boolean): void {
    this.#parents = withRoomFor(this.#parents, node);
    this.#children = withRoomFor(this.#children, 2 * node + 1);
    this.#reds = withRoomFor(this.#reds, node);
    this.#children[2 * node] = this.#children[2 * node + 1] = END;
    this.#reds[node] = Number(red);
    this.#hang(node, parent, side);
  }

  /** Restores the rules after a red leaf has been attached. */
  repairAfterInsertion(leaf: Position): void {
    let node = leaf;
    while (this.isRed(this.#parents[node])) {
      let parent = this.#parents[node];
      const grandparent = this.#parents[parent];
      const side = this.sideOf(parent);
      const uncle = this.child(grandparent, opposite(side));
      if (this.isRed(uncle)) {
        this.trace?.diagnosed(Repair.redUncle, node, parent, uncle);
        this.#recolour(Repair.redUncle, grandparent, parent, uncle);
        node = grandparent;
        continue;
      }
      if (this.sideOf(node) !== side) {
        this.trace?.diagnosed(Repair.innerChild, node, parent, uncle);
        this.#rotate(Repair.innerChild, parent, side);
        node = parent;
        parent = this.#parents[node];
      }
      this.trace?.diagnosed(Repair.outerChild, node, parent, uncle);
      this.#recolour(Repair.outerChild, grandparent, parent);
      this.#rotate(Repair.outerChild, grandparent, opposite(side));
    }
    if (this.isRed(this.root)) this.#recolour(Repair.redRoot, END, this.root);
  }

  /** Takes a node out and restores the rules. No other node changes its key, so iterators to those stay good. */
  remove(node: Position): void {
    const left = this.child(node, LEFT);
    const right = this.child(node, RIGHT);
    // The node that leaves its place has at most one child, which moves up.
    const leaving = left !== END && right !== END ? this.farthest(right, LEFT) : node;
    if (leaving !== node) this.trace?.foundSuccessor(node, leaving);
    const standIn = this.child(leaving, LEFT) || this.child(leaving, RIGHT);
    const lostBlack = !this.isRed(leaving);
    const side = this.sideOf(leaving);
    const parent = this.#parents[leaving] === node && leaving !== node ? leaving : this.#parents[leaving];
    this.#hang(standIn, this.#parents[leaving], side);
    if (leaving !== node) {
      this.#hang(leaving, this.#parents[node], this.sideOf(node));
      this.#hang(this.child(node, LEFT), leaving, LEFT);
      this.#hang(this.child(node, RIGHT), leaving, RIGHT);
      this.#reds[leaving] = this.#reds[node];
    }
    this.trace?.removed(node, leaving === node ? standIn : leaving, parent, side, lostBlack);
    if (lostBlack) this.#repairAfterRemoval(parent, side);
  }

  /** The paths through one side of `start` have one black node too few. */
  #repairAfterRemoval(start: Position, startSide: Side): void {
    let parent = start;
    let side = startSide;
    while (parent !== END && !this.isRed(this.#below(parent, side))) {
      const sibling = this.child(parent, opposite(side));
      const near = this.child(sibling, side);
      const far = this.child(sibling, opposite(side));
      const repair = this.isRed(sibling)
        ? Repair.redSibling
        : this.isRed(far)
          ? Repair.farNephew
          : this.isRed(near)
            ? Repair.nearNephew
            : Repair.blackNephews;
      this.trace?.diagnosed(repair, this.#below(parent, side), parent, sibling);
      if (repair === Repair.redSibling) {
        this.#recolour(repair, parent, sibling);
        this.#rotate(repair, parent, side);
      } else if (repair === Repair.nearNephew) {
        this.#recolour(repair, sibling, near);
        this.#rotate(repair, sibling, opposite(side));
      } else if (repair === Repair.blackNephews) {
        side = this.sideOf(parent);
        parent = this.#parents[parent];
        this.trace?.markShort(parent, side);
        this.#recolour(repair, sibling);
      } else {
        if (this.isRed(parent)) this.#recolour(repair, sibling, parent, far);
        else this.#recolour(repair, END, far);
        this.trace?.markShort(END, side);
        this.#rotate(repair, parent, side);
        return;
      }
    }
    this.trace?.markShort(END, side);
    if (this.isRed(this.#below(parent, side)))
      this.#recolour(Repair.redStandIn, END, this.#below(parent, side));
  }

  /** Moves `node` down towards `side`. Its other child rises into its place. */
  #rotate(repair: Repair, node: Position, side: Side): void {
    const rising = this.child(node, opposite(side));
    const crossing = this.child(rising, side);
    this.#hang(rising, this.#parents[node], this.sideOf(node));
    this.#hang(crossing, node, opposite(side));
    this.#hang(node, rising, side);
    this.trace?.rotated(repair, rising, node, crossing, side);
  }

  /** Turns one node red and up to two black. `END` stands for none, so that no repair allocates a list. */
  #recolour(repair: Repair, red: Position, black = END, alsoBlack = END): void {
    if (red !== END) this.#reds[red] = 1;
    this.#reds[black] = this.#reds[alsoBlack] = 0;
    this.trace?.recoloured(repair, [black, alsoBlack, red].filter(isNode));
  }

  /** A child, or below `END` the root. */
  #below(parent: Position, side: Side): Position {
    return parent === END ? this.root : this.child(parent, side);
  }

  #hang(node: Position, parent: Position, side: Side): void {
    if (parent === END) this.root = node;
    else this.#children[2 * parent + side] = node;
    if (node !== END) this.#parents[node] = parent;
  }
}
