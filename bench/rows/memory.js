import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import { strictEqual } from "node:assert";
import { filled, nativeMap, qt } from "../dictionaries.js";
import { collectGarbage } from "../harness.js";
import { intKeys, sumBelow } from "../keys.js";

export { warmUp } from "../warm-up.js";

export const title = "Memory";

function bytesInUse() {
  // The second collection waits for the buffers that the first has freed.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * @template D
 * @param {import("../dictionaries.js").Subject<number, D>} subject
 * @returns {import("../harness.js").Side}
 */
function bytesAnEntry(subject) {
  return (size) => () => {
    const { keys } = intKeys(size);
    const before = bytesInUse();
    const dictionary = filled(subject, keys);
    const bytes = bytesInUse() - before;
    strictEqual(subject.lookUp(dictionary, keys), sumBelow(size));
    return bytes / size;
  };
}

/** @type {import("../harness.js").Row[]} */
export const rows = Object.entries({ "Qt 5 QHash": qt5.QHash, "Qt 6 QHash": qt6.QHash }).map(
  ([name, Class]) => ({
    name: `${name}, int keys: bytes an entry`,
    against: "`Map`",
    target: 1.2,
    unit: "B",
    sizes: [1_000_000],
    rounds: 1,
    ours: bytesAnEntry(qt(Class, qt6.int)),
    theirs: bytesAnEntry(nativeMap),
  }),
);
