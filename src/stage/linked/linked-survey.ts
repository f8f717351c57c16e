import type { Address } from "../../../lib/trace/cells.ts";
import { LINKED, LINKED_NODE, Wiring } from "../../../lib/trace/linked-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { EverOrder } from "../ever-order.ts";
import { SequenceNeed } from "../sequence/sequence-need.ts";

/** So many places may stand empty, beyond as many as are ever in use at once. */
const SPARE_PLACES = 6;
const MOST_TO_CLOSE_UP = 200;

export class LinkedNeed extends SequenceNeed {
  readonly order = new EverOrder();
  hasSentinel = false;
  #isReordered = false;
  #newest: Address = 0;

  /** Whether each node can keep one place for the whole run, as it does in memory. Else the nodes close up. */
  get keepsPlaces(): boolean {
    const isSparse =
      this.order.length > 2 * this.mostItems + SPARE_PLACES && this.mostItems < MOST_TO_CLOSE_UP;
    return !this.#isReordered && !isSparse;
  }

  override observe(step: Step, scene: Scene): void {
    super.observe(step, scene);
    this.hasSentinel ||= scene.read(fieldOf(step, "block") + LINKED.sentinel) !== 0;
    if (step.kind === "newNode") {
      this.#newest = step.node;
      // What is prepended or appended goes beyond all that were ever there.
      const isFirst =
        step.previous === scene.read(step.block + LINKED.sentinel) && step.next !== step.previous;
      this.order.add(step.node, isFirst ? "after" : "before", isFirst ? 0 : step.next);
    }
    if (step.kind === "copyNode")
      this.order.add(step.node, "before", scene.read(step.node + LINKED_NODE.next));
    if (step.kind !== "setLink") return;
    if (step.wiring === Wiring.pastLoose) this.#newest = 0;
    else this.#isReordered ||= step.loose !== this.#newest;
  }
}
