// Walks with each kind of iterator. Each returns how many items it met.
import { agreed, repeat } from "./row.js";

/** @typedef {{ value(): unknown, next(): unknown, equals(other: Stl): boolean }} Stl */
/** @typedef {Iterable<unknown> & Record<"begin" | "end" | "constBegin" | "constEnd", () => Stl>} Walkable */

/** @param {Iterable<unknown>} items */
export function forOf(items) {
  let count = 0;
  for (const _item of items) count++;
  return count;
}

/** @type {(at: Stl, end: Stl) => number} */
export const stl = (at, end) =>
  repeat(
    () => !at.equals(end),
    () => [at.value(), at.next()],
  );

/** @type {(begin: Stl, at: Stl & { prev(): Stl }) => number} */
export const stlBack = (begin, at) =>
  repeat(
    () => !at.equals(begin),
    () => at.prev().value(),
  );

/** @param {{ hasNext(): boolean, next(): unknown }} at */
export const java = (at) =>
  repeat(
    () => at.hasNext(),
    () => at.next(),
  );

/** @param {Parameters<typeof java>[0] & { hasPrevious(): boolean, previous(): unknown }} at */
export const javaBothWays = (at) =>
  agreed(
    java(at),
    repeat(
      () => at.hasPrevious(),
      () => at.previous(),
    ),
  );

/** @typedef {{ hasValue(): boolean, value(): unknown }} Entry */

/**
 * @template {Entry} E
 * @param {E} entry
 * @param {(entry: E) => E} step
 */
export const pascal = (entry, step) =>
  repeat(
    () => entry.hasValue(),
    () => [entry.value(), (entry = step(entry))],
  );

/** @param {Walkable} c */
export const forward = (c) => agreed(stl(c.begin(), c.end()), stl(c.constBegin(), c.constEnd()), forOf(c));

/** @param {Walkable & { end(): { prev(): Stl } & Stl }} c */
export const bothWays = (c) =>
  agreed(forward(c), stlBack(c.begin(), /** @type {Stl & { prev(): Stl }} */ (c.end())));

/** @param {Record<"rbegin" | "rend" | "crbegin" | "crend", () => Stl>} c */
export const reversed = (c) => agreed(stl(c.rbegin(), c.rend()), stl(c.crbegin(), c.crend()));

/** @param {Record<`${"key" | "keyValue" | "constKeyValue"}${"Begin" | "End"}`, () => Stl> & { asKeyValueRange(): Iterable<unknown> }} c */
export const keyed = (c) =>
  agreed(
    stl(c.keyBegin(), c.keyEnd()),
    stl(c.keyValueBegin(), c.keyValueEnd()),
    stl(c.constKeyValueBegin(), c.constKeyValueEnd()),
    forOf(c.asKeyValueRange()),
  );
