import { NODE, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { signed } from "../../timeline/signed.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { endRowHeight } from "../end-row.ts";
import type { Size } from "../geometry.ts";
import { Memo } from "../memo.ts";
import { Needs } from "../needs.ts";
import { lettersOf, nodeWidth } from "../node-shape.ts";
import type { Body, Room, StructureLayout } from "../structure.ts";
import { spanOf } from "./cache-reading.ts";
import { RingBody, type RingPlan } from "./ring-body.ts";
import { MOST_ON_A_RING, roundShape, unrolledShape } from "./ring-shape.ts";

const MOST_TO_FIT = 300;
const LEAST_LETTERS = 3;
/** By density, from the most generous. From `UNROLLED` on, the ring is given up for rows. */
const LETTERS = [14, 14, 14, 10, 8, 6, 5, 8, 6, 4, 3];
const UNROLLED = 7;
/** A small ring is centred in the width that its block has anyway, for the header. */
const HEADER_ROOM = 364;

/** The room that one ring needs over its whole life. */
interface RingNeed {
  capacity: number;
  letters: number;
  indexLetters: number;
}

/** Lays out QContiguousCaches. */
export class RingLayout implements StructureLayout {
  readonly #needs = new Needs<RingNeed>(() => ({ capacity: 0, letters: LEAST_LETTERS, indexLetters: 1 }));
  readonly #plans = new Memo<RingPlan>();

  observe(step: Step, scene: Scene): void {
    const [block, node] = [fieldOf(step, "block"), fieldOf(step, "node")];
    const need = this.#needs.of(block);
    const { capacity, first, last } = spanOf(scene, block);
    need.capacity = capacity;
    need.indexLetters = Math.max(
      need.indexLetters,
      signed(first).length,
      signed(Math.max(first, last)).length,
    );
    if (node) need.letters = Math.max(need.letters, lettersOf(scene.textAt(node + NODE.value)));
  }

  isHuge(block: Address): boolean {
    return this.#needs.of(block).capacity > MOST_TO_FIT;
  }

  peak(block: Address, room: Room): Size {
    const { shape, foot } = this.#planOf(block, room);
    return { width: shape.width, height: shape.height + foot };
  }

  measure(block: Address, scene: Scene, step: Step | undefined, room: Room): Body {
    return new RingBody(block, scene, step, this.#planOf(block, room));
  }

  #planOf(block: Address, room: Room): RingPlan {
    const { capacity, indexLetters, letters: wanted } = this.#needs.of(block);
    const letters = Math.min(LETTERS[room.density], wanted);
    // One line for the live references, and one for the dead.
    const foot = 2 * endRowHeight(room);
    const isRound = capacity > 0 && capacity <= MOST_ON_A_RING && room.density < UNROLLED;
    const key = [capacity, indexLetters, letters, foot, isRound, room.width, room.height].join();
    return this.#plans.get(key, () => {
      const parts = { capacity, indexLetters, nodeWidth: nodeWidth({ key: letters, value: 0 }) };
      const shape = isRound ? roundShape(parts, room.height - foot) : unrolledShape(parts, room.width);
      return { shape, letters, foot, width: Math.max(shape.width, Math.min(room.width, HEADER_ROOM)) };
    });
  }
}
