import { describeValue } from "../arguments.ts";
import type { Show } from "../containers/unshared.ts";
import { ElementType, type TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";
import { ElementTypeError, InvalidArgumentError } from "../errors.ts";
import { keyOf } from "../iterators/access.ts";
import { END, type Position } from "../sharing/block.ts";
import { ChainedTable } from "../structures/chained/chained-table.ts";
import { currentTracer } from "../trace/tracer.ts";
import { PASCAL_CHAINS } from "./chain-policy.ts";
import { EKeyNotExistsException } from "./exceptions.ts";
import type { HashFunction } from "./hash-functions.ts";
import type { MultiHashLayout } from "./layouts.ts";
import { TMultiHashIterator, walkNodes } from "./node-iterators.ts";
import { HeldType, PascalContainer, typeName } from "./pascal-container.ts";
import { TList } from "./tlist.ts";

function requireHashFunction<K>(hashFunction: unknown): HashFunction<K> {
  if (typeof hashFunction === "function") return hashFunction as HashFunction<K>;
  const got = hashFunction instanceof ElementType ? "an element type" : describeValue(hashFunction);
  throw new InvalidArgumentError(
    `A TMultiHash needs a hash function, as in new TMultiHash(QString, int, hashString), but got ${got}.`,
  );
}

function asHash(result: unknown): number {
  if (Number.isInteger(result)) return (result as number) >>> 0;
  throw new ElementTypeError(
    `The hash function of a TMultiHash must return a whole number, but gave ${describeValue(result)}.`,
  );
}

/** A chained hash table with one entry for each key, which holds the TList of that key's values. */
export class TMultiHash<K, V> extends PascalContainer<MultiHashLayout<K>, ChainedTable<K, TList<V>>> {
  readonly #valueType: ElementType<V>;
  readonly #listType: HeldType<TList<V>>;

  /** An empty table of 193 buckets. O(1). */
  constructor(keyType: TypeSpec<K>, valueType: TypeSpec<V>, hashFunction: HashFunction<NoInfer<K>>);
  /** An empty table of 193 buckets, whose keys and values go by their runtime types. O(1). */
  constructor(hashFunction: HashFunction<K>);
  constructor(...parameters: unknown[]) {
    const types = (parameters.length > 1 ? parameters : []) as [TypeSpec<K>?, TypeSpec<V>?];
    const [keyType, valueType] = resolveTypes("TMultiHash", types[0], types[1]);
    const hashFunction = requireHashFunction<K>(parameters[types.length > 0 ? 2 : 0]);
    const listType = new HeldType(typeName("TList", valueType), () => new TList(valueType));
    const table: ChainedTable<K, TList<V>> = new ChainedTable(
      { name: typeName("TMultiHash", keyType, valueType), keyType, valueType: listType },
      PASCAL_CHAINS,
      (key: unknown) => asHash(table.guard(() => hashFunction(key as K))),
      0,
      currentTracer(),
    );
    super(table);
    this.#valueType = valueType;
    this.#listType = listType;
    table.allocateBuckets();
  }

  /** The number of keys, even of those whose list is empty. O(1). */
  numEntries(): number {
    return this.block.size;
  }

  /** Appends the value to the key's list, and returns true. Only a new key can enlarge the table. Amortised O(1). */
  insert(key: K, value: V): boolean {
    const table = this.block;
    this.withStored(this.#valueType, value, "value", (storedValue) => {
      const node = this.withStored(table.schema.keyType, key, "key", (storedKey) =>
        table.insert(storedKey, () => this.#listType.createStored(), "keep"),
      );
      const list = table.valueAt(node);
      list.change(() => list.block.insertBefore(END, storedValue));
    });
    return true;
  }

  /** Drops the key with all its values, and returns whether it was there. Its list stays usable. O(1) on average. */
  remove(key: K): boolean {
    return this.change(() => {
      const node = this.#find(key);
      if (node !== END) this.block.removeFound(node, false);
      return node !== END;
    });
  }

  /** The key's own list, not a copy. Throws EKeyNotExistsException for a missing key. O(1) on average. */
  search(key: K): TList<V> {
    const list = this.searchOptional(key);
    if (list) return list;
    throw new EKeyNotExistsException(
      `search() found no such key in this ${this.block.schema.name}: ${describeValue(key)}. Where a key may be missing, use searchOptional().`,
    );
  }

  /** The key's own list, or `undefined` for a missing key. O(1) on average. */
  searchOptional(key: K): TList<V> | undefined {
    const node = this.#find(key);
    return node === END ? undefined : this.block.valueAt(node);
  }

  /** The key's own list, or for a missing key a new list of just `value`, which the table does not keep. O(1) on average. */
  searchDefault(key: K, value: V): TList<V> {
    this.#valueType.check(value, this.block.schema, "value");
    const found = this.searchOptional(key);
    if (found) return found;
    const list = this.#listType.create();
    list.append(value);
    return list;
  }

  /** An iterator at the first key of the lowest bucket in use. O(buckets). */
  firstEntry(): TMultiHashIterator<K, V> {
    return new TMultiHashIterator(this, this.block.first());
  }

  /** Each key with its own list, in the order of `firstEntry`. O(buckets + keys) in all. */
  [Symbol.iterator](): IterableIterator<[key: K, values: TList<V>]> {
    const table = this.block;
    return walkNodes(this, (node): [K, TList<V>] => [keyOf(table, node, "copy"), table.valueAt(node)]);
  }

  /** @internal */
  layOut(show: Show): object {
    const table = this.block;
    const { bucketCount, buckets } = table.inspect((node) => [
      show(table.keyAt(node), table.schema.keyType),
      show(table.valueAt(node), this.#listType),
    ]);
    return { size: table.size, bucketCount, buckets };
  }

  #find(key: K): Position {
    const { schema } = this.block;
    return this.block.find(schema.keyType.check(key, schema, "key"));
  }
}
