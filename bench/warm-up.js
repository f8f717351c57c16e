// Uses the library and its peers with several element types, so that their call sites are as polymorphic as in a program.
import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import Denque from "denque";
import { HashMap, OrderedMap } from "js-sdsl";
import { intKeys, stringKeys } from "./keys.js";
import { BTree, compare } from "./peers.js";

const COUNT = 1000;

/**
 * What stays alive. A forced collection makes the engine forget each class that has no instance left, and with it the
 * compiled code that knows it. Every round would then time the compiler.
 *
 * @type {unknown[]}
 */
const kept = [];

class Id {
  constructor(number = 0) {
    this.number = number;
  }
  hash() {
    return this.number;
  }
  /** @param {Id} other */
  equals(other) {
    return this.number === other.number;
  }
  /** @param {Id} other */
  lessThan(other) {
    return this.number < other.number;
  }
  copy() {
    return new Id(this.number);
  }
  valueOf() {
    return this.number;
  }
}

/**
 * @template T
 * @param {import("bucketscope/qt6").TypeSpec<T>} type
 * @param {T[]} items
 */
function useLibrary(type, items) {
  for (const dictionary of [new qt5.QHash(type, type), new qt6.QHash(type, type), new qt6.QMap(type, type)]) {
    for (const item of items) dictionary.insert(item, item);
    for (const item of items) dictionary.value(item);
    const copy = dictionary.copy();
    for (const item of copy) dictionary.contains(item);
    for (const item of items) dictionary.remove(item);
    kept.push(dictionary, copy, copy.begin(), copy[Symbol.iterator]());
  }
  for (const list of [new qt6.QList(type), new qt5.QVector(type), new qt5.QLinkedList(type)]) {
    for (const item of items) list.append(item);
    if ("at" in list) for (let at = 0; at < items.length; at++) list.at(at);
    for (const item of list) void item;
    while (!list.isEmpty()) list.takeFirst();
    kept.push(list, list.begin());
  }
}

/** @param {unknown[]} items */
function usePeers(items) {
  for (const map of [new HashMap(), new OrderedMap([], compare)]) {
    for (const item of items) map.setElement(item, item);
    for (const item of items) map.getElementByKey(item);
    for (const item of items) map.eraseElementByKey(item);
    map.setElement(items[0], items[0]);
    kept.push(map);
  }
  const tree = new BTree(undefined, compare);
  for (const item of items) tree.set(item, item);
  for (const item of items) tree.get(item);
  kept.push(tree.greedyClone(true));
  for (const item of items) tree.delete(item);
  const queue = new Denque();
  for (const item of items) queue.push(item);
  for (let at = 0; at < items.length; at++) queue.peekAt(at);
  for (const item of queue.toArray()) void item;
  while (!queue.isEmpty()) queue.shift();
  kept.push(queue);
}

/**
 * @template T
 * @param {import("bucketscope/qt6").TypeSpec<T>} type
 * @param {T[]} items
 */
function use(type, items) {
  useLibrary(type, items);
  usePeers(items);
}

export function warmUp() {
  const ints = intKeys(COUNT).keys;
  const doubles = ints.map((n) => n / 7);
  const ids = ints.map((n) => new Id(n));
  for (let turn = 0; turn < 3; turn++) {
    use(qt6.int, ints);
    use(qt6.QString, stringKeys(COUNT).keys);
    use(qt6.double, doubles);
    use(qt6.qint64, ints.map(BigInt));
    use(Id, ids);
  }
}
