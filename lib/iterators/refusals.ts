import { ReadOnlyError } from "../errors.ts";

/**
 * Gives a read-only class a writing member that only throws. Its type still lacks the member, but a type error
 * does not stop a snippet, and "is not a function" would explain nothing.
 */
export function refuseToWrite(readOnlyClass: { prototype: object }, member: string, reason: string): void {
  Object.defineProperty(readOnlyClass.prototype, member, {
    configurable: true,
    writable: true,
    value(): never {
      throw new ReadOnlyError(`${member}() cannot write through this iterator: ${reason}.`);
    },
  });
}

export const ITEMS_ARE_KEYS =
  "a set's items are keys, which never change in place. Remove the item, and insert the new one";
