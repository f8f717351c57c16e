// The one place where a file's bytes become a snippet's text.
import { SOURCE_LIMIT_TEXT, isOversized } from "../link/source-size.ts";
import { SOURCE_LIMIT } from "../runner/limits.ts";

/** No encoding takes more than four bytes for what UTF-8 holds in one, and a CRLF counts as one. */
export const LARGEST_FILE = 8 * SOURCE_LIMIT + 4;
export const TOO_LARGE = `it is larger than ${SOURCE_LIMIT_TEXT}, which is the limit for a snippet`;

const BINARY = "it is a binary file, not text. Save the snippet as plain text, in a .ts file";
/** Control characters other than tabs, line ends and page breaks. */
const CONTROL = /[^\t-\r\P{Cc}\u007f-\u009f]/gu;
const DOCUMENTS: readonly [start: string, kind: string][] = [
  ["%PDF-", "a PDF, which is a binary file"],
  ["{\\rtf", "rich text (RTF)"],
];

/** Its message completes "The file cannot be opened: …". */
export class FileError extends Error {
  override name = "FileError";
}

export interface Decoded {
  /** Without a byte-order mark, and with `\n` for every line end. */
  readonly source: string;
  /** Whether the file is in no Unicode encoding, and was taken for Windows-1252. */
  readonly guessed: boolean;
}

export function decodeSnippet(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  const unicode = decodeStrictly(bytes, encoding ?? "utf-8");
  // As a stream, since some releases of Node otherwise take Windows-1252 for Latin-1.
  const text = unicode ?? new TextDecoder("windows-1252").decode(bytes, { stream: true });
  if (unicode === undefined && encoding)
    throw new FileError(`it starts as ${encoding.toUpperCase()} text, but is damaged or binary further on`);

  const document = DOCUMENTS.find(([start]) => text.startsWith(start));
  if (document) throw new FileError(`it is ${document[1]}. Copy the code out of it, and paste that`);
  // DOS editors end a file with Ctrl+Z.
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  if (isBinary(body)) throw new FileError(BINARY);
  if (body.includes("\0"))
    throw new FileError(`it is binary or damaged: line ${lineOf("\0", body)} holds a NUL byte`);
  if (unicode === undefined) refuseDamagedUtf8(bytes);
  const source = body.replace(/^\ufeff+/, "").replace(/\r{1,2}\n|\r/g, "\n");
  if (isOversized(source)) throw new FileError(TOO_LARGE);
  return { source, guessed: unicode === undefined };
}

function isBinary(text: string): boolean {
  return (text.match(CONTROL)?.length ?? 0) > Math.max(2, text.length / 50);
}

/** Windows-1252 seldom forms UTF-8 sequences by chance, and reading real ones that way would garble them all. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (count(/[^\p{ASCII}\ufffd]/gu) <= count(/\ufffd/g)) return;
  throw new FileError(
    `it is UTF-8, but line ${lineOf("\ufffd", text)} holds a byte that is not. Retype that character, and save it again`,
  );
}

function lineOf(character: string, text: string): number {
  return text.slice(0, text.indexOf(character)).split(/\r\n?|\n/).length;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new FileError("it is in UTF-32. Save it as UTF-8");
  if (startsWith(0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(0xff, 0xfe)) return "utf-16le";
  return startsWith(0xfe, 0xff) ? "utf-16be" : undefined;
}

/** Code is largely ASCII, so in UTF-16 many bytes on one side of each pair are zero, and few on the other. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) <= Math.max(bytes.length / 10, 4 * Math.min(even, odd))) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
