import { BlockTrace } from "../../sharing/block-trace.ts";
import type { Position } from "../../sharing/block.ts";
import type { HandleTrace } from "../../sharing/handle-trace.ts";
import { ANCHOR, ARRAY, ARRAY_NODE, Home, STORAGE, itemIn, type Shift } from "../../trace/array-cells.ts";
import { Kind, type Address } from "../../trace/cells.ts";
import { PLACES_IN_USE } from "../../trace/census.ts";
import type { FieldsOf, LIBRARY_STEPS } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { ArrayBlock } from "./array-buffer.ts";
import type { Plan } from "./plan.ts";

const LARGEST_FIELD = 2 ** 31 - 1;

function sumOf(plan: Plan, block: ArrayBlock | undefined): FieldsOf<typeof LIBRARY_STEPS.mustReallocate> {
  const {
    reason,
    rule,
    need,
    capacity,
    offset = 0,
    adding = 0,
    spared = 0,
    header = 0,
    itemBytes = 0,
  } = plan;
  const before = { block: block?.trace?.address ?? 0, size: block?.size ?? 0, had: block?.capacity ?? 0 };
  const bytes = Math.min(plan.bytes ?? 0, LARGEST_FIELD);
  return { ...before, reason, rule, need, capacity, offset, adding, spared, header, itemBytes, bytes };
}

/** Reports the plan for a handle's next block. `block` is the one that it has now. */
export function reportChoice(
  handle: HandleTrace | undefined,
  block: ArrayBlock | undefined,
  plan: Plan,
): void {
  handle?.tracer.step("chooseCapacity", { handle: handle.address, ...sumOf(plan, block) });
}

/** Reports an array's steps. Its nodes go from slot to slot as the real items do. */
export class ArrayTrace extends BlockTrace<ArrayBlock> {
  #storage: Address = 0;
  #oldStorage: Address = 0;
  #oldNodes: Address[] = [];
  /** Only the places where a live pointer has been have one. */
  readonly #anchors = new Map<Position, Address>();

  constructor(tracer: Tracer, array: ArrayBlock) {
    super(tracer, array, Kind.array, ARRAY.cells);
    this.#takeStorage();
  }

