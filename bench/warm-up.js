// Uses the library and its peers with several element types, so that their call sites are as polymorphic as in a program.
import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import Denque from "denque";
import { HashMap, OrderedMap } from "js-sdsl";
import { intKeys, stringKeys } from "./keys.js";
import { BTree, compare } from "./peers.js";

const COUNT = 2000;

/**
 * @template {number | string | bigint} T
 * @param {import("bucketscope/qt6").TypeSpec<T>} type
 * @param {T[]} items
 */
function use(type, items) {
  for (const dictionary of [new qt5.QHash(type, type), new qt6.QHash(type, type), new qt6.QMap(type, type)]) {
    for (const item of items) dictionary.insert(item, item);
    for (const item of items) dictionary.value(item);
    const copy = dictionary.copy();
    for (const item of copy) dictionary.contains(item);
    for (const item of items) dictionary.remove(item);
  }
  for (const list of [new qt6.QList(type), new qt5.QVector(type), new qt5.QLinkedList(type)]) {
    for (const item of items) list.append(item);
    if ("at" in list) for (let at = 0; at < items.length; at++) list.at(at);
    for (const item of list) void item;
    while (!list.isEmpty()) list.takeFirst();
  }

  for (const map of [new HashMap(), new OrderedMap([], compare)]) {
    for (const item of items) map.setElement(item, item);
    for (const item of items) map.getElementByKey(item);
    for (const item of items) map.eraseElementByKey(item);
  }
  const tree = new BTree(undefined, compare);
  for (const item of items) tree.set(item, item);
  for (const item of items) tree.get(item);
  for (const item of items) tree.delete(item);
  const queue = new Denque();
  for (const item of items) queue.push(item);
  for (let at = 0; at < items.length; at++) queue.peekAt(at);
  while (!queue.isEmpty()) queue.shift();
}

export function warmUp() {
  const ints = intKeys(COUNT).keys;
  const doubles = ints.map((n) => n / 7);
  for (let turn = 0; turn < 3; turn++) {
    use(qt6.int, ints);
    use(qt6.QString, stringKeys(COUNT).keys);
    use(qt6.double, doubles);
    use(qt6.qint64, ints.map(BigInt));
  }
}
