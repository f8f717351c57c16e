type Callback = (...parameters: unknown[]) => void;
type TimerId = ReturnType<typeof setTimeout>;

// Taken before the snippet can replace them.
const [startTimeout, startInterval, stopTimer] = [setTimeout, setInterval, clearTimeout];

/** The snippet's timers. A run lasts until the last of them has fired or been cleared. */
export class Timers {
  readonly #pending = new Set<TimerId>();
  #onChange: (() => void) | undefined;

  constructor(private readonly onError: (error: unknown) => void) {}

  readonly globals = {
    setTimeout: (callback: Callback, delay?: number, ...parameters: unknown[]): TimerId => {
      const id = startTimeout(() => {
        this.#run(callback, parameters);
        this.#clear(id);
      }, delay);
      this.#pending.add(id);
      return id;
    },
    setInterval: (callback: Callback, delay?: number, ...parameters: unknown[]): TimerId => {
      const id = startInterval(() => this.#run(callback, parameters), delay);
      this.#pending.add(id);
      return id;
    },
    clearTimeout: (id: TimerId): void => this.#clear(id),
    clearInterval: (id: TimerId): void => this.#clear(id),
  };

  /** Resolves once no timer is left, and the promises that the last one settled have had their turn. */
  async idle(): Promise<void> {
    do {
      while (this.#pending.size > 0) await new Promise<void>((resolve) => (this.#onChange = resolve));
      // The first pause lets promises run, the second lets the engine report a rejection that nobody handled.
      for (let pause = 0; pause < 2; pause++) await new Promise((resolve) => startTimeout(resolve));
    } while (this.#pending.size > 0);
  }

  clearAll(): void {
    for (const id of this.#pending) this.#clear(id);
  }

  #run(callback: Callback, parameters: unknown[]): void {
    try {
      callback(...parameters);
    } catch (error) {
      this.onError(error);
    }
  }

  #clear(id: TimerId): void {
    stopTimer(id);
    this.#pending.delete(id);
    this.#onChange?.();
  }
}
