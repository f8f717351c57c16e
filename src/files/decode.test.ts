import { describe, expect, it } from "vitest";
import { SOURCE_LIMIT } from "../runner/limits.ts";
import { decodeSnippet } from "./decode.ts";
import { fileNameOf } from "./snippet-file.ts";

const SOURCE = 'const größe = "€ “5”";\nconsole.log(größe);\n';
const utf16 = (text: string) => Buffer.from(text, "utf16le");

describe.each(["\n", "\r\n", "\r", "\r\r\n"])("with lines that end in %j", (end) => {
  const text = SOURCE.replaceAll("\n", end);
  const windows = text.replace("€ “5”", "\x80 \x935\x94");
  it.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", utf16(text)],
    ["UTF-16LE with a mark", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(text).swap16()],
    ["UTF-16BE with a mark", utf16(`\ufeff${text}`).swap16()],
    ["Windows-1252", Buffer.from(windows, "latin1")],
  ])("%s gives the clean text", (encoding, bytes) => {
    expect(decodeSnippet(bytes)).toEqual({ source: SOURCE, guessed: encoding === "Windows-1252" });
  });
});

it.each([
  ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /binary/],
  ["small numbers", Buffer.from(Uint16Array.of(1, 2, 3, 4, 5, 6).buffer), /binary/],
  ["a PDF", Buffer.from("%PDF-1.7\n"), /PDF/],
  ["cut UTF-16", utf16(`\ufeff${SOURCE}`).subarray(0, 9), /damaged/],
  ["a stray byte in UTF-8", Buffer.concat([Buffer.from(SOURCE), Buffer.of(0xe9)]), /line 3 holds a byte/],
  ["a NUL in text", Buffer.from(`${SOURCE}\0`), /line 3 holds a NUL/],
  ["too much text", Buffer.alloc(SOURCE_LIMIT + 1, "x"), /200 kB/],
])("%s is refused", (_, bytes, message) => {
  expect(() => decodeSnippet(bytes)).toThrow(message);
});

it.each([
  ["Copy-on-write: who pays?", "Copy-on-write who pays.ts"],
  ["../a/b.ts", "a b.ts"],
  ["???", "snippet.ts"],
])("%j is saved as %j", (name, file) => {
  expect(fileNameOf(name)).toBe(file);
});
