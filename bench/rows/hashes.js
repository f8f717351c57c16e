import * as qt5 from "bucketscope/qt5";
import * as qt6 from "bucketscope/qt6";
import { JOB_NAMES, JOBS, nativeMap, qt, sdslHashMap, side } from "../dictionaries.js";
import { intKeys, stringKeys } from "../keys.js";

export { warmUp } from "../warm-up.js";

export const title = "Hash tables";

/** @typedef {Partial<Record<import("../dictionaries.js").Job, number>>} Targets */

/**
 * @param {string} name
 * @param {typeof qt5.QHash | typeof qt6.QHash} Class
 * @param {{ int: Targets, string: Targets }} targets Against `Map`.
 * @returns {import("../harness.js").Row[]}
 */
function rowsOf(name, Class, targets) {
  const ints = qt(Class, qt6.int);
  const strings = qt(Class, qt6.QString);
  return [
    ...JOBS.map((job) => ({
      name: `${name}, int keys: ${JOB_NAMES[job]}`,
      against: "`Map`",
      target: targets.int[job],
      ours: side(ints, job, intKeys),
      theirs: side(nativeMap, job, intKeys),
    })),
    ...JOBS.map((job) => ({
      name: `${name}, int keys: ${JOB_NAMES[job]}`,
      against: "js-sdsl HashMap",
      target: 0.5,
      ours: side(ints, job, intKeys),
      theirs: side(sdslHashMap, job, intKeys),
    })),
    ...JOBS.map((job) => ({
      name: `${name}, string keys: ${JOB_NAMES[job]}`,
      against: "`Map`",
      target: targets.string[job],
      ours: side(strings, job, stringKeys),
      theirs: side(nativeMap, job, stringKeys),
    })),
  ];
}

export const rows = [
  ...rowsOf("Qt 5 QHash", qt5.QHash, { int: { insert: 1.3, lookUp: 2.5 }, string: { insert: 1 } }),
  ...rowsOf("Qt 6 QHash", qt6.QHash, { int: { insert: 1.3, lookUp: 3 }, string: { insert: 1.5 } }),
];
