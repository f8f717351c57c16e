// Items for the random operations on sequences. Each kind keeps the order of the numbers that it stands for.
import { QString, int } from "../elements/built-in.ts";
import { QList } from "../qt6/index.ts";
import { Ticket, type Keys } from "./keys.ts";

/** The number 0 is the type's default. */
export type Items = Keys & { release?(item: unknown): void };

export const intItems: Items = { name: "int", type: int, make: (id) => id, idOf: (item) => item as number };

const stringItems: Items = {
  name: "QString",
  type: QString,
  make: (id) => "a".repeat(id),
  idOf: (item) => (item as string).length,
};

const classItems: Items = {
  name: "Ticket",
  type: Ticket,
  make: (id) => new Ticket(id),
  idOf: (item) => (item as Ticket).id,
};

export const nestedItems: Items = {
  name: "QList<int>",
  type: QList.type(int),
  make: (id) => QList.from(id === 0 ? [] : [id], int),
  idOf: (item) => (Array.isArray(item) ? (item[0] ?? 0) : (item as QList<number>).value(0)),
  release: (item) => (item as QList<number>).dispose(),
};

export const ITEM_KINDS = [intItems, stringItems, classItems, nestedItems];
