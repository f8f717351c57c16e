import { BLOCK, NODE, type Address, type Label } from "../../../lib/trace/cells.ts";
import { PROBED_NODE, PROBING, SLOT, SPAN_SIZE, TABLE, slotOf } from "../../../lib/trace/probing-cells.ts";
import { Copying } from "../../../lib/trace/steps.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import { Memory } from "../../timeline/memory.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { lettersAt, lettersOfLabel } from "../label-letters.ts";
import { MOST_IN_DETAIL } from "../overview/threshold.ts";
import { Flag, PackedNeeds } from "../packed-needs.ts";
import { allocatedIn, valuesFrom } from "./probing-reading.ts";

export type { SlotNeed } from "../packed-needs.ts";

/** The room that one table needs over its whole life. */
export class TableNeed {
  readonly buckets: PackedNeeds;
  /** By the first bucket of the entry's span plus its offset. */
  readonly entries: PackedNeeds;
  /** The most entries that each span allocates. */
  readonly allocations = new Map<number, number>();
  keyLetters = 0;
  valueLetters = 0;
  hasLists = false;
  /** Goes up with every change, so that a layout made earlier can be told from a current one. */
  version = 0;

  constructor(
    readonly count: number,
    table: Address,
    cells: Memory,
  ) {
    this.buckets = new PackedNeeds(cells, slotOf(table, 0) + SLOT.node, SLOT.cells, count);
    this.entries = new PackedNeeds(cells, slotOf(table, 0) + SLOT.offset, SLOT.cells, count);
  }
}

function slotOfNode(table: Address, node: Address, scene: Scene): Address {
  return slotOf(table, scene.read(node + PROBED_NODE.bucket));
}

/** Watches a run's probing tables, so that each bucket can be given from the start all the room it will need. */
export class ProbingSurvey {
  readonly #needs = new Map<Address, TableNeed>();
  readonly #tables = new Map<Address, Address[]>();
  readonly #cells = new Memory();
  readonly #pointedAt = new Set<Address>();
  /** How many values a bucket has now, by the address of its slot. One is the rule, and is not noted. */
  readonly #lengths = new Map<Address, number>();

  needOf(table: Address): TableNeed | undefined {
    return this.#needs.get(table);
  }

  /** The tables that a block has in its life, in order. */
  tablesOf(block: Address): readonly Address[] {
    return this.#tables.get(block) ?? [];
  }

  observe(step: Step, scene: Scene): void {
    const block = fieldOf(step, "block");
    const table = scene.read(block + PROBING.buckets);
    const need = this.#needs.get(table) ?? this.#addTable(block, table, step, scene);
    if (step.kind === "point") this.#pointedAt.add(step.node);
    if (need.count > MOST_IN_DETAIL.places) return;
    need.version++;
    switch (step.kind) {
      case "home":
        return this.#search(need, step.home, step.key, scene);
      case "probe":
        return this.#search(need, scene.read(step.node + PROBED_NODE.bucket), step.key, scene);
      case "wrap":
        return this.#search(need, 0, step.key, scene);
      case "freeBucket":
        return this.#search(need, step.bucket, step.key, scene);
      case "closeHole":
        return need.buckets.raise(step.bucket, 0, 0, Flag.none);
      case "dropValue": {
        const slot = slotOfNode(table, step.node, scene);
        return this.#setLength(slot, this.#lengthOf(slot) - 1);
      }
      case "place":
      case "addValue":
      case "copyNode": {
        const slot = slotOfNode(table, step.node, scene);
        const isFirst = step.kind !== "addValue" && scene.read(slot + SLOT.node) === step.node;
        return this.#hold(need, step.node, isFirst ? 1 : this.#lengthOf(slot) + 1, scene);
      }
      case "shiftBack":
      case "reinsert": {
        // A key with one value, as nearly all are, needs no list of them.
        if (!scene.read(step.node + PROBED_NODE.older)) return this.#hold(need, step.node, 1, scene);
        const values = valuesFrom(scene, step.node, Math.min(RECORD_LIMIT, scene.read(block + BLOCK.size)));
        for (const value of values) this.#hold(need, value, values.length, scene);
        return;
      }
      case "point":
      case "overwrite":
      case "changed": {
        const { node } = step;
        // A pointer may be named when it is dead already, and its node in no table.
        if (!scene.read(node + NODE.alive) || scene.read(node + PROBED_NODE.buckets) !== table) return;

        return this.#hold(need, node, this.#lengthOf(slotOfNode(table, node, scene)), scene);
      }
    }
  }

  #search(need: TableNeed, bucket: number, key: Label, scene: Scene): void {
    need.buckets.raise(bucket, 0, 0, Flag.searched);
    need.keyLetters = Math.max(need.keyLetters, lettersOfLabel(scene, key));
  }

  /** Makes room for a node in its bucket and in its entry. Its key has `length` values. */
  #hold(need: TableNeed, node: Address, length: number, scene: Scene): void {
    const table = scene.read(node + PROBED_NODE.buckets);
    const bucket = scene.read(node + PROBED_NODE.bucket);
    const span = Math.floor(bucket / SPAN_SIZE);
    const entry = span * SPAN_SIZE + scene.read(slotOf(table, bucket) + SLOT.offset);
    const keyLetters = lettersAt(scene, node + NODE.key);
    const pointed = this.#pointedAt.has(node) ? Flag.pointed : Flag.none;
    const displaced = scene.read(node + PROBED_NODE.home) !== bucket ? Flag.displaced : Flag.none;
    need.buckets.raise(bucket, length, keyLetters, pointed | displaced);
    need.entries.raise(entry, length, keyLetters, pointed);
    need.allocations.set(span, allocatedIn(scene, table, span));
    need.keyLetters = Math.max(need.keyLetters, keyLetters);
    need.valueLetters = Math.max(need.valueLetters, lettersAt(scene, node + NODE.value));
    this.#setLength(slotOf(table, bucket), length);
    need.hasLists ||= length > 1;
  }

  #lengthOf(slot: Address): number {
    return this.#lengths.get(slot) ?? 1;
  }

  #setLength(slot: Address, length: number): void {
    if (length !== 1) this.#lengths.set(slot, length);
    else if (this.#lengths.size > 0) this.#lengths.delete(slot);
  }

  /** An exact copy shares its original's need, so that the two look alike. */
  #addTable(block: Address, table: Address, step: Step, scene: Scene): TableNeed {
    const isCopy = step.kind === "beginCopy" && step.copying === Copying.exact;
    const original = isCopy ? this.#needs.get(scene.read(step.original + PROBING.buckets)) : undefined;
    const need =
      original ??
      new TableNeed(clamp(scene.read(table + TABLE.count), SPAN_SIZE, RECORD_LIMIT), table, this.#cells);
    this.#needs.set(table, need);
    const tables = this.#tables.get(block) ?? [];
    tables.push(table);
    this.#tables.set(block, tables);
    return need;
  }
}
