import {
  BLOCK,
  ENTITY,
  HANDLE,
  Kind,
  NESTED,
  POINTER,
  PointerStyle,
  type Address,
} from "../../lib/trace/cells.ts";
import type { Observer } from "../timeline/run.ts";
import { itemAt, type Scene } from "../timeline/scene.ts";
import { NAME } from "../timeline/snippet-cells.ts";
import { fieldOf, type Step, type StepOf } from "../timeline/step.ts";
import { ArrayLayout } from "./array/array-layout.ts";
import { byKind } from "./by-kind.ts";
import { CostLayout } from "./caches/cost-layout.ts";
import { RingLayout } from "./caches/ring-layout.ts";
import { ChainedLayout } from "./chained/chained-layout.ts";
import { LinkedLayout } from "./linked/linked-layout.ts";
import { LOOP_NAME, TAG_GAP, tagWidth } from "./pointers.ts";
import { ProbingLayout } from "./probing/probing-layout.ts";
import { Seating } from "./seating.ts";
import { SlotLayout } from "./slots/slot-layout.ts";
import { StreamLayout } from "./stream/stream-layout.ts";
import type { StructureLayout } from "./structure.ts";
import { TreeLayout } from "./tree/tree-layout.ts";

interface BlockFacts {
  readonly layout: StructureLayout;
  /** The names of its iterators and references. */
  readonly tags: Set<string>;
}

/** So many tags fit side by side in a line. */
const TAGS_IN_A_LINE = 2;
const MOST_TAGS = 8;

/** What the stage knows of a whole run before it draws any step. That is how nothing has to make way later. */
export class Survey implements Observer {
  readonly seating = new Seating();
  hasContainers = false;
  /** Whether the run has a table whose spans can be shown. */
  hasSpans = false;
  readonly #layouts = byKind<StructureLayout>({
    chainedTable: new ChainedLayout(),
    probingTable: new ProbingLayout(),
    tree: new TreeLayout(),
    array: new ArrayLayout(),
    linkedList: new LinkedLayout(),
    stream: new StreamLayout(),
    costCache: new CostLayout(),
    ringCache: new RingLayout(),
    slotTable: new SlotLayout(),
  });
  readonly #blocks = new Map<Address, BlockFacts>();
  readonly #firstBlocks = new Map<Address, Address>();

  observe(step: Step, scene: Scene, position: number): void {
    if (step.kind === "bind") return this.#noteName(step, scene, position);
    const block = fieldOf(step, "block");
    const handle = fieldOf(step, "handle");
    if (block || handle) this.hasContainers = true;
    const facts = block ? (this.#blocks.get(block) ?? this.#addBlock(step, scene, position)) : undefined;
    if (!facts) return;
    if (handle && !this.#firstBlocks.has(handle)) this.#firstBlocks.set(handle, block);
    const newest = scene.read(block + BLOCK.nested);
    const inner = newest && scene.read(scene.read(newest + NESTED.handle) + HANDLE.block);
    if (inner) this.seating.nest(inner, block);
    if (step.kind === "point") {
      const isLoop = scene.read(step.pointer + POINTER.style) === PointerStyle.loop;
      if (isLoop || facts.tags.size === 0) facts.tags.add(LOOP_NAME);
    }
    facts.layout.observe(step, scene, position);
  }

  get blockCount(): number {
    return this.#blocks.size;
  }

  layoutOf(block: Address): StructureLayout | undefined {
    return this.#blocks.get(block)?.layout;
  }

  /** The column of the first block that a handle points at. */
  homeOf(handle: Address): number | undefined {
    const block = this.#firstBlocks.get(handle);
    return block && this.seating.columnOf(block);
  }

  tagWidthOf(block: Address): number {
    const widths = Array.from(this.#blocks.get(block)?.tags ?? [], (name) => tagWidth(name) + TAG_GAP);
    return widths
      .sort((a, b) => b - a)
      .slice(0, TAGS_IN_A_LINE)
      .reduce((sum, width) => sum + width, 0);
  }

  /** To a layout, naming a pointer is the same as moving it there. */
  #noteName({ name, target: pointer }: StepOf<"bind">, scene: Scene, position: number): void {
    if (scene.read(pointer + ENTITY.kind) === Kind.handle && scene.veil.isBornHidden(pointer)) {
      const own = scene.read(pointer + HANDLE.block);
      if (scene.read(own + BLOCK.ref) === 1) this.seating.unseat(own);
    }
    if (scene.read(pointer + ENTITY.kind) !== Kind.pointer) return;
    const block = scene.read(pointer + POINTER.block);
    const facts = this.#blocks.get(block);
    if (facts && facts.tags.size < MOST_TAGS) facts.tags.add(scene.textAt(name + NAME.text));
    facts?.layout.observe({ kind: "point", pointer, block, node: itemAt(scene, pointer) }, scene, position);
  }

  #addBlock(step: Step, scene: Scene, position: number): BlockFacts | undefined {
    const block = fieldOf(step, "block");
    const handle = fieldOf(step, "handle");
    const kind = scene.read(block + ENTITY.kind);
    const layout = this.#layouts.get(kind);
    if (!layout) return undefined;
    this.hasSpans ||= kind === Kind.probingTable;
    const holder = handle && scene.read(handle + HANDLE.holder);
    // A stored container's copy stands below its original.
    if (holder)
      this.seating.nest(block, (step.kind === "beginCopy" && this.seating.holderOf(step.original)) || holder);
    else if (!scene.veil.isBornHidden(handle)) this.seating.add(block, position, scene.blocksOnStage());
    const facts = { layout, tags: new Set<string>() };
    this.#blocks.set(block, facts);
    return facts;
  }
}
