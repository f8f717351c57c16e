// Writes XML and HTML. A plain string is always text, so nothing that a user wrote can become markup.

export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | false | undefined | readonly Content[];
export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const CONTROL_PICTURES = 0x2400;

/** XML has no way to write most control characters, or half a surrogate pair. Visible signs stand in for them. */
export function printable(text: string): string {
  return text.replace(/[^\t\n\P{Cc}]|[\p{Cs}\ufffe\uffff]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : "\ufffd";
  });
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === "string") return printable(content).replace(/[&<>"]/g, (sign) => ENTITIES[sign]);
  return content ? content.map(sourceOf).join("") : "";
}

/** `name` and the attributes' names must be the program's own. */
export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const written = Object.entries(attributes).map(([attribute, value]) =>
    value === undefined ? "" : ` ${attribute}="${sourceOf(String(value))}"`,
  );
  return new Markup(`<${name}${written.join("")}>${sourceOf(children)}</${name}>`);
}
