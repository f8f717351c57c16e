import type { Block, Position } from "../../sharing/block.ts";
import type { Address, Label } from "../../trace/cells.ts";
import { RULES, type Collisions } from "../../trace/textbook-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { HashLayout } from "../keyed-block.ts";

/** A whole number of any size and sign. */
export type Whole = number | bigint;

/** The checked options of a textbook table. Its methods run the user's code, and may throw. */
export interface TableRules<K> {
  readonly size: number;
  readonly collisions: Collisions;
  /** Probe i is c1·i + c2·i² slots from home, unless the key has a step. That is whole for every i. */
  readonly c1: number;
  readonly c2: number;
  readonly maxLoad: number | undefined;
  hashOf(key: K): Whole;
  stepOf?(key: K): Whole;
  /** The size that a table of `size` must have for so many keys. */
  sizeToHold(keys: number, size: number): number;
}

/** What a textbook table asks of its structure. A method that throws has removed and taken over nothing. */
export interface TextbookBlock<K, V> extends Block<K, V> {
  /** Called once, when a handle points at the block. */
  allocateBuckets(): void;
  find(key: K): Position;
  /** Takes over a key and a value that have been through `store`. */
  put(key: K, value: V): void;
  discard(node: Position): void;
  resize(count: number): void;
  inspect(show: (node: Position) => unknown[]): HashLayout<unknown[]>;
}

/** The remainder as in mathematics, from 0 to `size` − 1. `%` is exact for any whole double. */
export function modulo(value: Whole, size: number): number {
  const remainder = typeof value === "bigint" ? Number(value % BigInt(size)) : value % size;
  return (remainder + size) % size;
}

/** Keeps a table's `RULES` record. */
export class RulesTrace {
  readonly #address: Address;

  /** `cell` is the block's cell that leads to the record. */
  constructor(
    private readonly tracer: Tracer,
    cell: Address,
    rules: TableRules<never>,
  ) {
    this.#address = tracer.allocate(RULES.cells);
    tracer.write(cell, this.#address);
    tracer.write(this.#address + RULES.collisions, rules.collisions);
    for (const name of ["c1", "c2", "maxLoad"] as const)
      if (rules[name] !== undefined) tracer.write(this.#address + RULES[name], tracer.label(rules[name]));
  }

  computed(name: "hash" | "step", value: Whole): void {
    this.tracer.write(this.#address + RULES[name], this.#digits(value));
  }

  #digits(value: Whole): Label {
    return Number.isSafeInteger(value)
      ? this.tracer.label(Number(value) + 0)
      : this.tracer.text(String(BigInt(value)));
  }
}
