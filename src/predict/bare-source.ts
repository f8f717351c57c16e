// Cuts a snippet into the pieces that a listing colours, and takes its comments out.
import { directivesOf } from "../lessons/directives.ts";
import { scanComments } from "../lessons/comments.ts";

export interface Token {
  readonly text: string;
  readonly kind?: "string" | "number" | "keyword";
}

const STRING = /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/;
const STRING_OR_BLOCK_COMMENT = new RegExp(`${STRING.source}|/\\*[^]*?(?:\\*/|$)`, "g");
const PIECE = new RegExp(`(${STRING.source})|(\\d[\\w.]*)|[\\w$]+|[^\\w$"'\`]+`, "g");
const KEYWORD =
  /^(import|from|const|let|using|new|for|of|in|while|do|if|else|function|return|class|extends|this|try|catch|finally|throw|break|continue|true|false)$/;

/** The source with spaces in place of its comments, so that every offset holds. */
export function withoutComments(source: string): string {
  const lines = source.split("\n");
  for (const { line, text } of scanComments(source).comments) {
    const own = lines[line - 1];
    const start = own.lastIndexOf(`//${text}`);
    if (start >= 0)
      lines[line - 1] =
        own.slice(0, start) + " ".repeat(text.length + 2) + own.slice(start + text.length + 2);
  }
  return lines
    .join("\n")
    .replace(STRING_OR_BLOCK_COMMENT, (piece) => (piece[0] === "/" ? piece.replace(/./g, " ") : piece));
}

/** The same for a run, which goes on hiding the variables that its lesson hides. */
export function discreetSource(source: string): string {
  const { hidden } = directivesOf(source);
  return withoutComments(source) + (hidden.size > 0 ? `\n// @hide ${[...hidden].join(", ")}` : "");
}

/** The tokens of each line. A template can go over several. */
export function linesOf(source: string): Token[][] {
  const lines: Token[][] = [[]];
  for (const [piece, string, number] of source.replace(/(?<! ) +$/gm, "").matchAll(PIECE)) {
    const kind = string ? "string" : number ? "number" : KEYWORD.test(piece) ? "keyword" : undefined;
    for (const [index, text] of piece.split("\n").entries()) {
      if (index > 0) lines.push([]);
      if (text) lines[lines.length - 1].push({ text, kind });
    }
  }
  return lines;
}
