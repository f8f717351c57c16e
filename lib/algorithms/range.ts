// The range that an algorithm is given: two iterators, or a container in their place.
import { describeValue } from "../arguments.ts";
import { Container } from "../containers/container.ts";
import type { ElementType } from "../elements/element-type.ts";
import { InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import type { Cursor } from "../iterators/cursor.ts";
import { ItemIterator } from "../iterators/sequence-iterators.ts";
import { ConstIterator, ConstKeyValueIterator, StlIterator, cursorOf } from "../iterators/stl.ts";
import type { Block, Position } from "../sharing/block.ts";
import { SequenceBlock } from "../structures/sequence-block.ts";
import type { Algorithm } from "../trace/sequence-cells.ts";
import { AlgorithmTrace } from "./algorithm-trace.ts";

/** An iterator through which items can be replaced. */
export type Writer<T> = StlIterator<T> & { setValue(value: T): void };

/** A container that stands for the range of all its items, to read them. */
export interface Readable<Iterator> {
  constBegin(): Iterator;
  constEnd(): Iterator;
}

/** A container that stands for the range of all its items, to change them. */
export interface Changeable<Iterator> {
  begin(): Iterator;
  end(): Iterator;
  clear(): void;
}

/** @internal Throws unless it is an iterator that gives one element at a time. */
export function requireItemIterator(user: string, iterator: unknown): StlIterator<unknown> {
  cursorOf(iterator as StlIterator<unknown>, user).requireAlive();
  if (!(iterator instanceof ConstKeyValueIterator)) return iterator as StlIterator<unknown>;
  throw new InvalidArgumentError(`${user} cannot work on [key, value] pairs. Use begin() or keyBegin().`);
}

/** @internal */
export function requireWriter(user: string, iterator: unknown): StlIterator<unknown> {
  const checked = requireItemIterator(user, iterator);
  checked.cursor.block?.requireIdle();
  if (checked.canWrite()) return checked;
  throw new ReadOnlyError(
    `${user} writes to the items, but got a read-only iterator or view. Use begin() on the container itself.`,
  );
}

/** @internal The stored element under an iterator: a value, or in a set or under a key iterator the key. */
export function storedAt(iterator: StlIterator<unknown>): unknown {
  const cursor = iterator.itemCursor();
  const block = cursor.requireItem("read");
  return readsValues(iterator) ? block.valueAt(cursor.position) : block.keyAt(cursor.position);
}

function readsValues(iterator: StlIterator<unknown>): boolean {
  return iterator instanceof ItemIterator || iterator instanceof ConstIterator;
}

/** @internal A range whose ends have been checked. An offset counts its items from `first`, whichever way that goes. */
export class Range {
  readonly first: StlIterator<unknown>;
  readonly last: StlIterator<unknown>;
  readonly count: number;
  /** An empty range may have none. */
  readonly block: Block | undefined;
  readonly type: ElementType<unknown> | undefined;
  /** Set while `run` runs on a sequence that someone listens to. */
  trace: AlgorithmTrace | undefined;

  constructor(
    readonly user: string,
    first: unknown,
    last: unknown,
  ) {
    this.first = requireItemIterator(user, first);
    this.last = requireItemIterator(user, last);
    this.count = this.first.countTo(this.last);
    this.block = this.first.cursor.block;
    this.type = this.first.itemType();
  }

  /** The range at the head of an algorithm's arguments, and the other arguments. A container does not detach. */
  static split(user: string, [first, ...rest]: readonly unknown[]): [Range, unknown[]] {
    if (first instanceof StlIterator) return [new Range(user, first, rest[0]), rest.slice(1)];
    if (!(first instanceof Container && "constBegin" in first))
      throw new InvalidArgumentError(
        `${user} needs two iterators or a container, but got ${describeValue(first)}.`,
      );
    const container = first as Container<unknown, unknown> & Readable<unknown>;
    return [new Range(user, container.constBegin(), container.constEnd()), rest];
  }

  /** This range, to write to. If `source` is the container that it was made from, that detaches. */
  writable(source: unknown): Range {
    if (!(source instanceof Container))
      return new Range(this.user, requireWriter(this.user, this.first), this.last);
    source.requireWritable(this.user);
    if (!readsValues(this.first)) requireWriter(this.user, this.first);
    const container = source as Container<unknown, unknown> & Changeable<unknown>;
    return new Range(this.user, container.begin(), container.end());
  }

  /** Throws unless the items could hold this value. */
  check(value: unknown): void {
    if (this.block) this.type?.check(value, this.block.schema, "value");
  }

  /** Reports `work` as one run of an algorithm. It returns the figure that `endAlgorithm` tells. */
  run(algorithm: Algorithm, sought: readonly unknown[], work: () => number): number {
    const { block, first } = this;
    if (block instanceof SequenceBlock && block.trace)
      this.trace = new AlgorithmTrace(block.trace, block.indexAt(first.cursor.position), first.direction());
    this.trace?.began(algorithm, this.count, sought);
    let result: number | undefined;
    try {
      return (result = work());
    } finally {
      this.trace?.ended(result);
    }
  }

  /** A moving clone of `first`, at each item in turn. */
  walk(): Iterable<StlIterator<unknown>> {
    return this.first.walkTo(this.last);
  }

  /** The same from the last item to the first. */
  *walkBackward(): Generator<StlIterator<unknown>, void> {
    const walker = this.last.clone();
    for (let left = this.count; left > 0; left--) {
      walker.cursor.move(-walker.direction());
      yield walker;
    }
  }

  positions(): Position[] {
    return Array.from(this.walk(), (at) => at.itemCursor().position);
  }

  /** A new iterator, so many items into the range. */
  iteratorAt(offset: number): StlIterator<unknown> {
    const iterator = this.first.clone();
    iterator.cursor.move(offset * iterator.direction());
    return iterator;
  }

  /** Compares the item under an iterator of this range, as a step. */
  matches(at: StlIterator<unknown>, value: unknown): boolean {
    const cursor: Cursor = at.itemCursor();
    const block = cursor.requireItem("compare");
    if (readsValues(at)) return block.hasValue(cursor.position, value);
    block.trace?.visited(cursor.position);
    return block.same(this.type, block.keyAt(cursor.position), value);
  }

  /** The element under an iterator of this range, read as a step. */
  visit(at: StlIterator<unknown>): unknown {
    const item = storedAt(at);
    this.block?.trace?.visited(at.itemCursor().position);
    return item;
  }
}
