// Labels are set in a monospaced font, so a layout can measure them without a browser.

/** The smallest font on the stage, in the picture's own units. */
export const FONT_SIZE = 13;
export const LETTER_WIDTH = 0.6 * FONT_SIZE;

/** Below this scale a label would be smaller than 12 px. */
export const LEAST_SCALE = 0.925;

const NUMBER = /^-?\d[\d.]*(e[+-]\d+|n)?$/;
const ASCII = /^[ -~]*$/;
/** Letters that fall back to another font, where they may be up to twice as wide. */
const WIDE = /[^\0-\u052f\u2010-\u2027]/u;
export const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}]/u;
const graphemes = new Intl.Segmenter("en");

function graphemesOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

const widthOf = (letter: string): number =>
  !WIDE.test(letter) ? 1 : RIGHT_TO_LEFT.test(letter) ? 1.25 : 2.2;

/** The width of a text, in letters. */
export function measure(text: string): number {
  return ASCII.test(text)
    ? text.length
    : Math.ceil(graphemesOf(text).reduce((sum, letter) => sum + widthOf(letter), 0));
}

/** The text if it fits in so many letters, or else its start and an ellipsis. */
export function fit(text: string, letters: number): string {
  if (measure(text) <= letters) return text;
  let [kept, left] = ["", letters - 1];
  for (const letter of graphemesOf(text)) {
    if ((left -= widthOf(letter)) < 0) break;
    kept += letter;
  }
  return `${kept}…`;
}

/** Like `fit`, but the end stays too, since that is often where keys differ. A number keeps its start. */
export function fitKey(text: string, letters: number): string {
  if (letters < 4 || NUMBER.test(text) || measure(text) <= letters) return fit(text, letters);
  const end = graphemesOf(text)
    .slice(-Math.floor((letters - 1) / 2))
    .join("");
  return measure(end) > letters - 2 ? fit(text, letters) : fit(text, letters - measure(end)) + end;
}

/** A label as data: a string without its quotes. */
export function unquoted(label: string): string {
  if (!label.startsWith('"')) return label;
  try {
    return String(JSON.parse(label));
  } catch {
    // It was cut before its closing quote.
    return label.slice(1);
  }
}

/** A label as a node shows it. A string drops its quotes unless it needs them, and an object its class's name. */
export function onNode(label: string): string {
  if (!label.startsWith('"'))
    return /^[\w$]+\((.+)\)$/s.exec(label)?.[1].replace(/"(\p{L}[\p{L} ]*)"/gu, "$1") ?? label;
  const inner = label.slice(1, label.endsWith('"') ? -1 : undefined);
  const misleads = inner !== inner.trim() || /^(|-?[\d.]+n?|true|false|null|undefined|NaN)$/.test(inner);
  return misleads ? label : inner;
}
