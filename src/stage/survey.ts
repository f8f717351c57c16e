import { ENTITY, Kind, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import type { Observer } from "../timeline/run.ts";
import type { Scene } from "../timeline/scene.ts";
import { NAME } from "../timeline/snippet-cells.ts";
import { countUpTo } from "../timeline/sorted.ts";
import { fieldOf, type Step, type StepOf } from "../timeline/step.ts";
import { CostLayout } from "./caches/cost-layout.ts";
import { RingLayout } from "./caches/ring-layout.ts";
import { ChainedLayout } from "./chained/chained-layout.ts";
import { LOOP_NAME, TAG_GAP, tagWidth } from "./pointers.ts";
import { ProbingLayout } from "./probing/probing-layout.ts";
import type { StructureLayout } from "./structure.ts";
import { TreeLayout } from "./tree/tree-layout.ts";

interface BlockFacts {
  readonly layout: StructureLayout;
  /** Its place on the stage, from the left. A block takes the first that is free, and keeps it. */
  readonly slot: number;
  /** The names of its iterators and references. */
  readonly tags: Set<string>;
}

/** So many tags fit side by side in a line. */
const TAGS_IN_A_LINE = 2;
const MOST_TAGS = 8;

/** What the stage knows of a whole run before it draws any step. That is how nothing has to make way later. */
export class Survey implements Observer {
  /** The blocks that each slot has held, and the position at which each arrived. */
  readonly slots: { readonly blocks: Address[]; readonly since: number[] }[] = [];
  hasContainers = false;
  /** Whether the run has a table whose spans can be shown. */
  hasSpans = false;
  readonly #layouts = new Map<number, StructureLayout>([
    [Kind.chainedTable, new ChainedLayout()],
    [Kind.probingTable, new ProbingLayout()],
    [Kind.tree, new TreeLayout()],
    [Kind.costCache, new CostLayout()],
    [Kind.ringCache, new RingLayout()],
  ]);
  readonly #blocks = new Map<Address, BlockFacts>();
  readonly #homes = new Map<Address, number>();

  observe(step: Step, scene: Scene, position: number): void {
    if (step.kind === "bind") return this.#noteName(step, scene, position);
    if (step.kind === "create") this.hasContainers = true;
    const block = fieldOf(step, "block");
    const facts = block ? (this.#blocks.get(block) ?? this.#addBlock(block, scene, position)) : undefined;
    if (!facts) return;
    const handle = fieldOf(step, "handle");
    if (handle && !this.#homes.has(handle)) this.#homes.set(handle, facts.slot);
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

  slotOf(block: Address): number {
    return this.#blocks.get(block)?.slot ?? 0;
  }

  /** The slot of the first block that a handle points at, above which it stands. */
  homeOf(handle: Address): number | undefined {
    return this.#homes.get(handle);
  }

  /** The block that has a slot at some position, or had it last, or will have it first. */
  tenantOf(slot: number, position: number): Address {
    const { blocks, since } = this.slots[slot];
    return blocks[Math.max(0, countUpTo(since, position) - 1)];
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
    if (scene.read(pointer + ENTITY.kind) !== Kind.pointer) return;
    const [block, node] = [scene.read(pointer + POINTER.block), scene.read(pointer + POINTER.node)];
    const facts = this.#blocks.get(block);
    if (facts && facts.tags.size < MOST_TAGS) facts.tags.add(scene.textAt(name + NAME.text));
    facts?.layout.observe({ kind: "point", pointer, block, node }, scene, position);
  }

  #addBlock(block: Address, scene: Scene, position: number): BlockFacts | undefined {
    const kind = scene.read(block + ENTITY.kind);
    const layout = this.#layouts.get(kind);
    if (!layout) return undefined;
    this.hasSpans ||= kind === Kind.probingTable;
    const taken = new Set(scene.cast().blocks.map((other) => this.#blocks.get(other)?.slot));
    let slot = 0;
    while (taken.has(slot)) slot++;
    const tenants = (this.slots[slot] ??= { blocks: [], since: [] });
    tenants.blocks.push(block);
    tenants.since.push(position);
    const facts = { layout, slot, tags: new Set<string>() };
    this.#blocks.set(block, facts);
    return facts;
  }
}
