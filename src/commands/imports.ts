import { scanComments } from "../lessons/comments.ts";

export interface NamedImport {
  readonly module: string;
  readonly name: string;
  readonly local: string;
  /** The offset just after it. */
  readonly end: number;
  /** Whether its list is spread over several lines. */
  readonly spread: boolean;
}

const STATEMENT = /^([ \t]*import\s*\{)([^{}]*)\}\s*from\s*["']([^"'\n]*)["']/gm;
const SPECIFIER = /(type\s+)?([\w$]+)(?:\s+as\s+([\p{ID_Continue}$]+))?/gu;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

/** The values that a snippet imports by name. The compiler's list will not do: it leaves out the unused. */
export function namedImportsOf(source: string): NamedImport[] {
  const codeLines = new Set(scanComments(source).codeLines);
  return [...source.matchAll(STATEMENT)]
    .filter(({ index }) => codeLines.has(source.slice(0, index).split("\n").length))
    .flatMap(({ index, 1: opening, 2: list, 3: module }) =>
      [...list.replace(COMMENT, (comment) => " ".repeat(comment.length)).matchAll(SPECIFIER)]
        .filter(([, isType]) => !isType)
        .map(({ index: offset, 0: whole, 2: name, 3: local = name }) => ({
          module,
          name,
          local,
          end: index + opening.length + offset + whole.length,
          spread: list.includes("\n"),
        })),
    );
}
