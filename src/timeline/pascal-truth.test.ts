// The picture cannot lie: after each call, the scene rebuilt from the steps is what Pascal's containers hold.
import fc from "fast-check";
import { expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { calls, runMultiArray, runMultiHash } from "../../lib/testing/pascal-operations.ts";
import { ARRAY, STORAGE, itemIn } from "../../lib/trace/array-cells.ts";
import { BLOCK, HANDLE, Kind, NODE } from "../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../lib/trace/chained-cells.ts";
import { LINKED, LINKED_NODE } from "../../lib/trace/linked-cells.ts";
import { listen } from "../../lib/trace/tracer.ts";
import { Recorder } from "../runner/recorder.ts";
import { StepLog } from "../runner/step-log.ts";
import { Playhead } from "./playhead.ts";
import { Run } from "./run.ts";
import type { Scene } from "./scene.ts";

const NO_SNIPPET = { code: "", maps: [], sites: [], scopes: [], variables: [], imports: [], suspects: {} };

/** What a deep `inspect` gives, read from cells alone. `handles` are all that were ever made. */
function drawn(scene: Scene, handle: number, handles: number[]): object {
  const read = (address: number) => scene.read(address);
  const chain = (node: number, link: number): number[] =>
    node ? [node, ...chain(read(node + link), link)] : [];
  const block = read(handle + HANDLE.block);
  const size = read(block + BLOCK.size);
  const held = new Map(
    handles
      .filter((each) => read(each + HANDLE.holder) === block)
      .map((each) => [read(each + HANDLE.holderNode), each]),
  );
  const valueOf = (node: number) => {
    const inner = held.get(node);
    return inner ? drawn(scene, inner, []) : Number(scene.textAt(node + NODE.value));
  };
  if (read(block + BLOCK.ref) !== 1 || (handles.length > 0 && held.size !== size)) return { broken: block };

  if (read(block + BLOCK.kind) === Kind.linkedList) {
    const forward = chain(read(block + LINKED.first), LINKED_NODE.next);
    const backward = chain(read(block + LINKED.last), LINKED_NODE.previous);
    return forward.join() === backward.reverse().join()
      ? { size, items: forward.map(valueOf) }
      : { broken: block };
  }
  if (read(block + BLOCK.kind) === Kind.array) {
    const storage = read(block + ARRAY.storage);
    const capacity = read(storage + STORAGE.capacity);
    const slots = Array.from({ length: capacity }, (_, slot) => read(itemIn(storage, slot)));
    return { size, capacity, items: slots.slice(0, slots.findLastIndex(Boolean) + 1).map(valueOf) };
  }
  const heads = read(block + CHAINED.buckets);
  const bucketCount = read(heads + BUCKETS.count);
  const chains = Array.from({ length: bucketCount }, (_, bucket) =>
    chain(read(heads + BUCKETS.cells + bucket), CHAIN_NODE.next).map((node) => [
      Number(scene.textAt(node + NODE.key)),
      valueOf(node),
    ]),
  );
  return { size, bucketCount, buckets: [...chains.entries()].filter(([, entries]) => entries.length > 0) };
}

it.each([
  ["TMultiHash", runMultiHash],
  ["TMultiArray", runMultiArray],
])(
  "a %s and what it holds are drawn as they are, forward and back",
  (_, runCalls) => {
    const property = fc.property(calls, (program) => {
      const run = new Run("", NO_SNIPPET);
      const log = new StepLog((message) => message.type === "chunk" && run.append(message), Infinity);
      const { tracer } = new Recorder(log, NO_SNIPPET);
      const playhead = new Playhead(run);
      const [handles, seen] = [[], []];
      const expectScene = ({ position, handle, truth }) => {
        playhead.seek(position);
        expect(drawn(playhead.scene, handle, handles)).toEqual(truth);
      };
      const stop = listen({
        ...tracer,
        step(kind, fields) {
          if (kind === "create") handles.push(fields.handle);
          tracer.step(kind, fields);
        },
      });
      try {
        runCalls(program, (container) => {
          // As in a snippet, the call's result is the step that carries its last cells.
          log.step("result", { value: 0 });
          log.flush();
          seen.push({
            position: run.length,
            handle: container.sceneAddress(),
            truth: inspect(container, { deep: true }),
          });
          expectScene(seen.at(-1));
        });
      } finally {
        stop();
      }
      seen.reverse().forEach(expectScene);
    });
    fc.assert(property, { seed: 1, numRuns: 8 });
  },
  60_000,
);
