// `using` and `await using` for engines that lack them, after DisposeResources in the ECMAScript specification.

interface Resource {
  readonly site: number;
  readonly isAsync: boolean;
  /** Missing for an `await using` of null, which disposes nothing but still awaits. */
  readonly dispose?: () => unknown;
}

const disposeKey = (): symbol => Symbol.dispose ?? Symbol.for("Symbol.dispose");
const asyncDisposeKey = (): symbol => Symbol.asyncDispose ?? Symbol.for("Symbol.asyncDispose");

/** The resources of one run of one scope. */
export class Disposals {
  /** What the scope has to await when `unwind` returns true. */
  pending: unknown;
  readonly #report: (site: number) => void;
  readonly #resources: Resource[] = [];
  #failure: { readonly error: unknown } | undefined;
  #owesAwait = false;
  #hasAwaited = false;

  constructor(report: (site: number) => void) {
    this.#report = report;
  }

  add(value: unknown, name: string, site: number): void {
    if (value === null || value === undefined) return;
    const dispose = boundMethod(value, disposeKey());
    if (!dispose) throw new TypeError(`"using" cannot dispose ${name}: it has no [Symbol.dispose]() method`);
    this.#resources.push({ site, isAsync: false, dispose });
  }

  addAsync(value: unknown, name: string, site: number): void {
    if (value === null || value === undefined) {
      this.#resources.push({ site, isAsync: true });
      return;
    }
    const dispose = boundMethod(value, asyncDisposeKey()) ?? asAsync(boundMethod(value, disposeKey()));
    if (!dispose) {
      throw new TypeError(`"await using" cannot dispose ${name}: it has no [Symbol.asyncDispose]() method`);
    }
    this.#resources.push({ site, isAsync: true, dispose });
  }

  /** Notes an error of the scope's body or of a disposal. A later one suppresses the earlier. */
  fail(error: unknown): void {
    this.#failure = { error: this.#failure ? suppress(error, this.#failure.error) : error };
  }

  /** Disposes in reverse order, pausing with true for each await. Once all is disposed, throws what failed. */
  unwind(): boolean {
    for (let next = this.#resources.at(-1); next; next = this.#resources.at(-1)) {
      if (!next.isAsync && this.#payAwait()) return true;
      this.#resources.pop();
      if (this.#dispose(next)) return true;
    }
    if (this.#payAwait()) return true;
    if (this.#failure) throw this.#failure.error;
    return false;
  }

  /** Returns whether the result has to be awaited. */
  #dispose({ site, isAsync, dispose }: Resource): boolean {
    if (!dispose) {
      this.#owesAwait = true;
      return false;
    }
    try {
      this.#report(site);
      this.pending = dispose();
      this.#hasAwaited ||= isAsync;
      return isAsync;
    } catch (error) {
      this.fail(error);
      return false;
    }
  }

  #payAwait(): boolean {
    const isDue = this.#owesAwait && !this.#hasAwaited;
    this.#owesAwait = false;
    this.pending = undefined;
    return isDue;
  }
}

function boundMethod(value: unknown, key: symbol): (() => unknown) | undefined {
  if (typeof value !== "object" && typeof value !== "function") return undefined;
  const method = (value as Record<symbol, unknown>)[key];
  return typeof method === "function" ? (): unknown => Reflect.apply(method, value, []) : undefined;
}

/** A synchronous method's result is not awaited, and its error arrives as a rejection. */
function asAsync(dispose: (() => unknown) | undefined): (() => Promise<void>) | undefined {
  return dispose && (() => new Promise((resolve) => resolve(void dispose())));
}

function suppress(error: unknown, suppressed: unknown): Error {
  const message = "An error was suppressed during disposal";
  if (typeof SuppressedError === "function") return new SuppressedError(error, suppressed, message);
  return Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}
