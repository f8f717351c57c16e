import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { PROBED_NODE, PROBING, SLOT, SPAN_SIZE, TABLE, slotOf } from "../../../lib/trace/probing-cells.ts";
import { Copying } from "../../../lib/trace/steps.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { clamp } from "../geometry.ts";
import { lettersOf } from "../node-shape.ts";
import { allocatedIn, valuesFrom } from "./table-cells.ts";

/** The most that one bucket, or one entry of a span, ever holds. */
export interface SlotNeed {
  /** Its longest list of values. 0 for a bucket that is only ever looked into. */
  longest: number;
  keyLetters: number;
  pointed: boolean;
  /** Whether a search ever comes by. */
  searched: boolean;
  /** Whether it ever holds a key whose home is elsewhere. */
  displaced: boolean;
}

/** The room that one table needs over its whole life. */
export class TableNeed {
  readonly buckets = new Map<number, SlotNeed>();
  /** By the first bucket of the entry's span plus its offset. */
  readonly entries = new Map<number, SlotNeed>();
  /** The most entries that each span allocates. */
  readonly allocations = new Map<number, number>();
  keyLetters = 0;
  valueLetters = 0;
  hasLists = false;
  /** Goes up with every change, so that a layout made earlier can be told from a current one. */
  version = 0;

  constructor(readonly count: number) {}
}

function slotIn(slots: Map<number, SlotNeed>, index: number): SlotNeed {
  let need = slots.get(index);
  if (!need) {
    need = { longest: 0, keyLetters: 0, pointed: false, searched: false, displaced: false };
    slots.set(index, need);
  }
  return need;
}

/** Watches a run's probing tables, so that each bucket can be given from the start all the room it will need. */
export class ProbingSurvey {
  readonly #needs = new Map<Address, TableNeed>();
  readonly #tables = new Map<Address, Address[]>();
  readonly #pointedAt = new Set<Address>();
  /** How many values each bucket has now, by the address of its slot. */
  readonly #lengths = new Map<Address, number>();

  needOf(table: Address): TableNeed | undefined {
    return this.#needs.get(table);
  }

  /** The tables that a block has in its life, in order. */
  tablesOf(block: Address): readonly Address[] {
    return this.#tables.get(block) ?? [];
  }

  observe(step: Step, scene: Scene): void {
    const [block, node] = [fieldOf(step, "block"), fieldOf(step, "node")];
    const table = scene.read(block + PROBING.buckets);
    const need = this.#needs.get(table) ?? this.#addTable(block, table, step, scene);
    const bucket = scene.read(node + PROBED_NODE.bucket);
    const slot = slotOf(table, bucket);
    const length = this.#lengths.get(slot) ?? 0;
    need.version++;
    switch (step.kind) {
      case "home":
      case "probe":
      case "wrap":
      case "freeBucket": {
        const at =
          step.kind === "freeBucket" ? step.bucket : { home: step.home, probe: bucket, wrap: 0 }[step.kind];
        slotIn(need.buckets, at).searched = true;
        need.keyLetters = Math.max(need.keyLetters, lettersOf(scene.text(step.key)));
        return;
      }
      case "closeHole":
        return void slotIn(need.buckets, step.bucket);
      case "dropValue":
        return void this.#lengths.set(slot, length - 1);
      case "place":
      case "addValue":
      case "copyNode": {
        const isFirst = step.kind !== "addValue" && scene.read(slot + SLOT.node) === node;
        return this.#hold(need, node, isFirst ? 1 : length + 1, scene);
      }
      case "shiftBack":
      case "reinsert": {
        const values = valuesFrom(scene, node, Math.min(RECORD_LIMIT, scene.read(block + BLOCK.size)));
        return values.forEach((value) => this.#hold(need, value, values.length, scene));
      }
      case "point":
      case "overwrite":
      case "changed":
        // A pointer may be named when it is dead already, and its node in no table.
        if (!scene.read(node + NODE.alive) || scene.read(node + PROBED_NODE.buckets) !== table) return;
        if (step.kind === "point") this.#pointedAt.add(node);
        return this.#hold(need, node, length, scene);
    }
  }

  /** Makes room for a node in its bucket and in its entry. Its key has `length` values. */
  #hold(need: TableNeed, node: Address, length: number, scene: Scene): void {
    const [table, bucket, home] = [PROBED_NODE.buckets, PROBED_NODE.bucket, PROBED_NODE.home].map((cell) =>
      scene.read(node + cell),
    );
    const span = Math.floor(bucket / SPAN_SIZE);
    const entry = span * SPAN_SIZE + scene.read(slotOf(table, bucket) + SLOT.offset);
    const keyLetters = lettersOf(scene.textAt(node + NODE.key));
    for (const slot of [slotIn(need.buckets, bucket), slotIn(need.entries, entry)]) {
      slot.longest = Math.max(slot.longest, length);
      slot.keyLetters = Math.max(slot.keyLetters, keyLetters);
      slot.pointed ||= this.#pointedAt.has(node);
    }
    slotIn(need.buckets, bucket).displaced ||= home !== bucket;
    need.allocations.set(span, allocatedIn(scene, table, span));
    need.keyLetters = Math.max(need.keyLetters, keyLetters);
    need.valueLetters = Math.max(need.valueLetters, lettersOf(scene.textAt(node + NODE.value)));
    this.#lengths.set(slotOf(table, bucket), length);
    need.hasLists ||= length > 1;
  }

  /** An exact copy shares its original's need, so that the two look alike. */
  #addTable(block: Address, table: Address, step: Step, scene: Scene): TableNeed {
    const isCopy = step.kind === "beginCopy" && step.copying === Copying.exact;
    const original = isCopy ? this.#needs.get(scene.read(step.original + PROBING.buckets)) : undefined;
    const need = original ?? new TableNeed(clamp(scene.read(table + TABLE.count), SPAN_SIZE, RECORD_LIMIT));
    this.#needs.set(table, need);
    const tables = this.#tables.get(block) ?? [];
    tables.push(table);
    this.#tables.set(block, tables);
    return need;
  }
}
