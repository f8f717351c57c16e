import { expect, it } from "vitest";
import { finishedRun } from "../testing/replay.ts";
import { nameEpisodes } from "./episodes.ts";
import { layOutStrip } from "./strip.ts";

const run = await finishedRun(`import { QMap, int } from "bucketscope/qt6";
const map = new QMap(int, int);
for (const key of [1, 2, 3]) map.insert(key, 0);
const copy = map.copy();
map.insert(2, 1);`);

const labelsAt = (width: number) =>
  layOutStrip(run, width).marks.map(({ episode, labelAt }) => [episode, labelAt !== undefined]);

it("marks a rotation for its one step", () => {
  const [{ episode, start, end }] = run.marks;
  expect([episode, end - start]).toEqual(["rotation", 0]);
  expect(labelsAt(900)).toEqual([
    ["rotation", true],
    ["detach", true],
  ]);
});

it("gives scarce room to a detach's label, though a rotation comes first", () => {
  expect(labelsAt(90)).toEqual([
    ["rotation", false],
    ["detach", true],
  ]);
});

it("names the episodes that a run has", () => {
  expect(nameEpisodes(run.episodes)).toBe("detach or rotation");
  expect(nameEpisodes(new Set(["rotation", "detach", "rehash"]))).toBe("rehash, detach or rotation");
  expect(nameEpisodes(new Set())).toBe("rehash, detach or reallocation");
});
