import { expect, it } from "vitest";
import { finishedRun, playheadAt } from "../testing/replay.ts";
import { workCounts } from "./work-counts.ts";

it("shows the same counts at every step: those that the run raises at some time", async () => {
  const run = await finishedRun(`import { QMap, int } from "bucketscope/qt6";
const map = new QMap(int, int);
for (const key of [1, 2, 3]) map.insert(key, 0);`);
  expect(workCounts(playheadAt(run, 0))).toEqual(["0 comparisons", "0 rotations"]);
  expect(workCounts(playheadAt(run, run.length))).toEqual([expect.stringMatching(/^[1-9]/), "1 rotation"]);
});
