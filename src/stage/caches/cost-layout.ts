import { NODE, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp, type Size } from "../geometry.ts";
import { Needs } from "../needs.ts";
import { lettersOf } from "../node-shape.ts";
import type { Body, Room, StructureLayout } from "../structure.ts";
import { budgetOf, costOf, figureOf } from "./cache-reading.ts";
import { CostBody } from "./cost-body.ts";
import { costGrid, type CostNeed } from "./cost-grid.ts";

const MOST_TO_FIT = 200;

/** Lays out QCaches. */
export class CostLayout implements StructureLayout {
  readonly #needs = new Needs<CostNeed>(() => ({
    entries: 0,
    keyLetters: 0,
    valueLetters: 0,
    dearest: 1,
    overshoot: 1,
  }));

  observe(step: Step, scene: Scene): void {
    const [block, node] = [fieldOf(step, "block"), fieldOf(step, "node")];
    const need = this.#needs.of(block);
    const { size, total, max } = budgetOf(scene, block);
    need.entries = Math.max(need.entries, size);
    if (step.kind === "weighEntry" || step.kind === "refuseEntry") {
      const wanted = (total + figureOf(scene, step.cost)) / Math.max(1, max);
      need.overshoot = clamp(wanted, need.overshoot, 2);
    }
    if (!node) return;
    need.keyLetters = Math.max(need.keyLetters, lettersOf(scene.textAt(node + NODE.key)));
    need.valueLetters = Math.max(need.valueLetters, lettersOf(scene.textAt(node + NODE.value)));
    need.dearest = Math.max(need.dearest, costOf(scene, node));
  }

  isHuge(block: Address): boolean {
    return this.#needs.of(block).entries > MOST_TO_FIT;
  }

  peak(block: Address, room: Room): Size {
    return costGrid(this.#needs.of(block), room);
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const need = this.#needs.of(block);
    return new CostBody(block, scene, step, need, costGrid(need, room));
  }
}
