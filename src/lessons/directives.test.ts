import { describe, expect, it } from "vitest";
import { narrate } from "../narration/narrate.ts";
import { record } from "../testing/record.ts";
import { Playhead } from "../timeline/playhead.ts";
import { directivesOf, stopsIn } from "./directives.ts";

const text = (...lines: string[]): string => lines.join("\n");

describe("directivesOf", () => {
  it.each(["\n", "\r\n"])("reads every directive, with %j between lines", (newline) => {
    const source = [
      "// @title Why?",
      "// @intro One.",
      "//   Two.",
      "// @try This.",
      "// @fold The keys",
      "const a = 1; // @note here",
      "// @endfold",
      "// @hide a, b",
      "// @note below",
      "// @stop",
      "// A caption.",
      "",
      "const b = 2;",
    ].join(newline);
    expect(directivesOf(source)).toEqual({
      title: "Why?",
      intro: "One. Two.",
      tryThis: "This.",
      stops: [13],
      notes: [
        { line: 6, text: "here" },
        { line: 13, text: "below" },
      ],
      folds: [{ from: 5, to: 7, label: "The keys" }],
      header: [{ from: 1, to: 4, label: "Lesson text" }],
      hidden: new Set(["a", "b"]),
      lines: new Set([1, 2, 3, 4, 5, 7, 8, 9, 10]),
      hints: [],
    });
  });

  it.each([
    'const a = "// @title No";',
    "const a = `\n// @title No\n`;",
    "const a = `${`}`}${{}}\n// @title No\n`;",
    "/*\n// @title No\n*/",
    "const a = /[// @title No]/;",
    "// Write to me @title No",
  ])("finds none in %j", (source) => {
    expect(directivesOf(source).title).toBe("");
  });

  it.each(["const a = /`/;", "const a = b! / 2 + '/`';", "a++ / 2;", "const a = `${1 /* ` */}`;", "'open"])(
    "finds one after %j",
    (code) => {
      expect(directivesOf(`${code}\n// @title Yes`).title).toBe("Yes");
    },
  );

  it.each([
    ["// @titel A?", "Did you mean @title?"],
    ["// @Stop\nf();", "Did you mean @stop?"],
    ["// @end-fold", "Did you mean @endfold?"],
    ["// @fold", "no @endfold"],
    ["// @endfold", "no @fold"],
    ["// @stop", "needs a statement"],
    ["// @try", "needs some text"],
    ["// @hide a.b", "names of variables"],
  ])("has a hint for %j", (source, hint) => {
    expect(directivesOf(source).hints).toEqual([{ line: 1, text: expect.stringContaining(hint) }]);
  });

  it("leaves other tags alone", () => {
    const { hints, lines } = directivesOf("// @ts-ignore\n// @todo\n// @type x\n// @see y\n// @file z");
    expect([hints, lines.size]).toEqual([[], 0]);
  });
});

describe("in a run", () => {
  const source = text(
    "// @intro Not",
    "//   this.",
    "// The first",
    "// @stop",
    "// reason.",
    "let sum = 0;",
    "// @stop",
    "for (let n = 0; n < 2; n++) {",
    "  // @stop",
    "  sum += n; sum++;",
    "}",
  );

  it("stops each time that a marked statement runs", async () => {
    const { run } = await record(source);
    const lineAt = (position: number): number =>
      run.program.sites[run.statementSites[run.statements.indexOf(position)]].start.line;
    expect(stopsIn(run).map(lineAt)).toEqual([6, 8, 10, 10]);
  });

  it("keeps directives out of captions", async () => {
    const playhead = new Playhead((await record(source)).run);
    playhead.seek(1);
    expect(narrate(playhead, playhead.scene.cast()).reason).toBe("The first reason.");
  });
});
