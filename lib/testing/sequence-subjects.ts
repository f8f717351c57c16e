// The sequence classes, for the tests that they share. A new edition adds its own to the list.
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { Reference } from "../iterators/reference.ts";
import type { ReverseSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import * as qt3 from "../qt3/index.ts";
import * as qt5 from "../qt5/index.ts";
import * as qt6 from "../qt6/index.ts";
import type { signature } from "../sharing/signature.ts";
import type { JavaWalker } from "./subject.ts";

export type Place = SequenceIterator<unknown, "random">;

/** The members of all sequences together, loosely typed. A test asks whether a class has a rare one. */
export interface TestedSequence extends Iterable<unknown>, Disposable {
  readonly [signature]: readonly [
    "sequence",
    string,
    unknown,
    { ref?: number; capacity?: number; offset?: number },
  ];
  size(): number;
  copy(): TestedSequence;
  assign(other: TestedSequence): TestedSequence;
  move(): TestedSequence;
  move(from: number, to: number): void;
  swap(other: TestedSequence): void;
  clear(): void;
  dispose(): void;
  equals(other: TestedSequence): boolean;
  plus(other: TestedSequence): TestedSequence;
  mid(index: number, length?: number): TestedSequence;
  append(valueOrList: unknown): unknown;
  prepend(value: unknown): unknown;
  push_back(value: unknown): void;
  insert(before: number | Place, ...what: unknown[]): Place;
  erase(first: Place, last?: Place): Place;
  remove(indexOrValue: unknown, count?: number): unknown;
  removeAll(value: unknown): number;
  removeOne(value: unknown): boolean;
  removeIf(predicate: (item: unknown) => boolean): number;
  pop_back(): void;
  pop_front(): void;
  takeFirst(): unknown;
  takeLast(): unknown;
  takeAt(index: number): unknown;
  first(): unknown;
  last(): unknown;
  at(index: number): unknown;
  value(index: number): unknown;
  entry(index: number): Reference<unknown>;
  replace(index: number, value: unknown): void;
  swapItemsAt(i: number, j: number): void;
  indexOf(value: unknown, from?: number): number;
  lastIndexOf(value: unknown, from?: number): number;
  contains(value: unknown): boolean | number;
  capacity(): number;
  reserve(count: number): void;
  resize(size: number): void;
  squeeze(): void;
  fill(value: unknown, size?: number): void;
  begin(): Place;
  end(): Place;
  constBegin(): Place;
  constEnd(): Place;
  rbegin(): ReverseSequenceIterator<unknown, "random">;
  rend(): ReverseSequenceIterator<unknown, "random">;
}

export interface SequenceSubject {
  /** The edition and the class. */
  readonly name: string;
  readonly structure: "array" | "linked";
  readonly isShared: boolean;
  /** Without a type, it is left open. */
  from(items: unknown[], type?: TypeSpec<unknown>): TestedSequence;
  type(type: TypeSpec<unknown>): ElementType<TestedSequence>;
  reader?(container: TestedSequence): JavaWalker;
  editor?(container: TestedSequence): JavaWalker & { insert(value: unknown): void };
}

interface SequenceClass {
  from(items: never, type: never, prealloc: number): object;
  type(type: never, prealloc: number): object;
}

/** Few enough that short programs reach the heap. Only QVarLengthArray takes it. */
const PREALLOC = 4;

function subject(
  name: string,
  structure: SequenceSubject["structure"],
  Class: SequenceClass,
  [Reader, Editor]: (new (container: never) => object)[] = [],
): SequenceSubject {
  return {
    name,
    structure,
    isShared: Class !== qt6.QVarLengthArray,
    from: (items, type) => Class.from(items as never, type as never, PREALLOC) as TestedSequence,
    type: (type) => Class.type(type as never, PREALLOC) as ElementType<TestedSequence>,
    reader: Reader && ((container) => new Reader(container as never) as never),
    editor: Editor && ((container) => new Editor(container as never) as never),
  };
}

export const SEQUENCES: readonly SequenceSubject[] = [
  subject("qt6 QList", "array", qt6.QList, [qt6.QListIterator, qt6.QMutableListIterator]),
  subject("qt6 QQueue", "array", qt6.QQueue, [qt6.QListIterator, qt6.QMutableListIterator]),
  subject("qt6 QStack", "array", qt6.QStack, [qt6.QListIterator, qt6.QMutableListIterator]),
  subject("qt6 QVarLengthArray", "array", qt6.QVarLengthArray),
  subject("qt5 QVector", "array", qt5.QVector, [qt5.QVectorIterator, qt5.QMutableVectorIterator]),
  subject("qt5 QLinkedList", "linked", qt5.QLinkedList, [
    qt5.QLinkedListIterator,
    qt5.QMutableLinkedListIterator,
  ]),
  subject("qt3 QValueList", "linked", qt3.QValueList),
  subject("qt3 QValueStack", "linked", qt3.QValueStack),
  subject("qt3 QValueVector", "array", qt3.QValueVector),
];

export const ARRAYS = SEQUENCES.filter(({ structure }) => structure === "array");
