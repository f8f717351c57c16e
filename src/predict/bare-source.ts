// A snippet while predicting: without its comments, and cut into the pieces that a listing colours.
import { directivesOf } from "../lessons/directives.ts";
import { withoutComments } from "../lessons/comments.ts";

export interface Token {
  readonly text: string;
  readonly kind?: "string" | "number" | "keyword";
}

const STRING = /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/;
const PIECE = new RegExp(`(${STRING.source})|(\\d[\\w.]*)|[\\w$]+|[^\\w$"'\`]+`, "g");
const KEYWORD =
  /^(import|from|const|let|using|new|for|of|in|while|do|if|else|function|return|class|extends|this|try|catch|finally|throw|break|continue|true|false)$/;

/** The source without comments, for a run that goes on hiding the variables that its lesson hides. */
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
