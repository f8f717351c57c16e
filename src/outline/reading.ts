// What the readers of all structures share.
import { BLOCK, HANDLE, NESTED, type Address } from "../../lib/trace/cells.ts";
import { readList } from "../../lib/trace/list.ts";
import { plural, shorten } from "../narration/voice.ts";
import { labelsOf, type Scene } from "../timeline/scene.ts";
import { fieldOf, type Step } from "../timeline/step.ts";

/** How many items of one block are told. */
const MOST_ITEMS = 64;
/** How many buckets or slots of one array are looked at. */
const MOST_PLACES = 4096;
const LONGEST_LABEL = 60;
/** In a block that is too large to tell whole, so many places before the step's own are told. */
const LEAD = 8;

/** One line of a list, and the list below it. */
export interface Entry {
  readonly text: string;
  readonly children?: readonly Entry[];
}

/** A block's numbered buckets or slots. */
export interface Places {
  readonly noun: "bucket" | "slot";
  readonly count: number;
  /** Whether one can hold several items. */
  readonly chained?: boolean;
}

export interface StructureReader {
  readonly name: string;
  places?(scene: Scene, block: Address): Places;
  entries(reading: Reading): Entry[];
}

/** One block being put into words. It counts the items told, so that no walk goes on for long. */
export class Reading {
  /** The node that the step is about, if that is in this block. */
  readonly active: Address;
  #left = MOST_ITEMS;
  readonly #innerBlocks = new Map<Address, number>();

  constructor(
    readonly scene: Scene,
    readonly block: Address,
    step: Step | undefined,
  ) {
    this.active = fieldOf(step, "block") === block ? fieldOf(step, "node") : 0;
    for (const record of readList(scene, block + BLOCK.nested, MOST_ITEMS)) {
      const handle = scene.read(record + NESTED.handle);
      const inner = scene.read(handle + HANDLE.block);
      if (inner)
        this.#innerBlocks.set(scene.read(handle + HANDLE.holderNode), scene.read(inner + BLOCK.serial));
    }
  }

  get isFull(): boolean {
    return this.#left <= 0;
  }

  /** A cell of the block itself. */
  cell(offset: number): number {
    return this.scene.read(this.block + offset);
  }

  count(): void {
    this.#left--;
  }

  item(node: Address): string {
    this.count();
    const inner = this.#innerBlocks.get(node);
    return (
      itemText(this.scene, node) +
      (inner ? ` in block ${inner}` : "") +
      (node === this.active ? " (this step)" : "")
    );
  }

  /** The records from `first` on, along the cell `link`. */
  *follow(first: Address, link: number, end: Address = 0): Generator<Address> {
    for (let at = first; at && at !== end && !this.isFull; at = this.scene.read(at + link)) yield at;
  }

  /** A line for each place that holds something. Where there are too many, it starts shortly before `near`. */
  places({ noun, count }: Places, near: number, holds: (index: number) => string): Entry[] {
    const isLarge = count > MOST_PLACES || this.cell(BLOCK.size) > MOST_ITEMS;
    const from = isLarge ? Math.max(0, Math.min(near, count) - LEAD) : 0;
    const entries: Entry[] = [];
    let index = from;
    for (; index < Math.min(count, from + MOST_PLACES) && !this.isFull; index++) {
      const text = holds(index);
      if (text) entries.push({ text: `${noun} ${index}: ${text}` });
    }
    const empty = index - from - entries.length;
    if (empty > 0) entries.push({ text: plural(empty, `empty ${noun}`) });
    if (from > 0 || index < count)
      entries.push({
        text: index > from ? `Only ${noun}s ${from} to ${index - 1} are listed.` : "Not listed.",
      });
    return entries;
  }

  /** Ends a list that may have been cut. */
  rest(entries: Entry[]): Entry[] {
    const untold = this.cell(BLOCK.size) - MOST_ITEMS;
    return this.isFull && untold > 0 ? [...entries, { text: `and ${plural(untold, "more item")}` }] : entries;
  }
}

export function labelText(text: string): string {
  return shorten(text, LONGEST_LABEL);
}

export function itemText(scene: Scene, node: Address): string {
  const [key, value] = labelsOf(scene, node).map(labelText);
  return value ? `${key} with value ${value}` : key;
}
