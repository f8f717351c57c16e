// Every container inherits a few members that the caches' originals lack. These types leave them out.
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { Like } from "../sharing/signature.ts";
import { QCache as CacheClass } from "./qcache.ts";
import { QContiguousCache as RingClass } from "./qcontiguouscache.ts";

/** A dictionary that keeps to a limit on its total cost, by evicting what was used least recently. It cannot be copied. */
export const QCache = CacheClass as unknown as QCacheClass;
export type QCache<K, T> = Omit<CacheClass<K, T>, "assign" | "copy" | "empty" | "equals">;

interface QCacheClass {
  /** An empty cache whose entries may cost `maxCost` in all, by default 100. O(1). */
  new <K, T>(keyType: TypeSpec<K>, valueType: TypeSpec<T>, maxCost?: number): QCache<K, T>;
  /** The same, with keys and values that go by their runtime types. O(1). */
  new <K, T>(maxCost?: number): QCache<K, T>;
  readonly prototype: QCache<unknown, unknown>;
}

/** A window of consecutive indexes, kept in a ring of slots. When it is full, a new item overwrites the one at the other end. */
export const QContiguousCache = RingClass as unknown as QContiguousCacheClass;
export interface QContiguousCache<T, Missing = undefined> extends Omit<
  RingClass<T, Missing>,
  "assign" | "copy" | "empty" | "move" | "swap"
> {
  /** Lets go of this cache's block and shares that of `other`: C++'s `=`. O(1), or O(n) to free a block. Never detaches. */
  assign(other: Like<this>): this;
  /** A second cache that shares this one's block: C++'s copy constructor. O(1). Never detaches; raises `ref`. */
  copy(): this;
  /** C++'s `std::move`. The original has no move constructor, so this cache keeps its items. O(1). Never detaches; raises `ref`. */
  move(): this;
  /** Exchanges the two caches' blocks. O(1). Never detaches. */
  swap(other: this): void;
}

interface QContiguousCacheClass {
  /** An empty cache with so many slots, by default none. O(1). */
  new <T>(type: TypeSpec<T>, capacity?: number): QContiguousCache<T, never>;
  /** The same, with items that go by their runtime types. `entry` inserts `undefined`. O(1). */
  new <T>(capacity?: number): QContiguousCache<T>;
  /** The element type for such caches, to put them into another container. O(1). */
  type<T>(type: TypeSpec<T>): ElementType<QContiguousCache<T, never>>;
  readonly prototype: QContiguousCache<unknown>;
}
