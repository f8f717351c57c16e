import { BLOCK, HANDLE, Kind, type Address, type Role } from "../trace/cells.ts";
import { addToList, removeFromList } from "../trace/list.ts";
import type { Copying } from "../trace/steps.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { BlockTrace } from "./block-trace.ts";

/** Reports what a handle does. A missing argument is no block, or something made while nobody listened. */
export class HandleTrace {
  readonly address: Address;

  constructor(
    readonly tracer: Tracer,
    type: string,
    role: Role,
  ) {
    this.address = tracer.allocate(HANDLE.cells);
    this.#set(HANDLE.kind, Kind.handle);
    this.#set(HANDLE.type, tracer.text(type));
    this.#set(HANDLE.family, tracer.text(type.split("<", 1)[0]));
    this.tookRole(role);
    tracer.pin(this.address);
  }

  tookRole(role: Role): void {
    this.#set(HANDLE.role, role);
  }

  created(): void {
    this.tracer.step("create", { handle: this.address });
  }

  allocated(block: BlockTrace | undefined): void {
    this.#pointAt(block?.address ?? 0);
    this.tracer.step("allocate", this.#now());
  }

  shared(source: HandleTrace | undefined, block: BlockTrace | undefined): void {
    block?.counted();
    this.#pointAt(block?.address ?? 0);
    this.tracer.step("share", { ...this.#now(), source: source?.address ?? 0, ref: this.#refOf(block) });
  }

  moved(source: HandleTrace | undefined, block: BlockTrace | undefined): void {
    if (source) source.#pointAt(0);
    this.#pointAt(block?.address ?? 0);
    this.tracer.step("move", { ...this.#now(), source: source?.address ?? 0 });
  }

  swapped(other: HandleTrace | undefined): void {
    if (!other) return;
    const [mine, theirs] = [this.#now().block, other.#now().block];
    this.#pointAt(theirs);
    other.#pointAt(mine);
    this.tracer.step("swap", { handle: this.address, source: other.address });
  }

  disposed(hadNoBlock: boolean): void {
    this.#set(HANDLE.disposed, 1);
    if (hadNoBlock) this.released(undefined);
  }

  released(block: BlockTrace | undefined): void {
    block?.counted();
    this.#pointAt(0);
    this.tracer.pin(this.address);
    if (block) this.tracer.pin(block.address);
    this.tracer.step("release", {
      handle: this.address,
      block: block?.address ?? 0,
      ref: this.#refOf(block),
    });
  }

  mustDetach(block: BlockTrace | undefined): void {
    this.tracer.step("mustDetach", { ...this.#now(), ref: this.#refOf(block) });
  }

  beganCopy(copy: BlockTrace | undefined, copying: Copying): void {
    const block = copy?.address ?? 0;
    this.#set(HANDLE.pending, block);
    this.tracer.step("beginCopy", { handle: this.address, block, original: this.#now().block, copying });
  }

  abandonedCopy(): void {
    const block = this.tracer.read(this.address + HANDLE.pending);
    this.#set(HANDLE.pending, 0);
    this.tracer.pin(block);
    this.tracer.step("abandonCopy", { handle: this.address, block });
  }

  swung(original: BlockTrace | undefined, copy: BlockTrace | undefined): void {
    original?.counted();
    this.#set(HANDLE.pending, 0);
    this.#pointAt(copy?.address ?? 0);
    if (original) this.tracer.pin(original.address);
    this.tracer.step("swing", {
      ...this.#now(),
      original: original?.address ?? 0,
      ref: this.#refOf(original),
    });
  }

  #now(): { handle: Address; block: Address } {
    return { handle: this.address, block: this.tracer.read(this.address + HANDLE.block) };
  }

  #refOf(block: BlockTrace | undefined): number {
    return block ? this.tracer.read(block.address + BLOCK.ref) : 0;
  }

  #pointAt(block: Address): void {
    const old = this.#now().block;
    if (old) removeFromList(this.tracer, old + BLOCK.owners, this.address);
    if (block) addToList(this.tracer, block + BLOCK.owners, this.address);
    this.#set(HANDLE.block, block);
  }

  #set(cell: number, value: number): void {
    this.tracer.write(this.address + cell, value);
  }
}
