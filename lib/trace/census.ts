// How many nodes each bucket of a table or slot of an array holds, packed several to a cell. The overview of a million
// places is drawn from this alone, and reads neither a place nor a node.
import type { Address } from "./cells.ts";
import type { Cells, ReadableCells } from "./list.ts";

/** Half of a cell is used, since a change to its high bits takes more bytes to store. */
const CELL_BITS = 16;

export class Census {
  /** A count beyond this is not told apart from it. */
  readonly most: number;
  readonly #perCell: number;

  constructor(private readonly bits: 1 | 4) {
    this.most = 2 ** (bits - 1);
    this.#perCell = CELL_BITS / bits;
  }

  cellsFor(places: number): number {
    return Math.ceil(places / this.#perCell);
  }

  write(cells: Cells, census: Address, place: number, count: number): void {
    const address = census + Math.floor(place / this.#perCell);
    const shift = (place % this.#perCell) * this.bits;
    const others = cells.read(address) & ~(((1 << this.bits) - 1) << shift);
    cells.write(address, others | (count << shift));
  }

  read(cells: ReadableCells, census: Address, places: number): Uint8Array {
    const counts = new Uint8Array(places);
    const [{ bits }, mask] = [this, (1 << this.bits) - 1];
    for (let first = 0, address = census; first < places; first += this.#perCell, address++)
      for (let rest = cells.read(address), place = first; rest !== 0; rest >>>= bits)
        counts[place++] = rest & mask;
    return counts;
  }
}

export const CHAIN_LENGTHS = new Census(4);
export const PLACES_IN_USE = new Census(1);
