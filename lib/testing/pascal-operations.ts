// Seeded calls on Pascal's containers, each done to a plain array too.
import fc from "fast-check";
import { expect } from "vitest";
import {
  TMultiArray,
  TMultiHash,
  double,
  hashInteger,
  inspect,
  int,
  type TArrayList,
  type TList,
} from "../pascal/index.ts";

/** 0 and -0 are equal, but show the order that a sort leaves them in. */
export const items = fc.constantFrom(-1, -0, 0, 1, 2, 3);

export const calls = fc.array(
  fc.record({
    outer: fc.nat(9),
    inner: fc.nat(9),
    place: fc.nat(400),
    index: fc.integer({ min: -1, max: 4 }),
    item: items,
  }),
  { maxLength: 80, size: "max" },
);
export type Call = typeof calls extends fc.Arbitrary<(infer Each)[]> ? Each : never;

export function sortedAsList([pivot, ...others]: number[]): number[] {
  if (pivot === undefined) return [];
  const side = (less: boolean) => sortedAsList(others.filter((item) => item < pivot === less).reverse());
  return [...side(true), pivot, ...side(false)];
}

export function sortedAsArray(unsorted: number[]): number[] {
  if (unsorted.length < 2) return unsorted;
  const [all, last] = [[...unsorted], unsorted.length - 1];
  const swap = (a: number, b: number) => ([all[a], all[b]] = [all[b], all[a]]);
  let less = 0;
  for (let at = 0; at < last; at++) if (all[at] < all[last]) swap(at, less++);
  swap(less, last);
  return [...sortedAsArray(all.slice(0, less)), all[less], ...sortedAsArray(all.slice(less + 1))];
}

function callList(list: TList<number>, model: number[], { inner, index, item }: Call): void {
  const [it, exists] = [list.nthEntry(index), index in model];
  expect(it.valueOptional()).toBe(model[index]);
  expect(list.findEntry(item).valueOptional()).toBe(model.find((each) => each === item));
  const replace = (all: number[]) => model.splice(0, Infinity, ...all);
  const both = [
    () => [list.append(item), model.push(item)],
    () => [list.prepend(item), model.unshift(item)],
    () => [list.sort(), replace(sortedAsList(model))],
    () => [list.remove(item), replace(model.filter((each) => each !== item))],
    () => exists && [it.insertPrev(item), model.splice(index, 0, item)],
    () => exists && [it.insertNext(item), model.splice(index + 1, 0, item)],
    () => exists && [it.setValue(item), (model[index] = item)],
    () => [it.remove(), exists && model.splice(index, 1)],
    () => index === 0 && [list.clear(), replace([])],
  ];
  both[inner % both.length]();
  expect([...list]).toEqual(model);
  expect(list.lastEntry().valueOptional()).toBe(model.at(-1));
}

/** Starts close to an enlargement. `check` gets the table after each call. */
export function runMultiHash(
  program: Call[],
  check: (table: TMultiHash<number, number>) => void = () => {},
): void {
  const table = new TMultiHash(int, double, hashInteger);
  let chains: [number, number[]][][] = Array.from({ length: 193 }, () => []);
  const chainOf = (key: number) => chains[key % chains.length];
  const listOf = (key: number) => chainOf(key).find(([each]) => each === key)?.[1];
  const insert = (key: number, item: number) => {
    table.insert(key, item);
    if (listOf(key)) return listOf(key)?.push(item);
    const entries = chains.flat();
    if (3 * entries.length >= chains.length) {
      chains = Array.from({ length: chains.length === 193 ? 389 : 769 }, () => []);
      for (const entry of entries) chainOf(entry[0]).unshift(entry);
    }
    chainOf(key).unshift([key, [item]]);
  };
  for (let key = 0; key < 62; key++) insert(1000 + key, key);
  for (const call of program) {
    const key = (call.place % 3) * 193 * 389 + (call.place % 2);
    const model = listOf(key);
    if (call.outer === 0) {
      expect(table.remove(key)).toBe(!!model);
      chains[key % chains.length] = chainOf(key).filter(([each]) => each !== key);
    } else if (model && call.outer > 3) callList(table.search(key), model, call);
    else insert(key, call.item);
    const buckets = [...chains.entries()].filter(([, chain]) => chain.length > 0);
    expect(inspect(table)).toEqual({ size: chains.flat().length, bucketCount: chains.length, buckets });
    check(table);
  }
  expect(Array.from(table, ([key, list]) => [key, [...list]])).toEqual(chains.flat());
}

interface ArrayModel<T> {
  capacity: number;
  items: T[];
}

function inserted<T>(model: ArrayModel<T>, index: number, item: T): boolean {
  if (index < 0 || index > model.items.length) return false;
  if (model.items.length === model.capacity) model.capacity *= 2;
  model.items.splice(index, 0, item);
  return true;
}

function removed(model: ArrayModel<unknown>, index: number, count: number): boolean {
  if (index < 0 || count < 0 || index + count > model.items.length) return false;
  model.items.splice(index, count);
  return true;
}

function callRow(row: TArrayList<number>, model: ArrayModel<number>, { inner, index, item }: Call): void {
  expect([row.valueOptional(index), row.indexOf(item)]).toEqual([
    model.items[index],
    model.items.indexOf(item),
  ]);
  if (inner < 3) expect(row.append(item)).toBe(inserted(model, model.items.length, item));
  else if (inner < 6) expect(row.insert(index, item)).toBe(inserted(model, index, item));
  else if (inner === 6) expect(row.removeRange(index, item)).toBe(removed(model, index, item));
  else if (inner === 7 && index in model.items) row.setValue(index, (model.items[index] = item));
  else {
    row.sort();
    model.items = sortedAsArray(model.items);
  }
}

export function runMultiArray(program: Call[], check: (rows: TMultiArray<number>) => void = () => {}): void {
  const rows = new TMultiArray(double, 1);
  const model: ArrayModel<ArrayModel<number>> = { capacity: 1, items: [] };
  const sized = <T>(array: ArrayModel<T>) => ({ ...array, size: array.items.length });
  for (const call of program) {
    const [{ outer, index, place }, length] = [call, call.place % 3];
    if (outer === 0) expect(rows.remove(index)).toBe(removed(model, index, 1));
    else if (outer === 1 || rows.isEmpty())
      expect(rows.insert(index, length)).toBe(inserted(model, index, { capacity: length || 16, items: [] }));
    else callRow(rows.value(place % rows.length()), model.items[place % rows.length()], call);
    expect(inspect(rows, { deep: true })).toEqual({ ...sized(model), items: model.items.map(sized) });
    check(rows);
  }
}
