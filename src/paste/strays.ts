// Characters that slides, PDFs and word processors put into code. Strings and comments may hold them freely.

export interface Stray {
  readonly offset: number;
  readonly character: string;
  readonly name: string;
  readonly replacement: string;
}

export interface Scan {
  readonly strays: readonly Stray[];
  /** The source with blanks in place of its strings, comments and regular expressions. */
  readonly code: string;
}

const DOUBLE = "“”„‟«»″";
const SINGLE = "‘’‚‛′´";

const KINDS: readonly [characters: string, name: string, replacement: string][] = [
  [DOUBLE, "a curly quote", '"'],
  [SINGLE, "a curly quote", "'"],
  ["\u200b", "a zero-width space", ""],
  ["\u200c", "a zero-width non-joiner", ""],
  ["\u200d", "a zero-width joiner", ""],
  ["\u2060", "a word joiner", ""],
  ["\u00ad", "a soft hyphen", ""],
  ["\u0085", "a next-line mark", "\n"],
  ["–", "an en dash", "-"],
  ["—", "an em dash", "--"],
  ["−‐‑", "a typographic minus or hyphen", "-"],
  ["…", "an ellipsis", "..."],
  ["×∗", "a multiplication sign", "*"],
  ["≤", "a less-or-equal sign", "<="],
  ["≥", "a greater-or-equal sign", ">="],
  ["≠", "a not-equal sign", "!="],
  ["⇒", "an arrow", "=>"],
  ["•", "a bullet", ""],
];

const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const STRING = /"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'/y;
/** A string with a curly quote at either end. A quote before a letter is an apostrophe. */
const CURLY_STRING = new RegExp(
  `["${DOUBLE}](?:\\\\.|[^\\\\\\n])*?["${DOUBLE}]|['${SINGLE}](?:\\\\.|[^\\\\\\n])*?['${SINGLE}](?!\\p{L})`,
  "uy",
);
const REGEX = /(?<=(?:[=(,:;!&|?[{>]|\breturn) {0,4})\/(?:\\.|\[[^\]\n]{0,200}\]|[^/\\[\n])+\//y;
/** From a backtick, or the brace that ends a substitution, to the end of the template or the next substitution. */
const TEMPLATE_PART = /[`}](?:\\[^]|[^\\])*?(?:`|\$\{|$)/y;

export function scan(source: string): Scan {
  const strays: Stray[] = [];
  const open: ("brace" | "substitution")[] = [];
  let [code, at] = ["", 0];
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };
  const note = (offset: number): void => {
    const stray = strayAt(source, offset);
    if (stray) strays.push(stray);
  };

  while (at < source.length) {
    const character = source[at];
    let skipped: string | undefined;
    if (character === "{") open.push("brace");
    else if (character === "`" || (character === "}" && open.pop() === "substitution")) {
      skipped = match(TEMPLATE_PART);
      if (skipped?.endsWith("${")) open.push("substitution");
    } else if (character === "/") skipped = match(COMMENT) ?? match(REGEX);
    else if (!(skipped = match(STRING))) {
      skipped = match(CURLY_STRING);
      note(at);
      if (skipped) note(at + skipped.length - 1);
    }
    code += skipped?.replace(/./g, " ") ?? character;
    at += skipped?.length ?? 1;
  }
  return { strays, code };
}

function strayAt(source: string, offset: number): Stray | undefined {
  const character = source[offset];
  // JavaScript takes no-break and other wide spaces for white space.
  if (character <= "~" || /\s/.test(character)) return undefined;
  const stray = (name: string, replacement: string): Stray => ({ offset, character, name, replacement });
  // Typesetting makes one dash of `--`.
  if (character === "–" && /^ ?[;)]/.test(source.slice(offset + 1, offset + 3)))
    return stray("an en dash", "--");
  const kind = KINDS.find(([characters]) => characters.includes(character));
  if (kind) return stray(kind[1], kind[2]);
  if (/\p{Cf}/u.test(character)) return stray("an invisible formatting mark", "");
  if (/[\ufb00-\ufb06]/.test(character)) return stray("a ligature", character.normalize("NFKC"));
  if (/[\uff01-\uff5e]/.test(character)) return stray("a full-width character", character.normalize("NFKC"));
  return undefined;
}
