// Keys for the random operations. Each kind turns a small number into a key, in a way that makes many collide.
import { QString, int } from "../elements/built-in.ts";
import type { TypeSpec } from "../elements/element-type.ts";

export interface Keys {
  readonly name: string;
  readonly type: TypeSpec<unknown>;
  make(id: number): unknown;
  idOf(key: unknown): number;
}

function tabled(name: string, type: TypeSpec<unknown>, make: (id: number) => unknown): Keys {
  const ids = new Map(Array.from({ length: 256 }, (_, id) => [make(id), id]));
  return { name, type, make, idOf: (key) => ids.get(key) ?? NaN };
}

/** Every fourth is a multiple of 17 * 37, so those share a bucket in the two smallest chained tables. */
export const intKeys = tabled("int", int, (id) => [id * 17 * 37, id, -id, id * 128][id % 4]);

/** "Aa" and "BB" have one hash in Qt 5, so these keys come in fours with equal hashes. */
const stringKeys = tabled(
  "QString",
  QString,
  (id) => `${id & 1 ? "Aa" : "BB"}${id & 2 ? "Aa" : "BB"}${id >> 2}`,
);

/** A user's class with a poor hash. */
export class Ticket {
  constructor(public id = 0) {}

  equals(other: Ticket): boolean {
    return this.id === other.id;
  }

  lessThan(other: Ticket): boolean {
    return this.id < other.id;
  }

  hash(seed: number | bigint): number {
    return (this.id % 7) ^ Number(seed);
  }
}

const classKeys: Keys = {
  name: "Ticket",
  type: Ticket,
  make: (id) => new Ticket(id),
  idOf: (key) => (key as Ticket).id,
};

/** In a probing table these form clusters that wrap around the end, and that cross from one span into the next. */
class EdgeTicket extends Ticket {
  override hash(): number {
    return [1022, 1023, 126, 0, 1021, 127, 1 + this.id][this.id % 7];
  }
}

export const wrappingKeys: Keys = {
  ...classKeys,
  name: "EdgeTicket",
  type: EdgeTicket,
  make: (id) => new EdgeTicket(id),
};

export const KEY_KINDS = [intKeys, stringKeys, classKeys, wrappingKeys];

/** The order of the keys that tests use, worked out without the library. */
export function keyLess(a: unknown, b: unknown): boolean {
  return typeof a === "object" ? (a as Ticket).id < (b as Ticket).id : (a as number) < (b as number);
}

/** A key whose home bucket the test chooses. */
export class Homed {
  constructor(
    readonly home = 0,
    readonly id = 0,
  ) {}

  equals(other: Homed): boolean {
    return this.home === other.home && this.id === other.id;
  }

  hash(): number {
    return this.home;
  }
}

/** The whole numbers from `start` up to `end`. */
export function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, index) => start + index);
}
