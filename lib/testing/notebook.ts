import { Container } from "../containers/container.ts";
import type { Address, Label } from "../trace/cells.ts";
import type { LibraryStepKind } from "../trace/steps.ts";
import { listen, type Tracer } from "../trace/tracer.ts";

export type NotedStep = Readonly<Record<string, number>> & { readonly kind: LibraryStepKind };

/** A tracer for the library's own tests. It keeps the cells as they are now, and every step. */
export class Notebook implements Tracer {
  readonly steps: NotedStep[] = [];
  /** The most cells that any one step has written. */
  mostWrites = 0;
  afterStep: ((step: NotedStep) => void) | undefined;
  readonly #cells = new Map<Address, number>();
  readonly #labelled: unknown[] = [undefined];
  #free = 1;
  #serial = 0;
  #writes = 0;

  /** `show` turns a value into what its label stands for. */
  constructor(private readonly show: (value: unknown) => unknown = (value) => value) {}

  /** Runs `work`, whose containers report here from then on. */
  during<R>(work: () => R): R {
    const stop = listen(this);
    try {
      return work();
    } finally {
      stop();
    }
  }

  /** The steps that `work` adds. */
  stepsOf(work: () => unknown): NotedStep[] {
    const before = this.steps.length;
    this.during(work);
    return this.steps.slice(before);
  }

  valueOf(label: Label): unknown {
    return this.#labelled[label];
  }

  valueAt(cell: Address): unknown {
    return this.valueOf(this.read(cell));
  }

  read(address: Address): number {
    return this.#cells.get(address) ?? 0;
  }

  write(address: Address, value: number): void {
    if (!(address > 0 && address < this.#free) || (value | 0) !== value)
      throw new Error(`${value} cannot be written to the cell ${address}.`);
    this.#cells.set(address, value);
    this.#writes++;
  }

  allocate(cells: number): Address {
    return (this.#free += cells) - cells;
  }

  nextSerial(): number {
    return ++this.#serial;
  }

  label(value: unknown): Label {
    return this.#labelled.push(this.show(value)) - 1;
  }

  text(text: string): Label {
    return this.#labelled.push(text) - 1;
  }

  handleOf(value: unknown): Address {
    return value instanceof Container ? value.sceneAddress() : 0;
  }

  lend(): void {}

  pin(): void {}

  blame(): void {}

  step(kind: LibraryStepKind, fields: Readonly<Record<string, number>>): void {
    if (!Object.values(fields).every((field) => (field | 0) === field))
      throw new Error(`${kind} has a field that is no 32-bit number.`);
    const step = { ...fields, kind } as NotedStep;
    this.steps.push(step);
    this.mostWrites = Math.max(this.mostWrites, this.#writes);
    this.#writes = 0;
    this.afterStep?.(step);
  }
}
