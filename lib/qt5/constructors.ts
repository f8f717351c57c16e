// A class cannot give its constructor's overloads different result types, and these need two: with element
// types a value is never missing. So the classes are exported through constructor interfaces, as `Map` is.
import type { Pairs } from "../containers/dictionary-class.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { QHash as HashClass } from "./qhash.ts";
import { QMultiHash as MultiHashClass } from "./qmultihash.ts";

export interface QHashConstructor {
  /** An empty hash, with no block yet. A missing value is the value type's default. O(1). */
  new <K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): QHash<K, V, never>;
  /** An empty hash whose keys and values go by their runtime types. A missing value is `undefined`. O(1). */
  new <K, V>(): QHash<K, V>;
  /** A hash of these `[key, value]` pairs, as from an initializer list: it reserves room for all, then inserts each. O(n). */
  from<K, V>(items: Pairs<K, V>, keyType: TypeSpec<K>, valueType: TypeSpec<V>): QHash<K, V, never>;
  /** A hash of these `[key, value]` pairs, with the types left open. O(n). */
  from<K, V>(items: Pairs<K, V>): QHash<K, V>;
  /** The element type for such hashes, to put them into another container. O(1). */
  type<K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): ElementType<QHash<K, V, never>>;
  readonly prototype: QHash<unknown, unknown>;
}

/** Qt 5's hash table: chaining, with a prime number of buckets. A look-up is O(1) on average. */
export const QHash = HashClass as unknown as QHashConstructor;
export type QHash<K, V, Missing = undefined> = HashClass<K, V, Missing>;

export interface QMultiHashConstructor {
  /** An empty hash, with no block yet. A missing value is the value type's default. O(1). */
  new <K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): QMultiHash<K, V, never>;
  /** An empty hash whose keys and values go by their runtime types. A missing value is `undefined`. O(1). */
  new <K, V>(): QMultiHash<K, V>;
  /** A hash of these `[key, value]` pairs, as from an initializer list: it reserves room for all, then inserts each. O(n). */
  from<K, V>(items: Pairs<K, V>, keyType: TypeSpec<K>, valueType: TypeSpec<V>): QMultiHash<K, V, never>;
  /** A multi-hash that shares the block of a QHash. O(1). Never detaches. */
  from<K, V, Missing>(hash: QHash<K, V, Missing>): QMultiHash<K, V, Missing>;
  /** A hash of these `[key, value]` pairs, with the types left open. O(n). */
  from<K, V>(items: Pairs<K, V>): QMultiHash<K, V>;
  /** The element type for such hashes, to put them into another container. O(1). */
  type<K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): ElementType<QMultiHash<K, V, never>>;
  readonly prototype: QMultiHash<unknown, unknown>;
}

/** Qt 5's hash table for several values a key. They stand side by side in their chain, newest first. */
export const QMultiHash = MultiHashClass as unknown as QMultiHashConstructor;
export type QMultiHash<K, V, Missing = undefined> = MultiHashClass<K, V, Missing>;
