/** The part of the Storage API that is used. Any call may throw. */
export type Backing = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

/** The browser's storage, made safe to call. What it refuses is held in memory until the page closes. */
export class Shelf {
  readonly #backing: () => Backing;
  readonly #refused = new Map<string, string>();
  #trouble: "full" | "blocked" = "blocked";

  /** Takes a function, since merely naming `localStorage` throws where it is blocked. */
  constructor(backing: () => Backing = () => localStorage) {
    this.#backing = backing;
  }

  /** Why something is held in memory only, if anything is. */
  get trouble(): "full" | "blocked" | undefined {
    return this.#refused.size > 0 ? this.#trouble : undefined;
  }

  keys(): string[] {
    const stored = this.#attempt((backing) =>
      Array.from({ length: backing.length }, (_, index) => backing.key(index) ?? ""),
    );
    return [...new Set([...(stored ?? []), ...this.#refused.keys()])];
  }

  get(key: string): string | undefined {
    return this.#refused.get(key) ?? this.#attempt((backing) => backing.getItem(key)) ?? undefined;
  }

  set(key: string, value: string): void {
    try {
      this.#backing().setItem(key, value);
      this.#refused.delete(key);
    } catch (error) {
      this.#trouble = error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
      this.#refused.set(key, value);
    }
  }

  remove(key: string): void {
    this.#refused.delete(key);
    this.#attempt((backing) => backing.removeItem(key));
    // There may be room now.
    for (const [waiting, value] of [...this.#refused]) this.set(waiting, value);
  }

  #attempt<Result>(use: (backing: Backing) => Result): Result | undefined {
    try {
      return use(this.#backing());
    } catch {
      return undefined;
    }
  }
}