  override anchorAt(place: Position): Address {
    const known = this.#anchors.get(place);
    if (known) return known;
    const anchor = this.tracer.allocate(ANCHOR.cells);
    this.tracer.write(anchor + ANCHOR.alive, 1);
    this.tracer.write(anchor + ANCHOR.storage, this.#storage);
    this.tracer.write(anchor + ANCHOR.slot, place - 1);
    this.#anchors.set(place, anchor);
    return anchor;
  }

  killed(place: Position): void {
    const anchor = this.#anchors.get(place);
    if (anchor) this.tracer.write(anchor + ANCHOR.alive, 0);
    this.#anchors.delete(place);
  }

  reached(position: Position, index: number): void {
    this.tracer.step("reachItem", { block: this.address, node: this.nodeAt(position), index });
  }

  put(position: Position, atFront: boolean): void {
    this.#seat(this.addNode(position, ARRAY_NODE.cells), position);
    this.set(ARRAY.offset, this.block.offset);
    const index = this.block.indexAt(position);
    this.tracer.step("putItem", {
      block: this.address,
      node: this.nodeAt(position),
      index,
      atFront: Number(atFront),
    });
  }

  copied(position: Position, original: BlockTrace | undefined, from: Position): void {
    this.#seat(this.addNode(position, ARRAY_NODE.cells), position);
    if (original) this.copiedNode(position, original, false, from);
  }

  dropped(position: Position, atFront: boolean): void {
    this.dropNode(position);
    this.set(ARRAY.offset, this.block.offset);
    const node = this.#unseat(position);
    this.tracer.step("dropItem", { block: this.address, node, atFront: Number(atFront) });
  }

  shifted(from: Position, to: Position, reason: Shift): void {
    this.#seat(this.#unseat(from), to);
    this.tracer.step("shiftItem", { block: this.address, node: this.nodeAt(to), from: from - 1, reason });
  }

  swapped(a: Position, b: Position): void {
    const [node, other] = [this.nodeAt(a), this.nodeAt(b)];
    this.#seat(node, b);
    this.#seat(other, a);
    this.tracer.step("swapItems", { block: this.address, node, other });
  }

  lifted(from: Position): void {
    const node = this.#unseat(from);
    this.tracer.write(node + ARRAY_NODE.storage, 0);
    this.set(ARRAY.lifted, node);
    this.tracer.step("liftItem", { block: this.address, node, from: from - 1 });
  }

  landed(position: Position): void {
    this.#seat(this.tracer.read(this.address + ARRAY.lifted), position);
    this.set(ARRAY.lifted, 0);
    this.tracer.step("landItem", this.at(position));
  }

  decidedToSlide(from: number, adding: number): void {
    const to = this.block.offset;
    this.set(ARRAY.offset, to);
    this.tracer.step("mustSlide", { block: this.address, atFront: Number(to > from), adding, from, to });
  }

  markedReserved(): void {
    const reserved = Number(this.block.reserved);
    this.set(ARRAY.reserved, reserved);
    this.tracer.step("markReserved", { block: this.address, reserved });
  }

  decidedToReallocate(plan: Plan): void {
    this.tracer.step("mustReallocate", sumOf(plan, this.block));
  }

  allocatedStorage(): void {
    [this.#oldStorage, this.#oldNodes, this.nodes] = [this.#storage, this.nodes, []];
    this.set(ARRAY.oldStorage, this.#oldStorage);
    this.#takeStorage();
    this.tracer.step("newStorage", { block: this.address });
  }

  moved(from: Position, to: Position, moved: number): void {
    this.#writeSlot(this.#oldStorage, from, 0);
    this.killed(from);
    this.#seat(this.#oldNodes[from], to);
    this.tracer.step("moveItem", { block: this.address, node: this.nodeAt(to), from: from - 1, moved });
  }

  droppedStorage(): void {
    for (const place of this.#anchors.keys()) this.killed(place);
    this.#oldNodes = [];
    this.set(ARRAY.oldStorage, 0);
    this.tracer.step("dropStorage", { block: this.address, storage: this.#oldStorage });
  }

  #takeStorage(): void {
    const { capacity, inlineCapacity, offset, reserved } = this.block;
    this.#storage = this.tracer.allocate(itemIn(0, capacity));
    this.tracer.write(this.#storage + STORAGE.capacity, capacity);
    this.tracer.write(this.#storage + STORAGE.census, this.tracer.allocate(PLACES_IN_USE.cellsFor(capacity)));
    const isInline = inlineCapacity > 0 && capacity === inlineCapacity;
    this.tracer.write(this.#storage + STORAGE.home, isInline ? Home.inline : Home.heap);
    this.set(ARRAY.storage, this.#storage);
    this.set(ARRAY.offset, offset);
    this.set(ARRAY.reserved, Number(reserved));
  }

  #seat(node: Address, position: Position): void {
    this.nodes[position] = node;
    this.#writeSlot(this.#storage, position, node);
    this.tracer.write(node + ARRAY_NODE.storage, this.#storage);
    this.tracer.write(node + ARRAY_NODE.slot, position - 1);
  }

  #unseat(position: Position): Address {
    const node = this.nodes[position];
    this.nodes[position] = 0;
    this.#writeSlot(this.#storage, position, 0);
    return node;
  }

  #writeSlot(storage: Address, position: Position, node: Address): void {
    this.tracer.write(itemIn(storage, position - 1), node);
    PLACES_IN_USE.write(
      this.tracer,
      this.tracer.read(storage + STORAGE.census),
      position - 1,
      Number(node !== 0),
    );
  }
}
