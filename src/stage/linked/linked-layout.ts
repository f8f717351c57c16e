import type { Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { Needs } from "../needs.ts";
import { HeapGrid } from "../sequence/heap.ts";
import { bestFit, type Body, type Room, type StructureLayout } from "../structure.ts";
import { LinkedBody } from "./linked-body.ts";
import { LinkedGrid, MOST_TO_WRAP } from "./linked-grid.ts";
import { LinkedNeed } from "./linked-survey.ts";

/** Lays out doubly linked lists. */
export class LinkedLayout implements StructureLayout {
  readonly isFlat = true;
  readonly #needs = new Needs(() => new LinkedNeed());

  observe(step: Step, scene: Scene): void {
    this.#needs.of(fieldOf(step, "block")).observe(step, scene);
  }

  isHuge(block: Address): boolean {
    return this.#needs.of(block).mostItems > MOST_TO_WRAP;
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
      this.#needs.of(block),
      ...this.#grids(block, room),
      endRowHeight(room),
    );
  }

  /** A row is broken only where it has to be. */
  #grids(block: Address, room: Room): [LinkedGrid, HeapGrid] {
    const need = this.#needs.of(block);
    const gridFor = (width: number): LinkedGrid => new LinkedGrid(need, room, width);
    const unbroken = gridFor(Number.MAX_SAFE_INTEGER);
    const grid = unbroken.width <= room.width ? unbroken : bestFit(room, gridFor, (made) => made);
    return [grid, new HeapGrid(need.heapCapacity, grid.letters, grid)];
  }
}
