import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import { filled, nativeMap, qt } from "../dictionaries.js";
import { timed } from "../harness.js";
import { intKeys } from "../keys.js";

export { warmUp } from "../warm-up.js";

export const title = "Implicit sharing";

const COPIES = 100_000;
/** "The same", give or take the noise between two rounds. A copy that touched the items would give 10. */
const THE_SAME = 1.1;
/** No key is negative. */
const NEW_KEY = -1;

/** @typedef {import("../dictionaries.js").Subject<number, import("../dictionaries.js").QtDictionary<number>>} Subject */

/**
 * @param {Subject} subject
 * @param {number} size
 */
function copies(subject, size) {
  const original = filled(subject, intKeys(size).keys);
  const run = () => {
    let total = 0;
    for (let left = COPIES; left > 0; left--) total += original.copy().size();
    return total;
  };
  return timed({ items: COPIES, setUp() {}, run, expected: COPIES * size });
}

/**
 * @param {Subject} subject
 * @param {number} size
 */
function copyAndWrite(subject, size) {
  const original = filled(subject, intKeys(size).keys);
  const run = () => {
    const copy = original.copy();
    copy.insert(NEW_KEY, 0);
    return [original.size(), copy.size()];
  };
  return timed({ items: size, setUp() {}, run, expected: [size, size + 1] });
}

/** @param {number} size */
function copyMapAndWrite(size) {
  const original = filled(nativeMap, intKeys(size).keys);
  const run = () => {
    const copy = new Map(original).set(NEW_KEY, 0);
    return [original.size, copy.size];
  };
  return timed({ items: size, setUp() {}, run, expected: [size, size + 1] });
}

const CLASSES = { "Qt 5 QHash": qt5.QHash, "Qt 6 QHash": qt6.QHash, QMap: qt6.QMap };

/** @type {import("../harness.js").Row[]} */
export const rows = Object.entries(CLASSES).flatMap(([name, Class]) => {
  const subject = qt(Class, qt6.int);
  return [
    {
      name: `${name}: \`copy()\``,
      against: "a tenth of the size",
      target: THE_SAME,
      rounds: 11,
      ours: (size) => copies(subject, size),
      theirs: (size) => copies(subject, Math.ceil(size / 10)),
    },
    {
      name: `${name}: copy, then a write`,
      against: "`new Map(map)`, then a write",
      target: 0.25,
      ours: (size) => copyAndWrite(subject, size),
      theirs: copyMapAndWrite,
    },
  ];
});
