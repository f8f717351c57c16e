import type { AnyContainer } from "../sharing/signature.ts";
import { requireContainer } from "./container.ts";

/** The members that change a container, and that a view therefore lacks. */
type Mutator =
  | "append"
  | "assign"
  | "clear"
  | "dequeue"
  | "detach"
  | "dispose"
  | "emplace"
  | "emplaceReplace"
  | "enqueue"
  | "entry"
  | "erase"
  | "fill"
  | "insert"
  | "insertMulti"
  | "intersect"
  | "move"
  | "normalizeIndexes"
  | "pop"
  | "pop_back"
  | "pop_front"
  | "prepend"
  | "push"
  | "push_back"
  | "push_front"
  | "remove"
  | "removeAll"
  | "removeAt"
  | "removeFirst"
  | "removeIf"
  | "removeLast"
  | "removeOne"
  | "replace"
  | "reserve"
  | "resize"
  | "setCapacity"
  | "setMaxCost"
  | "shrink_to_fit"
  | "squeeze"
  | "subtract"
  | "swap"
  | "swapItemsAt"
  | "take"
  | "takeAt"
  | "takeFirst"
  | "takeLast"
  | "unite"
  | typeof Symbol.dispose;

/** Each non-const overload, and the member that its const twin is the same as. */
interface ConstTwins {
  begin: "constBegin";
  end: "constEnd";
  find: "constFind";
  keyValueBegin: "constKeyValueBegin";
  keyValueEnd: "constKeyValueEnd";
  rbegin: "crbegin";
  rend: "crend";
}

type ConstRange<C> = C extends { equal_range(key: infer K): unknown; constBegin(): infer Iterator }
  ? {
      /** Const iterators at the key's first item and after its last. One look-up, and O(1) for each item. Never detaches. */
      equal_range(key: K): [Iterator, Iterator];
    }
  : unknown;

type ConstBounds<C> = C extends { lowerBound(key: infer K): unknown; constBegin(): infer Iterator }
  ? {
      /** A const iterator at the first item whose key is not less than `key`, or the end. O(log n). Never detaches. */
      lowerBound(key: K): Iterator;
      /** A const iterator at the first item whose key is greater than `key`, or the end. O(log n). Never detaches. */
      upperBound(key: K): Iterator;
    }
  : unknown;

/** The members of Qt 3's list that give an iterator, and have no const twin with a name of its own. */
type ConstPlaces<C> = C extends { findIndex(value: infer T): number; constBegin(): infer Iterator }
  ? {
      /** A const iterator at the item at `index`. Throws if there is none. O(index). Never detaches. */
      at(index: number): Iterator;
      /** A const iterator at the first item equal to `value`, from `start` on if that is given, or else the end. O(n). Never detaches. */
      find(...sought: [value: T] | [start: Iterator, value: T]): Iterator;
      /** A const iterator at the last item, or the end if there is none. O(1). Never detaches. */
      fromLast(): Iterator;
    }
  : unknown;

type Replaced<C> = keyof ConstTwins | keyof ConstPlaces<C> | "equal_range" | "lowerBound" | "upperBound";

/** A container as C++ sees it through `const &`. */
export type Const<C> = Omit<C, Mutator | Replaced<C>> & {
  readonly [
    Member in keyof ConstTwins & keyof C as ConstTwins[Member] extends keyof C ? Member : never
  ]: C[ConstTwins[Member] & keyof C];
} & ConstRange<C> &
  ConstBounds<C> &
  ConstPlaces<C>;

/**
 * A read-only view of the container. It is no copy, and does not count in `ref`. O(1).
 * Nothing that is called on it detaches: `begin`, `end` and `find` are the const overloads.
 */
export function qAsConst<C extends AnyContainer>(container: C): Const<C> {
  const viewed = requireContainer(container, "qAsConst");
  viewed.handle.requireLive();
  return viewed.constView() as unknown as Const<C>;
}
