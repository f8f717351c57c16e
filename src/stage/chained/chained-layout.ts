import type { Address } from "../../../lib/trace/cells.ts";
import { CHAINED } from "../../../lib/trace/chained-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { Memo } from "../memo.ts";
import {
  BOUNDLESS,
  MOST_STORAGES,
  largest,
  type Body,
  type Room,
  type StructureLayout,
} from "../structure.ts";
import { BucketColumns, PACKINGS } from "./bucket-columns.ts";
import type { BucketGrid } from "./bucket-grid.ts";
import { BucketRows } from "./bucket-rows.ts";
import { ARRAY_GAP, ChainedBody, extentOf, type Part } from "./chained-body.ts";
import { ChainedSurvey } from "./chained-survey.ts";

const HUGE = 600;

/** So many letters of key and value together can hang below a bucket. */
const SHORT_LABELS = 4;
/** For "old" and "new", above the arrays or beside them. */
const HEADING = { width: 36, height: 20 };

/** Lays out Qt 5's chained tables. */
export class ChainedLayout implements StructureLayout {
  readonly #survey = new ChainedSurvey();
  readonly #grids = new Memo<BucketGrid>();

  observe(step: Step, scene: Scene): void {
    this.#survey.observe(step, scene);
  }

  isHuge(block: Address, scene: Scene): boolean {
    return this.#anyHuge([this.#arrayOf(block, scene), scene.read(block + CHAINED.oldBuckets)]);
  }

  peak(block: Address, room: Room): Size {
    const arrays = this.#survey.arraysOf(block);
    if (arrays.length > MOST_STORAGES || this.#anyHuge(arrays)) return BOUNDLESS;
    const sizes = arrays.map((array, index) =>
      extentOf(this.#arrange(block, arrays[index - 1] ?? 0, array, room), room),
    );
    return largest(sizes);
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const old = step?.kind === "dropBuckets" ? step.buckets : scene.read(block + CHAINED.oldBuckets);
    const parts = this.#arrange(block, old, this.#arrayOf(block, scene), room);
    if (step?.kind === "dropBuckets" && parts.length > 1) parts[0] = { ...parts[0], role: "freed" };
    return new ChainedBody(block, scene, step, parts, room);
  }

  #anyHuge(arrays: readonly Address[]): boolean {
    return arrays.some((array) => (this.#survey.needOf(array)?.count ?? 0) > HUGE);
  }

  /** A block that has no buckets yet keeps room for its first ones. */
  #arrayOf(block: Address, scene: Scene): Address {
    return scene.read(block + CHAINED.buckets) || (this.#survey.arraysOf(block)[0] ?? 0);
  }

  /** During a rehash the old array is above the new where buckets run across, and else to its left. */
  #arrange(block: Address, old: Address, current: Address, room: Room): Part[] {
    const height = room.height - (old ? HEADING.height : 0) - endRowHeight(room);
    const [before, grid] = [old, current].map((array) => this.#grid(array, { ...room, height }));
    if (!grid) return [];
    const part = { array: current, grid, role: "current" } as const;
    if (!before)
      return [
        { ...part, x: grid.across && this.#survey.arraysOf(block).length > 1 ? HEADING.width : 0, y: 0 },
      ];
    const first = { array: old, grid: before, role: "old" } as const;
    if (grid.across)
      return [
        { ...first, x: HEADING.width, y: 0 },
        { ...part, x: HEADING.width, y: before.height + ARRAY_GAP / 2 },
      ];
    return [
      { ...first, x: 0, y: HEADING.height },
      { ...part, x: before.width + ARRAY_GAP, y: HEADING.height },
    ];
  }

  #grid(array: Address, room: Room): BucketGrid | undefined {
    const need = this.#survey.needOf(array);
    if (!need) return undefined;
    const key = [array, need.version, room.density, room.height, room.tagWidth].join();
    // Rows have no room beside a node for an iterator's name.
    const across = room.density === 0 && room.tagWidth === 0 && this.#survey.longestLabels <= SHORT_LABELS;
    // The arrow of a container in a node must not run through the next node.
    const packing = { ...PACKINGS[room.density], ...(need.holdsContainers && { perLine: 1 }) };
    return this.#grids.get(key, () =>
      across ? new BucketRows(need) : new BucketColumns(need, packing, room),
    );
  }
}
