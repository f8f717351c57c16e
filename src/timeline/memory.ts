import type { Address } from "../../lib/trace/cells.ts";

export const PAGE_BITS = 10;
export const PAGE_CELLS = 1 << PAGE_BITS;
export const PAGE_MASK = PAGE_CELLS - 1;

/** How many cells a scene can have. With every page written to, that is 256 MiB. */
export const ADDRESS_SPACE = 2 ** 26;

/** Takes the writes of steps. `change` is the old value xor the new, so the same call also takes a write back. */
export interface Flippable {
  flip(address: Address, change: number): void;
}

/** Sets an element beyond the end without leaving holes, for which the engine would turn the array into a slow table. */
export function putAt<T>(array: (T | undefined)[], index: number, element: T): T {
  while (array.length < index) array.push(undefined);
  return (array[index] = element);
}

/** Cells as they are now. A page exists once it is written to, so a large empty bucket array costs nothing. */
export class Memory implements Flippable {
  readonly #pages: (Int32Array | undefined)[] = [];

  read(address: Address): number {
    const page = this.#pages[address >>> PAGE_BITS];
    return page === undefined ? 0 : page[address & PAGE_MASK];
  }

  flip(address: Address, change: number): void {
    this.#pageOf(address)[address & PAGE_MASK] ^= change;
  }

  /** Returns the old value xor the new. An address outside the scene is left alone. */
  write(address: Address, value: number): number {
    if (address >>> 0 >= ADDRESS_SPACE) return 0;
    const page = this.#pageOf(address);
    const change = page[address & PAGE_MASK] ^ value;
    page[address & PAGE_MASK] = value;
    return change;
  }

  #pageOf(address: Address): Int32Array {
    const index = address >>> PAGE_BITS;
    return this.#pages[index] ?? putAt(this.#pages, index, new Int32Array(PAGE_CELLS));
  }
}
