import { int, QMap } from "bucketscope/qt6";
import { bTree, JOB_NAMES, JOBS, qt, sdslOrderedMap, side } from "../dictionaries.js";
import { intKeys } from "../keys.js";

export { warmUp } from "../warm-up.js";

export const title = "QMap";

/** @type {import("../harness.js").Row[]} */
export const rows = JOBS.flatMap((job) => {
  const row = { name: `QMap, int keys: ${JOB_NAMES[job]}`, ours: side(qt(QMap, int), job, intKeys) };
  return [
    { ...row, against: "js-sdsl OrderedMap", target: 1, theirs: side(sdslOrderedMap, job, intKeys) },
    { ...row, against: "sorted-btree", theirs: side(bTree, job, intKeys) },
  ];
});
