import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { TRAP_TITLES, textOf } from "./note.ts";
import { trapNotes } from "./notes.ts";

const LESSONS = Object.keys(TRAP_TITLES).map((trap) => ({
  trap,
  source: readFileSync(new URL(`../lessons/snippets/trap-${trap}.ts`, import.meta.url), "utf8"),
}));

const WORDS: Record<string, RegExp> = {
  entry: /"yew" was missing.*stock grew from 2 to 3 items\. Write stock\.value\("yew"\)/,
  begin: /mine shared its block with prices\. So it copied 4 items.*Write mine\.constFirst\(\)/,
  "shared-iterator": /early is older than the copy.*1 became 99 in both list and backup/,
  "remove-in-walk": /list\.erase\(it\) killed it .*Write it = list\.erase\(it\)/,
  "dead-reference": /kept referred to the value of 531, until votes\.remove\(199\) on line \d+ moved/,
  "find-end": /stop is still the end of block 1.*Write rooms\.constFind\(7\)/,
  "by-value": /Write exam\.entry\("Ada"\)\.value\.append\(95\)/,
  order: /ages\.keys\(\) gave \[.*"Cy".*Sort ages\.keys\(\)/,
};

describe.each(LESSONS)("the lesson on $trap", ({ trap, source }) => {
  const lines = source.split("\n");

  it("ends well, with its own note on the mistake's line and no other", async () => {
    const { run, outcome } = await record(source);
    const comment = lines.findIndex((line) => line.includes("// The mistake"));
    const mistake = lines.findIndex((line, at) => at > comment && !line.trim().startsWith("//")) + 1;
    expect(outcome).toEqual({ state: "done" });
    expect(trapNotes(run)).toMatchObject([{ trap, line: mistake }]);
    expect(textOf(trapNotes(run)[0])).toMatch(WORDS[trap]);
  });

  it("fits the editor", () => {
    expect(lines.filter((line) => line.length > 48)).toEqual([]);
  });
});

const OTHERS = CONTAINER_SNIPPETS.filter(({ source }) => !LESSONS.some((trap) => trap.source === source));

it.each(OTHERS)("has no note for $title", async ({ source }) => {
  expect(trapNotes((await record(source)).run).map(textOf)).toEqual([]);
});
