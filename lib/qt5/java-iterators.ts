import { DictionaryEditor, DictionaryReader, SetEditor, SetReader } from "../iterators/java-keyed.ts";
import { SequenceEditor, SequenceReader } from "../iterators/java-sequence.ts";
import type { Like } from "../sharing/signature.ts";
import { QHash } from "./qhash.ts";
import { QLinkedList } from "./qlinkedlist.ts";
import { QMultiHash } from "./qmultihash.ts";
import { QSet } from "./qset.ts";
import { QVector } from "./qvector.ts";

const HASHES = {
  expects: "a Qt 5 QHash or QMultiHash",
  accepts: (container: unknown): boolean => container instanceof QHash || container instanceof QMultiHash,
};

const SETS = { expects: "a Qt 5 QSet", accepts: (container: unknown): boolean => container instanceof QSet };

const VECTORS = {
  expects: "a Qt 5 QVector",
  accepts: (container: unknown): boolean => container instanceof QVector,
};

const LINKED_LISTS = {
  expects: "a Qt 5 QLinkedList",
  accepts: (container: unknown): boolean => container instanceof QLinkedList,
};

/** Reads a QHash or QMultiHash, Java style. It walks a shared copy, so declare it with `using`. */
export class QHashIterator<K, V> extends DictionaryReader<Like<QHash<K, V>>, K, V> {
  /** Takes a shared copy, and stands before its first item. O(1) on average. Never detaches; raises `ref`. */
  constructor(hash: Like<QHash<K, V>>) {
    super({ ...HASHES, name: "QHashIterator", mutable: false }, hash);
  }
}

/** Reads, changes and removes the items of a QHash or QMultiHash, Java style. */
export class QMutableHashIterator<K, V> extends DictionaryEditor<QHash<K, V> | QMultiHash<K, V>, K, V> {
  /** Stands before the first item. Detaches: O(n) if the block is shared, else O(1) on average. */
  constructor(hash: QHash<K, V> | QMultiHash<K, V>) {
    super({ ...HASHES, name: "QMutableHashIterator", mutable: true }, hash);
  }
}

/** Reads a QSet, Java style. It walks a shared copy, so declare it with `using`. */
export class QSetIterator<T> extends SetReader<Like<QSet<T>>, T> {
  /** Takes a shared copy, and stands before its first item. O(1) on average. Never detaches; raises `ref`. */
  constructor(set: Like<QSet<T>>) {
    super({ ...SETS, name: "QSetIterator", mutable: false }, set);
  }
}

/** Reads and removes the items of a QSet, Java style. */
export class QMutableSetIterator<T> extends SetEditor<QSet<T>, T> {
  /** Stands before the first item. Detaches: O(n) if the block is shared, else O(1) on average. */
  constructor(set: QSet<T>) {
    super({ ...SETS, name: "QMutableSetIterator", mutable: true }, set);
  }
}

/** Reads a QVector, Java style. It walks a shared copy, so declare it with `using`. */
export class QVectorIterator<T> extends SequenceReader<Like<QVector<T>>, T> {
  /** Takes a shared copy, and stands before its first item. O(1). Never detaches; raises `ref`. */
  constructor(vector: Like<QVector<T>>) {
    super({ ...VECTORS, name: "QVectorIterator", mutable: false }, vector);
  }
}

/** Reads, changes, inserts and removes the items of a QVector, Java style. */
export class QMutableVectorIterator<T> extends SequenceEditor<QVector<T, unknown>, T> {
  /** Stands before the first item. Detaches: O(n) if the block is shared, else O(1). */
  constructor(vector: QVector<T, unknown>) {
    super({ ...VECTORS, name: "QMutableVectorIterator", mutable: true }, vector);
  }
}

/** Reads a QLinkedList, Java style. It walks a shared copy, so declare it with `using`. */
export class QLinkedListIterator<T> extends SequenceReader<Like<QLinkedList<T>>, T> {
  /** Takes a shared copy, and stands before its first item. O(1). Never detaches; raises `ref`. */
  constructor(list: Like<QLinkedList<T>>) {
    super({ ...LINKED_LISTS, name: "QLinkedListIterator", mutable: false }, list);
  }
}

/** Reads, changes, inserts and removes the items of a QLinkedList, Java style. */
export class QMutableLinkedListIterator<T> extends SequenceEditor<QLinkedList<T>, T> {
  /** Stands before the first item. Detaches: O(n) if the block is shared, else O(1). */
  constructor(list: QLinkedList<T>) {
    super({ ...LINKED_LISTS, name: "QMutableLinkedListIterator", mutable: true }, list);
  }
}
