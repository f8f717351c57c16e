import { ARRAY } from "../../../lib/trace/array-cells.ts";
import type { Address } from "../../../lib/trace/cells.ts";
import { Copying } from "../../../lib/trace/steps.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { Memo } from "../memo.ts";
import { Needs } from "../needs.ts";
import { HeapGrid } from "../sequence/heap.ts";
import {
  BOUNDLESS,
  MOST_STORAGES,
  bestFit,
  largest,
  type Body,
  type Room,
  type StructureLayout,
} from "../structure.ts";
import { ArrayBody, HEADING_HEIGHT, type Part } from "./array-body.ts";
import { ArrayNeed, type StorageNeed } from "./array-survey.ts";
import { StorageRows } from "./storage-rows.ts";

const HUGE = 1200;
const STORAGE_GAP = 4;
/** For the tags of dead iterators. */
const LEAST_WIDTH = 140;
/** The width of a column of rows, in an array that cannot fit. */
const COLUMN_WIDTH = 420;

const isHuge = ({ capacity }: StorageNeed): boolean => capacity > HUGE;

function extentOf(parts: readonly Part[]): Size {
  return largest(
    parts.map(({ y, rows }) => ({ width: Math.max(rows.width, LEAST_WIDTH), height: y + rows.height })),
  );
}

/** Lays out array buffers. */
export class ArrayLayout implements StructureLayout {
  readonly isFlat = true;
  readonly #needs = new Needs(() => new ArrayNeed());
  readonly #arrangements = new Memo<Part[]>();

  observe(step: Step, scene: Scene): void {
    const need = this.#needs.of(fieldOf(step, "block"));
    // A copy's slots are as wide as its original's.
    if (step.kind === "beginCopy" && step.copying === Copying.exact)
      need.longestLabel = this.#needs.of(step.original).longestLabel;
    need.observe(step, scene);
  }

  isHuge(block: Address, scene: Scene): boolean {
    return this.#storagesNow(block, scene, undefined).some(isHuge);
  }

  peak(block: Address, room: Room): Size {
    const storages = [...this.#needs.of(block).storages.values()];
    if (storages.length > MOST_STORAGES || storages.some(isHuge)) return BOUNDLESS;
    const { width, height } = largest(
      storages.map((_, index) =>
        this.#heapBelow(
          this.#arrange(block, storages.slice(Math.max(0, index - 1), index + 1), room),
          block,
          room,
        ),
      ),
    );
    return { width, height: height + endRowHeight(room) };
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const parts = this.#arrange(block, this.#storagesNow(block, scene, step), room).map((part): Part =>
      step?.kind === "dropStorage" && part.role === "old" ? { ...part, role: "freed" } : part,
    );
    return new ArrayBody(block, scene, step, parts, this.#heapBelow(parts, block, room), endRowHeight(room));
  }

  /** A block that does not exist yet keeps room for its first storage. */
  #storagesNow(block: Address, scene: Scene, step: Step | undefined): StorageNeed[] {
    const { storages } = this.#needs.of(block);
    const [first = 0] = storages.keys();
    const old = step?.kind === "dropStorage" ? step.storage : scene.read(block + ARRAY.oldStorage);
    const hadSlots = storages.get(old)?.capacity !== 0;
    return [hadSlots ? old : 0, scene.read(block + ARRAY.storage) || first].flatMap(
      (storage) => storages.get(storage) ?? [],
    );
  }

  #heapBelow(parts: readonly Part[], block: Address, room: Room): HeapGrid {
    const need = this.#needs.of(block);
    return new HeapGrid(need.heapCapacity, need.letters(room.density), extentOf(parts));
  }

  /** One storage, or the old one above the new. A row is broken only where it has to be. */
  #arrange(block: Address, storages: readonly StorageNeed[], room: Room): Part[] {
    const need = this.#needs.of(block);
    const [first] = need.storages.values();
    const headed = storages.length > 1 || first?.inline;
    const stack = (size: Size): Part[] => {
      let y = 0;
      return storages.map((storage, index) => {
        const role = index < storages.length - 1 ? "old" : "current";
        const rows = new StorageRows(storage, need, room, size, role === "old");
        const part = {
          rows,
          role,
          headed,
          x: 0,
          y: y + (headed ? Math.max(0, HEADING_HEIGHT - rows.headroom) : 0),
        } as const;
        y = part.y + rows.height + STORAGE_GAP;
        return part;
      });
    };
    const key = [storages.map(({ storage }) => storage), need.version, Object.values(room)].join();
    return this.#arrangements.get(key, () => {
      const height = (room.height - endRowHeight(room)) / storages.length - HEADING_HEIGHT - STORAGE_GAP;
      if (storages.some(isHuge)) return stack({ width: COLUMN_WIDTH, height });
      const stackFor = (width: number): Part[] => stack({ width, height: Infinity });
      const unbroken = stackFor(Infinity);
      return extentOf(unbroken).width <= room.width ? unbroken : bestFit(room, stackFor, extentOf);
    });
  }
}
