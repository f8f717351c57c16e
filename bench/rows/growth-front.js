import * as make from "../growth/containers.js";
import { growth, repeat } from "../growth/row.js";

export { warmUp } from "../warm-up.js";

export const title = "Growth: removal from the front";

/**
 * @template {{ isEmpty(): boolean }} C
 * @param {(container: C) => unknown} remove
 * @returns {(container: C) => number}
 */
const drain = (remove) => (c) =>
  repeat(
    () => !c.isEmpty(),
    () => remove(c),
  );

/**
 * @template I
 * @param {{ isEmpty(): boolean, begin(): I, erase(at: NoInfer<I>): unknown }} c
 */
const eraseBegin = (c) =>
  repeat(
    () => !c.isEmpty(),
    () => c.erase(c.begin()),
  );

/** @param {{ isEmpty(): boolean, constBegin(): { value(): number }, remove(key: number): unknown }} c */
const removeBegin = (c) =>
  repeat(
    () => !c.isEmpty(),
    () => c.remove(c.constBegin().value()),
  );

/** @param {{ keys(): number[], remove(key: number): unknown }} c */
const removeKeys = (c) => c.keys().filter((key) => c.remove(key)).length;

/** @param {{ length(): number, remove(index: number): unknown }} c */
const removeZero = (c) =>
  repeat(
    () => c.length() > 0,
    () => c.remove(0),
  );

export const rows = [
  growth("Qt 5 QHash: `erase(begin())`", make.hash5, eraseBegin),
  growth("Qt 5 QMultiHash, one key: `erase(begin())`", make.multiHash5, eraseBegin),
  growth("Qt 5 QSet: `remove` of the first", make.set5, removeBegin),
  growth("Qt 6 QHash: `erase(begin())`", make.hash6, eraseBegin),
  growth("Qt 6 QMultiHash, one key: `erase(begin())`", make.multiHash6, eraseBegin),
  growth("Qt 6 QSet: `remove` of the first", make.set6, removeBegin),
  growth("QMap: `erase(begin())`", make.map, eraseBegin),
  growth("QMultiMap, one key: `erase(begin())`", make.multiMap, eraseBegin),
  growth("QList: `erase(begin())`", make.list, eraseBegin),
  growth(
    "QList: `removeFirst`",
    make.list,
    drain((c) => c.removeFirst()),
  ),
  growth(
    "QQueue: `dequeue`",
    make.queue,
    drain((c) => c.dequeue()),
  ),
  growth(
    "QStack: `pop`",
    make.stack,
    drain((c) => c.pop()),
  ),
  growth(
    "QLinkedList: `takeFirst`",
    make.linkedList,
    drain((c) => c.takeFirst()),
  ),
  growth("QValueList: `erase(begin())`", make.valueList, eraseBegin),
  growth(
    "QContiguousCache: `takeFirst`",
    make.ring,
    drain((c) => c.takeFirst()),
  ),
  growth(
    "QCache: eviction",
    make.cache,
    drain((c) => c.setMaxCost(c.totalCost() - 1)),
  ),
  growth("TList: `remove` at the first entry", make.tList, (c) =>
    repeat(
      () => c.length() > 0,
      () => c.firstEntry().remove(),
    ),
  ),
  growth("TMultiHash: `remove` of the first", make.tMultiHash, (c) =>
    repeat(
      () => c.numEntries() > 0,
      () => c.remove(c.firstEntry().key()),
    ),
  ),
  growth("HashTable, chaining: `remove` in slot order", make.textbook("chaining"), removeKeys),
  growth("HashTable, probing: `remove` in slot order", make.textbook("linear"), removeKeys),
  growth(
    "QVector: `takeFirst`",
    make.vector,
    drain((c) => c.takeFirst()),
    "O(n)",
  ),
  growth("QVarLengthArray: `erase(begin())`", make.varLength, eraseBegin, "O(n)"),
  growth("QValueVector: `erase(begin())`", make.valueVector, eraseBegin, "O(n)"),
  growth("TArrayList: `remove(0)`", make.tArrayList, removeZero, "O(n)"),
  growth("TMultiArray: `remove(0)`", make.tMultiArray, removeZero, "O(n)"),
];
