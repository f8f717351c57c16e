import type { Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { HeapGrid } from "../sequence/heap.ts";
import { bestFit, type Body, type Room, type StructureLayout } from "../structure.ts";
import { LinkedBody } from "./linked-body.ts";
import { LinkedGrid, MOST_TO_WRAP } from "./linked-grid.ts";
import { LinkedNeed } from "./linked-survey.ts";

/** Lays out doubly linked lists. */
export class LinkedLayout implements StructureLayout {
  readonly isFlat = true;
  readonly #needs = new Map<Address, LinkedNeed>();

  observe(step: Step, scene: Scene): void {
    this.#needOf(fieldOf(step, "block")).observe(step, scene);
  }

  isHuge(block: Address): boolean {
    return this.#needOf(block).mostItems > MOST_TO_WRAP;
  }

  peak(block: Address, room: Room): Size {
    const { width, height } = this.#grids(block, room)[1];
    return { width, height: height + endRowHeight(room) };
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    return new LinkedBody(
      block,
      scene,
      step,
      this.#needOf(block),
      ...this.#grids(block, room),
      endRowHeight(room),
    );
  }

  #needOf(block: Address): LinkedNeed {
    const need = this.#needs.get(block) ?? new LinkedNeed();
    this.#needs.set(block, need);
    return need;
  }

  /** A row is broken only where it has to be. */
  #grids(block: Address, room: Room): [LinkedGrid, HeapGrid] {
    const need = this.#needOf(block);
    const gridFor = (width: number): LinkedGrid => new LinkedGrid(need, room, width);
    const unbroken = gridFor(Number.MAX_SAFE_INTEGER);
    const grid = unbroken.width <= room.width ? unbroken : bestFit(room, gridFor, (made) => made);
    return [grid, new HeapGrid(need.heapCapacity, grid.letters, grid)];
  }
}
