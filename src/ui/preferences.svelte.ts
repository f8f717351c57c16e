import { MediaQuery } from "svelte/reactivity";
import { Shelf } from "../drafts/shelf.ts";
import type { Theme } from "../editor/contract.ts";
import { parsePublicAddress } from "../link/reach.ts";

const THEME_KEY = "bucketscope.theme";
const CONTRAST_KEY = "bucketscope.contrast";
const TEXT_SIZE_KEY = "bucketscope.textSize";
const PUBLIC_ADDRESS_KEY = "bucketscope.publicAddress";

/** How many times its usual size text can be while presenting. */
export const TEXT_SIZES = [1, 1.25, 1.5, 1.75, 2];
const USUAL_TEXT_SIZE = 1.25;

const shelf = new Shelf();

function storedTheme(): Theme | undefined {
  const theme = shelf.get(THEME_KEY);
  return theme === "light" || theme === "dark" ? theme : undefined;
}

/** How this person likes the page. With storage blocked, a choice lasts until the page is closed. */
class Preferences {
  readonly #prefersDark = new MediaQuery("(prefers-color-scheme: dark)");
  #chosen = $state(storedTheme());
  readonly #prefersContrast = new MediaQuery("(prefers-contrast: more)");
  #contrast = $state(shelf.get(CONTRAST_KEY));
  #textSize = $state(TEXT_SIZES.find((size) => String(size) === shelf.get(TEXT_SIZE_KEY)) ?? USUAL_TEXT_SIZE);
  #publicAddress = $state(parsePublicAddress(shelf.get(PUBLIC_ADDRESS_KEY) ?? ""));

  /** The system decides until the user chooses. */
  get theme(): Theme {
    if (this.#contrast ? this.#contrast === "on" : this.#prefersContrast.current) return "contrast";
    return this.#chosen ?? (this.#prefersDark.current ? "dark" : "light");
  }

  toggleTheme(): void {
    this.#chosen = this.theme === "dark" ? "light" : "dark";
    shelf.set(THEME_KEY, this.#chosen);
    if (this.theme === "contrast") this.toggleContrast();
  }

  /** High contrast lies over the light or dark theme, which comes back when it ends. */
  toggleContrast(): void {
    this.#contrast = this.theme === "contrast" ? "off" : "on";
    shelf.set(CONTRAST_KEY, this.#contrast);
  }

  get textSize(): number {
    return this.#textSize;
  }

  changeTextSize(direction: 1 | -1): void {
    this.#textSize = TEXT_SIZES[TEXT_SIZES.indexOf(this.#textSize) + direction] ?? this.#textSize;
    shelf.set(TEXT_SIZE_KEY, String(this.#textSize));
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
