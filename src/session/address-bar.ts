/** Browsers refuse history updates that come too fast. A burst goes through at once, and then they are spaced out. */
const BURST = 35;
const SPACING_MILLISECONDS = 500;

/** What a history entry knows besides its link. It outlasts a reload, and is never shared. */
export interface EntryNote {
  readonly tab: string;
  readonly draft?: string;
  /** Whether this tab wrote the draft's text. */
  readonly wrote?: boolean;
}

export interface Entry {
  readonly fragment: string;
  readonly note?: EntryNote;
}

/** Keeps the session in the address, without filling the history. */
export class AddressBar {
  #credit = BURST;
  #creditAt = performance.now();
  #wanted: Entry | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onNavigate` hears of a pasted link, and of Back and Forward. */
  constructor(onNavigate: (entry: Entry) => void) {
    addEventListener("popstate", () => {
      this.#wanted = undefined;
      onNavigate(this.entry);
    });
    // A write while the page reloads would cost the entry its note.
    addEventListener("beforeunload", () => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
    });
  }

  get entry(): Entry {
    const note = typeof history.state?.tab === "string" ? (history.state as EntryNote) : undefined;
    return { fragment: location.hash.slice(1), note };
  }

  replace(entry: Entry): void {
    this.#wanted = entry;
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
    const wanted = this.#wanted;
    this.#timer = this.#wanted = undefined;
    if (wanted && JSON.stringify(wanted) !== JSON.stringify(this.entry)) this.#write("replaceState", wanted);
  }

  /** Starts a new history entry, so that Back returns to the session that is being left. */
  push(entry: Entry): void {
    this.flush();
    this.#write("pushState", entry);
  }

  #write(method: "pushState" | "replaceState", entry: Entry): void {
    this.#credit = Math.max(0, this.#credit - 1);
    try {
      history[method](entry.note, "", `#${entry.fragment}`);
    } catch {
      // Safari throws at its rate limit. The next change tries again.
      this.#wanted = entry;
    }
  }
}
