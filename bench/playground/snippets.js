// The runs that are measured. Each inserts scattered keys, so that a table's writes fall all over the scene.

/** @typedef {(steps: number) => number} StepsPerTurn At least so many on average, in a run of so many steps. */
/** @typedef {{ name: string, source: (turns?: number) => string, stepsPerTurn: StepsPerTurn }} Workload */

/**
 * @param {string} name
 * @param {string} edition
 * @param {string} type
 * @param {string} make
 * @param {string} call
 * @param {StepsPerTurn} stepsPerTurn
 * @returns {Workload}
 */
function filling(name, edition, type, make, call, stepsPerTurn) {
  const source = (turns = Infinity) => `import { ${type}, QString, int } from "bucketscope/${edition}";
const box = ${make};
for (let i = 0; i < ${turns}; i++) box.${call};`;
  return { name, source, stepsPerTurn };
}

const KEY = "Math.imul(i, 0x9e3779b1) >>> 2";

export const QT5_HASH = filling(
  "Qt 5 QHash",
  "qt5",
  "QHash",
  "new QHash(int, int)",
  `insert(${KEY}, i)`,
  () => 5,
);
export const QT6_HASH = filling(
  "Qt 6 QHash",
  "qt6",
  "QHash",
  "new QHash(int, int)",
  `insert(${KEY}, i)`,
  () => 6,
);
export const LIST = filling("QList", "qt6", "QList", "new QList(int)", "append(i)", () => 4);
export const MAP = filling(
  "QMap",
  "qt6",
  "QMap",
  "new QMap(int, int)",
  `insert(${KEY}, i)`,
  (steps) => Math.log2(steps) - 2,
);
export const WORDS = filling(
  "Qt 6 QHash, string keys",
  "qt6",
  "QHash",
  "new QHash(QString, int)",
  "insert(`key ${i}`, i)",
  () => 6,
);

/** @type {Workload} */
export const ARITHMETIC = {
  name: "no container",
  source: (turns = Infinity) => `let sum = 0;\nfor (let i = 0; i < ${turns}; i++) sum = (sum + i) % 1000;`,
  stepsPerTurn: () => 2,
};

/**
 * The same appends, dealt out among so many lists.
 *
 * @param {number} lists
 * @returns {Workload}
 */
export function manyLists(lists) {
  const source = (turns = Infinity) => `import { QList, int } from "bucketscope/qt6";
const rows = Array.from({ length: ${lists} }, () => new QList(int));
for (let i = 0; i < ${turns}; i++) rows[i % ${lists}].append(i);`;
  return { name: `${lists.toLocaleString("en")} lists`, source, stepsPerTurn: () => 4 };
}
