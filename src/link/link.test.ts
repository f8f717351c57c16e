import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { START } from "../timeline/destination.ts";
import { LEVELS } from "../timeline/navigation.ts";
import { LinkError, readLink, writeLink } from "./link.ts";

/** Links like this one are in people's hands. Never regenerate it: a new format gets a fixture of its own. */
const VERSION_1 =
  "v=1&at=2.1&by=call&z=U0rOzysuUUgvOrzt8PxUBVsFQwVtBSPrmDyQeH5Oql5OfrpGjNKH-T2bY5R0YOo0gQqUAA&sum=ce972480";

const codeUnits = fc.string({
  unit: fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
  size: "medium",
});
const anyUnicode = fc.string({ unit: "binary", size: "large" });
const sessions = fc.record({
  source: fc.oneof(anyUnicode, codeUnits),
  moment: fc.record({ statement: fc.nat(), offset: fc.nat() }),
  level: fc.constantFrom(...LEVELS),
});
const linkOf = (source: string) =>
  writeLink({ source, moment: { statement: 0, offset: 0 }, level: "detail" });

describe("a session link", () => {
  it("gives back any text, moment and level, after a trip through an address", () => {
    const property = fc.property(sessions, (session) => {
      const { source, moment, level } = session;
      const { hash } = new URL(`app:/#${writeLink(session)}`);
      expect(readLink(hash)).toEqual({ source, level, destination: { kind: "moment", moment } });
    });
    fc.assert(property, { seed: 1 });
  });

  it("of version 1 still opens", () => {
    expect(readLink(VERSION_1)).toEqual({
      source: 'const größe = 1 + 2;\nconsole.log("🌳", größe);\n',
      destination: { kind: "moment", moment: { statement: 2, offset: 1 } },
      level: "call",
    });
  });

  it.each(["", "\ufeff", "\ud83c", "a\r\nb\0"])("keeps %j exactly", (source) => {
    expect(readLink(linkOf(source))?.source).toBe(source);
  });

  it("carries the Spans setting only when it is on", () => {
    const session = { source: "1", moment: { statement: 0, offset: 0 }, level: "detail" } as const;
    expect(readLink(writeLink({ ...session, showSpans: true }))?.showSpans).toBe(true);
    expect(writeLink({ ...session, showSpans: false })).toBe(linkOf("1"));
  });

  it("is compressed", () => {
    expect(linkOf("hash.insert(1, 2);\n".repeat(500)).length).toBeLessThan(300);
  });

  it("opens with a sentence's punctuation stuck to its end", () => {
    expect(readLink(`${VERSION_1}).`)).toEqual(readLink(VERSION_1));
  });

  it("is refused wherever it is cut", () => {
    for (let length = "v=".length; length < VERSION_1.length; length++)
      expect(() => readLink(VERSION_1.slice(0, length))).toThrow(/cut short/);
  });

  it("is refused whichever character is changed", () => {
    for (let at = "v=".length; at < VERSION_1.length; at++) {
      const changed = VERSION_1.slice(0, at) + (VERSION_1[at] === "0" ? "1" : "0") + VERSION_1.slice(at + 1);
      expect(() => readLink(changed)).toThrow(LinkError);
    }
  });

  it("says so if it is of a newer version", () => {
    expect(() => readLink("v=99&anything")).toThrow(/newer release/);
  });

  it("is refused if it unpacks to too much", () => {
    expect(() => readLink(linkOf(" ".repeat(2_000_001)))).toThrow(/more than 2 MB/);
  });
});

describe("a plain link", () => {
  it("gives back any percent-encoded text", () => {
    const property = fc.property(anyUnicode, fc.nat(), (source, position) => {
      expect(readLink(`#code=${encodeURIComponent(source)}&step=${position}`)).toEqual({
        source,
        destination: { kind: "step", position },
        level: "detail",
      });
    });
    fc.assert(property, { seed: 1 });
  });

  it("keeps a + and a = that were not encoded", () => {
    expect(readLink("#code=a=1+2")?.source).toBe("a=1+2");
  });

  it.each([
    ["#code=1", START],
    ["#code=1&step=", START],
    ["#code=1&step=end", { kind: "end" }],
    ["#step=7&code=1", { kind: "step", position: 7 }],
  ])("%s leads to %j", (fragment, destination) => {
    expect(readLink(fragment)?.destination).toEqual(destination);
  });

  it.each([
    ["#code=5%2", /percent-encoded/],
    ["#code=1&step=-1", /whole number/],
    ["#code=1&step=1.5", /whole number/],
    ["#code=1&step=last", /"last"/],
  ])("%s is refused", (fragment, message) => {
    expect(() => readLink(fragment)).toThrow(message);
  });
});

it.each(["", "#", "#top", "#code", "#step=3"])("takes %j for no link at all", (fragment) => {
  expect(readLink(fragment)).toBeUndefined();
});
