import { int, QList } from "bucketscope/qt6";
import Denque from "denque";
import { timed } from "../harness.js";
import { intKeys } from "../keys.js";

export { warmUp } from "../warm-up.js";

export const title = "QList";

/**
 * `append` returns the size. The others return the xor of the items.
 *
 * @template L
 * @typedef {{ make: () => L, append: (list: L, items: number[]) => number } & Record<Reading, (list: L) => number>} Subject
 */

/** @typedef {"index" | "takeFirst" | "walk"} Reading */

/** @type {Subject<QList<number, never>>} */
const qList = {
  make: () => new QList(int),
  append(list, items) {
    for (let at = 0; at < items.length; at++) list.append(items[at]);
    return list.size();
  },
  index(list) {
    let bits = 0;
    for (let at = 0, size = list.size(); at < size; at++) bits ^= list.at(at);
    return bits;
  },
  takeFirst(list) {
    let bits = 0;
    for (let left = list.size(); left > 0; left--) bits ^= list.takeFirst();
    return bits;
  },
  walk(list) {
    let bits = 0;
    for (const item of list) bits ^= item;
    return bits;
  },
};

/** @type {Subject<Denque<number>>} */
const denque = {
  make: () => new Denque(),
  append(list, items) {
    for (let at = 0; at < items.length; at++) list.push(items[at]);
    return list.size();
  },
  index(list) {
    let bits = 0;
    for (let at = 0, size = list.size(); at < size; at++) bits ^= list.peekAt(at) ?? 0;
    return bits;
  },
  takeFirst(list) {
    let bits = 0;
    for (let left = list.size(); left > 0; left--) bits ^= list.shift() ?? 0;
    return bits;
  },
  // It has no iterator, so this is its way into a `for...of`.
  walk(list) {
    let bits = 0;
    for (const item of list.toArray()) bits ^= item;
    return bits;
  },
};

/**
 * @template L
 * @param {Subject<L>} subject
 * @param {"append" | Reading} job
 * @returns {import("../harness.js").Side}
 */
function side(subject, job) {
  return (items) => {
    const { keys } = intKeys(items);
    if (job === "append")
      return timed({
        items,
        setUp: subject.make,
        run: (list) => subject.append(list, keys),
        expected: items,
      });
    const setUp = () => {
      const list = subject.make();
      subject.append(list, keys);
      return list;
    };
    return timed({ items, setUp, run: subject[job], expected: keys.reduce((bits, key) => bits ^ key) });
  };
}

/** @type {import("../harness.js").Row[]} */
export const rows = /** @type {const} */ (["append", "index", "takeFirst", "walk"]).map((job) => ({
  name: `QList of int: ${job}`,
  against: job === "walk" ? "denque, through `toArray`" : "denque",
  target: 1.25,
  // A round is over in a millisecond, and the compiler needs several.
  rounds: 21,
  ours: side(qList, job),
  theirs: side(denque, job),
}));
