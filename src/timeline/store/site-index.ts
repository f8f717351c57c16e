import { countUpTo } from "../sorted.ts";

const BLOCK_BITS = 10;

/** Finds the runs of one place in the snippet among millions of statements, by looking through one block of them. */
export class SiteIndex {
  /** By site: the blocks of statements that it occurs in, and how often it has run by the end of each. */
  readonly #sites: ({ readonly blocks: number[]; readonly totals: number[] } | undefined)[] = [];
  #indexed = 0;

  /** `statementSites` may grow. It is indexed only when asked, which most runs never are. */
  constructor(private readonly statementSites: readonly number[]) {}

  /** How many of the first so many statements ran at one of these sites. */
  count(sites: readonly number[], statements: number): number {
    this.#catchUp();
    const block = statements >> BLOCK_BITS;
    let count = 0;
    for (const site of sites) {
      const known = this.#sites[site];
      if (known) count += known.totals[countUpTo(known.blocks, block - 1) - 1] ?? 0;
    }
    const wanted = new Set(sites);
    for (let index = block << BLOCK_BITS; index < statements; index++)
      if (wanted.has(this.statementSites[index])) count++;
    return count;
  }

  /** The index of the statement that is the nth to run at one of these sites, from 1. */
  nth(sites: readonly number[], n: number): number | undefined {
    const { length } = this.statementSites;
    let [low, high] = [0, length >> BLOCK_BITS];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.count(sites, middle << BLOCK_BITS) < n) low = middle;
      else high = middle - 1;
    }
    const wanted = new Set(sites);
    let count = this.count(sites, low << BLOCK_BITS);
    for (let index = low << BLOCK_BITS; index < length && count < n; index++)
      if (wanted.has(this.statementSites[index]) && ++count === n) return index;
    return undefined;
  }

  #catchUp(): void {
    for (let index = this.#indexed; index < this.statementSites.length; index++) {
      const { blocks, totals } = (this.#sites[this.statementSites[index]] ??= { blocks: [], totals: [] });
      if (blocks.length === 0 || blocks[blocks.length - 1] !== index >> BLOCK_BITS) {
        blocks.push(index >> BLOCK_BITS);
        totals.push(totals.at(-1) ?? 0);
      }
      totals[totals.length - 1]++;
    }
    this.#indexed = this.statementSites.length;
  }
}
