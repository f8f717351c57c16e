// Explains a failed run whose cause is where the text came from: a slide, a PDF, Markdown or a C++ file.
import type { Position } from "../compiler/program.ts";
import { isOversized } from "../link/source-size.ts";
import { firstCppSign } from "./cpp-signs.ts";
import { scan, type Stray } from "./strays.ts";

export type Diagnosis =
  | { readonly kind: "cpp"; readonly message: string; readonly position?: Position }
  | {
      readonly kind: "mendable";
      readonly message: string;
      readonly position: Position;
      readonly mended: string;
    };

const FENCE = /^[ \t\u00a0]*(?:`{3,}|~{3,})[ \t]*[\w+#-]*[ \t]*(?:\r?\n|$)/gm;

export function diagnose(source: string): Diagnosis | undefined {
  if (isOversized(source)) return undefined;
  const unfenced = withoutLineNumbers(source.replace(FENCE, ""));
  const { strays, code } = scan(unfenced);
  const sign = firstCppSign(code);
  if (sign) {
    const message = `This looks like C++, but snippets are TypeScript with the same containers. ${sign.advice}`;
    return {
      kind: "cpp",
      message,
      position: unfenced === source ? positionOf(source, sign.offset) : undefined,
    };
  }

  const fence = source.search(FENCE);
  if (fence < 0 && unfenced !== source) {
    const message = "Each line starts with its number, as on a slide. The numbers are not part of the code.";
    return { kind: "mendable", message, position: { line: 1, column: 1 }, mended: mend(unfenced, strays) };
  }
  if (fence < 0 && strays.length === 0) return undefined;
  const [offset, message] =
    fence >= 0
      ? [fence, "This line is a Markdown code fence (```), which is not part of the code."]
      : [strays[0].offset, describe(strays)];
  return { kind: "mendable", message, position: positionOf(source, offset), mended: mend(unfenced, strays) };
}

/** Only where there are several lines, and each starts with the next number. */
function withoutLineNumbers(source: string): string {
  const numbers = source
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => Number(/^\s*(\d+)/.exec(line)?.[1]));
  const counts = numbers.length > 1 && numbers.every((number, index) => number === numbers[0] + index);
  return counts ? source.replace(/^[ \t]*\d+[.:]?[ \t]{0,2}/gm, "") : source;
}

function describe([{ character, name }, ...others]: readonly Stray[]): string {
  const codePoint = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  const shown = /\p{C}/u.test(character) ? codePoint : `${character}, ${codePoint}`;
  const more = others.length > 0 ? ` The snippet has ${others.length + 1} such characters.` : "";
  return `This is ${name} (${shown}), probably from a slide or PDF.${more}`;
}

function mend(source: string, strays: readonly Stray[]): string {
  let [mended, from] = ["", 0];
  for (const { offset, replacement } of strays) {
    mended += source.slice(from, offset) + replacement;
    from = offset + 1;
  }
  return mended + source.slice(from);
}

function positionOf(source: string, offset: number): Position {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
