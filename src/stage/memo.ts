const KEPT = 1000;

/** Keeps results that are dear to work out. When there are too many, it forgets the one that has rested longest. */
export class Memo<Result> {
  readonly #results = new Map<string, Result>();

  get(key: string, make: () => Result): Result {
    const result = this.#results.get(key) ?? make();
    this.#results.delete(key);
    this.#results.set(key, result);
    if (this.#results.size > KEPT) this.#results.delete(this.#results.keys().next().value as string);
    return result;
  }
}
