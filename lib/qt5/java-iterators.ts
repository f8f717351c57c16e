import { DictionaryEditor, DictionaryReader, SetEditor, SetReader } from "../iterators/java-keyed.ts";
import type { Like } from "../sharing/signature.ts";
import { QHash } from "./qhash.ts";
import { QMultiHash } from "./qmultihash.ts";
import { QSet } from "./qset.ts";

const HASHES = {
  expects: "a Qt 5 QHash or QMultiHash",
  accepts: (container: unknown): boolean => container instanceof QHash || container instanceof QMultiHash,
};

const SETS = { expects: "a Qt 5 QSet", accepts: (container: unknown): boolean => container instanceof QSet };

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
