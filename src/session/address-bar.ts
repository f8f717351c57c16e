/** Browsers refuse history updates that come too fast. A burst goes through at once, and then they are spaced out. */
const BURST = 40;
const SPACING_MILLISECONDS = 500;

/** Keeps the session in the address, without filling the history. */
export class AddressBar {
  #credit = BURST;
  #creditAt = performance.now();
  #wanted: string | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onNavigate` hears of a pasted link, and of Back and Forward. */
  constructor(onNavigate: (fragment: string) => void) {
    addEventListener("hashchange", () => {
      this.#wanted = undefined;
      onNavigate(location.hash);
    });
  }

  replace(fragment: string): void {
    this.#wanted = fragment;
    const now = performance.now();
    this.#credit = Math.min(BURST, this.#credit + (now - this.#creditAt) / SPACING_MILLISECONDS);
    this.#creditAt = now;
    if (this.#credit >= 1) return this.flush();
    this.#timer ??= setTimeout(
      () => this.flush(),
      SPACING_MILLISECONDS / 4 + (1 - this.#credit) * SPACING_MILLISECONDS,
    );
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#wanted !== undefined && location.hash !== `#${this.#wanted}`) {
      this.#credit--;
      history.replaceState(null, "", `#${this.#wanted}`);
    }
    this.#wanted = undefined;
  }

  /** Starts a new history entry, so that Back returns to the session that is being left. */
  push(): void {
    this.flush();
    history.pushState(null, "", location.pathname + location.search);
  }

  linkTo(fragment: string): string {
    return new URL(`#${fragment}`, location.href).href;
  }
}
