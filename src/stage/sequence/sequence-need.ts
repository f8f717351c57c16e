import { BLOCK, NODE } from "../../../lib/trace/cells.ts";
import { HEAP, SEQUENCE } from "../../../lib/trace/sequence-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { lettersAt } from "../label-letters.ts";

/** The most letters of an item, at each density. */
const LETTERS = [16, 16, 16, 14, 12, 10, 8, 7, 6, 5, 4];

/** What any array or list needs over its whole life. */
export class SequenceNeed {
  longestLabel = 0;
  mostItems = 0;
  hasAlgorithms = false;
  holdsContainers = false;
  heapCapacity = 0;
  /** Goes up with every change, so that a layout made earlier can be told from a current one. */
  version = 0;

  letters(density: number): number {
    return Math.min(LETTERS[density], this.longestLabel);
  }

  observe(step: Step, scene: Scene): void {
    const block = fieldOf(step, "block");
    const node = fieldOf(step, "node");
    const heap = scene.read(block + SEQUENCE.heap);
    this.version++;
    if (node) this.longestLabel = Math.max(this.longestLabel, lettersAt(scene, node + NODE.value));
    if (heap)
      this.heapCapacity = Math.min(
        RECORD_LIMIT,
        Math.max(this.heapCapacity, scene.read(heap + HEAP.capacity)),
      );
    this.mostItems = Math.min(RECORD_LIMIT, Math.max(this.mostItems, scene.read(block + BLOCK.size)));
    this.hasAlgorithms ||= step.kind === "beginAlgorithm";
    this.holdsContainers ||= scene.read(block + BLOCK.nested) !== 0;
  }
}
