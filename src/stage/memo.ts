const KEPT = 120;

/** Keeps results that are dear to work out. It forgets them all when there are too many. */
export class Memo<Result> {
  readonly #results = new Map<string, Result>();

  get(key: string, make: () => Result): Result {
    const result = this.#results.get(key) ?? make();
    if (this.#results.size >= KEPT) this.#results.clear();
    this.#results.set(key, result);
    return result;
  }
}
