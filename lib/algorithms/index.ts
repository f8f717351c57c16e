// QtAlgorithms, which Qt 5 and Qt 6 export alike.
export { qBinaryFind, qLowerBound, qUpperBound } from "./binary-search.ts";
export { qCopy, qCopyBackward, qFill } from "./copying.ts";
export type { LessThan } from "./ordered-range.ts";
export { qCount, qDeleteAll, qEqual, qFind } from "./scanning.ts";
export { qSort, qStableSort } from "./sorting.ts";
export { qBound, qMax, qMin, qSwap } from "./values.ts";
