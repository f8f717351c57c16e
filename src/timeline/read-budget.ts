import { MalformedRunError } from "./packing.ts";

/**
 * Bounds the cells that are read for one step. A forged scene can hold a cycle or an absurd count, and this ends
 * any walk over it, whoever wrote the walk.
 */
export class ReadBudget {
  spent = 0;
  #renewalQueued = false;

  constructor(private readonly limit: number) {}

  spend(): void {
    // Every read comes by here, so the rare cases are kept out of what the engine inlines.
    if (++this.spent > this.limit || !this.#renewalQueued) this.#review();
  }

  #review(): void {
    if (this.spent > this.limit) throw new MalformedRunError("a structure in it has no end");
    // Panning reads the same step again and again, so the count also starts anew once the present work is over.
    this.#renewalQueued = true;
    queueMicrotask(() => {
      this.#renewalQueued = false;
      this.renew();
    });
  }

  renew(): void {
    this.spent = 0;
  }
}
