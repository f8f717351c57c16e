import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { Kind, type Address, type Label } from "../../trace/cells.ts";
import type { Resize } from "../../trace/steps.ts";
import {
  Holds,
  PROBE,
  SLOTS,
  SLOTTED,
  SLOT_NODE,
  TOMBSTONE,
  type DeadEnd,
} from "../../trace/textbook-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { RulesTrace, type TableRules, type Whole } from "./rules.ts";
import type { SlotTable, Slots } from "./slot-table.ts";

/** Reports a slot table's steps. Every slot that it writes is read from the real array. */
export class SlotTableTrace extends BlockTrace<SlotTable> {
  readonly #rules: RulesTrace;
  /** The array that searches work in: during a rehash, the new one. */
  #slots: Address = 0;
  #oldSlots: Address = 0;

  constructor(tracer: Tracer, table: SlotTable, rules: TableRules<never>) {
    super(tracer, table, Kind.slotTable, SLOTTED.cells);
    this.#rules = new RulesTrace(tracer, this.address + SLOTTED.rules, rules);
  }

  allocatedFirst(): void {
    this.#use(this.#allocate(this.block.slots), 0);
    this.tracer.step("firstSlots", { block: this.address });
  }

  hashed(key: unknown, hash: Whole, home: number, moving: Position): void {
    this.#rules.computed("hash", hash);
    this.set(SLOTTED.home, home);
    this.set(SLOTTED.probe, 0);
    this.set(SLOTTED.tombstone, 0);
    this.tracer.step("hashToSlot", { ...this.#seeking(key), node: this.nodeAt(moving), slot: home });
  }

  waitsForStep(key: unknown): void {
    this.set(SLOTTED.waiting, this.tracer.label(key));
  }

  stoppedWaiting(): void {
    this.set(SLOTTED.waiting, 0);
  }

  choseStep(key: unknown, step: Whole): void {
    this.#rules.computed("step", step);
    this.tracer.step("hashToStep", this.#seeking(key));
  }

  compared(key: unknown, slot: number, turn: number, node: Position, equal: boolean): void {
    this.#addProbe(slot, turn);
    this.tracer.step("probeKey", {
      ...this.#seeking(key),
      node: this.nodeAt(node),
      slot,
      turn,
      equal: Number(equal),
    });
  }

  probed(key: unknown, slot: number, turn: number, holds: Holds): void {
    this.#addProbe(slot, turn);
    if (holds === Holds.tombstone && !this.tracer.read(this.address + SLOTTED.tombstone))
      this.set(SLOTTED.tombstone, slot + 1);
    this.tracer.step("probeSlot", { ...this.#seeking(key), slot, turn, holds });
  }

  exhausted(key: unknown, probes: number, end: DeadEnd): void {
    this.tracer.step("endProbes", { ...this.#seeking(key), probes, end });
  }

  filled(slots: Slots, node: Position, probes: number, reused: boolean): void {
    this.addNode(node, SLOT_NODE.cells);
    const slot = this.#place(slots, node);
    this.tracer.step("fillSlot", { ...this.at(node), slot, probes, reused: Number(reused) });
  }

  buried(node: Position, slot: number): void {
    this.#writeSlot(this.block.slots, slot);
    this.dropNode(node);
    this.tracer.step("leaveTombstone", { ...this.at(node), slot });
  }

  decidedToRehash(count: number, reason: Resize): void {
    this.tracer.step("mustRehashSlots", { block: this.address, reason, count });
  }

  allocated(slots: Slots): void {
    this.#use(this.#allocate(slots), this.#slots);
    this.tracer.step("newSlots", { block: this.address });
  }

  moved(slots: Slots, node: Position): void {
    const [from, slot] = [this.block.slots.places[node], this.#place(slots, node)];
    this.tracer.step("moveToSlot", { ...this.at(node), from, slot, moved: slots.keys });
  }

  dropped(): void {
    const slots = this.#oldSlots;
    this.#use(this.#slots, 0);
    this.tracer.step("dropSlots", { block: this.address, slots });
  }

  abandoned(): void {
    const [slots, { block }] = [this.#slots, this];
    this.#use(this.#oldSlots, 0);
    for (let node = block.first(); node !== END; node = block.next(node)) this.#place(block.slots, node);
    this.tracer.step("abandonSlots", { block: this.address, slots });
  }

  #seeking(key: unknown): { block: Address; key: Label } {
    return { block: this.address, key: this.tracer.label(key) };
  }

  #allocate({ count }: Slots): Address {
    const address = this.tracer.allocate(SLOTS.cells + count);
    this.tracer.write(address + SLOTS.count, count);
    return address;
  }

  #use(slots: Address, oldSlots: Address): void {
    this.set(SLOTTED.slots, (this.#slots = slots));
    this.set(SLOTTED.oldSlots, (this.#oldSlots = oldSlots));
  }

  #addProbe(slot: number, turn: number): void {
    const { tracer } = this;
    const probe = tracer.allocate(PROBE.cells);
    tracer.write(probe + PROBE.slot, slot);
    tracer.write(probe + PROBE.turn, turn);
    tracer.write(probe + PROBE.previous, tracer.read(this.address + SLOTTED.probe));
    this.set(SLOTTED.probe, probe);
  }

  #place(slots: Slots, node: Position): number {
    const slot = slots.places[node];
    this.tracer.write(this.nodeAt(node) + SLOT_NODE.slots, this.#slots);
    this.tracer.write(this.nodeAt(node) + SLOT_NODE.slot, slot);
    this.#writeSlot(slots, slot);
    return slot;
  }

  #writeSlot({ nodes, tombstones }: Slots, slot: number): void {
    const held = nodes[slot] === TOMBSTONE ? TOMBSTONE : this.nodeAt(nodes[slot]);
    this.tracer.write(this.#slots + SLOTS.cells + slot, held);
    this.tracer.write(this.#slots + SLOTS.tombstones, tombstones);
  }
}
