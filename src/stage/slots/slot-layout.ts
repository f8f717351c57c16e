import { NODE, type Address } from "../../../lib/trace/cells.ts";
import { SLOTS, SLOTTED } from "../../../lib/trace/textbook-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp, type Size } from "../geometry.ts";
import { lettersOf } from "../node-shape.ts";
import { BOUNDLESS, bestFit, largest, type Body, type Room, type StructureLayout } from "../structure.ts";
import { SlotBody, extentOf, type Part } from "./slot-body.ts";
import { SlotSheet, type SlotsNeed } from "./slot-sheet.ts";

const HUGE = 400;
/** Between the old array and the new. */
const GAP = 24;

/** Lays out the textbook tables that probe. */
export class SlotLayout implements StructureLayout {
  readonly isFlat = true;
  readonly #needs = new Map<Address, SlotsNeed>();
  /** For each block, every array that it has in its life, after the one that it was to replace. */
  readonly #stages = new Map<Address, [old: Address, current: Address][]>();

  observe(step: Step, scene: Scene): void {
    const [block, node] = [fieldOf(step, "block"), fieldOf(step, "node")];
    const slots = scene.read(block + SLOTTED.slots);
    if (!slots) return;
    const need = this.#needs.get(slots) ?? this.#addArray(block, slots, scene);
    const value = node ? scene.textAt(node + NODE.value) : "";
    const key = step.kind === "hashToSlot" ? scene.text(step.key) : "";
    need.letters = Math.max(need.letters, lettersOf(key), lettersOf(value));
    need.hasValues ||= value !== "";
  }

  isHuge(block: Address, scene: Scene): boolean {
    return this.#anyHuge([SLOTTED.slots, SLOTTED.oldSlots].map((cell) => scene.read(block + cell)));
  }

  peak(block: Address, room: Room): Size {
    const stages = this.#stages.get(block) ?? [];
    if (this.#anyHuge(stages.flat())) return BOUNDLESS;
    return largest(stages.map((arrays) => extentOf(this.#arrange(arrays, room))));
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    // A block that has no slots yet keeps room for its first.
    const current = scene.read(block + SLOTTED.slots) || (this.#stages.get(block)?.[0][1] ?? 0);
    const freed = step?.kind === "dropSlots" || step?.kind === "abandonSlots" ? step.slots : 0;
    const arrays =
      step?.kind === "abandonSlots"
        ? [current, freed]
        : [freed || scene.read(block + SLOTTED.oldSlots), current];
    return new SlotBody(block, scene, step, this.#arrange(arrays, room), freed);
  }

  #addArray(block: Address, slots: Address, scene: Scene): SlotsNeed {
    const need = {
      count: clamp(scene.read(slots + SLOTS.count), 1, RECORD_LIMIT),
      letters: 0,
      hasValues: false,
    };
    this.#needs.set(slots, need);
    const stages = this.#stages.get(block) ?? [];
    stages.push([scene.read(block + SLOTTED.oldSlots), slots]);
    this.#stages.set(block, stages);
    return need;
  }

  #anyHuge(arrays: readonly Address[]): boolean {
    return arrays.some((slots) => (this.#needs.get(slots)?.count ?? 0) > HUGE);
  }

  /** One array, or the old one above the new. Each has one row if that fits, as on a blackboard. */
  #arrange(arrays: readonly Address[], room: Room): Part[] {
    let y = 0;
    return arrays.flatMap((slots) => {
      const need = this.#needs.get(slots);
      if (!need) return [];
      const make = (width: number): SlotSheet => new SlotSheet(need, room.density, width);
      const widest = make(room.width);
      const isOneRow = widest.cell(need.count - 1).y === widest.cell(0).y;
      const sheet = isOneRow || need.count > HUGE ? widest : bestFit(room, make, (made) => made);
      const part = { slots, sheet, x: 0, y };
      y += sheet.slotsBottom + GAP;
      return part;
    });
  }
}
