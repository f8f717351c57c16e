import { expect, it } from "vitest";
import { record } from "../testing/record.ts";
import { QT5, playheadAt } from "../testing/replay.ts";
import { Layout } from "./layout.ts";

async function handlesIn(copies, positionIn) {
  const { run, survey } = await record(`${QT5}const a = QSet.from([1], int), all = [];
    for (let i = 0; i < ${copies}; i++) all.push(a.copy());
    all[7].insert(2);`);
  const playhead = playheadAt(run, positionIn(run));
  const layout = new Layout(playhead, playhead.scene.cast(), survey, {
    width: 857,
    height: 525,
    showSpans: false,
  });
  return layout.picture(layout.camera).handles.map(({ name }) => name);
}

it("keeps the writer in view among a thousand sharers, and counts the rest", async () => {
  const few = ["a", "all[0]", "all[1]", "all[2]"];
  expect(await handlesIn(1000, (run) => run.marks.at(-1).start)).toEqual([...few, "all[7]", "996 more"]);
  expect(await handlesIn(1000, (run) => run.length)).toEqual([...few, "996 more", "all[7]"]);
});

it("draws each of a few sharers", async () => {
  expect(await handlesIn(8, (run) => run.marks.at(-1).start)).toHaveLength(9);
});
