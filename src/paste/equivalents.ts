// The manual's table of C++ equivalents, read from its Markdown so that there is only one.
import manual from "../../docs/snippets.md?raw";

export const HEADING = "From C++ to TypeScript";

/** Words and code by turns: the parts at odd indices are code. */
export type Cell = readonly string[];

const section = manual.split(/^## /m).find((text) => text.startsWith(HEADING)) ?? "";

/** The table's rows, without its head. */
export const EQUIVALENTS: readonly (readonly Cell[])[] = section
  .split(/\r?\n/)
  .filter((line) => line.startsWith("|"))
  .slice(2)
  .map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|").split("`")),
  );

/** The manual's first snippet, which shows the import that C++ lacks. */
export const EXAMPLE = /```ts\r?\n([^]*?)\r?\n```/.exec(manual)?.[1] ?? "";
