// The picture cannot lie: after each call, the scene rebuilt from the steps is what the live cache holds.
import fc from "fast-check";
import { expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { COST_CALLS, RING_CALLS, runCostCalls, runRingCalls } from "../../lib/testing/cache-operations.ts";
import { COST_CACHE, COST_NODE, ringSlot } from "../../lib/trace/cache-cells.ts";
import { BLOCK, HANDLE, NODE } from "../../lib/trace/cells.ts";
import { listen } from "../../lib/trace/tracer.ts";
import { AS_ITEM, describe as label } from "../runner/describe.ts";
import { Recorder } from "../runner/recorder.ts";
import { StepLog } from "../runner/step-log.ts";
import { budgetOf, costOf, entriesOf, indexInSlot, slotOf, spanOf } from "../stage/caches/cache-reading.ts";
import { Playhead } from "./playhead.ts";
import { Run } from "./run.ts";
import type { Scene } from "./scene.ts";

const NO_SNIPPET = { code: "", maps: [], sites: [], scopes: [], variables: [], imports: [], suspects: {} };

const COST = {
  name: "QCache",
  calls: COST_CALLS,
  runCalls: runCostCalls,
  live(cache) {
    const { size, items } = inspect(cache);
    const labelled = items.map(([key, value, cost]) => [label(key, AS_ITEM), label(value, AS_ITEM), cost]);
    return { size, total: cache.totalCost(), max: cache.maxCost(), items: labelled, isSound: true };
  },
  drawn(scene: Scene, block: number) {
    const entries = entriesOf(scene, block);
    const isSound =
      scene.read(block + COST_CACHE.oldest) === (entries.at(-1) ?? 0) &&
      entries.every(
        (entry, rank) =>
          scene.read(entry + NODE.alive) &&
          scene.read(entry + COST_NODE.newer) === (entries[rank - 1] ?? 0) &&
          scene.read(entry + COST_NODE.older) === (entries[rank + 1] ?? 0),
      );
    const items = entries.map((entry) => [
      scene.textAt(entry + NODE.key),
      scene.textAt(entry + NODE.value),
      costOf(scene, entry),
    ]);
    return { ...budgetOf(scene, block), items, isSound };
  },
};

const RING = {
  name: "QContiguousCache",
  calls: RING_CALLS,
  runCalls: runRingCalls,
  live(ring) {
    const { ref, size, capacity, items } = inspect(ring);
    const slots = Array(capacity).fill(null);
    items.forEach((item, nth) => {
      const index = ring.firstIndex() + nth;
      slots[(index + 1000 * capacity) % capacity] = [index, label(item, AS_ITEM)];
    });
    return { ref, size, first: ring.firstIndex(), slots };
  },
  drawn(scene: Scene, block: number) {
    const span = spanOf(scene, block);
    const slots = Array.from({ length: span.capacity }, (_, slot) => {
      const node = scene.read(ringSlot(block, slot));
      if (!node) return null;
      const isSound = scene.read(node + NODE.alive) && slotOf(scene, node) === slot;
      return isSound
        ? [indexInSlot(span, slot), scene.textAt(node + NODE.value)]
        : "a misplaced or dead node";
    });
    return { ref: scene.read(block + BLOCK.ref), size: span.size, first: span.first, slots };
  },
};

it.each([COST, RING])("draws a $name as it is, forward and back", ({ calls, runCalls, live, drawn }) => {
  const property = fc.property(calls, (program) => {
    const run = new Run("", NO_SNIPPET);
    const log = new StepLog((message) => message.type === "chunk" && run.append(message), Infinity);
    const playhead = new Playhead(run);
    const seen = [];
    const expectScene = ({ position, handles, truth }) => {
      playhead.seek(position);
      const { scene } = playhead;
      expect(handles.map((handle) => drawn(scene, scene.read(handle + HANDLE.block)))).toEqual(truth);
    };
    const stop = listen(new Recorder(log, NO_SNIPPET).tracer);
    try {
      runCalls(program, (caches) => {
        log.flush();
        const handles = caches.map((cache) => cache.sceneAddress());
        seen.push({ position: run.length, handles, truth: caches.map(live) });
        expectScene(seen.at(-1));
      });
    } finally {
      stop();
    }
    seen.reverse().forEach(expectScene);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
