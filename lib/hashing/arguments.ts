// Checks the arguments that both editions' qHash functions take.
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { openType, resolveType } from "../elements/objects.ts";
import { InvalidArgumentError } from "../errors.ts";
import { ConstKeyValueIterator, cursorOf, type StlIterator } from "../iterators/stl.ts";

/** The type that `qHash` is to hash this key by. */
export function typeOfKey<T>(key: T, type: TypeSpec<T> | undefined): ElementType<T> {
  const keyType = type === undefined ? (openType as ElementType<T>) : resolveType(type, "qHash(5, 0, uint)");
  keyType.check(key, { name: "qHash" }, "key");
  return keyType;
}

/** The items from `first` up to `last`, and the type that their container hashes them by. */
export function itemsOfRange<T>(first: StlIterator<T>, last: StlIterator<T>): [Iterable<T>, ElementType<T>] {
  cursorOf(first, "A range");
  // Each pair is a new array, which would be hashed as a pointer.
  if (first instanceof ConstKeyValueIterator) {
    throw new InvalidArgumentError(
      "A range of [key, value] pairs has no hash. Use qHash(container) for that.",
    );
  }
  return [
    Array.from(first.walkTo(last), (at) => at.value()),
    first.itemType() ?? (openType as ElementType<T>),
  ];
}
