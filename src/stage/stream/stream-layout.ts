import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import { BYTE_GROUP } from "../../../lib/trace/stream-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import type { Size } from "../geometry.ts";
import { Needs } from "../needs.ts";
import type { Body, Room, StructureLayout } from "../structure.ts";
import { ByteGrid } from "./byte-grid.ts";
import { StreamBody, type StreamNeed } from "./stream-body.ts";

const HUGE = 600;

/** Lays out a QDataStream as a hex dump. */
export class StreamLayout implements StructureLayout {
  readonly isFlat = true;
  readonly #needs = new Needs<StreamNeed>(() => ({ bytes: 0, groups: [], offsets: [] }));

  observe(step: Step, scene: Scene): void {
    const block = fieldOf(step, "block");
    const need = this.#needs.of(block);
    need.bytes = Math.max(need.bytes, scene.read(block + BLOCK.size));
    if ((step.kind !== "writeBytes" && step.kind !== "openStream") || !step.group) return;
    need.groups.push(step.group);
    need.offsets.push(scene.read(step.group + BYTE_GROUP.offset));
  }

  isHuge(block: Address): boolean {
    return this.#needs.of(block).bytes > HUGE;
  }

  peak(block: Address, room: Room): Size {
    return new ByteGrid(this.#needs.of(block).bytes, room);
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    const need = this.#needs.of(block);
    return new StreamBody(block, scene, step, need, new ByteGrid(need.bytes, room));
  }
}
