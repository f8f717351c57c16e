// A name from the snippet is set in the code's type, so that one like `a` is not read as a word.
const [OPEN, CLOSE] = ["\u0001", "\u0002"];

export interface Span {
  readonly text: string;
  readonly isCode: boolean;
}

export function code(name: string): string {
  return OPEN + name + CLOSE;
}

export function spansOf(sentence: string): Span[] {
  const spans = sentence.split(OPEN).flatMap((piece, index) => {
    const [first, ...rest] = piece.split(CLOSE);
    return [
      { text: first, isCode: index > 0 },
      { text: rest.join(""), isCode: false },
    ];
  });
  return spans.filter(({ text }) => text);
}

export function plainText(sentence: string): string {
  return sentence.replaceAll(OPEN, "").replaceAll(CLOSE, "");
}
