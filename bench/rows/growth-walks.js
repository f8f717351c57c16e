import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import * as make from "../growth/containers.js";
import { agreed, growth } from "../growth/row.js";
import { bothWays, forOf, forward, java, javaBothWays, keyed, pascal, reversed } from "../growth/walks.js";

export { warmUp } from "../warm-up.js";

export const title = "Growth: walks with every kind of iterator, in each direction that it has";

/** @param {ReturnType<typeof make.hash5 | typeof make.multiHash5>} c */
const hash5 = (c) =>
  agreed(
    bothWays(c),
    keyed(c),
    javaBothWays(new qt5.QMutableHashIterator(c)),
    javaBothWays(new qt5.QHashIterator(c)),
  );

/**
 * @template {import("../growth/walks.js").Entry & { next(): E, prev(): E }} E
 * @param {Iterable<unknown> & { firstEntry(): E, lastEntry(): E }} c
 */
const entries = (c) =>
  agreed(
    forOf(c),
    pascal(c.firstEntry(), (at) => at.next()),
    pascal(c.lastEntry(), (at) => at.prev()),
  );

export const rows = [
  growth("Qt 5 QHash", make.hash5, hash5),
  growth("Qt 5 QMultiHash, one key", make.multiHash5, hash5),
  growth("Qt 5 QSet", make.set5, (c) =>
    agreed(
      bothWays(c),
      reversed(c),
      javaBothWays(new qt5.QMutableSetIterator(c)),
      javaBothWays(new qt5.QSetIterator(c)),
    ),
  ),
  growth("Qt 6 QHash", make.hash6, (c) =>
    agreed(forward(c), keyed(c), java(new qt6.QMutableHashIterator(c)), java(new qt6.QHashIterator(c))),
  ),
  growth("Qt 6 QMultiHash, one key", make.multiHash6, (c) =>
    agreed(
      forward(c),
      keyed(c),
      java(new qt6.QMutableMultiHashIterator(c)),
      java(new qt6.QMultiHashIterator(c)),
    ),
  ),
  growth("Qt 6 QSet", make.set6, (c) =>
    agreed(forward(c), java(new qt6.QMutableSetIterator(c)), java(new qt6.QSetIterator(c))),
  ),
  growth("QMap", make.map, (c) =>
    agreed(
      bothWays(c),
      keyed(c),
      javaBothWays(new qt6.QMutableMapIterator(c)),
      javaBothWays(new qt6.QMapIterator(c)),
    ),
  ),
  growth("QMultiMap, one key", make.multiMap, (c) =>
    agreed(
      bothWays(c),
      keyed(c),
      javaBothWays(new qt6.QMutableMultiMapIterator(c)),
      javaBothWays(new qt6.QMultiMapIterator(c)),
    ),
  ),
  growth("QList", make.list, (c) =>
    agreed(
      bothWays(c),
      reversed(c),
      javaBothWays(new qt6.QMutableListIterator(c)),
      javaBothWays(new qt6.QListIterator(c)),
    ),
  ),
  growth("QVarLengthArray", make.varLength, (c) => agreed(bothWays(c), reversed(c))),
  growth("QVector", make.vector, (c) =>
    agreed(
      bothWays(c),
      reversed(c),
      javaBothWays(new qt5.QMutableVectorIterator(c)),
      javaBothWays(new qt5.QVectorIterator(c)),
    ),
  ),
  growth("QLinkedList", make.linkedList, (c) =>
    agreed(
      bothWays(c),
      reversed(c),
      javaBothWays(new qt5.QMutableLinkedListIterator(c)),
      javaBothWays(new qt5.QLinkedListIterator(c)),
    ),
  ),
  growth("QValueList", make.valueList, bothWays),
  growth("QValueVector", make.valueVector, bothWays),
  growth("TList", make.tList, entries),
  growth("TArrayList", make.tArrayList, entries),
  growth("TMultiArray", make.tMultiArray, entries),
  growth("TMultiHash", make.tMultiHash, (c) =>
    agreed(
      forOf(c),
      pascal(c.firstEntry(), (at) => at.next()),
    ),
  ),
];
