// The page's two fonts, for a file that has to stand alone.
import { Markup } from "./markup.ts";

// For viewers that load no font from a file. The monospaced ones are all as wide as the layout expects.
export const SANS = "'Inter Variable', Inter, Arial, 'Liberation Sans', sans-serif";
export const MONO = "'JetBrains Mono Variable', Menlo, 'DejaVu Sans Mono', 'Courier New', monospace";

const FAMILIES = ["Inter Variable", "JetBrains Mono Variable"];
const fetched = new Map<string, string>();

function covers(unicodeRange: string, codes: readonly number[]): boolean {
  return unicodeRange.split(",").some((range) => {
    const [first, last = first] = range
      .replace(/U\+/i, "")
      .split("-")
      .map((digits) => parseInt(digits, 16));
    return codes.some((code) => first <= code && code <= last);
  });
}

async function dataUrlOf(address: string): Promise<string> {
  const known = address.startsWith("data:") ? address : fetched.get(address);
  if (known) return known;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`A font could not be loaded (${response.status}).`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const url = `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))}`;
  fetched.set(address, url);
  return url;
}

/** A browser extension's style sheet may refuse to be read. */
function fontFaces(): CSSFontFaceRule[] {
  return [...document.styleSheets].flatMap((sheet) => {
    try {
      return [...sheet.cssRules].filter((rule) => rule instanceof CSSFontFaceRule);
    } catch {
      return [];
    }
  });
}

/** CSS that holds the fonts themselves, for just those scripts that `text` uses. */
export async function embeddedFonts(text: string): Promise<Markup> {
  const codes = Array.from(new Set(`a${text}`), (letter) => letter.codePointAt(0) ?? 0);
  const rules = fontFaces().map(async ({ style, parentStyleSheet }) => {
    const [name, range, weight, src] = ["font-family", "unicode-range", "font-weight", "src"].map(
      (property) => style.getPropertyValue(property),
    );
    const family = FAMILIES.find((known) => name.includes(known));
    const address = /url\("?([^")]+)/.exec(src)?.[1];
    if (!family || !address || !covers(range, codes)) return "";
    const data = await dataUrlOf(new URL(address, parentStyleSheet?.href ?? location.href).href);
    return `@font-face{font-family:"${family}";font-weight:${weight};unicode-range:${range};src:url(${data})}`;
  });
  const faces = (await Promise.all(rules)).join("");
  return new Markup(`${faces}text{font-variant-ligatures:none;text-rendering:geometricPrecision}`);
}

/** Text is measured in the page, so its fonts have to be there first. */
export async function loadFonts(text: string): Promise<void> {
  await Promise.all(FAMILIES.map((family) => document.fonts.load(`1em "${family}"`, `a${text}`)));
}
