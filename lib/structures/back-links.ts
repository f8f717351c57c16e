import { END, type Position } from "../sharing/block.ts";
import { NO_NODES, withRoomFor } from "./node-pool.ts";

/** Up to so many nodes, a walk from the head costs less than notes would. */
const SHORT_CHAIN = 8;

/**
 * Finds the node ahead of another in a singly linked chain. The originals walk from the head each time, which is
 * quadratic over many values of one key. So the first long walk leaves notes. Each is checked against the links before
 * it is believed, and the table need only report removals. It takes no memory while all chains are short.
 */
export class BackLinks {
  #notes = NO_NODES;

  /** `END` for the head. Ahead of `END` is the tail. */
  before(node: Position, head: Position, links: Int32Array): Position {
    if (node === head) return END;
    if (this.#knows(node, links)) return this.#notes[node];
    let before = head;
    let passed = 1;
    for (; links[before] !== node; before = links[before]) passed++;
    if (passed > SHORT_CHAIN && node !== END) this.#noteChain(head, node, links);
    return before;
  }

  /** Cuts the link of a node that has left its chain, so that no note can lead to it. */
  removed(node: Position, before: Position, links: Int32Array): void {
    if (links[node] < this.#notes.length) this.#notes[links[node]] = before;
    links[node] = END;
  }

  #knows(node: Position, links: Int32Array): boolean {
    if (node === END || node >= this.#notes.length) return false;
    return this.#notes[node] !== END && links[this.#notes[node]] === node;
  }

  /** Goes on past `node` until it meets earlier notes, since the next question is likely to be about those behind. */
  #noteChain(head: Position, node: Position, links: Int32Array): void {
    let isPast = false;
    for (let at = head; links[at] !== END; at = links[at]) {
      isPast ||= at === node;
      if (isPast && this.#knows(links[at], links)) return;
      this.#notes = withRoomFor(this.#notes, links[at]);
      this.#notes[links[at]] = at;
    }
  }
}
