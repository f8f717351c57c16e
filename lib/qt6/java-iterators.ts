import { DictionaryEditor, DictionaryReader, SetEditor, SetReader } from "../iterators/java-keyed.ts";
import { SequenceEditor, SequenceReader } from "../iterators/java-sequence.ts";
import type { JavaKind } from "../iterators/java.ts";
import type { Like } from "../sharing/signature.ts";
import { QHash } from "./qhash.ts";
import { List, type QList } from "./qlist.ts";
import { QMap } from "./qmap.ts";
import { QMultiHash } from "./qmultihash.ts";
import { QMultiMap } from "./qmultimap.ts";
import { QSet } from "./qset.ts";

function kind(
  container: string,
  Class: abstract new (...parameters: never[]) => unknown,
  mutable: boolean,
): JavaKind {
  return {
    name: `Q${mutable ? "Mutable" : ""}${container.slice(1)}Iterator`,
    mutable,
    expects: `a Qt 6 ${container}`,
    accepts: (candidate) => candidate instanceof Class,
  };
}

/** Reads a QHash, Java style. It only goes forward. It walks a shared copy, so declare it with `using`. */
export class QHashIterator<K, V> extends DictionaryReader<Like<QHash<K, V>>, K, V, "forward"> {
  /** Takes a shared copy, and stands before its first item. Costs as `constBegin` does. Never detaches; raises `ref`. */
  constructor(container: Like<QHash<K, V>>) {
    super(kind("QHash", QHash, false), container);
  }
}

/** Reads, changes and removes the items of a QHash, Java style. It only goes forward. */
export class QMutableHashIterator<K, V> extends DictionaryEditor<QHash<K, V>, K, V, "forward"> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: QHash<K, V>) {
    super(kind("QHash", QHash, true), container);
  }
}

/** Reads a QMultiHash, Java style. It only goes forward. It walks a shared copy, so declare it with `using`. */
export class QMultiHashIterator<K, V> extends DictionaryReader<Like<QMultiHash<K, V>>, K, V, "forward"> {
  /** Takes a shared copy, and stands before its first item. Costs as `constBegin` does. Never detaches; raises `ref`. */
  constructor(container: Like<QMultiHash<K, V>>) {
    super(kind("QMultiHash", QMultiHash, false), container);
  }
}

/** Reads, changes and removes the items of a QMultiHash, Java style. It only goes forward. */
export class QMutableMultiHashIterator<K, V> extends DictionaryEditor<QMultiHash<K, V>, K, V, "forward"> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: QMultiHash<K, V>) {
    super(kind("QMultiHash", QMultiHash, true), container);
  }
}

/** Reads a QMap, Java style. It walks a shared copy, so declare it with `using`. */
export class QMapIterator<K, V> extends DictionaryReader<Like<QMap<K, V>>, K, V, "both"> {
  /** Takes a shared copy, and stands before its first item. Costs as `constBegin` does. Never detaches; raises `ref`. */
  constructor(container: Like<QMap<K, V>>) {
    super(kind("QMap", QMap, false), container);
  }
}

/** Reads, changes and removes the items of a QMap, Java style. */
export class QMutableMapIterator<K, V> extends DictionaryEditor<QMap<K, V>, K, V, "both"> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: QMap<K, V>) {
    super(kind("QMap", QMap, true), container);
  }
}

/** Reads a QMultiMap, Java style. It walks a shared copy, so declare it with `using`. */
export class QMultiMapIterator<K, V> extends DictionaryReader<Like<QMultiMap<K, V>>, K, V, "both"> {
  /** Takes a shared copy, and stands before its first item. Costs as `constBegin` does. Never detaches; raises `ref`. */
  constructor(container: Like<QMultiMap<K, V>>) {
    super(kind("QMultiMap", QMultiMap, false), container);
  }
}

/** Reads, changes and removes the items of a QMultiMap, Java style. */
export class QMutableMultiMapIterator<K, V> extends DictionaryEditor<QMultiMap<K, V>, K, V, "both"> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: QMultiMap<K, V>) {
    super(kind("QMultiMap", QMultiMap, true), container);
  }
}

/** Reads a QSet, Java style. It only goes forward. It walks a shared copy, so declare it with `using`. */
export class QSetIterator<T> extends SetReader<Like<QSet<T>>, T, "forward"> {
  /** Takes a shared copy, and stands before its first item. Costs as `constBegin` does. Never detaches; raises `ref`. */
  constructor(container: Like<QSet<T>>) {
    super(kind("QSet", QSet, false), container);
  }
}

/** Reads and removes the items of a QSet, Java style. It only goes forward. */
export class QMutableSetIterator<T> extends SetEditor<QSet<T>, T, "forward"> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: QSet<T>) {
    super(kind("QSet", QSet, true), container);
  }
}

/** Reads a QList, QStack or QQueue, Java style. It walks a shared copy, so declare it with `using`. */
export class QListIterator<T> extends SequenceReader<Like<QList<T>>, T> {
  /** Takes a shared copy, and stands before its first item. O(1). Never detaches; raises `ref`. */
  constructor(container: Like<QList<T>>) {
    super(kind("QList", List, false), container);
  }
}

/** Reads, changes, inserts and removes the items of a QList, QStack or QQueue, Java style. */
export class QMutableListIterator<T> extends SequenceEditor<List<T, unknown>, T> {
  /** Stands before the first item. Detaches: O(n) if the block is shared. */
  constructor(container: List<T, unknown>) {
    super(kind("QList", List, true), container);
  }
}
