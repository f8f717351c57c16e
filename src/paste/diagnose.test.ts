import { expect, it } from "vitest";
import { LESSONS } from "../lessons/lessons.ts";
import { diagnose } from "./diagnose.ts";
import { EQUIVALENTS, EXAMPLE } from "./equivalents.ts";

it.each([
  ["f(“oak”, ‘it’s’);", `f("oak", 'it’s');`, "curly quote (“, U+201C)"],
  ['f("oak”);', 'f("oak");', "curly quote (”, U+201D)"],
  ["f(„a – b // c“); // “kept”", 'f("a – b // c"); // “kept”', "curly quote"],
  ["a\u200b.b(\u00a0'\u200b');", "a.b(\u00a0'\u200b');", "zero-width space (U+200B)"],
  ["for (; i > –1; i–) h.ﬁnd(…a);", "for (; i > -1; i--) h.find(...a);", "en dash"],
  ["`“${f({}, “a”)}”`", '`“${f({}, "a")}”`', "curly quote"],
  ["```ts\nf(“a”);\n```", 'f("a");\n', "Markdown code fence"],
])("%j is mended", (source, mended, name) => {
  expect(diagnose(source)).toMatchObject({ mended, message: expect.stringContaining(name) });
});

it("points at the first stray character", () => {
  expect(diagnose('f("“");\n  g(“b”);')).toMatchObject({ position: { line: 2, column: 5 } });
});

it.each([
  "#include <QHash>",
  "QHash<QString, QList<int>> h;",
  "for (int i = 0; i < 3; ++i) {}",
  "```cpp\nint main() {}\n```",
  'qDebug() << h.value("a");',
  "auto it = h.find(1);",
])("%j is C++", (source) => {
  expect(diagnose(source)?.kind).toBe("cpp");
});

it.each([
  ['f("a");\n/* b\n*/ for (int i = 0; i < 3; i++) {}', 3, 9, "let or const"],
  ["f();\n  qDebug() << 1; int a;", 2, 3, "console.log"],
])("points at the C++ in %j, and says what to write", (source, line, column, advice) => {
  expect(diagnose(source)).toMatchObject({
    position: { line, column },
    message: expect.stringContaining(advice),
  });
});

it("finds nothing in sound TypeScript", () => {
  const sound = [
    '// QHash<QString, int> h; “so”\nf("std::map – …");',
    "const quotes = /[“”]/g;",
    "let h: QHash<string, number> = make();",
    "class A { #include = 1; }",
  ];
  for (const source of [...sound, ...LESSONS.map(({ source }) => source)])
    expect(diagnose(source)).toBeUndefined();
});

it("reads the table of equivalents from the manual", () => {
  expect(EQUIVALENTS.length).toBeGreaterThan(10);
  expect(EQUIVALENTS.every((row) => row.length === 2)).toBe(true);
  expect(EQUIVALENTS[0][0]).toEqual(["", "QHash<QString, int> h;", ""]);
  expect(EXAMPLE).toMatch(/^import /);
});

it("takes a slide's line numbers off", () => {
  expect(diagnose("1  const a = 1;\n2\n3    a + 2;\n")).toMatchObject({
    mended: "const a = 1;\n\n  a + 2;\n",
  });
  expect(diagnose("1 + 1;\n5 + x y;")).toBeUndefined();
});
