// The picture cannot lie: after each call, the scene rebuilt from the steps is what the live container holds.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { SUBJECTS } from "../../lib/testing/editions.ts";
import { KEY_KINDS } from "../../lib/testing/keys.ts";
import { operations, runOperations } from "../../lib/testing/random-operations.ts";
import { listen } from "../../lib/trace/tracer.ts";
import { AS_ITEM, describe as label } from "../runner/describe.ts";
import { Recorder } from "../runner/recorder.ts";
import { StepLog } from "../runner/step-log.ts";
import { inspectScene } from "../testing/scene-inspection.ts";
import { Playhead } from "./playhead.ts";
import { Run } from "./run.ts";

const NO_SNIPPET = { code: "", maps: [], sites: [], scopes: [], variables: [], imports: [] };

function labelled(container) {
  const { ref, size, bucketCount, buckets } = inspect(container);
  const items = buckets.map(([index, chain]) => [
    index,
    chain.map((item) => item.map((part) => label(part, AS_ITEM))),
  ]);
  return { ref, size, bucketCount, buckets: items };
}

describe.each(SUBJECTS)("$name", (subject) => {
  it.each(KEY_KINDS)("is drawn as it is, forward and back, with $name", (keys) => {
    const property = fc.property(operations(), (program) => {
      const run = new Run("", NO_SNIPPET);
      const log = new StepLog((message) => message.type === "chunk" && run.append(message), Infinity);
      const playhead = new Playhead(run);
      const seen = [];
      const expectScene = ({ position, handles, truth }) => {
        playhead.seek(position);
        expect(handles.map((handle) => inspectScene(playhead.scene, handle))).toEqual(truth);
      };
      const stop = listen(new Recorder(log, NO_SNIPPET).tracer);
      try {
        runOperations(subject, keys, program, (containers) => {
          log.flush();
          const handles = containers.map((container) => container.sceneAddress());
          seen.push({ position: run.length, handles, truth: containers.map(labelled) });
          expectScene(seen.at(-1));
        });
      } finally {
        stop();
      }
      seen.reverse().forEach(expectScene);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });
});
