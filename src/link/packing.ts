// A source as letters and digits, which no mail program or Markdown renderer rewrites.
// Every stage works from left to right, so the start of a packed text gives the start of its source.
import { Inflate, deflateSync } from "fflate";
import { SOURCE_LIMIT } from "../runner/limits.ts";

/** DEFLATE expands at most about 1,000 times, so a link built to explode is refused within 130 kB of the limit. */
const PIECE = 128;
const ESCAPES: Readonly<Record<string, string>> = { "9": "9A", "+": "9B", "/": "9C", "=": "" };
const ESCAPED: Readonly<Record<string, string>> = { A: "9", B: "+", C: "/" };
const LONE_SURROGATE = /(\p{Surrogate})/u;

export interface Unpacked {
  /** As much as could be read. */
  readonly source: string;
  readonly state: "whole" | "broken" | "tooLarge";
}

export function pack(source: string): string {
  const bytes = deflateSync(toWtf8(source), { level: 9 });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replace(/[9+/=]/g, (symbol) => ESCAPES[symbol]);
}

export function unpack(packed: string): Unpacked {
  const bytes = fromLetters(packed);
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflate = new Inflate((piece) => {
    size += piece.length;
    pieces.push(piece);
  });
  try {
    for (let at = 0; at < bytes.length; at += PIECE) {
      inflate.push(bytes.subarray(at, at + PIECE));
      if (size > SOURCE_LIMIT) return { source: "", state: "tooLarge" };
    }
    inflate.push(new Uint8Array(), true);
  } catch {
    return { source: fromWtf8(joined(pieces)), state: "broken" };
  }
  return { source: fromWtf8(joined(pieces)), state: bytes.length > 0 ? "whole" : "broken" };
}

function fromLetters(packed: string): Uint8Array {
  const [readable] = packed.split(/[^A-Za-z\d]|9(?![ABC])/, 1);
  const base64 = readable.replace(/9(.)/g, (_, letter: string) => ESCAPED[letter]);
  const wholeBytes = base64.length % 4 === 1 ? base64.slice(0, -1) : base64;
  return Uint8Array.from(atob(wholeBytes), (byte) => byte.charCodeAt(0));
}

/** UTF-8, extended to half a surrogate pair, which an editor can hold. */
function toWtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  return joined(
    text.split(LONE_SURROGATE).map((part, index) => {
      if (index % 2 === 0) return encoder.encode(part);
      const unit = part.charCodeAt(0);
      return Uint8Array.of(0xed, 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
    }),
  );
}

/** Leaves out a last character that is cut in two. */
function fromWtf8(bytes: Uint8Array): string {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let [text, from] = ["", 0];
  for (let at = 0; at + 2 < bytes.length; at++) {
    if (bytes[at] !== 0xed || bytes[at + 1] < 0xa0) continue;
    const unit = 0xd000 | ((bytes[at + 1] & 0x3f) << 6) | (bytes[at + 2] & 0x3f);
    text += decoder.decode(bytes.subarray(from, at)) + String.fromCharCode(unit);
    from = at + 3;
  }
  return text + decoder.decode(bytes.subarray(from), { stream: true });
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}
