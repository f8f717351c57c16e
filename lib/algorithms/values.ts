// The algorithms that take values, and no range.
import { describeValue } from "../arguments.ts";
import { Container } from "../containers/container.ts";
import { itemLess, requireComparable } from "../elements/ordering.ts";
import { InvalidArgumentError } from "../errors.ts";
import { Reference } from "../iterators/reference.ts";
import type { Writable } from "../sharing/signature.ts";

function less(a: unknown, b: unknown): boolean {
  requireComparable(a, b);
  return itemLess(a, b);
}

/** `a` if it is less than `b`, and else `b`. O(1) comparisons. Never detaches. */
export function qMin<T>(a: T, b: T): T {
  return less(a, b) ? a : b;
}

/** `b` if `a` is less than it, and else `a`. O(1) comparisons. Never detaches. */
export function qMax<T>(a: T, b: T): T {
  return less(a, b) ? b : a;
}

/** `value`, or the nearer of `low` and `high` if it lies outside them. O(1) comparisons. Never detaches. */
export function qBound<T>(low: T, value: T, high: T): T {
  return qMax(low, qMin(high, value));
}

/** Exchanges two containers' blocks. O(1). Never detaches. */
export function qSwap<C extends Writable>(a: C, b: NoInfer<C>): void;
/** Exchanges the values behind two `entry` references. O(1) copies of them. Never detaches. */
export function qSwap<V, Missing>(a: Reference<V, Missing>, b: Reference<V, Missing>): void;
export function qSwap(a: unknown, b: unknown): void {
  if (a instanceof Container) return a.swapBlocks(b as typeof a);
  if (a instanceof Reference && b instanceof Reference) return a.swapWith(b);
  throw new InvalidArgumentError(
    `qSwap needs two containers or two references, but got ${describeValue(a)} and ${describeValue(b)}.`,
  );
}
