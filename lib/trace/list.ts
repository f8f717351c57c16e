// Doubly linked lists in the scene's memory, newest first. `head` is the address of the cell that starts one.
import { LISTED, type Address } from "./cells.ts";

export interface ReadableCells {
  read(address: Address): number;
}

export interface Cells extends ReadableCells {
  write(address: Address, value: number): void;
}

export function addToList(cells: Cells, head: Address, member: Address): void {
  const first = cells.read(head);
  cells.write(member + LISTED.previous, 0);
  cells.write(member + LISTED.next, first);
  if (first) cells.write(first + LISTED.previous, member);
  cells.write(head, member);
}

export function removeFromList(cells: Cells, head: Address, member: Address): void {
  const previous = cells.read(member + LISTED.previous);
  const next = cells.read(member + LISTED.next);
  cells.write(previous ? previous + LISTED.next : head, next);
  if (next) cells.write(next + LISTED.previous, previous);
}

/** The newest `limit` members, oldest first. */
export function readList(cells: ReadableCells, head: Address, limit: number): Address[] {
  const members: Address[] = [];
  for (let at = cells.read(head); at && members.length < limit; at = cells.read(at + LISTED.next)) {
    members.push(at);
  }
  return members.reverse();
}
