// A run's writes, filed by page instead of by step. Seeking then only notes the position, and a page is brought
// there when it is first read: a jump costs the pages that are drawn, however far it goes.
import type { Address } from "../../../lib/trace/cells.ts";
import { PAGE_BITS, PAGE_MASK, putAt, type Flippable } from "../memory.ts";
import { PageHistory, PastPage } from "./page-history.ts";

export class History implements Flippable {
  readonly pages: (PageHistory | undefined)[] = [];
  /** The position of the step whose writes come next. It never goes down. */
  position = 0;

  flip(address: Address, change: number): void {
    const index = address >>> PAGE_BITS;
    const page = this.pages[index] ?? putAt(this.pages, index, new PageHistory(this.position));
    page.write(this.position, address & PAGE_MASK, change);
  }

  /** No write may follow. */
  close(): void {
    for (const page of this.pages) page?.close();
  }
}

/** The cells of a history at one position. */
export class MemoryView {
  position = 0;
  #pages: History["pages"] = [];
  readonly #past: (PastPage | undefined)[] = [];

  /** A view keeps to one history. */
  moveTo(history: History, position: number): void {
    this.#pages = history.pages;
    this.position = position;
  }

  read(address: Address): number {
    const page = this.#pages[address >>> PAGE_BITS];
    if (page === undefined) return 0;
    // A page that has not changed since needs no copy.
    return page.newestFrom <= this.position ? page.cells[address & PAGE_MASK] : this.#readPast(page, address);
  }

  /** The position of the step that gave a cell its value, or 0. */
  lastChange(address: Address): number {
    return this.#pages[address >>> PAGE_BITS]?.lastChange(address & PAGE_MASK, this.position) ?? 0;
  }

  #readPast(page: PageHistory, address: Address): number {
    if (this.position < page.first) return 0;
    const index = address >>> PAGE_BITS;
    const past = this.#past[index] ?? putAt(this.#past, index, new PastPage(page));
    if (past.position !== this.position) past.moveTo(this.position);
    return past.cells[address & PAGE_MASK];
  }
}
