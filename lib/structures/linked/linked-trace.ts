import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { Kind, type Address } from "../../trace/cells.ts";
import { LINKED, LINKED_NODE, Link, Wiring } from "../../trace/linked-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { LinkedList } from "./linked-list.ts";

/** Reports a linked list's steps. Every link that it writes is read from the real list. */
export class LinkedTrace extends BlockTrace<LinkedList> {
  readonly #sentinel: Address = 0;

  constructor(tracer: Tracer, list: LinkedList) {
    super(tracer, list, Kind.linkedList, LINKED.cells);
    if (!list.hasSentinel) return;
    this.#sentinel = tracer.allocate(LINKED_NODE.cells);
    tracer.write(this.#sentinel + LINKED_NODE.alive, 1);
    this.set(LINKED.sentinel, this.#sentinel);
    this.#writeLinks(END);
  }

  made(node: Position, next: Position): void {
    this.set(LINKED.loose, this.addNode(node, LINKED_NODE.cells));
    const previous = this.#recordOf(this.block.previous(next));
    this.tracer.step("newNode", {
      block: this.address,
      node: this.nodeAt(node),
      previous,
      next: this.#recordOf(next),
    });
  }

  rewired(node: Position, link: Link, wiring: Wiring, loose: Position): void {
    const old = this.tracer.read(this.#cellOf(node, link));
    const target = this.#writeLink(node, link);
    const isLinkedIn = wiring === Wiring.toLoose && link === Link.previous;
    this.set(LINKED.loose, isLinkedIn ? 0 : this.nodeAt(loose));
    const change = { link, target, old, wiring, loose: this.nodeAt(loose) };
    this.tracer.step("setLink", { block: this.address, node: this.#recordOf(node), ...change });
  }

  copied(node: Position, original: BlockTrace | undefined): void {
    this.addNode(node, LINKED_NODE.cells);
    this.#writeLinks(this.block.previous(node), node, END);
    if (original) this.copiedNode(node, original);
  }

  freedNode(node: Position, clearing: boolean): void {
    if (clearing) this.#writeLinks(END, this.block.first());
    this.dropNode(node);
    this.set(LINKED.loose, 0);
    this.tracer.step("freeNode", {
      block: this.address,
      node: this.nodeAt(node),
      clearing: Number(clearing),
    });
  }

  #recordOf(node: Position): Address {
    return node === END ? this.#sentinel : this.nodeAt(node);
  }

  #cellOf(node: Position, link: Link): Address {
    const record = this.#recordOf(node);
    if (!record) return this.#endCell(link);
    return record + (link === Link.next ? LINKED_NODE.next : LINKED_NODE.previous);
  }

  #endCell(link: Link): Address {
    return this.address + (link === Link.next ? LINKED.first : LINKED.last);
  }

  #writeLink(node: Position, link: Link): Address {
    const target = link === Link.next ? this.block.next(node) : this.block.previous(node);
    this.tracer.write(this.#cellOf(node, link), this.#recordOf(target));
    if (node === END) this.tracer.write(this.#endCell(link), this.nodeAt(target));
    return this.#recordOf(target);
  }

  #writeLinks(...nodes: Position[]): void {
    for (const node of nodes) {
      this.#writeLink(node, Link.next);
      this.#writeLink(node, Link.previous);
    }
  }
}
