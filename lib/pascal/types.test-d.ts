import { expectTypeOf, test } from "vitest";
import {
  QString,
  TMultiArray,
  TMultiHash,
  hashInteger,
  hashString,
  inspect,
  int,
  type TArrayList,
  type TList,
} from "./index.ts";

test("a multi-hash hands out lists of its values", () => {
  const table = new TMultiHash(QString, int, hashString);
  expectTypeOf(table.search("a")).toEqualTypeOf<TList<number>>();
  expectTypeOf(table.searchOptional("a")).toEqualTypeOf<TList<number> | undefined>();
  expectTypeOf([...table]).toEqualTypeOf<[string, TList<number>][]>();
  expectTypeOf(inspect(table).bucketCount).toBeNumber();
  expectTypeOf(inspect(table)).not.toHaveProperty("ref");
  expectTypeOf(table.firstEntry()).not.toHaveProperty("prev");
  // @ts-expect-error The hash function must take the keys.
  new TMultiHash(QString, int, hashInteger);
});

test("a multi-array hands out rows, which cannot be replaced", () => {
  const rows = new TMultiArray(QString, 4);
  expectTypeOf(rows.firstEntry().next().value()).toEqualTypeOf<TArrayList<string>>();
  expectTypeOf(rows.value(0).valueOptional(0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(inspect(rows.value(0)).items).toEqualTypeOf<string[]>();
  expectTypeOf(rows.firstEntry()).not.toHaveProperty("setValue");
});
