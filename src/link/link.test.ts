import fc from "fast-check";
import { Inflate } from "fflate";
import { describe, expect, it, vi } from "vitest";
import FIXTURES from "../../fixtures/v1/links.json";
import { LESSONS } from "../lessons/lessons.ts";
import { SOURCE_LIMIT } from "../runner/limits.ts";
import { START } from "../timeline/destination.ts";
import { LEVELS } from "../timeline/navigation.ts";
import { checksum } from "./checksum.ts";
import { LinkError, readLink, writeLink } from "./link.ts";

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
const [{ fragment: VERSION_1, source: SOURCE }] = FIXTURES;

function refusalOf(fragment: string): LinkError {
  try {
    readLink(fragment);
  } catch (error) {
    if (error instanceof LinkError) return error;
    throw error;
  }
  throw new Error(`${fragment} was not refused.`);
}

describe("a session link", () => {
  it("gives back any text, moment and level, after a trip through an address", () => {
    const property = fc.property(sessions, (session) => {
      const { source, moment, level } = session;
      const { hash } = new URL(`app:/#${writeLink(session)}`);
      expect(readLink(hash)).toEqual({ source, level, destination: { kind: "moment", moment } });
    });
    fc.assert(property, { seed: 1 });
  });

  it.each(FIXTURES)("of version 1 still opens: $about", ({ about: _, fragment, ...opened }) => {
    expect(readLink(fragment)).toEqual(opened);
  });

  it.each(LESSONS)("to an edited “$title” is under 2,000 characters", ({ source }) => {
    const edited = `${source}\n// Week 4: what happens if we add one more key?\nconsole.log("größe", 6 * 7);\n`;
    const moment = { statement: 99_999, offset: 9999 };
    const fragment = writeLink({ source: edited, moment, level: "detail", showSpans: true });
    expect(`https://www.example.edu/courses/data-structures/bucketscope/#${fragment}`.length).toBeLessThan(
      2000,
    );
    expect(fragment).toMatch(/^[A-Za-z\d.=&]+$/);
  });

  it("skips a field that a later release has added", () => {
    const fields = VERSION_1.split("&ck=")[0].replace("&z=", "&present=1&z=");
    expect(readLink(`${fields}&ck=${checksum(fields)}`)).toEqual(readLink(VERSION_1));
  });

  it.each(["", "\ufeff", "\ud83c", "a\r\nb\0"])("keeps %j exactly", (source) => {
    expect(readLink(linkOf(source))?.source).toBe(source);
  });

  it("opens in Predict from a link of either kind", () => {
    expect(readLink(writeLink({ source: "1", level: "detail", predicting: true }))?.predicting).toBe(true);
    expect(readLink("#code=1&step=0&predict=1).")?.predicting).toBe(true);
    expect(readLink("#code=1&predict=0")?.predicting).toBeUndefined();
  });

  it("carries the Spans setting only when it is on", () => {
    const session = { source: "1", moment: { statement: 0, offset: 0 }, level: "detail" } as const;
    expect(readLink(writeLink({ ...session, showSpans: true }))?.showSpans).toBe(true);
    expect(writeLink({ ...session, showSpans: false })).toBe(linkOf("1"));
  });

  it("is compressed", () => {
    expect(linkOf("hash.insert(1, 2);\n".repeat(500)).length).toBeLessThan(300);
  });

  it.each<[string, (link: string) => string]>([
    ["punctuation", (link) => `${link}).`],
    ["Markdown's emphasis", (link) => `${link}**_>`],
    ["percent-encoding", encodeURIComponent],
    ["percent-encoding, twice", (link) => encodeURIComponent(encodeURIComponent(link))],
    ["HTML's escapes", (link) => link.replaceAll("&", "&amp;")],
    ["Markdown's escapes", (link) => link.replace(/[&.]/g, "\\$&")],
    ["line breaks in a quoted mail", (link) => link.replace(/.{7}/g, "$&\r\n> ")],
    ["encoded breaks", (link) => link.replace(/.{30}/g, "$&%20%E2%80%8B")],
    ["a tracker's field", (link) => `${link}&fbclid=a-b_c&code=7`],
    ["a tracker's query", (link) => `${link}?utm_source=chat`],
    ["a tracker in front", (link) => `ref=mail&${link}`],
    ["a tracker in the middle", (link) => link.replace("&z=", "&utm_medium=e-mail&z=")],
  ])("survives %s", (_, mangle) => {
    expect(readLink(mangle(VERSION_1))).toEqual(readLink(VERSION_1));
  });

  it("is refused wherever it is cut, and gives ever more of the source's start", () => {
    let longest = "";
    for (let length = 1; length < VERSION_1.length; length++) {
      const { damage, recovered = "" } = refusalOf(VERSION_1.slice(0, length));
      expect(damage).toBe("cut");
      expect(SOURCE.startsWith(recovered) && recovered.startsWith(longest)).toBe(true);
      longest = recovered;
    }
    expect(longest).toBe(SOURCE);
    expect(refusalOf(VERSION_1.slice(0, -40)).recovered?.length).toBeGreaterThan(SOURCE.length / 2);
  });

  it("is refused whichever character is changed", () => {
    for (let at = 0; at < VERSION_1.length; at++) {
      const changed = VERSION_1.slice(0, at) + (VERSION_1[at] === "0" ? "1" : "0") + VERSION_1.slice(at + 1);
      expect(() => readLink(changed)).toThrow(LinkError);
    }
    expect(refusalOf(VERSION_1.replace("at=", "at=1"))).toMatchObject({
      damage: "changed",
      recovered: SOURCE,
    });
  });

  it("says so if it is of a newer version", () => {
    expect(refusalOf("v=99&anything").message).toMatch(/newer release/);
    expect(refusalOf(VERSION_1.replace("v=1", "v=2"))).toMatchObject({ damage: "newer", recovered: SOURCE });
  });

  it("holds a source up to the limit, counted in bytes", () => {
    const largest = "ö".repeat(SOURCE_LIMIT / 2);
    expect(readLink(linkOf(largest))?.source).toBe(largest);
    expect(refusalOf(linkOf(`${largest} `)).message).toMatch(/more than 200 kB/);
  });

  it("stops unpacking soon after the limit", () => {
    const bomb = linkOf(" ".repeat(20 * SOURCE_LIMIT));
    const push = vi.spyOn(Inflate.prototype, "push");
    expect(refusalOf(bomb).damage).toBe("tooLarge");
    expect(push.mock.calls.reduce((bytes, [piece]) => bytes + piece.length, 0)).toBeLessThan(bomb.length / 5);
    push.mockRestore();
  });

  it("gives the right session or a LinkError after random damage", () => {
    const debris = fc.oneof(
      fc.string({ maxLength: 3 }),
      fc.constantFrom("", "%", "&z=", "&ck=", "9", "\ud83c"),
    );
    const splices = fc.array(fc.tuple(fc.nat(), fc.nat(5), debris), { minLength: 1, maxLength: 3 });
    const property = fc.property(sessions, splices, (session, damage) => {
      const link = writeLink(session);
      const damaged = damage.reduce((text, [place, length, inserted]) => {
        const at = place % text.length;
        return text.slice(0, at) + inserted + text.slice(at + length);
      }, link);
      try {
        expect(readLink(damaged)).toEqual(readLink(link));
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it("gives a text or a LinkError for any payload under a true checksum", () => {
    const property = fc.property(fc.stringMatching(/^[A-Za-z\d]{0,80}$/), (payload) => {
      const fields = `v=1&z=${payload}`;
      try {
        expect(readLink(`${fields}&ck=${checksum(fields)}`)?.source).toBeTypeOf("string");
      } catch (error) {
        if (!(error instanceof LinkError)) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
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

  it("is held to the limit on a source", () => {
    expect(refusalOf(`code=${"x".repeat(SOURCE_LIMIT + 1)}`).damage).toBe("tooLarge");
  });

  it("offers its code where an escape is cut", () => {
    expect(refusalOf("code=a%20b%2").recovered).toBe("a b%2");
  });

  it("keeps a + and a = that were not encoded", () => {
    expect(readLink("#code=a=1+2")?.source).toBe("a=1+2");
  });

  it.each([
    ["#code=1", START],
    ["#code=1&step=", START],
    ["#code=1&step=end", { kind: "end" }],
    ["#code=1&step=end).", { kind: "end" }],
    ["#code=1&amp;step=7?utm_source=mail", { kind: "step", position: 7 }],
    ["#code%3D1%26step%3Dend", { kind: "end" }],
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
