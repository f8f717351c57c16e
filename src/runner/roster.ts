import { ENTITY, HANDLE, Kind, POINTER, PointerStyle, Role, type Address } from "../../lib/trace/cells.ts";
import { addToList, removeFromList } from "../../lib/trace/list.ts";
import { NAME, ROOT } from "../timeline/snippet-cells.ts";
import type { StepLog } from "./step-log.ts";

interface Pin {
  readonly record: Address;
  /** How many functions were running when it was set. Statements in deeper ones leave it alone. */
  readonly depth: number;
}

/** Keeps the scene's list of what is in view: everything with a name, and what the running statement uses. */
export class Roster {
  readonly #nameCounts = new Map<Address, number>();
  readonly #pins = new Map<Address, Pin>();

  constructor(private readonly log: StepLog) {}

  /** Gives `target` a name, and returns the name's record. */
  bind(text: string, frame: Address, target: Address): Address {
    const name = this.#list(target);
    this.log.write(name + NAME.text, this.log.text(text));
    this.log.write(name + NAME.frame, frame);
    this.#count(target, 1);
    this.log.step("bind", { name, target, old: 0 });
    return name;
  }

  rebind(name: Address, target: Address, depth: number): void {
    const old = this.log.read(name + NAME.target);
    if (old === target) return;
    this.log.write(name + NAME.target, target);
    this.#count(target, 1);
    this.#forget(old, depth);
    this.log.step("bind", { name, target, old });
  }

  unbind(name: Address, depth: number): void {
    const target = this.log.read(name + NAME.target);
    removeFromList(this.log, ROOT.names, name);
    this.#forget(target, depth);
    this.log.step("unbind", { name, target });
  }

  pin(target: Address, depth: number): void {
    if (!target || this.#nameCounts.has(target) || this.#pins.has(target)) return;
    this.#pins.set(target, { record: this.#list(target), depth });
  }

  /** A statement starts at this depth, so what earlier ones used folds away. */
  fold(depth: number): void {
    if (this.#pins.size === 0) return;
    for (const [target, pin] of this.#pins) {
      if (pin.depth < depth || this.#servesLoop(target)) continue;
      removeFromList(this.log, ROOT.names, pin.record);
      this.#pins.delete(target);
    }
  }

  #servesLoop(target: Address): boolean {
    const read = (cell: number): number => this.log.read(target + cell);
    if (read(ENTITY.kind) === Kind.handle) return read(HANDLE.role) === Role.loop && !read(HANDLE.disposed);
    return (
      read(ENTITY.kind) === Kind.pointer &&
      read(POINTER.style) === PointerStyle.loop &&
      !read(POINTER.disposed)
    );
  }

  /** A container that loses its last name may be on its way to a caller, so it stays for the statement. */
  #forget(target: Address, depth: number): void {
    this.#count(target, -1);
    if (this.log.read(target + ENTITY.kind) === Kind.handle) this.pin(target, depth);
  }

  #count(target: Address, change: number): void {
    const count = (this.#nameCounts.get(target) ?? 0) + change;
    if (count > 0) this.#nameCounts.set(target, count);
    else this.#nameCounts.delete(target);
  }

  #list(target: Address): Address {
    const record = this.log.allocate(NAME.cells);
    this.log.write(record + NAME.target, target);
    addToList(this.log, ROOT.names, record);
    return record;
  }
}
