import { noKey } from "../elements/no-key.ts";
import { BLOCK, HANDLE, NESTED, NODE, type Address } from "../trace/cells.ts";
import { addToList, removeFromList } from "../trace/list.ts";
import type { Tracer } from "../trace/tracer.ts";
import { END, type Block, type Position } from "./block.ts";

/** Reports what any block does. Each structure adds the steps and cells of its own algorithm. */
export class BlockTrace<B extends Block = Block> {
  readonly address: Address;
  protected nodes: Address[] = [];
  /** The `NESTED` record of each key or value that is a container, by the cell of its label. */
  #nested: Map<Address, Address> | undefined;

  constructor(
    readonly tracer: Tracer,
    protected readonly block: B,
    kind: number,
    cells: number,
  ) {
    this.address = tracer.allocate(cells);
    this.set(BLOCK.kind, kind);
    this.set(BLOCK.serial, tracer.nextSerial());
    this.counted();
  }

  nodeAt(position: Position): Address {
    return position === END ? 0 : this.nodes[position];
  }

  /** The record that a pointer at this place lives and dies by. */
  anchorAt(place: Position): Address {
    return this.nodeAt(place);
  }

  counted(): void {
    this.set(BLOCK.ref, this.block.ref);
  }

  freed(): void {
    this.counted();
    this.tracer.pin(this.address);
    this.tracer.step("free", { block: this.address, size: this.block.size });
  }

  visited(position: Position): void {
    this.tracer.step("visit", this.at(position));
  }

  reachedEnd(position: Position, last: boolean): void {
    this.tracer.step("reachEnd", { ...this.at(position), last: Number(last) });
  }

  comparedValue(position: Position, value: unknown, equal: boolean): void {
    this.tracer.step("compareValue", {
      ...this.at(position),
      value: this.tracer.label(value),
      equal: Number(equal),
    });
  }

  comparedNext(node: Position, next: Position, equal: boolean): void {
    const key = this.tracer.read(this.nodeAt(node) + NODE.key);
    this.tracer.step("compareNext", { ...this.at(next), key, equal: Number(equal) });
  }

  overwrote(position: Position): void {
    const old = this.tracer.read(this.nodeAt(position) + NODE.value);
    this.#show(this.nodeAt(position), NODE.value, this.block.valueAt(position));
    this.tracer.step("overwrite", { ...this.at(position), old });
  }

  lent(position: Position): void {
    const value = this.block.valueAt(position);
    // A container reports its own changes.
    if (!this.tracer.handleOf(value)) this.tracer.lend(this.address, this.nodeAt(position), value);
  }

  protected at(position: Position): { block: Address; node: Address } {
    return { block: this.address, node: this.nodeAt(position) };
  }

  protected set(cell: number, value: number): void {
    this.tracer.write(this.address + cell, value);
  }

  protected addNode(position: Position, cells: number): Address {
    const node = (this.nodes[position] = this.tracer.allocate(cells));
    this.tracer.write(node + NODE.alive, 1);
    if (this.block.schema.keyType !== noKey) this.#show(node, NODE.key, this.block.keyAt(position));
    if (this.block.schema.valueType) this.#show(node, NODE.value, this.block.valueAt(position));
    this.set(BLOCK.size, this.block.size);
    return node;
  }

  /** Kills the pointers that live by one of a node's ages. */
  protected outdate(position: Position, age: number): void {
    const cell = this.nodeAt(position) + age;
    this.tracer.write(cell, this.tracer.read(cell) + 1);
  }

  protected dropNode(position: Position): void {
    this.tracer.write(this.nodeAt(position) + NODE.alive, 0);
    for (const part of [NODE.key, NODE.value]) this.#unlist(this.nodeAt(position) + part);
    this.set(BLOCK.size, this.block.size);
  }

  protected copiedNode(position: Position, original: BlockTrace, placedAnew = false, from = position): void {
    this.tracer.step("copyNode", {
      ...this.at(position),
      original: original.address,
      originalNode: original.nodeAt(from),
      placedAnew: Number(placedAnew),
    });
  }

  /** A value that is a container has its class for a label, since its items are in a block of their own. */
  #show(node: Address, part: number, element: unknown): void {
    const { tracer } = this;
    const handle = tracer.handleOf(element);
    const isDrawn = handle !== 0 && part === NODE.value;
    if (element === undefined && this.block.schema.valueIsOptional) tracer.write(node + part, 0);
    else tracer.write(node + part, isDrawn ? tracer.read(handle + HANDLE.family) : tracer.label(element));
    this.#unlist(node + part);
    if (!handle) return;
    tracer.write(handle + HANDLE.holder, this.address);
    tracer.write(handle + HANDLE.holderNode, node);
    const record = tracer.allocate(NESTED.cells);
    tracer.write(record + NESTED.handle, handle);
    addToList(tracer, this.address + BLOCK.nested, record);
    (this.#nested ??= new Map()).set(node + part, record);
  }

  #unlist(cell: Address): void {
    const record = this.#nested?.get(cell);
    if (!record) return;
    removeFromList(this.tracer, this.address + BLOCK.nested, record);
    this.#nested?.delete(cell);
  }
}
