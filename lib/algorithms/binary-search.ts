// Searches in a sorted range of an array.
import type { ConstSequenceIterator, ItemIterator } from "../iterators/sequence-iterators.ts";
import type { StlIterator } from "../iterators/stl.ts";
import { Algorithm, Part } from "../trace/sequence-cells.ts";
import { OrderedRange, bisect, requireOrderable, type LessThan } from "./ordered-range.ts";
import { Range, type Readable } from "./range.ts";

/** The two ways to call a binary search. */
export interface BinarySearch {
  /** Searches a range that is sorted by `lessThan`, or by `<`. O(log n). Never detaches. */
  <T, Iterator extends ItemIterator<T, "random">>(
    first: Iterator & ItemIterator<T, "random">,
    last: ItemIterator<T, "random">,
    value: NoInfer<T>,
    lessThan?: LessThan<NoInfer<T>>,
  ): Iterator;
  /** Searches a whole sorted array, and gives a const iterator. O(log n). Never detaches. */
  <T>(
    container: Readable<ConstSequenceIterator<T, "random">>,
    value: NoInfer<T>,
    lessThan?: LessThan<NoInfer<T>>,
  ): ConstSequenceIterator<T, "random">;
}

function binarySearch(name: "qLowerBound" | "qUpperBound" | "qBinaryFind"): BinarySearch {
  const search = (...parameters: unknown[]): StlIterator<unknown> => {
    const [range, [value, lessThan]] = Range.split(name, parameters);
    requireOrderable(range, lessThan);
    // A function of the user's may compare the items with something else, such as one of their fields.
    if (!lessThan) range.check(value);
    const found = OrderedRange.run(range, Algorithm[name], lessThan, [value], (items) => {
      const isBefore = (offset: number): boolean =>
        name === "qUpperBound"
          ? !items.lessBeside(offset, value, true)
          : items.lessBeside(offset, value, false);
      const bound = bisect(0, range.count, isBefore, (from, to) =>
        items.trace?.chosePart(Part.search, from, to),
      );
      const misses = name === "qBinaryFind" && bound < range.count && items.lessBeside(bound, value, true);
      return misses ? range.count : bound;
    });
    return range.iteratorAt(found);
  };
  return Object.defineProperty(search, "name", { value: name }) as BinarySearch;
}

/** An iterator at the first item that is not less than `value`, or the range's end. O(log n). Never detaches. */
export const qLowerBound = binarySearch("qLowerBound");
/** An iterator at the first item that is greater than `value`, or the range's end. O(log n). Never detaches. */
export const qUpperBound = binarySearch("qUpperBound");
/** An iterator at the first item that is neither less nor greater than `value`, or the range's end. O(log n). Never detaches. */
export const qBinaryFind = binarySearch("qBinaryFind");
