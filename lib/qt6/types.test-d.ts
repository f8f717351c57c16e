// These also run against the emitted declarations: see `declarations.test.ts`.
import { expectTypeOf, test } from "vitest";
import { QHash as Qt5Hash } from "../qt5/index.ts";
import {
  QHash,
  QMap,
  QMapIterator,
  QMultiHash,
  QMultiMap,
  QSet,
  QString,
  erase_if,
  int,
  qAsConst,
  qHash,
} from "./index.ts";

const hash = new QHash(QString, int);
const map = new QMap(QString, int);

test("element types give the type parameters", () => {
  expectTypeOf(map).toEqualTypeOf<QMap<string, number, never>>();
  expectTypeOf(QMultiMap.from([[1, "a"]])).toEqualTypeOf<QMultiMap<number, string>>();
  expectTypeOf(new QMap(int, QSet.type(QString)).value(1)).toEqualTypeOf<QSet<string>>();
  expectTypeOf(new QMap<string, number>().value("a")).toEqualTypeOf<number | undefined>();
  expectTypeOf(new QMultiHash(QString, int).values("a")).toEqualTypeOf<number[]>();
  expectTypeOf(qHash("a")).toEqualTypeOf<bigint>();
});

test("a map's iterators go both ways, and a hash's only forward", () => {
  map.end().prev();
  expectTypeOf(map.lowerBound("a").key()).toEqualTypeOf<string>();
  expectTypeOf(new QMapIterator(map).previous().value()).toEqualTypeOf<number>();
  // @ts-expect-error: forward only
  hash.begin().prev();
  // @ts-expect-error: a hash has no order
  hash.lowerBound("a");
});

test("a const view cannot write", () => {
  // @ts-expect-error: a const iterator
  qAsConst(map).lowerBound("a").setValue(1);
  // @ts-expect-error: a const view
  qAsConst(map).insert("a", 1);
});

test("a predicate gets the value and the key", () => {
  erase_if(map, (value, key) => {
    expectTypeOf(value).toEqualTypeOf<number>();
    expectTypeOf(key).toEqualTypeOf<string>();
    return true;
  });
});

test("classes and editions do not mix", () => {
  // @ts-expect-error: another class
  map.assign(hash);
  // @ts-expect-error: another edition
  hash.assign(new Qt5Hash(QString, int));
});
