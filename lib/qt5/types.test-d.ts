// These also run against the emitted declarations: see `declarations.test.ts`.
import { expectTypeOf, test } from "vitest";
import {
  QByteArray,
  QDataStream,
  QHash,
  QHashIterator,
  QMultiHash,
  QMutableHashIterator,
  QMutableSetIterator,
  QPair,
  QSet,
  QSetIterator,
  QString,
  bool,
  double,
  inspect,
  int,
  qAsConst,
  qHash,
  qHashRange,
  qint64,
  uint,
  type Const,
  type ConstIterator,
  type ConstKeyValueIterator,
  type MutableIterator,
  type SetIterator,
} from "./index.ts";

class Employee {
  name = "";
}

const typed = new QHash(QString, int);
const open = new QHash<string, number>();
const multi = new QMultiHash(QString, int);
const set = new QSet(int);

test("element types and classes give the type parameters", () => {
  expectTypeOf(typed).toEqualTypeOf<QHash<string, number, never>>();
  expectTypeOf(new QHash(qint64, bool)).toEqualTypeOf<QHash<bigint, boolean, never>>();
  expectTypeOf(new QMultiHash(uint, QByteArray)).toEqualTypeOf<QMultiHash<number, Uint8Array, never>>();
  expectTypeOf(new QHash(Employee, double).keys()).toEqualTypeOf<Employee[]>();
  expectTypeOf(new QSet(Employee)).toEqualTypeOf<QSet<Employee>>();
  expectTypeOf(new QHash(int, QSet.type(QString)).value(1)).toEqualTypeOf<QSet<string>>();
  expectTypeOf(new QHash(int, QHash.type(int, bool)).value(1).value(1)).toEqualTypeOf<boolean>();
  expectTypeOf(new QSet(QPair.type(int, QString)).values()).toEqualTypeOf<QPair<number, string>[]>();
  expectTypeOf(new QPair(int, QString, 1, "a").second).toEqualTypeOf<string>();
});

test("from infers with and without element types", () => {
  expectTypeOf(QHash.from([["a", 1]], QString, int)).toEqualTypeOf<QHash<string, number, never>>();
  expectTypeOf(QHash.from([["a", 1]])).toEqualTypeOf<QHash<string, number>>();
  expectTypeOf(QHash.from(multi)).toEqualTypeOf<QHash<string, number, never>>();
  expectTypeOf(QMultiHash.from(typed)).toEqualTypeOf<QMultiHash<string, number, never>>();
  expectTypeOf(QSet.from([1], int)).toEqualTypeOf<QSet<number>>();
  expectTypeOf(QSet.from(typed)).toEqualTypeOf<QSet<number>>();
  // @ts-expect-error: the items do not fit the type
  QSet.from(["a"], int);
  // @ts-expect-error: the items do not fit the types
  QHash.from([[1, 1]], QString, int);
});

test("a missing value is undefined only where types are left open", () => {
  expectTypeOf([typed.value("a"), typed.take("a"), typed.entry("a").value]).toEqualTypeOf<number[]>();
  expectTypeOf(open.value("a")).toEqualTypeOf<number | undefined>();
  expectTypeOf(open.take("a")).toEqualTypeOf<number | undefined>();
  expectTypeOf(open.entry("a").value).toEqualTypeOf<number | undefined>();
  expectTypeOf(open.key(1)).toEqualTypeOf<string | undefined>();
  expectTypeOf(open.value("a", 0)).toEqualTypeOf<number>();
});

test("a parameter declared QHash<string, number> accepts both kinds", () => {
  const total = (hash: QHash<string, number>) => hash.size();
  expectTypeOf(total).toBeCallableWith(typed);
  expectTypeOf(total).toBeCallableWith(open);
  expectTypeOf(open).not.toExtend<QHash<string, number, never>>();
  expectTypeOf(new QHash(int, int)).not.toExtend<QHash<string, number>>();
  expectTypeOf(multi).not.toExtend<QHash<string, number>>();
});

test("wrong keys, values, operands and types are errors", () => {
  // @ts-expect-error: the key is no string
  typed.insert(1, 1);
  // @ts-expect-error: the value is no number
  typed.entry("a").value = "b";
  // @ts-expect-error: other element types
  typed.assign(new QHash(int, int));
  // @ts-expect-error: another class
  typed.equals(set);
  // @ts-expect-error: one type of two
  new QHash(QString);
  // @ts-expect-error: only a name
  new QSet({ name: "int" });
  // @ts-expect-error: the class is not the key's
  new QSet<number>(Employee);
  // @ts-expect-error: the type is not the key's
  qHash("a", 0, int);
  // @ts-expect-error: a backward iterator
  set.erase(set.rbegin());
  expectTypeOf(multi).not.toHaveProperty("entry");
});

