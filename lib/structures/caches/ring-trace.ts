import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { RING, RING_NODE, ringSlot, type RingEnd } from "../../trace/cache-cells.ts";
import { Kind } from "../../trace/cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { RingCache } from "./ring-cache.ts";

/** Reports a ring's steps. Every slot and index that it writes is read from the real ring. */
export class RingTrace extends BlockTrace<RingCache> {
  constructor(tracer: Tracer, ring: RingCache) {
    super(tracer, ring, Kind.ringCache, ringSlot(0, ring.capacity));
    this.set(RING.capacity, ring.capacity);
    this.#writeStart();
  }

  reached(node: Position): void {
    this.tracer.step("reachSlot", this.at(node));
  }

  foundFull(node: Position, end: RingEnd): void {
    this.tracer.step("ringIsFull", { ...this.at(node), end });
  }

  put(node: Position, end: RingEnd, replaced: Position): void {
    if (replaced !== END) this.#unseat(replaced);
    this.#seat(node);
    this.#writeStart();
    this.tracer.step("putInRing", { ...this.at(node), end, replaced: this.nodeAt(replaced) });
  }

  copied(node: Position, original: BlockTrace, from: Position, resized: boolean): void {
    this.#seat(node);
    this.copiedNode(node, original, resized, from);
  }

  dropped(node: Position, end: RingEnd): void {
    this.#unseat(node);
    this.#writeStart();
    this.tracer.step("dropFromRing", { ...this.at(node), end });
  }

  decidedToRestart(index: number): void {
    this.tracer.step("mustRestartRing", { block: this.address, index: this.tracer.label(index) });
  }

  emptied(nodes: readonly Position[]): void {
    for (const node of nodes) this.#unseat(node);
    this.#writeStart();
    this.tracer.step("emptyRing", { block: this.address, size: nodes.length });
  }

  renumbered(): void {
    const old = this.tracer.read(this.address + RING.firstIndex);
    this.#writeStart();
    this.tracer.step("renumberRing", { block: this.address, old });
  }

  decidedToResize(capacity: number): void {
    this.tracer.step("mustResizeRing", { block: this.address, capacity });
  }

  hadNoSlots(): void {
    this.tracer.step("ringHasNoSlots", { block: this.address });
  }

  #seat(position: Position): void {
    const [node, slot] = [this.addNode(position, RING_NODE.cells), this.block.slotOf(position)];
    this.tracer.write(node + RING_NODE.slot, slot);
    this.tracer.write(ringSlot(this.address, slot), node);
  }

  #unseat(position: Position): void {
    this.tracer.write(ringSlot(this.address, this.block.slotOf(position)), 0);
    this.dropNode(position);
  }

  #writeStart(): void {
    this.set(RING.start, this.block.start);
    this.set(RING.firstIndex, this.tracer.label(this.block.firstIndex));
  }
}
