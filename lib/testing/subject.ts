// What the shared tests need to know of one container class. An edition describes its classes in these terms.
import type { TypeSpec } from "../elements/element-type.ts";
import type { ConstIterator, MutableIterator } from "../iterators/stl.ts";
import type { AnyContainer } from "../sharing/signature.ts";

export type Walker = MutableIterator<unknown, number>;

/** The members of all keyed containers together, loosely typed. A test asks `has` before it calls a rare one. */
export interface Tested extends AnyContainer, Iterable<unknown>, Disposable {
  size(): number;
  isEmpty(): boolean;
  copy(): Tested;
  assign(other: Tested): Tested;
  move(): Tested;
  swap(other: Tested): void;
  clear(): void;
  dispose(): void;
  detach(): void;
  isDetached(): boolean;
  isSharedWith(other: Tested): boolean;
  equals(other: Tested): boolean;
  reserve(count: number): void;
  squeeze(): void;
  insert(key: unknown, value?: unknown): Walker;
  insert(hint: Walker, key: unknown, value: unknown): Walker;
  insertMulti(key: unknown, value: unknown): Walker;
  replace(key: unknown, value: unknown): Walker;
  entry(key: unknown): { value: number };
  remove(key: unknown, ...value: unknown[]): number | boolean;
  take(key: unknown): number;
  removeIf(predicate: (...item: unknown[]) => boolean): number;
  erase(position: ConstIterator<unknown, number>, last?: Walker): Walker;
  contains(key: unknown, ...value: unknown[]): boolean;
  count(...item: unknown[]): number;
  value(key: unknown, ...fallback: unknown[]): number;
  keys(...value: unknown[]): unknown[];
  uniqueKeys(): unknown[];
  values(...key: unknown[]): unknown[];
  find(key: unknown): Walker;
  constFind(key: unknown): Walker;
  equal_range(key: unknown): [Walker, Walker];
  lowerBound(key: unknown): Walker;
  upperBound(key: unknown): Walker;
  first(): number;
  last(): number;
  firstKey(): unknown;
  lastKey(): unknown;
  begin(): Walker;
  end(): Walker;
  constBegin(): Walker;
  constEnd(): Walker;
  asKeyValueRange(): Iterable<[unknown, number]>;
  unite(other: Tested): Tested;
  plus(other: Tested): Tested;
  subtract(other: Tested): Tested;
  intersect(other: Tested): Tested;
  intersects(other: Tested): boolean;
}

/** The members of all Java-style iterators together. */
export interface JavaWalker extends Disposable {
  hasNext(): boolean;
  next(): unknown;
  peekNext(): unknown;
  hasPrevious(): boolean;
  previous(): unknown;
  findNext(value: unknown): boolean;
  toFront(): void;
  toBack(): void;
  assign(container: Tested): JavaWalker;
  value(): unknown;
  remove(): void;
  setValue(value: unknown): void;
  dispose(): void;
}

export interface Subject {
  /** The edition and the class. */
  readonly name: string;
  readonly className: string;
  readonly structure: "chains" | "spans" | "tree";
  /** What `insert` does with a key that is there: overwrite its value, add another, or nothing. */
  readonly kind: "unique" | "multi" | "set";
  /** Whether its iterators can go backward. */
  readonly bidirectional: boolean;
  /** An empty container. A dictionary's values are ints. */
  create(keyType: TypeSpec<unknown>): Tested;
  /** A set takes only the keys of `items`. */
  from(items: [unknown, number][], keyType: TypeSpec<unknown>): Tested;
  reader(container: Tested): JavaWalker;
  editor(container: Tested): JavaWalker;
  /** The items that `inspect` shows, in iteration order: `[key, value]`, or `[key]` in a set. */
  itemsOf(container: Tested): unknown[][];
  /** Throws unless the structure that `inspect` shows obeys its own rules. */
  checkLayout(container: Tested, keyType: TypeSpec<unknown>): void;
}

export function has(container: object, member: keyof Tested): boolean {
  return member in container;
}

/** A container of these keys, each with its index as its value. */
export function filled(subject: Subject, keyType: TypeSpec<unknown>, keys: unknown[]): Tested {
  return subject.from(
    keys.map((key, index) => [key, index]),
    keyType,
  );
}
