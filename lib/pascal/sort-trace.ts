import type { BlockTrace } from "../sharing/block-trace.ts";
import type { Position } from "../sharing/block.ts";
import { Part, SEQUENCE, type Algorithm } from "../trace/sequence-cells.ts";

const MARKS = ["algorithm", "from", "to", "partFrom", "partTo", "pivot", "low", "high"] as const;
type Marks = Partial<Record<(typeof MARKS)[number], number>>;

/** Reports one run of a quicksort. The structure itself reports the swaps and the links. */
export class SortTrace {
  constructor(
    private readonly items: BlockTrace,
    private readonly algorithm: Algorithm,
    private readonly size: number,
  ) {}

  began(): void {
    const { algorithm, items } = this;
    this.#mark({ algorithm, to: this.size });
    items.tracer.step("beginAlgorithm", { block: items.address, algorithm, value: 0 });
  }

  chose(from: number, to: number, pivot: Position): void {
    const { tracer, address: block } = this.items;
    this.#mark({ partFrom: from, partTo: to, pivot: 0, low: 0, high: 0 });
    tracer.step("choosePart", { block, part: Part.partition });
    const node = this.items.nodeAt(pivot);
    this.#mark({ pivot: node });
    tracer.step("choosePivot", { block, node });
  }

  /** The array's scan is at `index`, and its lesser items end before `boundary`. */
  scanned(boundary: number, index: number): void {
    this.#mark({ low: boundary + 1, high: index + 1 });
  }

  compared(item: Position, pivot: Position, less: boolean): void {
    const { items } = this;
    const nodes = { node: items.nodeAt(item), other: items.nodeAt(pivot) };
    items.tracer.step("compareItems", { block: items.address, ...nodes, less: Number(less) });
  }

  settled(pivot: Position): void {
    const { items } = this;
    this.#mark({ low: 0, high: 0 });
    items.tracer.step("settlePivot", { block: items.address, node: items.nodeAt(pivot) });
  }

  ended(failed: boolean): void {
    const { algorithm, items, size } = this;
    this.#mark(Object.fromEntries(MARKS.map((name) => [name, 0])));
    items.tracer.step("endAlgorithm", {
      block: items.address,
      algorithm,
      result: size,
      failed: Number(failed),
    });
  }

  #mark(marks: Marks): void {
    for (const name of MARKS) {
      const value = marks[name];
      if (value !== undefined) this.items.tracer.write(this.items.address + SEQUENCE[name], value);
    }
  }
}
