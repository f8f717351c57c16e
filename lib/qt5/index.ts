// The containers of Qt 5.15, 64-bit.
export * from "../algorithms/index.ts";
export * from "../common.ts";
export { QPair } from "../containers/pair.ts";
export { qGlobalQHashSeed, qSetGlobalQHashSeed } from "../hashing/seed.ts";
export { QHash, QMultiHash, QVector } from "./constructors.ts";
export * from "./java-iterators.ts";
export { qHash, qHashBits, qHashRange, qHashRangeCommutative } from "./qhash-functions.ts";
export { QLinkedList } from "./qlinkedlist.ts";
export { QSet } from "./qset.ts";
