import { expect, it } from "vitest";
import { LESSONS, destinationOf } from "../lessons/lessons.ts";
import { record } from "../testing/record.ts";
import { QT5, everyStep, finishedRun, playheadAt } from "../testing/replay.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { reach } from "../timeline/destination.ts";
import { plainText } from "./markup.ts";
import { narrate } from "./narrate.ts";

/** What a missing value or name leaves in a sentence. */
const HOLE = /undefined|NaN|Infinity|\[object|[bB]lock 0\b|^\s|\s$|\s\s|\s[,.:](\s|$)|(^|[\s.])\(\)(?! =>)/;

async function captionsOf(source: string) {
  const { run } = await record(source);
  return Array.from(everyStep(run), (playhead) => {
    const { title, reason, line } = narrate(playhead, playhead.scene.cast());
    return { kind: playhead.step?.kind, title: plainText(title), reason: plainText(reason), line };
  });
}

it.each([...CONTAINER_SNIPPETS, { title: "a failure", source: `${QT5}new QSet(int).insert("a");` }])(
  "has a whole caption and a pseudocode line for every step of $title",
  async ({ source }) => {
    const faulty = (await captionsOf(source)).filter(
      ({ title, reason, line }) =>
        [title, reason].some((text) => !text || HOLE.test(text)) || !line?.listing.lines[line.index]?.trim(),
    );
    expect(faulty.map(({ kind, title, reason }) => `${kind}: ${title} | ${reason}`)).toEqual([]);
  },
);

it("tells a statement, its comment, its result and its output", async () => {
  const captions = await captionsOf(`${QT5}const set = QSet.from([1, 18], int);
    // Is it there?
    console.log(set.contains(18));`);
  expect(captions).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ title: "Line 3: console.log(set.contains(18));", reason: "Is it there?" }),
      expect.objectContaining({
        title: "set.contains() returns true",
        reason: expect.stringMatching(/2 comparisons/),
      }),
      expect.objectContaining({ title: "Print true" }),
    ]),
  );
});

it.each(LESSONS)("opens $title at its line, with a container on the stage", async (lesson) => {
  const run = await finishedRun(lesson.source);
  const playhead = playheadAt(run, reach(run, destinationOf(lesson), false) ?? 0);
  const cast = playhead.scene.cast();
  expect(narrate(playhead, cast).title).toContain(lesson.opensAt);
  expect(cast.blocks).not.toEqual([]);
});
