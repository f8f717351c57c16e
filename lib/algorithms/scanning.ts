// The algorithms that read a range from one end to the other. They work on any container.
import { describeValue } from "../arguments.ts";
import { Composite } from "../elements/composite.ts";
import { isObject } from "../elements/element-type.ts";
import { ElementTypeError, OutOfRangeError } from "../errors.ts";
import type { StlIterator } from "../iterators/stl.ts";
import { Algorithm } from "../trace/sequence-cells.ts";
import { Range, requireItemIterator, storedAt, type Readable } from "./range.ts";

/** A new iterator at the range's first item equal to `value`, or at its end. O(n). Never detaches. */
export function qFind<T, Iterator extends StlIterator<T>>(
  first: Iterator & StlIterator<T>,
  last: StlIterator<T>,
  value: NoInfer<T>,
): Iterator;
/** A const iterator at the container's first item equal to `value`, or at its end. O(n). Never detaches. */
export function qFind<T, Iterator extends StlIterator<T>>(
  container: Readable<Iterator & StlIterator<T>>,
  value: NoInfer<T>,
): Iterator;
export function qFind(...parameters: unknown[]): StlIterator<unknown> {
  const [range, [value]] = Range.split("qFind", parameters);
  range.check(value);
  const found = range.run(Algorithm.qFind, [value], () => {
    let offset = 0;
    for (const at of range.walk()) {
      if (range.matches(at, value)) break;
      offset++;
    }
    return offset;
  });
  return range.iteratorAt(found);
}

/** How many items of the range equal `value`. O(n). Never detaches. */
export function qCount<T>(first: StlIterator<T>, last: StlIterator<T>, value: NoInfer<T>): number;
/** How many items of the container equal `value`. O(n). Never detaches. */
export function qCount<T>(container: Readable<StlIterator<T>>, value: NoInfer<T>): number;
export function qCount(...parameters: unknown[]): number {
  const [range, [value]] = Range.split("qCount", parameters);
  range.check(value);
  return range.run(Algorithm.qCount, [value], () => {
    let count = 0;
    for (const at of range.walk()) if (range.matches(at, value)) count++;
    return count;
  });
}

/** Whether the range's items equal as many from `other` on. Throws if those run out first. O(n). Never detaches. */
export function qEqual<T>(first: StlIterator<T>, last: StlIterator<T>, other: StlIterator<T>): boolean {
  const range = new Range("qEqual", first, last);
  const theirs = requireItemIterator("qEqual", other).clone();
  const compareAll = (): number => {
    for (const at of range.walk()) {
      if (theirs.atEnd())
        throw new OutOfRangeError(`qEqual needs ${range.count} items to compare with, but there are fewer.`);
      const item = storedAt(theirs);
      if (typeof item === "object" || !range.type?.primitive) range.check(item);
      if (!range.matches(at, item)) return 0;
      theirs.next();
    }
    return 1;
  };
  return range.run(Algorithm.qEqual, [], compareAll) === 1;
}

/** What C++'s `delete` is here: the object's `[Symbol.dispose]` or `dispose`. One with neither needs no destructor. */
function destructorOf(pointer: object): unknown {
  const methods = pointer as { [Symbol.dispose]?: unknown; dispose?: unknown };
  return methods[Symbol.dispose] ?? methods.dispose;
}

/** Disposes each object that the range points at, skipping `null`. The items stay: call `clear` next. O(n). Never detaches. */
export function qDeleteAll(
  first: StlIterator<object | null | undefined>,
  last: StlIterator<object | null | undefined>,
): void;
/** Disposes each object that the container points at, skipping `null`. The items stay: call `clear` next. O(n). Never detaches. */
export function qDeleteAll(container: Readable<StlIterator<object | null | undefined>>): void;
export function qDeleteAll(...parameters: unknown[]): void {
  const [range] = Range.split("qDeleteAll", parameters);
  for (const at of range.walk()) {
    const item = storedAt(at);
    if (item === null || item === undefined || (isObject(item) && !(item instanceof Composite))) continue;
    throw new ElementTypeError(
      `qDeleteAll needs pointers to objects of your own, but got ${describeValue(item)}.`,
    );
  }
  range.run(Algorithm.qDeleteAll, [], () => {
    // A destructor may take its object out of the container, so the pointers are read first.
    for (const pointer of Array.from(range.walk(), (at) => range.visit(at))) {
      const destructor = isObject(pointer) && destructorOf(pointer);
      if (typeof destructor === "function") destructor.call(pointer);
    }
    return range.count;
  });
}
