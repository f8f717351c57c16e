// The picture cannot lie: after each call, the scene rebuilt from the steps is what the textbook table holds.
import fc from "fast-check";
import { expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { programs, runProgram } from "../../lib/testing/textbook-operations.ts";
import { BLOCK, HANDLE, Kind } from "../../lib/trace/cells.ts";
import { SLOTS, SLOTTED, TOMBSTONE } from "../../lib/trace/textbook-cells.ts";
import { recordLive } from "../testing/live.ts";
import { inspectScene, labelled } from "../testing/scene-inspection.ts";
import { heldIn } from "./slot-reading.ts";

function drawnTombstones(scene, handle) {
  const block = scene.read(handle + HANDLE.block);
  if (scene.read(block + BLOCK.kind) !== Kind.slotTable) return [];
  const slots = scene.read(block + SLOTTED.slots);
  return [...Array(scene.read(slots + SLOTS.count)).keys()].filter(
    (slot) => heldIn(scene, slots, slot) === TOMBSTONE,
  );
}

it("a HashTable is drawn as it is, tombstones and failed calls included, forward and back", () => {
  const property = fc.property(programs, (program) =>
    recordLive((latest) => {
      const seen = [];
      const expectScene = ({ position, handle, truth, tombstones }) => {
        const playhead = latest();
        playhead.seek(position);
        expect(inspectScene(playhead.scene, handle)).toEqual(truth);
        expect(drawnTombstones(playhead.scene, handle)).toEqual(tombstones);
      };
      runProgram(program, (table, tombstones) => {
        const truth = labelled({ ref: 1, ...inspect(table) });
        seen.push({ position: latest().position, handle: table.sceneAddress(), truth, tombstones });
        expectScene(seen.at(-1));
      });
      seen.reverse().forEach(expectScene);
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
}, 60_000);
