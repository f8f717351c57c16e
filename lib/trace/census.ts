// How many nodes each bucket of a table holds, packed several to a cell. The overview of a million buckets is drawn
// from this alone, and reads neither a bucket nor a node.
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

  cellsFor(buckets: number): number {
    return Math.ceil(buckets / this.#perCell);
  }

  write(cells: Cells, census: Address, bucket: number, count: number): void {
    const address = census + Math.floor(bucket / this.#perCell);
    const shift = (bucket % this.#perCell) * this.bits;
    const others = cells.read(address) & ~(((1 << this.bits) - 1) << shift);
    cells.write(address, others | (count << shift));
  }

  read(cells: ReadableCells, census: Address, buckets: number): Uint8Array {
    const counts = new Uint8Array(buckets);
    const [{ bits }, mask] = [this, (1 << this.bits) - 1];
    for (let first = 0, address = census; first < buckets; first += this.#perCell, address++)
      for (let rest = cells.read(address), bucket = first; rest !== 0; rest >>>= bits)
        counts[bucket++] = rest & mask;
    return counts;
  }
}

export const CHAIN_LENGTHS = new Census(4);
export const BUCKETS_IN_USE = new Census(1);
