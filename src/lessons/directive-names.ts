export const DIRECTIVE_NAMES = ["title", "intro", "try", "stop", "note", "fold", "endfold", "hide"] as const;

export type DirectiveName = (typeof DIRECTIVE_NAMES)[number];

const SYNONYMS = new Map<string, DirectiveName>([
  ["introduction", "intro"],
  ["pause", "stop"],
  ["end", "endfold"],
  ["unfold", "endfold"],
  ["foldend", "endfold"],
  ["hidden", "hide"],
]);

/** The directive that a word is, or is a slip for. Other tags, such as `@todo` and `@ts-ignore`, have none. */
export function meantDirective(word: string): DirectiveName | undefined {
  const typed = word.toLowerCase();
  return SYNONYMS.get(typed) ?? DIRECTIVE_NAMES.find((name) => isWithinOneSlip(typed, name));
}

/** One letter wrong, missing or extra, or two swapped. */
function isWithinOneSlip(typed: string, name: string): boolean {
  let at = 0;
  while (at < name.length && typed[at] === name[at]) at++;
  const [a, b] = [typed.slice(at), name.slice(at)];
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || a === b[1] + b[0] + b.slice(2);
}
