import fc from "fast-check";
import { expect, it } from "vitest";
import {
  calls,
  items,
  runMultiArray,
  runMultiHash,
  sortedAsArray,
  sortedAsList,
} from "../testing/pascal-operations.ts";
import { TArrayList, TList, double, int } from "./index.ts";

it.each([
  ["TMultiHash and TList", runMultiHash],
  ["TMultiArray and TArrayList", runMultiArray],
])(
  "%s agree with plain arrays",
  (_, run) => {
    fc.assert(
      fc.property(calls, (program) => run(program)),
      { seed: 1, numRuns: 12 },
    );
  },
  60_000,
);

const SORTERS = [
  { name: "TList", make: (type: typeof int) => new TList(type), model: sortedAsList },
  { name: "TArrayList", make: (type: typeof int) => new TArrayList(type), model: sortedAsArray },
];

function sorted(container: TList<number> | TArrayList<number>, all: number[]): number[] {
  for (const item of all) container.append(item);
  container.sort();
  return [...container];
}

it.each(SORTERS)(
  "$name shuffles equal items as its quicksort does, sorted input or not",
  ({ make, model }) => {
    const property = fc.property(fc.array(items, { maxLength: 30, size: "max" }), (all) => {
      for (const input of [all, all.toSorted((a, b) => a - b)])
        expect(sorted(make(double), input)).toEqual(model(input));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

it.each(SORTERS)(
  "$name sorts 100,000 rising or equal items, and a falling run",
  ({ make }) => {
    const rising = Array.from({ length: 100_000 }, (_, index) => index);
    for (const all of [rising, rising.map(() => 7)]) expect(sorted(make(int), all).join()).toBe(all.join());
    const some = rising.slice(0, 1500);
    expect(sorted(make(int), some.toReversed()).join()).toBe(some.join());
  },
  60_000,
);
