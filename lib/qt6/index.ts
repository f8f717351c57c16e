// The containers of Qt 6.4, 64-bit.
export * from "../algorithms/index.ts";
export * from "../common.ts";
export { QPair } from "../containers/pair.ts";
export { qGlobalQHashSeed, qSetGlobalQHashSeed } from "../hashing/seed.ts";
export { erase_if } from "./algorithms.ts";
export { QCache, QContiguousCache } from "./cache-constructors.ts";
export {
  QHash,
  QList,
  QMap,
  QMultiHash,
  QMultiMap,
  QQueue,
  QStack,
  QVarLengthArray,
} from "./constructors.ts";
export * from "./java-iterators.ts";
export {
  qHash,
  qHashBits,
  qHashMulti,
  qHashMultiCommutative,
  qHashRange,
  qHashRangeCommutative,
} from "./qhash-functions.ts";
export { QSet } from "./qset.ts";
