import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { lettersOf } from "../node-shape.ts";

/** The most that one bucket ever holds. */
export interface BucketNeed {
  length: number;
  longest: number;
  /** The same, counting the outline of a key that is being looked for. */
  longestSought: number;
  keyLetters: number;
  /** Whether an iterator or reference ever points at one of its nodes. */
  pointed: boolean;
}

/** The room that one bucket array needs over its whole life. */
export class ArrayNeed {
  readonly buckets = new Map<number, BucketNeed>();
  keyLetters = 0;
  valueLetters = 0;
  holdsContainers = false;
  /** Goes up with every change, so that a layout made earlier can be told from a current one. */
  version = 0;

  constructor(readonly count: number) {}

  bucket(index: number): BucketNeed {
    let need = this.buckets.get(index);
    if (!need)
      this.buckets.set(
        index,
        (need = { length: 0, longest: 0, longestSought: 0, keyLetters: 0, pointed: false }),
      );
    this.version++;
    return need;
  }

  addKey(bucket: BucketNeed, label: string): void {
    bucket.keyLetters = Math.max(bucket.keyLetters, lettersOf(label));
    this.keyLetters = Math.max(this.keyLetters, bucket.keyLetters);
  }

  addValue(label: string): void {
    this.valueLetters = Math.max(this.valueLetters, lettersOf(label));
    this.version++;
  }
}

/** Watches a run's chained tables, so that each bucket can be given from the start all the room it will need. */
export class ChainedSurvey {
  readonly #needs = new Map<Address, ArrayNeed>();
  readonly #arrays = new Map<Address, Address[]>();
  readonly #pointedAt = new Set<Address>();
  /** The most letters that a node of the run needs, for key and value together. */
  longestLabels = 0;

  needOf(array: Address): ArrayNeed | undefined {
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
    need.holdsContainers ||= scene.read(block + BLOCK.nested) !== 0;
    this.#note(step, scene, need);
    this.longestLabels = Math.max(this.longestLabels, need.keyLetters + need.valueLetters);
  }

  #note(step: Step, scene: Scene, need: ArrayNeed): void {
    const node = fieldOf(step, "node");
    switch (step.kind) {
      case "hash": {
        const bucket = need.bucket(step.bucket);
        bucket.longestSought = Math.max(bucket.longestSought, bucket.length + 1);
        return need.addKey(bucket, scene.text(step.key));
      }
      case "link":
      case "relink":
      case "copyNode": {
        const bucket = need.bucket(scene.read(node + CHAIN_NODE.bucket));
        bucket.pointed ||= this.#pointedAt.has(node);
        bucket.longest = Math.max(bucket.longest, ++bucket.length);
        need.addKey(bucket, scene.textAt(node + NODE.key));
        return need.addValue(scene.textAt(node + NODE.value));
      }
      case "point":
        if (!node) return;
        this.#pointedAt.add(node);
        need.bucket(scene.read(node + CHAIN_NODE.bucket)).pointed = true;
        return;
      case "overwrite":
      case "changed":
        return need.addValue(scene.textAt(node + NODE.value));
      case "unlink":
        need.bucket(scene.read(node + CHAIN_NODE.bucket)).length--;
    }
  }

  #addArray(block: Address, array: Address, scene: Scene): ArrayNeed {
    const need = new ArrayNeed(clamp(scene.read(array + BUCKETS.count), 1, RECORD_LIMIT));
    this.#needs.set(array, need);
    const arrays = this.#arrays.get(block) ?? [];
    arrays.push(array);
    this.#arrays.set(block, arrays);
    return need;
  }
}
