// What every edition exports.
export * from "./index.ts";
export { qAsConst, type Const } from "./containers/const-view.ts";
export { QByteArray, QString, bool, double, int, qint64, uint } from "./elements/built-in.ts";
export type { ElementType, TypeSpec } from "./elements/element-type.ts";
export type { Reference } from "./iterators/reference.ts";
export type {
  ConstIterator,
  ConstKeyValueIterator,
  KeyIterator,
  KeyValueIterator,
  MutableIterator,
  ReverseSetIterator,
  SetIterator,
  StlIterator,
} from "./iterators/stl.ts";
export type {
  ConstReverseSequenceIterator,
  ConstSequenceIterator,
  ReverseSequenceIterator,
  SequenceIterator,
} from "./iterators/sequence-iterators.ts";
export { QDataStream } from "./streams/data-stream.ts";
