import { ARRAY, ARRAY_NODE, Home, STORAGE } from "../../../lib/trace/array-cells.ts";
import type { Address } from "../../../lib/trace/cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { SequenceNeed } from "../sequence/sequence-need.ts";

/** One row of slots over its whole life. */
export interface StorageNeed {
  readonly storage: Address;
  readonly capacity: number;
  readonly inline: boolean;
  /** The slots from `first` up to `end` are the ones that ever hold an item. */
  first: number;
  end: number;
  /** The offset that it has in the end. */
  lastOffset: number;
}

export class ArrayNeed extends SequenceNeed {
  readonly storages = new Map<Address, StorageNeed>();
  /** Whether an item ever goes from one slot to another, for which there has to be room above them. */
  hasMoves = false;

  override observe(step: Step, scene: Scene): void {
    super.observe(step, scene);
    const block = fieldOf(step, "block");
    const node = fieldOf(step, "node");
    const storage = scene.read(block + ARRAY.storage);
    const need = this.storages.get(storage) ?? this.#addStorage(storage, scene);
    need.lastOffset = scene.read(block + ARRAY.offset);
    this.hasMoves ||= step.kind === "shiftItem" || step.kind === "swapItems" || step.kind === "liftItem";
    if (!node || scene.read(node + ARRAY_NODE.storage) !== storage) return;
    const slot = scene.read(node + ARRAY_NODE.slot);
    need.first = Math.min(need.first, slot);
    need.end = Math.max(need.end, slot + 1);
  }

  #addStorage(storage: Address, scene: Scene): StorageNeed {
    const need = {
      storage,
      capacity: clamp(scene.read(storage + STORAGE.capacity), 0, RECORD_LIMIT),
      inline: scene.read(storage + STORAGE.home) === Home.inline,
      first: Infinity,
      end: 0,
      lastOffset: 0,
    };
    this.storages.set(storage, need);
    return need;
  }
}
