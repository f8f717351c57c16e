import { MediaQuery } from "svelte/reactivity";
import { Shelf } from "../drafts/shelf.ts";
import type { Theme } from "../editor/contract.ts";
import { parsePublicAddress } from "../link/reach.ts";

const THEME_KEY = "bucketscope.theme";
const PUBLIC_ADDRESS_KEY = "bucketscope.publicAddress";

const shelf = new Shelf();

function storedTheme(): Theme | undefined {
  const theme = shelf.get(THEME_KEY);
  return theme === "light" || theme === "dark" ? theme : undefined;
}

/** How this person likes the page. With storage blocked, a choice lasts until the page is closed. */
class Preferences {
  readonly #prefersDark = new MediaQuery("(prefers-color-scheme: dark)");
  #chosen = $state(storedTheme());
  #publicAddress = $state(parsePublicAddress(shelf.get(PUBLIC_ADDRESS_KEY) ?? ""));

  /** The system decides until the user chooses. */
  get theme(): Theme {
    return this.#chosen ?? (this.#prefersDark.current ? "dark" : "light");
  }

  toggleTheme(): void {
    this.#chosen = this.theme === "dark" ? "light" : "dark";
    shelf.set(THEME_KEY, this.#chosen);
  }

  /** What shared links start with, in place of this page's address. */
  get publicAddress(): string | undefined {
    return this.#publicAddress;
  }

  set publicAddress(address: string | undefined) {
    this.#publicAddress = address;
    shelf.set(PUBLIC_ADDRESS_KEY, address ?? "");
  }
}

export const preferences = new Preferences();
