import type { BlockTrace } from "../sharing/block-trace.ts";
import type { Position } from "../sharing/block.ts";
import { BLOCK, type Address } from "../trace/cells.ts";
import { Algorithm, SEQUENCE, type Part } from "../trace/sequence-cells.ts";

const SEARCHES: readonly Algorithm[] = [Algorithm.qFind, Algorithm.qBinaryFind];
const BOUNDS: readonly Algorithm[] = [Algorithm.qLowerBound, Algorithm.qUpperBound];
const MARKS = Array.from({ length: SEQUENCE.cells - BLOCK.cells }, (_, index) => BLOCK.cells + index);

/** @internal Reports one run of an algorithm on a sequence. It turns offsets in the range into indexes in the container. */
export class AlgorithmTrace {
  #algorithm: Algorithm = Algorithm.qFind;
  #count = 0;
  /** A comparison of the user's may run another algorithm on the same block. */
  readonly #outerMarks: number[];

  constructor(
    readonly of: BlockTrace,
    private readonly start: number,
    private readonly direction: number,
  ) {
    this.#outerMarks = MARKS.map((cell) => of.tracer.read(of.address + cell));
  }

  began(algorithm: Algorithm, count: number, sought: readonly unknown[]): void {
    const { tracer, address } = this.of;
    [this.#algorithm, this.#count] = [algorithm, count];
    for (const cell of MARKS) this.set(cell, 0);
    this.set(SEQUENCE.algorithm, algorithm);
    this.#setSpan(SEQUENCE.from, SEQUENCE.to, 0, count);
    this.#setSpan(SEQUENCE.partFrom, SEQUENCE.partTo, 0, count);
    const value = sought.length > 0 ? tracer.label(sought[0]) : 0;
    tracer.step("beginAlgorithm", { block: address, algorithm, value });
  }

  /** A search's `figure` is an offset. There is none after an error. */
  ended(figure: number | undefined): void {
    const algorithm = this.#algorithm;
    let result = figure ?? 0;
    if (SEARCHES.includes(algorithm)) result = result === this.#count ? -1 : this.#indexOf(result);
    else if (BOUNDS.includes(algorithm)) result = this.#edgeAt(result);
    MARKS.forEach((cell, index) => this.set(cell, this.#outerMarks[index]));
    const failed = Number(figure === undefined);
    this.of.tracer.step("endAlgorithm", { block: this.of.address, algorithm, result, failed });
  }

  chosePart(part: Part, from: number, to: number, split?: number): void {
    this.#setSpan(SEQUENCE.partFrom, SEQUENCE.partTo, from, to);
    this.set(SEQUENCE.split, split === undefined ? 0 : this.#edgeAt(split) + 1);
    this.set(SEQUENCE.pivot, 0);
    this.of.tracer.step("choosePart", { block: this.of.address, part });
  }

  chosePivot(position: Position): void {
    this.set(SEQUENCE.pivot, this.of.nodeAt(position));
    this.of.tracer.step("choosePivot", this.#at(position));
  }

  /** The next step shows the scans here. */
  scanning(low: number, high: number): void {
    this.set(SEQUENCE.low, this.#indexOf(low) + 1);
    this.set(SEQUENCE.high, this.#indexOf(high) + 1);
  }

  settledPivot(position: Position): void {
    this.set(SEQUENCE.low, 0);
    this.set(SEQUENCE.high, 0);
    this.of.tracer.step("settlePivot", this.#at(position));
  }

  compared(a: Position, b: Position, less: boolean): void {
    const { block, node } = this.#at(a);
    this.of.tracer.step("compareItems", { block, node, other: this.of.nodeAt(b), less: Number(less) });
  }

  comparedBound(position: Position, value: unknown, valueFirst: boolean, less: boolean): void {
    const { tracer } = this.of;
    const outcome = { value: tracer.label(value), valueFirst: Number(valueFirst), less: Number(less) };
    tracer.step("compareBound", { ...this.#at(position), ...outcome });
  }

  set(cell: number, value: number): void {
    this.of.tracer.write(this.of.address + cell, value);
  }

  #at(position: Position): { block: Address; node: Address } {
    return { block: this.of.address, node: this.of.nodeAt(position) };
  }

  #edgeAt(offset: number): number {
    return this.start + offset * this.direction;
  }

  #indexOf(offset: number): number {
    return Math.min(this.#edgeAt(offset), this.#edgeAt(offset + 1));
  }

  #setSpan(fromCell: number, toCell: number, from: number, to: number): void {
    this.set(fromCell, Math.min(this.#edgeAt(from), this.#edgeAt(to)));
    this.set(toCell, Math.max(this.#edgeAt(from), this.#edgeAt(to)));
  }
}
