import { Shelf } from "../drafts/shelf.ts";
import { checksum } from "../link/checksum.ts";

const keyOf = (source: string): string => `bucketscope.running.${checksum(source)}`;

/** Marks a source in storage while it runs. A mark that is left behind tells that the run took its tab down. */
export class CrashGuard {
  readonly #shelf = new Shelf();
  #marked: string | undefined;

  constructor() {
    // Closing or reloading in the middle of a run is no crash.
    addEventListener("pagehide", () => this.leave());
  }

  enter(source: string): void {
    this.leave();
    this.#marked = keyOf(source);
    this.#shelf.set(this.#marked, "1");
  }

  leave(): void {
    if (this.#marked) this.#shelf.remove(this.#marked);
    this.#marked = undefined;
  }

  /** Also true while another tab is running the source. */
  suspects(source: string): boolean {
    const key = keyOf(source);
    return key !== this.#marked && this.#shelf.get(key) !== undefined;
  }
}
