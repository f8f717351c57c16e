import { describe, expect, it } from "vitest";
import { CACHE_STEPS } from "../../../lib/trace/cache-steps.ts";
import { BLOCK, NODE } from "../../../lib/trace/cells.ts";
import lesson from "../../lessons/snippets/caches.ts?raw";
import { plainText } from "../../narration/markup.ts";
import { narrate } from "../../narration/narrate.ts";
import { CACHE_SNIPPETS } from "../../testing/cache-snippets.ts";
import { record, type Recorded } from "../../testing/record.ts";
import { everyStep, playheadAt } from "../../testing/replay.ts";
import type { Playhead } from "../../timeline/playhead.ts";
import { grow, overlaps, union, type Rect } from "../geometry.ts";
import { Layout } from "../layout.ts";
import type { NoteShape, Picture, Shape } from "../picture.ts";
import { unquoted } from "../text.ts";

/** The stage in a window of 1280 × 720. */
const VIEWPORT = { width: 857, height: 525 };
const SNIPPETS = Object.entries({ ...CACHE_SNIPPETS, "the lesson": lesson });
const IMPORTS = 'import { QCache, QContiguousCache, int } from "bucketscope/qt6";';

function pictureOf(playhead: Playhead, { survey }: Recorded): Picture {
  const layout = new Layout(playhead, playhead.scene.cast(), survey, VIEWPORT);
  return layout.picture(layout.camera);
}

const addressOf = ({ id }: Shape) => Number(id.split(":")[1]);

function boxOf({ id, x, y, text, anchor }: NoteShape): Shape & Rect {
  const width = text.length * 6.4;
  return { id, x: x - width * { start: 0, middle: 0.5, end: 1 }[anchor], y: y - 6, width, height: 12 };
}

describe.each(SNIPPETS)("at every step of %s", (_, source) => {
  it("draws each item once, with nothing overlapping or outside its block", async () => {
    const recorded = await record(source);
    expect(recorded.outcome).toEqual({ state: "done" });
    for (const playhead of everyStep(recorded.run)) {
      const { scene, position, step } = playhead;
      const at = `step ${position}, ${step?.kind}`;
      for (const block of pictureOf(playhead, recorded).blocks) {
        const { nodes, cells, tags, notes } = block.contents;
        const real = nodes.filter(({ data }) => data);
        const keyOf = (node: number) =>
          unquoted(scene.textAt(node + NODE.key) || scene.textAt(node + NODE.value));
        expect(new Set(real.map(addressOf)).size, at).toBe(scene.read(addressOf(block) + BLOCK.size));
        expect(
          real.map(({ data }) => data?.key),
          at,
        ).toEqual(real.map(addressOf).map(keyOf));
        const boxes = [...nodes, ...cells, ...tags, ...notes.map(boxOf)];
        const faults = boxes.flatMap((box, nth) => [
          ...boxes
            .slice(0, nth)
            .flatMap((other) => (overlaps(grow(box, -0.01), other) ? `${other.id} and ${box.id}` : [])),
          ...(union(block, box).width > block.width + 0.01 || union(block, box).height > block.height + 0.01
            ? [`${box.id} is outside`]
            : []),
        ]);
        expect(faults, at).toEqual([]);
      }
    }
  });

  it("has a short, whole caption for each of the caches' own steps", async () => {
    const { run } = await record(source);
    for (const playhead of everyStep(run)) {
      if (!playhead.step || !(playhead.step.kind in CACHE_STEPS)) continue;
      const { title, reason, line } = narrate(playhead, playhead.scene.cast());
      expect(plainText(title)).toMatch(/^.{10,70}$/);
      expect(plainText(reason)).toMatch(/^.{10,190}$/);
      expect(`${title} ${reason}`).not.toMatch(/undefined|NaN|\s\s|\s[,.:]/);
      expect(line.listing.lines.length).toBeLessThanOrEqual(6);
      expect(line.listing.lines[line.index]).toMatch(/^.{5,50}$/);
    }
  });
});

it("has snippets that make every step", async () => {
  const made = [];
  for (const source of Object.values(CACHE_SNIPPETS)) made.push(...(await record(source)).run.kinds);
  expect(made).toEqual(expect.arrayContaining(Object.keys(CACHE_STEPS)));
});

it.each([
  ["ring", "const c = new QContiguousCache(int, 4e6); c.insert(3e6, 777);"],
  [
    "QCache",
    "const c = new QCache(int, int, 9000); for (let n = 0; n < 9000; n++) c.insert(n, n); c.contains(777);",
  ],
])("draws only what is near the action in a huge %s", async (_, source) => {
  const recorded = await record(IMPORTS + source);
  const [{ contents }] = pictureOf(playheadAt(recorded.run, recorded.run.length), recorded).blocks;
  expect(contents.nodes.map(({ data }) => data?.key)).toContain("777");
  expect(contents.nodes.length + contents.cells.length).toBeLessThan(1500);
});
