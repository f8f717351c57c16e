import type { File } from "@babel/types";
import MagicString from "magic-string";
import { endOf, startOf, type Range } from "./syntax/tree.ts";

const UNICODE_LINE_BREAK = /[\u2028\u2029]/g;

/** The snippet on its way to JavaScript. Every offset refers to the original text. */
export class Draft {
  /** The original text with its comments blanked, so that a search finds only real punctuation. */
  readonly bare: string;
  readonly #edits: MagicString;

  constructor(source: string, file: File) {
    // These separators end a line for the engine but not for the editor, so the map sees them only in the output.
    this.#edits = new MagicString(source.replace(UNICODE_LINE_BREAK, " "));
    for (const match of source.matchAll(UNICODE_LINE_BREAK))
      this.replace(match.index, match.index + 1, match[0]);

    let bare = "";
    for (const comment of file.comments ?? []) {
      bare = (bare + source.slice(bare.length, startOf(comment))).padEnd(endOf(comment));
    }
    this.bare = bare + source.slice(bare.length);
  }

  /** Surrounds a range and all that was wrapped around it earlier, so children must come before their parent. */
  wrap(range: Range, before: string, after = ""): void {
    if (before) this.#edits.prependRight(startOf(range), before);
    if (after) this.#edits.appendLeft(endOf(range), after);
  }

  replace(from: number, to: number, text: string): void {
    if (from < to) this.#edits.update(from, to, text);
  }

  /** Leaves a space, so that the neighbours do not run together. */
  erase(from: number, to: number): void {
    this.replace(from, to, " ");
  }

  /** The offset of the first token at or after `offset`. */
  nextToken(offset: number): number {
    while (/\s/.test(this.bare.charAt(offset))) offset++;
    return offset;
  }

  /** The end of the last token before `offset`. */
  previousTokenEnd(offset: number): number {
    while (/\s/.test(this.bare.charAt(offset - 1))) offset--;
    return offset;
  }

  finish(before: string, after: string): { code: string; map: string } {
    this.#edits.prepend(`${before}\n`).append(`\n${after}`);
    const map = this.#edits.generateMap({ source: "snippet.ts", hires: "boundary" });
    return { code: this.#edits.toString(), map: map.toString() };
  }
}
