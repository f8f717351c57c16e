// Finds the `//` comments of a text that may not compile, without the parser, which the page does not load.

export interface LineComment {
  /** Counted from 1. */
  readonly line: number;
  /** What follows the two slashes. */
  readonly text: string;
  /** Whether no code stands before it on its line. */
  readonly alone: boolean;
}

export interface CommentScan {
  readonly comments: readonly LineComment[];
  /** The lines on which a piece of code starts, in order. */
  readonly codeLines: readonly number[];
  /** The offsets of all comments, block comments too. The end is exclusive. */
  readonly spans: readonly (readonly [from: number, to: number])[];
}

// Each pattern also matches a piece that is never closed, so no text is read twice.
const LINE_COMMENT = /\/\/.*/y;
const BLOCK_COMMENT = /\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:\\\r?[^]|[^"\\\n])*"?|'(?:\\\r?[^]|[^'\\\n])*'?/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]?|[^/\\[\n])*\/?/y;
/** From a backtick, or the brace that ends a substitution, to the end of the template or the next substitution. */
const TEMPLATE_PART = /[`}](?:\\[^]?|[^\\])*?(?:`|\$\{|$)/y;
/** What ends an operand is one piece with a `!` after it, which is TypeScript's and no negation. */
const WORD = /(?:[\w$]+|[)\]])!?|\+\+|--/y;
/** After these a slash starts a regular expression. After anything else it divides. */
const BEFORE_REGEX = /^(?:|[-+*%=(,:;!&|?[{<>]|return|typeof|case|of|in|else|yield|await)$/;

export function scanComments(source: string): CommentScan {
  const comments: LineComment[] = [];
  const codeLines: number[] = [];
  const spans: [number, number][] = [];
  const open: ("brace" | "substitution")[] = [];
  let [at, line, lastCode, lastCodeLine] = [0, 1, "", 0];
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };
  const code = (character: string): string => {
    if (character === "{") open.push("brace");
    else if (character === "`" || (character === "}" && open.pop() === "substitution")) {
      const part = match(TEMPLATE_PART) ?? character;
      if (part.endsWith("${")) open.push("substitution");
      return part;
    } else if (character === "/" && BEFORE_REGEX.test(lastCode)) return match(REGEX) ?? character;
    return match(STRING) ?? match(WORD) ?? character;
  };

  while (at < source.length) {
    const character = source[at];
    let piece = /\s/.test(character) ? character : match(BLOCK_COMMENT);
    if (!piece && (piece = match(LINE_COMMENT)))
      comments.push({ line, text: piece.slice(2), alone: lastCodeLine !== line });
    if (piece?.startsWith("/")) spans.push([at, at + piece.length]);
    const isCode = !piece;
    piece ??= code(character);
    if (isCode && codeLines.at(-1) !== line) codeLines.push(line);
    for (const each of piece) if (each === "\n") line++;
    if (isCode) [lastCode, lastCodeLine] = [piece, line];
    at += piece.length;
  }
  return { comments, codeLines, spans };
}

/** For a question, whose answer a comment may tell. Spaces take their place, so that lines and offsets hold. */
export function withoutComments(source: string): string {
  let [kept, at] = ["", 0];
  for (const [from, to] of scanComments(source).spans) {
    kept += source.slice(at, from) + source.slice(from, to).replace(/./g, " ");
    at = to;
  }
  return kept + source.slice(at);
}
