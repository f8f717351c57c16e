import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import { Memory } from "../../timeline/memory.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { lettersAt, lettersOfLabel } from "../label-letters.ts";
import { MOST_IN_DETAIL } from "../overview/threshold.ts";
import { Flag, LONGEST, PackedNeeds, type SlotNeed } from "../packed-needs.ts";

/** The most that one bucket ever holds. */
export interface BucketNeed extends Pick<SlotNeed, "longest" | "keyLetters" | "pointed"> {
  /** As `longest`, counting the outline of a key that is being looked for. */
  readonly longestSought: number;
}

/** A bucket's second cell holds its chain's present length, and above that `longestSought`, up to this. */
const MOST_SOUGHT = 255;
const SOUGHT_SHIFT = 23;

/** Reads like a map from the buckets that are ever used. */
class BucketNeeds extends PackedNeeds {
  constructor(
    cells: Memory,
    private readonly lengths: Memory,
    private readonly heads: Address,
    count: number,
  ) {
    super(cells, heads, 1, count);
  }

  override get(index: number): (SlotNeed & BucketNeed) | undefined {
    const need = super.get(index);
    if (!need) return undefined;
    const sought = this.lengths.read(this.heads + index) >> SOUGHT_SHIFT;
    return Object.assign(need, { longestSought: sought < MOST_SOUGHT ? sought : need.longest + 1 });
  }

  seek(index: number, keyLetters: number): void {
    const cell = this.lengths.read(this.heads + index);
    const sought = Math.min(MOST_SOUGHT, Math.max(cell >> SOUGHT_SHIFT, (cell & LONGEST) + 1));
    this.lengths.write(this.heads + index, (sought << SOUGHT_SHIFT) | (cell & LONGEST));
    this.raise(index, 0, keyLetters, Flag.none);
  }

  /** Returns the chain's new length. */
  lengthen(index: number, by: 1 | -1): number {
    const cell = this.lengths.read(this.heads + index);
    const length = clamp((cell & LONGEST) + by, 0, LONGEST);
    this.lengths.write(this.heads + index, (cell & ~LONGEST) | length);
    return length;
  }
}

/** The room that one bucket array needs over its whole life. */
export class BucketArrayNeed {
  keyLetters = 0;
  valueLetters = 0;
  holdsContainers = false;
  /** Goes up with every change, so that a layout made earlier can be told from a current one. */
  version = 0;

  constructor(
    readonly count: number,
    readonly buckets: BucketNeeds,
  ) {}
}

/** Watches a run's chained tables, so that each bucket can be given from the start all the room it will need. */
export class ChainedSurvey {
  readonly #needs = new Map<Address, BucketArrayNeed>();
  readonly #arrays = new Map<Address, Address[]>();
  readonly #cells = new Memory();
  readonly #lengths = new Memory();
  readonly #pointedAt = new Set<Address>();
  /** The most letters that a node of the run needs, for key and value together. */
  longestLabels = 0;

  needOf(array: Address): BucketArrayNeed | undefined {
    return this.#needs.get(array);
  }

  /** The bucket arrays that a block has in its life, in order. */
  arraysOf(block: Address): readonly Address[] {
    return this.#arrays.get(block) ?? [];
  }

  observe(step: Step, scene: Scene): void {
    const block = fieldOf(step, "block");
    const array = scene.read(block + CHAINED.buckets);
    if (!array) return;
    const need = this.#needs.get(array) ?? this.#addArray(block, array, scene);
    if (step.kind === "point") this.#pointedAt.add(step.node);
    if (need.count > MOST_IN_DETAIL.places) return;
    need.holdsContainers ||= scene.read(block + BLOCK.nested) !== 0;
    this.#note(step, scene, need);
    this.longestLabels = Math.max(this.longestLabels, need.keyLetters + need.valueLetters);
  }

  #note(step: Step, scene: Scene, need: BucketArrayNeed): void {
    const { buckets } = need;
    switch (step.kind) {
      case "hash": {
        const keyLetters = lettersOfLabel(scene, step.key);
        buckets.seek(step.bucket, keyLetters);
        need.keyLetters = Math.max(need.keyLetters, keyLetters);
        break;
      }
      case "link":
      case "relink":
      case "copyNode": {
        const { node } = step;
        const bucket = scene.read(node + CHAIN_NODE.bucket);
        const keyLetters = lettersAt(scene, node + NODE.key);
        const flags = this.#pointedAt.has(node) ? Flag.pointed : Flag.none;
        buckets.raise(bucket, buckets.lengthen(bucket, 1), keyLetters, flags);
        need.keyLetters = Math.max(need.keyLetters, keyLetters);
        need.valueLetters = Math.max(need.valueLetters, lettersAt(scene, node + NODE.value));
        break;
      }
      case "point":
        if (!step.node) return;

        buckets.raise(scene.read(step.node + CHAIN_NODE.bucket), 0, 0, Flag.pointed);
        break;
      case "overwrite":
      case "changed":
        need.valueLetters = Math.max(need.valueLetters, lettersAt(scene, step.node + NODE.value));
        break;
      case "unlink":
        buckets.lengthen(scene.read(step.node + CHAIN_NODE.bucket), -1);
        break;
      default:
        return;
    }
    need.version++;
  }

  #addArray(block: Address, array: Address, scene: Scene): BucketArrayNeed {
    const count = clamp(scene.read(array + BUCKETS.count), 1, RECORD_LIMIT);
    const need = new BucketArrayNeed(
      count,
      new BucketNeeds(this.#cells, this.#lengths, array + BUCKETS.cells, count),
    );
    this.#needs.set(array, need);
    const arrays = this.#arrays.get(block) ?? [];
    arrays.push(array);
    this.#arrays.set(block, arrays);
    return need;
  }
}
