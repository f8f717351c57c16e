// Each container, filled from a list of distinct ints. In the multi-containers those are the values of one key.
import * as pascal from "bucketscope/pascal";
import * as qt3 from "bucketscope/qt3";
import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import { HashTable } from "bucketscope/textbook";
import { filling } from "./row.js";

const { int } = qt6;
export const ONE_KEY = 7;

export const hash5 = filling(
  () => new qt5.QHash(int, int),
  (c, key) => c.insert(key, 0),
);
export const set5 = filling(
  () => new qt5.QSet(int),
  (c, key) => c.insert(key),
);
export const multiHash5 = filling(
  () => new qt5.QMultiHash(int, int),
  (c, key) => c.insert(ONE_KEY, key),
);
export const hash6 = filling(
  () => new qt6.QHash(int, int),
  (c, key) => c.insert(key, 0),
);
export const set6 = filling(
  () => new qt6.QSet(int),
  (c, key) => c.insert(key),
);
export const multiHash6 = filling(
  () => new qt6.QMultiHash(int, int),
  (c, key) => c.insert(ONE_KEY, key),
);
export const map = filling(
  () => new qt6.QMap(int, int),
  (c, key) => c.insert(key, 0),
);
export const multiMap = filling(
  () => new qt6.QMultiMap(int, int),
  (c, key) => c.insert(ONE_KEY, key),
);
export const list = filling(
  () => new qt6.QList(int),
  (c, key) => c.append(key),
);
export const queue = filling(
  () => new qt6.QQueue(int),
  (c, key) => c.append(key),
);
export const stack = filling(
  () => new qt6.QStack(int),
  (c, key) => c.append(key),
);
export const varLength = filling(
  () => new qt6.QVarLengthArray(int),
  (c, key) => c.append(key),
);
export const vector = filling(
  () => new qt5.QVector(int),
  (c, key) => c.append(key),
);
export const linkedList = filling(
  () => new qt5.QLinkedList(int),
  (c, key) => c.append(key),
);
export const valueList = filling(
  () => new qt3.QValueList(int),
  (c, key) => c.append(key),
);
export const valueVector = filling(
  () => new qt3.QValueVector(int),
  (c, key) => c.append(key),
);
export const tList = filling(
  () => new pascal.TList(int),
  (c, key) => c.append(key),
);
export const tArrayList = filling(
  () => new pascal.TArrayList(int),
  (c, key) => c.append(key),
);
export const tMultiArray = filling(
  () => new pascal.TMultiArray(int, 0),
  (c) => c.append(0),
);
export const tMultiHash = filling(
  () => new pascal.TMultiHash(int, int, pascal.hashInteger),
  (c, key) => c.insert(key, 0),
);

/** @param {number[]} keys */
export const cache = (keys) =>
  filling(
    () => new qt6.QCache(int, int, keys.length),
    (c, key) => c.insert(key, 0),
  )(keys);

/** @param {number[]} keys */
export const ring = (keys) =>
  filling(
    () => new qt6.QContiguousCache(int, keys.length),
    (c, key) => c.append(key),
  )(keys);

/** @param {"chaining" | "linear"} collisions */
export const textbook = (collisions) =>
  filling(
    () => new HashTable({ size: 11, hash: (key) => key, collisions, maxLoad: 0.5 }),
    (c, key) => c.insert(key),
  );
