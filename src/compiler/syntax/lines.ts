import type { Position, Span } from "../program.ts";

/** Converts between offsets into a text and its lines and columns. */
export class Lines {
  readonly #starts: number[] = [0];

  constructor(text: string, lineBreak: RegExp = /\n/g) {
    for (const match of text.matchAll(lineBreak)) this.#starts.push(match.index + match[0].length);
  }

  position(offset: number): Position {
    const line = countWhile(this.#starts, (start) => start <= offset);
    return { line, column: offset - this.#starts[line - 1] + 1 };
  }

  /** Undefined if the text has no such line. */
  offset({ line, column }: Position): number | undefined {
    return line - 1 in this.#starts ? this.#starts[line - 1] + column - 1 : undefined;
  }

  span(from: number, to: number): Span {
    return { from, to, start: this.position(from), end: this.position(to) };
  }
}

/** Binary search: how many items pass a test that only the leading ones pass. */
export function countWhile<Item>(items: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}
