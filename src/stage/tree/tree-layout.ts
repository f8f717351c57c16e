import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import { TREE } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import type { Body, Room, StructureLayout } from "../structure.ts";
import { TreeBody } from "./tree-body.ts";
import { MOST_PACKED, treeGrid } from "./tree-grid.ts";
import { TreeSurvey } from "./tree-survey.ts";

/** Below the deepest leaves, for a link to a missing child. */
const LEAST_FOOT = 14;

const footOf = (room: Room): number => Math.max(LEAST_FOOT, endRowHeight(room));

/** Lays out red-black trees. */
export class TreeLayout implements StructureLayout {
  readonly #survey = new TreeSurvey();

  observe(step: Step, scene: Scene): void {
    this.#survey.observe(step, scene);
  }

  isHuge(block: Address, scene: Scene): boolean {
    return scene.read(block + BLOCK.size) > MOST_PACKED;
  }

  peak(block: Address, room: Room): Size {
    const { width, height } = treeGrid(this.#survey.needOf(block), undefined, 0, room, footOf(room));
    return { width, height: height + footOf(room) };
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const grid = treeGrid(
      this.#survey.needOf(block),
      scene,
      scene.read(block + TREE.root),
      room,
      footOf(room),
    );
    return new TreeBody(block, scene, step, grid, footOf(room));
  }
}
