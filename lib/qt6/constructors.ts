import type { ClassKind, DictionaryClass } from "../containers/dictionary-class.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { ArrayKind, VectorClass } from "../sequences/sequence-class.ts";
import { QHash as HashClass } from "./qhash.ts";
import { QList as ListClass, QQueue as QueueClass, QStack as StackClass } from "./qlist.ts";
import { QMap as MapClass } from "./qmap.ts";
import { QMultiHash as MultiHashClass } from "./qmultihash.ts";
import { QMultiMap as MultiMapClass } from "./qmultimap.ts";
import { QVarLengthArray as VarLengthArrayClass } from "./qvarlengtharray.ts";

/** Qt 6's hash table: linear probing, never more than half full. A look-up is O(1) on average. */
export const QHash = HashClass as unknown as DictionaryClass<QHashKind>;
export type QHash<K, V, Missing = undefined> = HashClass<K, V, Missing>;

interface QHashKind extends ClassKind {
  readonly instance: QHash<this["key"], this["value"], this["missing"]>;
}

/** Qt 6's hash table for several values a key. A key has one bucket, with a list of its values, newest first. */
export const QMultiHash = MultiHashClass as unknown as DictionaryClass<QMultiHashKind>;
export type QMultiHash<K, V, Missing = undefined> = MultiHashClass<K, V, Missing>;

interface QMultiHashKind extends ClassKind {
  readonly instance: QMultiHash<this["key"], this["value"], this["missing"]>;
}

/** Qt 6's sorted dictionary: a red-black tree. A look-up is O(log n). */
export const QMap = MapClass as unknown as DictionaryClass<QMapKind>;
export type QMap<K, V, Missing = undefined> = MapClass<K, V, Missing>;

interface QMapKind extends ClassKind {
  readonly instance: QMap<this["key"], this["value"], this["missing"]>;
}

/** Qt 6's sorted dictionary for several values a key. Equal keys are neighbours in the tree's order, newest first. */
export const QMultiMap = MultiMapClass as unknown as DictionaryClass<QMultiMapKind>;
export type QMultiMap<K, V, Missing = undefined> = MultiMapClass<K, V, Missing>;

interface QMultiMapKind extends ClassKind {
  readonly instance: QMultiMap<this["key"], this["value"], this["missing"]>;
}

/** Qt 6's array. It keeps free slots at both ends, so adding and removing there is amortized O(1). */
export const QList = ListClass as unknown as VectorClass<QListKind>;
export type QList<T, Missing = undefined> = ListClass<T, Missing>;

interface QListKind extends ArrayKind {
  readonly instance: QList<this["item"], this["missing"]>;
}

/** A QList whose last item is the top: last in, first out. */
export const QStack = StackClass as unknown as VectorClass<QStackKind>;
export type QStack<T, Missing = undefined> = StackClass<T, Missing>;

interface QStackKind extends ArrayKind {
  readonly instance: QStack<this["item"], this["missing"]>;
}

/** A QList whose first item is the head: first in, first out. */
export const QQueue = QueueClass as unknown as VectorClass<QQueueKind>;
export type QQueue<T, Missing = undefined> = QueueClass<T, Missing>;

interface QQueueKind extends ArrayKind {
  readonly instance: QQueue<this["item"], this["missing"]>;
}

/** An array with `prealloc` slots inside the object itself, 256 unless given. It needs the heap only beyond those, and is never shared. */
export const QVarLengthArray = VarLengthArrayClass as unknown as QVarLengthArrayClass;
export type QVarLengthArray<T, Missing = undefined> = VarLengthArrayClass<T, Missing>;

interface QVarLengthArrayClass {
  /** An empty array. O(1). */
  new <T>(type: TypeSpec<T>, prealloc?: number): QVarLengthArray<T, never>;
  /** An empty array whose items go by their runtime types. A missing item is `undefined`. O(1). */
  new <T>(prealloc?: number): QVarLengthArray<T>;
  /** An array of these items. O(n). */
  from<T>(items: Iterable<T>, type: TypeSpec<T>, prealloc?: number): QVarLengthArray<T, never>;
  /** An array of these items. It has the element type of a container that they come from, or else leaves it open. O(n). */
  from<T>(items: Iterable<T>): QVarLengthArray<T>;
  /** The element type for such arrays, to put them into another container. O(1). */
  type<T>(type: TypeSpec<T>, prealloc?: number): ElementType<QVarLengthArray<T, never>>;
  readonly prototype: QVarLengthArray<unknown>;
}
