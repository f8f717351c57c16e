import type { Address } from "../../lib/trace/cells.ts";

/** What each block needs over its whole life. A block that has not been seen yet starts from `least()`. */
export class Needs<Need> {
  readonly #needs = new Map<Address, Need>();

  constructor(private readonly least: () => Need) {}

  of(block: Address): Need {
    let need = this.#needs.get(block);
    if (!need) this.#needs.set(block, (need = this.least()));
    return need;
  }
}