test("members give the container's own types", () => {
  expectTypeOf([typed.copy(), typed.move(), typed.assign(open), typed.unite(multi)]).toEqualTypeOf<
    (typeof typed)[]
  >();
  expectTypeOf(multi.plus(multi)).toEqualTypeOf(multi);
  expectTypeOf([...typed]).toEqualTypeOf<number[]>();
  expectTypeOf([...typed.asKeyValueRange()]).toEqualTypeOf<[string, number][]>();
  expectTypeOf(typed.begin().next()).toEqualTypeOf<MutableIterator<string, number>>();
  expectTypeOf(typed.keyBegin().value()).toEqualTypeOf<string>();
  expectTypeOf(typed.keyValueBegin().value()).toEqualTypeOf<[string, number]>();
  expectTypeOf(typed.remove("a")).toEqualTypeOf<number>();
  expectTypeOf(set.remove(1)).toEqualTypeOf<boolean>();
  expectTypeOf(set.rbegin().base()).toEqualTypeOf<SetIterator<number>>();
  expectTypeOf(qHashRange(typed.keyBegin(), typed.keyEnd())).toEqualTypeOf<number>();
  expectTypeOf(inspect(typed).buckets[0][1][0]).toEqualTypeOf<[key: string, value: number]>();
  expectTypeOf(inspect(qAsConst(set)).buckets[0][1][0]).toEqualTypeOf<[key: number]>();
  expectTypeOf(typed).toExtend<Disposable>();
});

test("a view lacks the mutators, and gives const iterators", () => {
  const view = qAsConst(typed);
  type Mutator =
    | "assign"
    | "clear"
    | "detach"
    | "dispose"
    | "entry"
    | "erase"
    | "insert"
    | "insertMulti"
    | "intersect"
    | "move"
    | "remove"
    | "replace"
    | "reserve"
    | "squeeze"
    | "subtract"
    | "swap"
    | "take"
    | "unite";
  type Members = keyof typeof view | keyof Const<typeof multi> | keyof Const<typeof set>;
  expectTypeOf<Members & Mutator>().toBeNever();
  expectTypeOf(view.begin()).toEqualTypeOf<ConstIterator<string, number>>();
  expectTypeOf(view.equal_range("a")[0]).toEqualTypeOf<ConstIterator<string, number>>();
  expectTypeOf(qAsConst(multi).find("a", 1)).toEqualTypeOf<ConstIterator<string, number>>();
  expectTypeOf(view.keyValueBegin()).toEqualTypeOf<ConstKeyValueIterator<string, number>>();
  expectTypeOf(view.find("a")).not.toHaveProperty("setValue");
  expectTypeOf(set.begin()).not.toHaveProperty("setValue");
  expectTypeOf(view.copy()).toEqualTypeOf(typed);
  expectTypeOf([...view]).toEqualTypeOf<number[]>();
  expectTypeOf(typed.equals(view)).toEqualTypeOf<boolean>();
  // @ts-expect-error: a view cannot be read into
  new QDataStream().write(view).read(view);
  // @ts-expect-error: a view cannot be swapped
  typed.swap(view);
});

test("Java-style iterators infer from their container", () => {
  expectTypeOf(new QHashIterator(typed)).toEqualTypeOf<QHashIterator<string, number>>();
  expectTypeOf(new QHashIterator(qAsConst(multi)).next()).toEqualTypeOf<ConstIterator<string, number>>();
  expectTypeOf(new QMutableHashIterator(typed).next()).toEqualTypeOf<MutableIterator<string, number>>();
  expectTypeOf(new QMutableHashIterator(multi).key()).toEqualTypeOf<string>();
  expectTypeOf(new QSetIterator(set).next()).toEqualTypeOf<number>();
  expectTypeOf(new QMutableSetIterator(set).value()).toEqualTypeOf<number>();
  expectTypeOf(new QHashIterator(typed)).not.toHaveProperty("remove");
  expectTypeOf(new QMutableSetIterator(set)).not.toHaveProperty("setValue");
  // @ts-expect-error: a view cannot be edited
  new QMutableHashIterator(qAsConst(typed));
  // @ts-expect-error: a set is no hash
  new QHashIterator(set);
});
