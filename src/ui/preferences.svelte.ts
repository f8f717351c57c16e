import { MediaQuery } from "svelte/reactivity";
import type { Theme } from "../editor/contract.ts";

const THEME_KEY = "bucketscope.theme";

function storedTheme(): Theme | undefined {
  try {
    const theme = localStorage.getItem(THEME_KEY);
    return theme === "light" || theme === "dark" ? theme : undefined;
  } catch {
    return undefined;
  }
}

/** How this person likes the page. The system decides until they choose. */
class Preferences {
  readonly #prefersDark = new MediaQuery("(prefers-color-scheme: dark)");
  #chosen = $state(storedTheme());

  get theme(): Theme {
    return this.#chosen ?? (this.#prefersDark.current ? "dark" : "light");
  }

  toggleTheme(): void {
    this.#chosen = this.theme === "dark" ? "light" : "dark";
    try {
      localStorage.setItem(THEME_KEY, this.#chosen);
    } catch {
      // With storage blocked, the choice lasts until the page is closed.
    }
  }
}

export const preferences = new Preferences();
