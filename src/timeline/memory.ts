import type { Address } from "../../lib/trace/cells.ts";

const PAGE_BITS = 12;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/** How many cells a scene can have. With every page written to, that is 256 MiB. */
export const ADDRESS_SPACE = 2 ** 26;

/** The cells of a scene. A page exists once it is written to, so a large empty bucket array costs nothing. */
export class Memory {
  readonly #pages = new Array<Int32Array | undefined>(ADDRESS_SPACE >> PAGE_BITS);

  read(address: Address): number {
    return this.#pages[address >> PAGE_BITS]?.[address & PAGE_MASK] ?? 0;
  }

  /** `change` is the old value xor the new, so the same call also takes a write back. */
  flip(address: Address, change: number): void {
    (this.#pages[address >> PAGE_BITS] ??= new Int32Array(PAGE_MASK + 1))[address & PAGE_MASK] ^= change;
  }
}
