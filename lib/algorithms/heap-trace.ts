import type { Position } from "../sharing/block.ts";
import { NODE, type Address } from "../trace/cells.ts";
import { HEAP, HEAP_NODE, SEQUENCE } from "../trace/sequence-cells.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { AlgorithmTrace } from "./algorithm-trace.ts";

/** @internal Reports the steps of a heap sort's heap. */
export class HeapTrace {
  readonly #tracer: Tracer;
  readonly #block: Address;
  readonly #heap: Address;
  readonly #nodes: Address[] = [];

  constructor(
    private readonly run: AlgorithmTrace,
    capacity: number,
  ) {
    this.#tracer = run.of.tracer;
    this.#block = run.of.address;
    this.#heap = this.#tracer.allocate(HEAP.cells + capacity);
    this.#tracer.write(this.#heap + HEAP.capacity, capacity);
    run.set(SEQUENCE.heap, this.#heap);
  }

  added(from: Position): void {
    const [node, original] = [this.#tracer.allocate(HEAP_NODE.cells), this.run.of.nodeAt(from)];
    this.#tracer.write(node + NODE.alive, 1);
    this.#tracer.write(node + NODE.value, this.#tracer.read(original + NODE.value));
    this.#seat(node, this.#nodes.length);
    this.#tracer.write(this.#heap + HEAP.size, this.#nodes.length);
    this.#tracer.step("addToHeap", { block: this.#block, node, original });
  }

  compared(i: number, j: number, less: boolean): void {
    const [node, other] = [this.#nodes[i], this.#nodes[j]];
    this.#tracer.step("compareInHeap", { block: this.#block, node, other, less: Number(less) });
  }

  swapped(i: number, j: number): void {
    const [node, other] = [this.#nodes[i], this.#nodes[j]];
    this.#seat(node, j);
    this.#seat(other, i);
    this.#tracer.step("swapInHeap", { block: this.#block, node, other });
  }

  tookRoot(to: Position): void {
    const [node] = this.#nodes;
    const last = this.#nodes.pop() ?? 0;
    const heir = last === node ? 0 : last;
    this.#tracer.write(this.#heap + HEAP.cells + this.#nodes.length, 0);
    this.#tracer.write(this.#heap + HEAP.size, this.#nodes.length);
    this.#tracer.write(node + NODE.alive, 0);
    if (heir) this.#seat(heir, 0);
    this.#tracer.step("takeFromHeap", { block: this.#block, node, target: this.run.of.nodeAt(to), heir });
  }

  #seat(node: Address, place: number): void {
    this.#nodes[place] = node;
    this.#tracer.write(this.#heap + HEAP.cells + place, node);
    this.#tracer.write(node + HEAP_NODE.place, place);
  }
}
