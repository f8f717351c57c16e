import { expect, it } from "vitest";
import { record } from "../../testing/record.ts";
import { everyStep } from "../../testing/replay.ts";
import { TEXTBOOK } from "../../testing/textbook-snippets.ts";
import { viewOf } from "../camera.ts";
import { overlaps } from "../geometry.ts";
import { Layout } from "../layout.ts";

const VIEWPORT = { width: 857, height: 525, showSpans: false };

/** The table's contents, and what the camera sees, at the last step of a kind. */
async function lastPicture(kind, size, calls) {
  const { run, survey } = await record(`${TEXTBOOK}
    const table = new HashTable({ size: ${size}, hash: (key) => key, collisions: "linear" }); ${calls}`);
  let last;
  for (const playhead of everyStep(run)) {
    if (playhead.step?.kind !== kind) continue;
    const layout = new Layout(playhead, playhead.scene.cast(), survey, VIEWPORT);
    last = { ...layout.picture(layout.camera).blocks[0].contents, view: viewOf(layout.camera, VIEWPORT) };
  }
  return last;
}

it("numbers every slot and probe, and draws each jump and tombstone", async () => {
  const { cells, nodes, notes, arrows } = await lastPicture(
    "probeSlot",
    4,
    "table.insert(2); table.insert(6); table.remove(2); table.contains(10);",
  );
  expect(cells.map(({ text, tone }) => `${text} ${tone}`)).toEqual([
    "0 active",
    "1 empty",
    "2 passed",
    "3 passed",
  ]);
  expect(nodes.map(({ key, tone, data }) => [key, tone, data])).toEqual([
    ["DEL", "tombstone", undefined],
    ["6", "plain", { key: "6", bucket: 3 }],
    ["10", "sought", undefined],
  ]);
  expect(notes.slice(1).map(({ text }) => text)).toEqual(["i=0", "i=1", "i=2", "+1, wraps"]);
  expect(arrows.map(({ tone }) => tone)).toEqual(["faint", "active"]);
});

it("draws of millions of slots only those near the action", async () => {
  const { cells, nodes, view } = await lastPicture(
    "moveToSlot",
    4_000_000,
    "table.insert(-1); table.rehash(3_000_000);",
  );
  expect(cells.length).toBeLessThan(500);
  expect(nodes.filter((node) => node.data && overlaps(node, view)).map(({ data }) => data.bucket)).toEqual([
    2_999_999,
  ]);
  expect(Math.max(view.x, view.y)).toBeLessThan(1e6);
});
