import { describe, expect, it } from "vitest";
import { MEMBERS } from "../../lib/testing/members.ts";
import { finishedRun, playheadAt } from "../testing/replay.ts";
import { SHORT_LESSONS } from "../testing/snippets.ts";
import { FIRST_STOP, reach } from "../timeline/destination.ts";
import { directivesOf, stopsIn } from "./directives.ts";
import { LESSONS, searchLessons } from "./lessons.ts";

it("shows every container class in a lesson of its edition", async () => {
  const runs = await Promise.all(SHORT_LESSONS.map(({ source }) => finishedRun(source)));
  const isShown = (edition, name) =>
    runs.some(
      ({ source, texts }) =>
        source.includes(`bucketscope/${edition}`) && texts.some((text) => text.startsWith(`${name}<`)),
    );
  const missing = Object.entries(MEMBERS).flatMap(([edition, { classes }]) =>
    Object.keys(classes)
      .filter((name) => !/Iterator$|^QPair$|^QDataStream$/.test(name) && !isShown(edition, name))
      .map((name) => `${edition} ${name}`),
  );
  expect(missing).toEqual([]);
});

it("has a place in the course for every file, and only one", () => {
  const files = Object.keys(import.meta.glob("./snippets/*")).map((path) => /([^/]*)\.ts$/.exec(path)?.[1]);
  expect(LESSONS.map(({ name }) => name).sort()).toEqual(files.sort());
  expect(new Set(LESSONS.map(({ title }) => title)).size).toBe(LESSONS.length);
});

describe.each(LESSONS)("$name", ({ source }) => {
  it("has a question, an introduction and something to try, in short lines", () => {
    const { title, intro, tryThis, hints } = directivesOf(source);
    expect(LESSONS).toContainEqual(expect.objectContaining({ source, title, intro }));
    expect(title).toMatch(/\?$/);
    expect(intro).toMatch(/\S[.?] .*\.$/);
    expect(tryThis).toMatch(/[.?]$/);
    expect(hints).toEqual([]);
    expect(source.split("\n").filter((line) => line.length > 48)).toEqual([]);
  });

  it("reaches each of its stops, and opens with a container on the stage", async () => {
    const run = await finishedRun(source);
    const lines = stopsIn(run).map((position) => playheadAt(run, position).statement?.start.line);
    expect([...new Set(lines)]).toEqual(directivesOf(source).stops);
    expect(playheadAt(run, reach(run, FIRST_STOP, true) ?? 0).scene.cast().blocks).not.toEqual([]);
  });
});

it("finds lessons by their prose and their code", () => {
  const names = (query: string): string[] => searchLessons(query).map(({ name }) => name);
  expect(names("Amortized")).toContain("amortised-cost");
  expect(names("qvarlengtharray heap")).toEqual(["inline-array"]);
  expect(names("Qt 3 stack")).toEqual(["qt3"]);
  expect(names("zebra")).toEqual([]);
  expect(names(" ( ")).toHaveLength(LESSONS.length);
});
