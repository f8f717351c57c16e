import { tick } from "svelte";
import { on } from "svelte/events";
import { preferences } from "../ui/preferences.svelte.ts";

/** Chromium's Keyboard Lock, by which Esc reaches a page that is in full screen. */
type Locking = Navigator & { keyboard?: { lock?(codes: string[]): Promise<void>; unlock?(): void } };

/** Whether the page is laid out for a room. Full screen is an extra, which a browser may lack or refuse. */
export class Presentation {
  active = $state(false);
  showsCode = $state(false);
  showsCost = $state(false);
  #opener: Element | null = null;
  #stopWatching: (() => void) | undefined;

  /** How many times their usual size the caption, the stage's labels and the code are. */
  get textSize(): number {
    return this.active ? preferences.textSize : 1;
  }

  start(): void {
    this.#opener = document.activeElement;
    this.active = true;
    this.#stopWatching = on(
      document,
      "fullscreenchange",
      () => document.fullscreenElement || this.#leftFullScreen(),
    );
    void enterFullScreen();
  }

  async end(): Promise<void> {
    this.#stopWatching?.();
    this.active = false;
    (navigator as Locking).keyboard?.unlock?.();
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    await tick();
    if (this.#opener instanceof HTMLElement) this.#opener.focus();
  }

  /** Where the browser keeps Esc for itself, the page gets one all the same, which ends a spotlight first. */
  #leftFullScreen(): void {
    document.body.dispatchEvent(
      new KeyboardEvent("keydown", { key: "Escape", bubbles: true, cancelable: true }),
    );
  }
}

async function enterFullScreen(): Promise<void> {
  try {
    await document.documentElement.requestFullscreen();
    await (navigator as Locking).keyboard?.lock?.(["Escape"]);
  } catch {
    // The same layout then fills the window.
  }
}
