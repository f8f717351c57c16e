import { expect, it } from "vitest";
import { BLOCK } from "../../lib/trace/cells.ts";
import { narrate } from "../narration/narrate.ts";
import { Layout } from "../stage/layout.ts";
import { record } from "../testing/record.ts";
import { QT6, everyStep, playheadAt } from "../testing/replay.ts";
import { framesAt } from "./variables.ts";

const VIEWPORT = { width: 850, height: 500, showSpans: false };

it("keeps a hidden container off the stage while it is made, walked and changed", async () => {
  const { run, survey } = await record(`${QT6}// @hide keys, n
    const set = QSet.from([1], int);
    const keys = QList.from([2, 3], int);
    for (const n of keys) set.insert(n);
    keys.append(4);`);
  const serials = new Set<number>();
  const names = new Set<string>();
  for (const playhead of everyStep(run)) {
    const cast = playhead.scene.cast();
    for (const block of cast.blocks) serials.add(playhead.scene.read(block + BLOCK.serial));
    for (const { variables } of framesAt(playhead, 9).frames)
      for (const { name } of variables) names.add(name);
    expect(narrate(playhead, cast).title).not.toBe("");
    const layout = new Layout(playhead, cast, survey, VIEWPORT);
    expect(layout.picture(layout.camera).handles.length).toBeLessThanOrEqual(1);
  }
  expect([...serials, ...names]).toEqual([1, "set"]);
  expect(survey.seating.columns([], run.length)).toHaveLength(1);
});

it("draws a hidden container for as long as it counts in a ref on the stage", async () => {
  const { run } = await record(`${QT6}// @hide spare
    const set = QSet.from([1], int);
    const spare = set.copy();
    set.insert(2);`);
  const drawnAt = (position: number): string[] => {
    const { handles, namesOf } = playheadAt(run, position).scene.cast();
    return handles.map((handle) => namesOf(handle)[0].text);
  };
  expect(drawnAt(run.marks[0].start)).toEqual(["set", "spare"]);
  expect(drawnAt(run.length)).toEqual(["set"]);
});
