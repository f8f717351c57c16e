// The containers of libpasc-algorithms.
export * from "../index.ts";
export { QByteArray, QString, bool, double, int, qint64, uint } from "../elements/built-in.ts";
export type { ElementType, TypeSpec } from "../elements/element-type.ts";
export * from "./exceptions.ts";
export * from "./hash-functions.ts";
export type { TArrayListIterator, TMultiArrayIterator } from "./index-iterators.ts";
export type { TListIterator, TMultiHashIterator } from "./node-iterators.ts";
export { TArrayList } from "./tarraylist.ts";
export { TList } from "./tlist.ts";
export { TMultiArray } from "./tmultiarray.ts";
export { TMultiHash } from "./tmultihash.ts";
