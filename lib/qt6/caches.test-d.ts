import { expectTypeOf } from "vitest";
import { QCache, QContiguousCache, QList, QString, inspect, int, qAsConst } from "./index.ts";

type Members<C> = Extract<keyof C, string>;
/** What the declarations leave out, since it is internal. */
type Public<C, Promised> = Extract<
  Members<C>,
  Promised | "assign" | "copy" | "empty" | "equals" | "move" | "swap"
>;

type CacheMember =
  | "clear"
  | "contains"
  | "count"
  | "dispose"
  | "insert"
  | "isEmpty"
  | "keys"
  | "maxCost"
  | "object"
  | "remove"
  | "setMaxCost"
  | "size"
  | "take"
  | "totalCost";

const cache = new QCache(QString, int, 10);
expectTypeOf<Public<typeof cache, CacheMember>>().toEqualTypeOf<CacheMember>();
expectTypeOf(cache.object("a")).toEqualTypeOf<number | null>();
expectTypeOf(cache.take("a")).toEqualTypeOf<number | null>();
expectTypeOf(cache.keys()).toEqualTypeOf<string[]>();
expectTypeOf(inspect(cache).items).toEqualTypeOf<[key: string, value: number, cost: number][]>();
expectTypeOf(new QCache<string, Date>(5).object("a")).toEqualTypeOf<Date | null>();
// @ts-expect-error The key is a string.
cache.insert(1, 1);
// @ts-expect-error A view cannot be changed.
qAsConst(cache).setMaxCost(1);

const ring = new QContiguousCache(int, 4);
expectTypeOf(ring.at(0)).toEqualTypeOf<number>();
expectTypeOf(ring.entry(0).value).toEqualTypeOf<number>();
expectTypeOf(new QContiguousCache<string>(4).entry(0).value).toEqualTypeOf<string | undefined>();
expectTypeOf(ring.copy()).toEqualTypeOf<typeof ring>();
expectTypeOf(ring.assign(qAsConst(ring)).equals(ring)).toEqualTypeOf<boolean>();
expectTypeOf(inspect(ring).capacity).toEqualTypeOf<number>();
expectTypeOf(new QList(QContiguousCache.type(int)).first().takeLast()).toEqualTypeOf<number>();
// @ts-expect-error The original has no such member.
ring.copy().empty();
// @ts-expect-error The items are numbers.
ring.append("a");
// @ts-expect-error The element types differ.
ring.assign(new QContiguousCache(QString));
// @ts-expect-error A view cannot be changed.
qAsConst(ring).setCapacity(1);
