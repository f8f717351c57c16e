/** A type as the stage writes it, such as `QMap<int, QList<int>>`. */
export interface TypeName {
  readonly name: string;
  readonly elements: readonly TypeName[];
}

/** Stands for an element type that was left open. */
export const OPEN: TypeName = { name: "", elements: [] };

export function parseType(text: string): TypeName {
  const [, name = "", inner] = /^([^<]*)(?:<(.*)>)?$/.exec(text.trim()) ?? [];
  if (inner === undefined) return { name, elements: [] };
  const parts = [""];
  let depth = 0;
  for (const character of inner) {
    depth += Number(character === "<") - Number(character === ">");
    if (character === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return { name, elements: parts.map(parseType) };
}

export function typeText({ name, elements }: TypeName): string {
  return elements.length > 0 ? `${name}<${elements.map(typeText).join(", ")}>` : name;
}
