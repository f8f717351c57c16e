// The picture cannot lie: after each call, the scene rebuilt from the steps is what the live sequence holds.
import fc from "fast-check";
import { expect, it } from "vitest";
import { inspect } from "../../lib/index.ts";
import { intItems } from "../../lib/testing/sequence-items.ts";
import { runSequenceOperations, sequenceOperations } from "../../lib/testing/sequence-operations.ts";
import { sequenceInScene } from "../../lib/testing/sequence-scene.ts";
import { SEQUENCES } from "../../lib/testing/sequence-subjects.ts";
import { NODE } from "../../lib/trace/cells.ts";
import { recordLive } from "../testing/live.ts";

function drawn(scene, handle) {
  const { nodes, ...figures } = sequenceInScene(scene, handle);
  return { ...figures, items: nodes.map((node) => Number(scene.textAt(node + NODE.value))) };
}

it.each(SEQUENCES)("$name is drawn as it is, forward and back", (subject) => {
  const property = fc.property(sequenceOperations(), (program) =>
    recordLive((latest) => {
      const [seen, playhead] = [[], latest()];
      runSequenceOperations(subject, intItems, program, (containers) => {
        const truth = containers.map((each) => ({ ref: 1, capacity: 0, offset: 0, ...inspect(each) }));
        seen.push({
          position: latest().position,
          handles: containers.map((each) => each.sceneAddress()),
          truth,
        });
      });
      for (const { position, handles, truth } of [...seen, ...seen.toReversed()]) {
        playhead.seek(position);
        expect(handles.map((handle) => drawn(playhead.scene, handle))).toEqual(truth);
      }
    }),
  );
  fc.assert(property, { seed: 1, numRuns: 6 });
});
