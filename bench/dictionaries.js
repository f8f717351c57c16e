// The same three jobs for each dictionary. Every kind has loops of its own, so that none is called through an adapter.
import { int } from "bucketscope/qt6";
import { HashMap, OrderedMap } from "js-sdsl";
import { timed } from "./harness.js";
import { sumBelow } from "./keys.js";
import { BTree, compare } from "./peers.js";

/**
 * `insert` gives each key its index as the value, and returns the size. `lookUp` returns the sum of the values, and
 * `remove` the size that is left.
 *
 * @template K, D
 * @typedef {{ make: () => D } & Record<Job, (dictionary: D, keys: K[]) => number>} Subject
 */

/** @typedef {"insert" | "lookUp" | "remove"} Job */

export const JOBS = /** @type {const} */ (["insert", "lookUp", "remove"]);
export const JOB_NAMES = { insert: "insert", lookUp: "look-up", remove: "remove" };

/**
 * @template K
 * @typedef {object} QtDictionary
 * @property {(key: K, value: number) => unknown} insert
 * @property {(key: K) => number} value
 * @property {(key: K) => unknown} remove
 * @property {() => number} size
 * @property {() => QtDictionary<K>} copy
 */

/**
 * @template K
 * @param {new (keyType: import("bucketscope/qt6").TypeSpec<K>, valueType: typeof int) => QtDictionary<K>} Class
 * @param {import("bucketscope/qt6").TypeSpec<K>} keyType
 * @returns {Subject<K, QtDictionary<K>>}
 */
export function qt(Class, keyType) {
  return {
    make: () => new Class(keyType, int),
    insert(dictionary, keys) {
      for (let at = 0; at < keys.length; at++) dictionary.insert(keys[at], at);
      return dictionary.size();
    },
    lookUp(dictionary, keys) {
      let sum = 0;
      for (let at = 0; at < keys.length; at++) sum += dictionary.value(keys[at]);
      return sum;
    },
    remove(dictionary, keys) {
      for (let at = 0; at < keys.length; at++) dictionary.remove(keys[at]);
      return dictionary.size();
    },
  };
}

/** @type {Subject<unknown, Map<unknown, number>>} */
export const nativeMap = {
  make: () => new Map(),
  insert(map, keys) {
    for (let at = 0; at < keys.length; at++) map.set(keys[at], at);
    return map.size;
  },
  lookUp(map, keys) {
    let sum = 0;
    for (let at = 0; at < keys.length; at++) sum += map.get(keys[at]) ?? NaN;
    return sum;
  },
  remove(map, keys) {
    for (let at = 0; at < keys.length; at++) map.delete(keys[at]);
    return map.size;
  },
};

/** @type {Subject<unknown, HashMap<unknown, number>>} */
export const sdslHashMap = {
  make: () => new HashMap(),
  insert(map, keys) {
    for (let at = 0; at < keys.length; at++) map.setElement(keys[at], at);
    return map.size();
  },
  lookUp(map, keys) {
    let sum = 0;
    for (let at = 0; at < keys.length; at++) sum += map.getElementByKey(keys[at]) ?? NaN;
    return sum;
  },
  remove(map, keys) {
    for (let at = 0; at < keys.length; at++) map.eraseElementByKey(keys[at]);
    return map.size();
  },
};

/** @type {Subject<unknown, OrderedMap<unknown, number>>} */
export const sdslOrderedMap = {
  make: () => new OrderedMap([], compare),
  insert(map, keys) {
    for (let at = 0; at < keys.length; at++) map.setElement(keys[at], at);
    return map.size();
  },
  lookUp(map, keys) {
    let sum = 0;
    for (let at = 0; at < keys.length; at++) sum += map.getElementByKey(keys[at]) ?? NaN;
    return sum;
  },
  remove(map, keys) {
    for (let at = 0; at < keys.length; at++) map.eraseElementByKey(keys[at]);
    return map.size();
  },
};

/** @type {Subject<unknown, import("sorted-btree").default<unknown, number>>} */
export const bTree = {
  make: () => new BTree(undefined, compare),
  insert(map, keys) {
    for (let at = 0; at < keys.length; at++) map.set(keys[at], at);
    return map.size;
  },
  lookUp(map, keys) {
    let sum = 0;
    for (let at = 0; at < keys.length; at++) sum += map.get(keys[at]) ?? NaN;
    return sum;
  },
  remove(map, keys) {
    for (let at = 0; at < keys.length; at++) map.delete(keys[at]);
    return map.size;
  },
};

/**
 * @template K, D
 * @param {Subject<K, D>} subject
 * @param {K[]} keys
 */
export function filled(subject, keys) {
  const dictionary = subject.make();
  subject.insert(dictionary, keys);
  return dictionary;
}

/**
 * @template K, D
 * @param {Subject<K, D>} subject
 * @param {Job} job
 * @param {(size: number) => import("./keys.js").Keys<K>} keysOf
 * @returns {import("./harness.js").Side}
 */
export function side(subject, job, keysOf) {
  return (items) => {
    const { keys, shuffled } = keysOf(items);
    if (job === "insert")
      return timed({
        items,
        setUp: subject.make,
        run: (empty) => subject.insert(empty, keys),
        expected: items,
      });
    const kept = job === "lookUp" ? filled(subject, keys) : undefined;
    return timed({
      items,
      setUp: () => kept ?? filled(subject, keys),
      run: (full) => subject[job](full, shuffled),
      expected: job === "lookUp" ? sumBelow(items) : 0,
    });
  };
}
