import { describeValue, requireWholeNumber } from "../arguments.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { openType, resolveType } from "../elements/objects.ts";
import { InvalidArgumentError, OutOfRangeError } from "../errors.ts";

/** Well below the size at which an engine gives up on an array, and takes the whole process with it. */
export const MOST_ITEMS = 2 ** 25;

/** @internal */
export function itemTypeOf<T>(className: string, type: TypeSpec<T> | undefined): ElementType<T> {
  return type === undefined ? (openType as ElementType<T>) : resolveType(type, `new ${className}(int)`);
}

export function requireSize(size: unknown, member: string): number {
  return requireWholeNumber(size, `The number of items for ${member}()`, 0, MOST_ITEMS);
}

export function requireInteger(value: unknown, what: string, member: string): number {
  if (Number.isInteger(value)) return value as number;
  throw new InvalidArgumentError(
    `${member}() needs a whole number as its ${what}, but got ${describeValue(value)}.`,
  );
}

/** `last` is the highest index that will do in a container of this size. */
export function requireIndex(index: number, size: number, member: string, last = size - 1): number {
  if (requireInteger(index, "index", member) >= 0 && index <= last) return index + 0;
  const allowed =
    last < 0
      ? "the container is empty"
      : `with ${size} ${size === 1 ? "item" : "items"} it must be from 0 to ${last}`;
  throw new OutOfRangeError(`The index ${index} is out of range for ${member}(): ${allowed}.`);
}

/** Throws unless there are `count` items from `index` on. */
export function requireRun(index: number, count: number, size: number, member: string): void {
  requireIndex(index, size, member, size);
  if (index + requireSize(count, member) <= size) return;
  throw new OutOfRangeError(
    `${member}() needs ${count} items from index ${index} on, but there are only ${size - index}.`,
  );
}

/** A constructor's arguments, where the element type may be left out before a number. */
export function splitType<T>(
  parameters: readonly unknown[],
): [type: TypeSpec<T> | undefined, rest: unknown[]] {
  if (typeof parameters[0] === "number") return [undefined, [...parameters]];
  return [parameters[0] as TypeSpec<T> | undefined, parameters.slice(1)];
}
