import type { ClassKind, DictionaryClass } from "../containers/dictionary-class.ts";
import type { ArrayKind, VectorClass } from "../sequences/sequence-class.ts";
import { QHash as HashClass } from "./qhash.ts";
import { QMultiHash as MultiHashClass } from "./qmultihash.ts";
import { QVector as Vector } from "./qvector.ts";

/** Qt 5's hash table: chaining, with a prime number of buckets. A look-up is O(1) on average. */
export const QHash = HashClass as unknown as DictionaryClass<QHashKind>;
export type QHash<K, V, Missing = undefined> = HashClass<K, V, Missing>;

interface QHashKind extends ClassKind {
  readonly instance: QHash<this["key"], this["value"], this["missing"]>;
}

/** Qt 5's hash table for several values a key. They stand side by side in their chain, newest first.
 * `QMultiHash.from(aQHash)` shares that hash's block. */
export const QMultiHash = MultiHashClass as unknown as DictionaryClass<QMultiHashKind>;
export type QMultiHash<K, V, Missing = undefined> = MultiHashClass<K, V, Missing>;

interface QMultiHashKind extends ClassKind {
  readonly instance: QMultiHash<this["key"], this["value"], this["missing"]>;
}

/** Qt 5's array. Its items start at slot 0, so adding or removing at the front shifts them all. */
export const QVector = Vector as unknown as VectorClass<QVectorKind>;
export type QVector<T, Missing = undefined> = Vector<T, Missing>;

interface QVectorKind extends ArrayKind {
  readonly instance: QVector<this["item"], this["missing"]>;
}
