import type { Position, Span } from "../program.ts";

/** Converts offsets into a text to lines and columns. */
export class Lines {
  readonly #starts: number[] = [0];

  constructor(text: string) {
    for (const match of text.matchAll(/\n/g)) this.#starts.push(match.index + 1);
  }

  position(offset: number): Position {
    const line = countWhile(this.#starts, (start) => start <= offset);
    return { line, column: offset - this.#starts[line - 1] + 1 };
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
