import { expect, it } from "vitest";
import { record } from "../../testing/record.ts";
import { QT5, QT6, playheadAt } from "../../testing/replay.ts";
import { longMarkAt } from "../../timeline/sweep.ts";
import { Layout } from "../layout.ts";
import { emptyContents } from "../picture.ts";
import { drawLegend } from "./legend.ts";
import { shadeByLength } from "./shading.ts";

const VIEWPORT = { width: 857, height: 525, showSpans: false };

async function layoutOf(source, positionIn = (run) => run.length) {
  const { run, survey } = await record(source);
  const playhead = playheadAt(run, positionIn(run));
  return { playhead, layout: new Layout(playhead, playhead.scene.cast(), survey, VIEWPORT) };
}

const contentsOf = (layout, camera = layout.camera) => layout.picture(camera).blocks[0].contents;
const mapsOf = (contents) => contents.maps.filter(({ id }) => id.startsWith("map:"));
const cameraOn = ({ x, y }, k) => ({ k, x: VIEWPORT.width / 2 - x * k, y: VIEWPORT.height / 2 - y * k });

it("shades each bucket by the length of its chain, and counts the chains", async () => {
  const { layout } = await layoutOf(`${QT5}const a = QSet.from(Array(400).keys(), int);
    for (let i = 1; i < 9; i++) a.insert(5 + 521 * i);
    a.insert(7 + 521);`);
  const contents = contentsOf(layout);
  const expected = Array.from(
    { length: 521 },
    (_, bucket) => ({ 5: 4, 7: 2 })[bucket] ?? Number(bucket < 400),
  );
  expect([...mapsOf(contents)[0].shades]).toEqual(expected);
  expect(contents.notes.map(({ text }) => text)).toEqual(
    expect.arrayContaining(["1: 398", "2–3: 1", "4–7: 0", "8+: 1"]),
  );
  expect(contents.nodes.map(({ data }) => data)).toContainEqual({ key: "528", bucket: 7 });
});

it("shows both tables of a rehash, which between them hold every key", async () => {
  const middle = (run) => run.marks.at(-1).start + 200;
  const { layout, playhead } = await layoutOf(
    `${QT6}const a = new QSet(int); for (let i = 0; i <= 512; i++) a.insert(i);`,
    middle,
  );
  const contents = contentsOf(layout);
  const { moved } = playhead.step;
  expect(mapsOf(contents).map(({ shades }) => [shades.length, shades.filter(Boolean).length])).toEqual([
    [1024, 512 - moved],
    [2048, moved],
  ]);
  expect(contents.nodes.filter(({ tone }) => tone === "active").map(({ id }) => id)).toEqual([
    `node:${playhead.step.node}`,
  ]);
  expect(longMarkAt(playhead.run, playhead.position)).toBe(playhead.run.marks.at(-1));
  expect(longMarkAt(playhead.run, playhead.run.length)).toBeUndefined();
});

it.each([
  ["a hash", `${QT6}const a = QSet.from(Array(400).keys(), int);`],
  ["an array", 'import { QList, int } from "bucketscope/qt6"; const a = QList.from(Array(400).keys(), int);'],
  [
    "a linked list",
    'import { QLinkedList, int } from "bucketscope/qt5"; const a = QLinkedList.from(Array(400).keys(), int);',
  ],
  ["a tree", `${QT6}const a = new QMap(int, int); for (let i = 0; i < 400; i++) a.insert(i, 0);`],
])("lets zooming reach every node of %s, and draws only those in view", async (_, source) => {
  const { layout } = await layoutOf(source);
  const [map] = mapsOf(contentsOf(layout));
  const [reached, zoom] = [new Set(), 40];
  for (let x = map.x; x < map.x + map.width + 10; x += 10) {
    for (let y = map.y; y < map.y + map.height + 10; y += 10) {
      const { nodes } = contentsOf(layout, cameraOn({ x, y }, zoom));
      expect(nodes.length).toBeLessThan(60);
      for (const { data } of nodes) reached.add(data.key);
    }
  }
  expect(reached.size).toBe(400);
});

it("stops the zoom where a node is about twice its size, or later for a long chain", async () => {
  const nodeWidthAtDeepest = async (source) => {
    const { layout } = await layoutOf(source);
    const { x, y } = layout.focus[0];
    let k = layout.picture(layout.camera).deepestZoom;
    k = layout.picture(cameraOn({ x, y }, k)).deepestZoom;
    const { nodes } = contentsOf(layout, cameraOn({ x, y }, k));
    return Math.min(...nodes.map(({ width, scale }) => Math.round(width * scale * k)));
  };
  const filled = `${QT5}const a = QSet.from(Array(400).keys(), int);`;
  expect(await nodeWidthAtDeepest(filled)).toBe(196);
  expect(await nodeWidthAtDeepest(`${filled} for (let i = 1; i < 40; i++) a.insert(521 * i);`)).toBe(196);
});

it("explains every colour on the map in a narrow legend", () => {
  const contents = emptyContents();
  drawLegend("", "", shadeByLength(Uint8Array.of(1, 2, 8, 8)), { x: 0, y: 0 }, 150, contents);
  expect(contents.notes.map(({ text }) => text)).toEqual(["chains", "1", "2–3", "8+"]);
});

it("draws the copy of a large tree as an overview from its first node on", async () => {
  const source = `${QT6}const a = new QMap(int, int); for (let i = 0; i < 400; i++) a.insert(i, 0); const b = a.copy(); a.detach();`;
  const { layout } = await layoutOf(source, (run) => run.marks.at(-1).start + 2);
  expect(layout.picture(layout.camera).blocks.map(({ contents }) => mapsOf(contents).length)).toEqual([1, 1]);
});
