import { expect, it } from "vitest";
import { BLOCK } from "../../lib/trace/cells.ts";
import { record } from "../testing/record.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { Playhead } from "../timeline/playhead.ts";
import { outlineOf } from "./outline.ts";

const outlineAt = ({ scene, step }: Playhead) => outlineOf({ scene, step, cast: scene.cast() });

it.each(CONTAINER_SNIPPETS)("has words for every step of $title", async ({ source }) => {
  const playhead = new Playhead((await record(source)).run);
  for (let position = 0; position <= playhead.run.length; position++) {
    playhead.seek(position);
    const words = JSON.stringify(outlineAt(playhead));
    expect(words).not.toMatch(/: undefined, ref|(bucket|slot|block) NaN/);
    for (const block of playhead.scene.cast().blocks.slice(0, 12)) {
      const serial = playhead.scene.read(block + BLOCK.serial);
      expect(words).toContain(serial ? `Block ${serial}:` : "Stream");
    }
  }
});

it.each(["QHash", "QMap"])("tells only a part of a large %s, and says so", async (type) => {
  const { run } = await record(`import { ${type}, int } from "bucketscope/qt6";
    const big = new ${type}(int, int);
    for (let i = 0; i < 1000; i++) big.insert(i, i);`);
  const playhead = new Playhead(run);
  playhead.seek(run.length);
  const words = JSON.stringify(outlineAt(playhead));
  expect(words.match(/with value/g)).toHaveLength(64);
  expect(words).toMatch(/Only buckets 0 to|and 936 more items/);
});
