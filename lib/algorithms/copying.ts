// The algorithms that overwrite items. None of them changes a container's size.
import { OutOfRangeError } from "../errors.ts";
import { writeValue } from "../iterators/access.ts";
import type { StlIterator } from "../iterators/stl.ts";
import { Algorithm } from "../trace/sequence-cells.ts";
import { Range, requireWriter, storedAt, type Changeable, type Writer } from "./range.ts";

/** The items that `source` is to overwrite: those from `target` on, or those before it. Everything is checked here. */
function targetFor(source: Range, target: unknown, backward: boolean): Range {
  const { user, count } = source;
  const near = requireWriter(user, target);
  const far = near.clone();
  try {
    far.cursor.move((backward ? -count : count) * far.direction());
  } catch (cause) {
    throw new OutOfRangeError(
      `${user} needs ${count} items to overwrite, but the target has fewer. Resize it first.`,
      { cause },
    );
  }
  const range = backward ? new Range(user, far, near) : new Range(user, near, far);
  for (const at of source.walk()) range.check(storedAt(at));
  return range;
}

function copy(
  name: "qCopy" | "qCopyBackward",
  first: unknown,
  last: unknown,
  target: unknown,
): StlIterator<unknown> {
  const backward = name === "qCopyBackward";
  const source = new Range(name, first, last);
  const overwritten = targetFor(source, target, backward);
  const walk = (range: Range): Iterable<StlIterator<unknown>> =>
    backward ? range.walkBackward() : range.walk();
  source.run(Algorithm[name], [], () => {
    const places = walk(overwritten)[Symbol.iterator]();
    for (const at of walk(source)) writeValue(places.next().value.itemCursor(), source.visit(at));
    return source.count;
  });
  return backward ? overwritten.first : overwritten.last;
}

/** Overwrites the items from `target` on with the range's, first to last. Returns a new iterator past them. O(n). Never detaches. */
export function qCopy<T, Target extends Writer<T>>(
  first: StlIterator<T>,
  last: StlIterator<T>,
  target: Target,
): Target {
  return copy("qCopy", first, last, target) as Target;
}

/** Overwrites the items before `targetEnd` with the range's, last to first. Returns a new iterator at the first of them. O(n). Never detaches. */
export function qCopyBackward<T, Target extends Writer<T>>(
  first: StlIterator<T, unknown, unknown, "both">,
  last: StlIterator<T, unknown, unknown, "both">,
  targetEnd: Target,
): Target {
  return copy("qCopyBackward", first, last, targetEnd) as Target;
}

/** Overwrites each item of the range with a copy of `value`. O(n). Never detaches. */
export function qFill<T>(first: Writer<T>, last: Writer<T>, value: NoInfer<T>): void;
/** Overwrites each item of the container with a copy of `value`. O(n). Detaches. */
export function qFill<T>(container: Changeable<Writer<T>>, value: NoInfer<T>): void;
export function qFill(...parameters: unknown[]): void {
  const [given, [value]] = Range.split("qFill", parameters);
  given.check(value);
  const range = given.writable(parameters[0]);
  range.run(Algorithm.qFill, [value], () => {
    let model = value;
    for (const at of range.walk()) {
      writeValue(at.itemCursor(), model);
      // `value` may be the item that was just destroyed, or a `move()` that was taken over.
      model = storedAt(at);
    }
    return range.count;
  });
}
