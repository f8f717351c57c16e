// The picture cannot lie: after each call, the scene rebuilt from the steps is what the live container holds.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { SUBJECTS } from "../../lib/testing/editions.ts";
import { KEY_KINDS } from "../../lib/testing/keys.ts";
import { operations, operationsAroundGrowth, runOperations } from "../../lib/testing/random-operations.ts";
import { recordLive } from "../testing/live.ts";
import { inspectScene, labelled } from "../testing/scene-inspection.ts";

function expectTruth(subject, keys, program) {
  recordLive((latest) => {
    const seen = [];
    const playhead = latest();
    const expectScene = ({ position, handles, truth }) => {
      playhead.seek(position);
      expect(handles.map((handle) => inspectScene(playhead.scene, handle))).toEqual(truth);
    };
    runOperations(subject, keys, program, (containers) => {
      const handles = containers.map((container) => container.sceneAddress());
      seen.push({
        position: latest().position,
        handles,
        truth: containers.map((each) => labelled(inspect(each))),
      });
      expectScene(seen.at(-1));
    });
    seen.reverse().forEach(expectScene);
  });
}

describe.each(SUBJECTS)("$name", (subject) => {
  it.each(KEY_KINDS)("is drawn as it is, forward and back, with $name", (keys) => {
    const property = fc.property(operations(), (program) => expectTruth(subject, keys, program));
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  it("is drawn as it is while it grows large", () => {
    const property = fc.property(operationsAroundGrowth(), (program) =>
      expectTruth(subject, KEY_KINDS[0], program),
    );
    fc.assert(property, { seed: 1, numRuns: 2 });
  });
});
