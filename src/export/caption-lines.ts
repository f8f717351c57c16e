// SVG does not wrap text, so a caption is broken into lines here.
import { spansOf, type Span } from "../narration/markup.ts";

const graphemes = new Intl.Segmenter("en");

/** Breaks at spaces, and inside a word only where that is longer than a line. */
export function wrap(sentence: string, width: number, widthOf: (span: Span) => number): Span[][] {
  const pieces = spansOf(sentence)
    .flatMap(({ text, isCode }) =>
      text.split(/(?<=\s)/).map((word) => ({ text: word.replace(/\s/, " "), isCode })),
    )
    .flatMap((word) =>
      widthOf(word) > width
        ? Array.from(graphemes.segment(word.text), ({ segment }) => ({ ...word, text: segment }))
        : word,
    );
  const lines: Span[][] = [];
  let left = 0;
  for (const piece of pieces) {
    if (lines.length === 0 || widthOf({ ...piece, text: piece.text.trimEnd() }) > left) {
      lines.push([]);
      left = width;
    }
    const line = lines[lines.length - 1];
    const last = line.at(-1)?.isCode === piece.isCode ? line.pop() : undefined;
    line.push({ ...piece, text: (last?.text ?? "") + piece.text });
    left -= widthOf(piece);
  }
  return lines;
}
