import { describe, expect, it } from "vitest";
import { BLOCK, Kind, NODE } from "../../lib/trace/cells.ts";
import { record, type Recorded } from "../testing/record.ts";
import { everyStep } from "../testing/replay.ts";
import { CONTAINER_SNIPPETS } from "../testing/snippets.ts";
import { Playhead } from "../timeline/playhead.ts";
import { labelsOf } from "../timeline/scene.ts";
import { grow, overlaps, union, type Rect } from "./geometry.ts";
import { Layout } from "./layout.ts";
import type { Picture, Shape } from "./picture.ts";
import { unquoted } from "./text.ts";

/** The stage in a window of 1280 × 720. */
const VIEWPORT = { width: 857, height: 525 };

const SEEING_ALL = { k: 0.05, x: 10, y: 10 };

function layoutOf(playhead: Playhead, { survey }: Recorded, showSpans = false): Layout {
  return new Layout(playhead, playhead.scene.cast(), survey, { ...VIEWPORT, showSpans });
}

function pictureOf(playhead: Playhead, recorded: Recorded, showSpans = false): Picture {
  const layout = layoutOf(playhead, recorded, showSpans);
  return layout.picture(layout.camera);
}

const addressOf = ({ id }: Shape) => Number(id.split(":")[1]);

/** Boxes may touch. */
function collisions(boxes: readonly (Shape & Rect)[]): string[] {
  return boxes.flatMap((box, index) =>
    boxes
      .slice(0, index)
      .flatMap((other) => (overlaps(grow(box, -0.01), other) ? [`${other.id} and ${box.id}`] : [])),
  );
}

/** A node may lie in a cell. */
function holds(cell: Rect, box: Rect): boolean {
  const both = union(cell, box);
  return both.width - cell.width + both.height - cell.height < 0.01;
}

describe.each(CONTAINER_SNIPPETS)("at every step of $title", ({ source }) => {
  it("draws exactly the scene's handles, blocks and nodes", async () => {
    const recorded = await record(source);
    expect(recorded.outcome).toEqual({ state: "done" });
    for (const playhead of everyStep(recorded.run)) {
      const { scene, position } = playhead;
      const { blocks, handles } = layoutOf(playhead, recorded).picture(SEEING_ALL);
      const cast = scene.cast();
      const at = `step ${position}, ${playhead.step?.kind}`;
      expect(new Set(handles.map(addressOf)), at).toEqual(new Set(cast.handles));
      expect(blocks.map(addressOf), at).toEqual(expect.arrayContaining([...cast.blocks]));
      for (const block of blocks) {
        const read = (cell: number) => scene.read(addressOf(block) + cell);
        expect(block.ref, at).toBe(read(BLOCK.ref));
        if (block.tone === "freed" || read(BLOCK.kind) === Kind.stream) continue;
        const nodes = block.contents.nodes.filter(({ data }) => data);
        expect(new Set(nodes.map(addressOf)).size, at).toBe(nodes.length);
        expect(nodes.length, at).toBe(read(BLOCK.size));
        expect(
          nodes.map((node) => [1, node.data?.key]),
          at,
        ).toEqual(
          nodes
            .map(addressOf)
            .map((node) => [scene.read(node + NODE.alive), unquoted(labelsOf(scene, node)[0])]),
        );
      }
    }
  });

  it.each(source.includes("qt6") ? [false, true] : [false])(
    "lets no boxes overlap (spans: %s)",
    async (showSpans) => {
      const recorded = await record(source);
      const found = Array.from(everyStep(recorded.run), (playhead) => {
        const { blocks, handles, tags } = pictureOf(playhead, recorded, showSpans);
        const cells = blocks.flatMap(({ contents }) => contents.cells);
        const loose = blocks.flatMap(({ contents }) => [...contents.nodes, ...contents.tags]);
        const astride = loose.flatMap((box) =>
          cells
            .filter((cell) => overlaps(grow(box, -0.01), cell) && !holds(cell, box))
            .map((cell) => `${cell.id} and ${box.id}`),
        );
        return [
          ...collisions([...blocks, ...handles, ...tags]),
          ...collisions(cells),
          ...collisions(loose),
          ...astride,
        ].map((pair) => `step ${playhead.position}, ${playhead.step?.kind}: ${pair}`);
      });
      expect(found.flat()).toEqual([]);
    },
  );

  it("gives the same picture on the way back", async () => {
    const recorded = await record(source);
    const forward = Array.from(everyStep(recorded.run), (playhead) =>
      JSON.stringify(pictureOf(playhead, recorded)),
    );
    const playhead = new Playhead(recorded.run);
    for (let position = recorded.run.length; position >= 0; position--) {
      playhead.seek(position);
      expect(JSON.stringify(pictureOf(playhead, recorded)), `step ${position}`).toBe(forward[position]);
    }
  });
});
