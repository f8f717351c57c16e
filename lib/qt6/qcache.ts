import { requireWholeNumber } from "../arguments.ts";
import { Cache, type Show } from "../caches/cache.ts";
import type { ContainerFamily } from "../containers/family.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";
import { InvalidArgumentError } from "../errors.ts";
import { qGlobalQHashSeed } from "../hashing/seed.ts";
import { keyOf, valueOf } from "../iterators/access.ts";
import { END, type Position, type Schema } from "../sharing/block.ts";
import type { signature } from "../sharing/signature.ts";
import { CostCache } from "../structures/caches/cost-cache.ts";
import type { Tracer } from "../trace/tracer.ts";
import { hash64 } from "./qhash-functions.ts";

const DEFAULT_MAX_COST = 100;

function makeCache<K, V>(
  schema: Schema<K, V>,
  tracer: Tracer | undefined,
  maxCost = DEFAULT_MAX_COST,
): CostCache<K, V> {
  return new CostCache(schema, maxCost, { hasher: hash64, seed: qGlobalQHashSeed() }, tracer);
}

const QCACHE: ContainerFamily = { name: "QCache", unique: true, makeBlock: makeCache };

function requireCost(cost: unknown, what: string): number {
  // Adding 0 turns -0 into 0.
  return requireWholeNumber(cost, what, 0, Number.MAX_SAFE_INTEGER) + 0;
}

function refuse(what: string): never {
  throw new InvalidArgumentError(`A QCache cannot be ${what}: it is the only owner of its objects.`);
}

export class QCache<K, T> extends Cache<K, T, CostCache<K, T>> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt6 cache", [key: K, value: T, cost: number], object];

  /** @internal */
  constructor(...parameters: unknown[]) {
    const [keyType, valueType, maxCost = DEFAULT_MAX_COST] =
      typeof parameters[0] === "number" ? [undefined, undefined, parameters[0]] : parameters;
    const limit = requireCost(maxCost, "The maxCost of a QCache");
    super(QCACHE, ...resolveTypes(QCACHE.name, keyType as TypeSpec<K>, valueType as TypeSpec<T>));
    this.handle.adopt(makeCache(this.schema, this.handle.trace?.tracer, limit));
  }

  /** The most that all entries together may cost. O(1). Never detaches. */
  maxCost(): number {
    return this.block.maxCost;
  }

  /** Sets the limit, and evicts the least recently used entries until the rest keep to it. O(1) for each. Never detaches. */
  setMaxCost(maxCost: number): void {
    this.writable("setMaxCost").limit(requireCost(maxCost, "The limit for setMaxCost()"));
  }

  /** What all entries together cost. O(1). Never detaches. */
  totalCost(): number {
    return this.block.totalCost;
  }

  /**
   * Puts a copy of `value` in front, after evicting the least recently used entries until `cost` fits; the key's old entry
   * counts until then. A cost above `maxCost` only removes the key, and gives false. One look-up, and O(1) an eviction. Never detaches.
   */
  insert(key: K, value: T, cost: number = 1): boolean {
    const { schema, valueType } = this;
    this.requireWritable("insert");
    schema.keyType.check(key, schema, "key");
    valueType.check(value, schema, "value");
    const price = requireCost(cost, "The cost for insert()");
    if (price > this.block.maxCost) {
      this.block.refuse(key, price);
      return false;
    }
    const stored = <E>(type: ElementType<E>, element: E): E => this.block.guard(() => type.store(element));
    this.withStored(schema.keyType, stored(schema.keyType, key), (ownKey) =>
      this.withStored(valueType, stored(valueType, value), (own) => this.block.insert(ownKey, own, price)),
    );
    return true;
  }

  /** The stored value itself, or `null`. A hit becomes the most recently used entry. One look-up. Never detaches. */
  object(key: K): T | null {
    // The original's is a const member, so a read-only view reorders the entries too.
    this.block.requireIdle();
    const entry = this.lookUp(key);
    if (entry === END) return null;
    this.block.promote(entry);
    return this.readOnly ? valueOf(this.block, entry, "view") : this.block.lendValue(entry);
  }

  /** Whether an entry has this key. It does not count as a use. One look-up. Never detaches. */
  contains(key: K): boolean {
    return this.lookUp(key) !== END;
  }

  /** The keys, in the order of the hash table and not of use. O(n). Never detaches. */
  keys(): K[] {
    const { block } = this;
    return Array.from(block.walkByHash(), (entry) => keyOf(block, entry, "copy"));
  }

  /** Removes the key's entry, and returns whether it was there. One look-up. Never detaches. */
  remove(key: K): boolean {
    const block = this.writable("remove");
    const entry = this.lookUp(key);
    if (entry !== END) block.remove(entry);
    return entry !== END;
  }

  /** Removes the key's entry, and returns its value or `null`. One look-up. Never detaches. */
  take(key: K): T | null {
    const block = this.writable("take");
    const entry = this.lookUp(key);
    if (entry === END) return null;
    const value = valueOf(block, entry, "copy");
    block.remove(entry);
    return value;
  }

  /** Removes all entries, and keeps `maxCost`. O(n). Never detaches. */
  override clear(): void {
    this.writable("clear").empty();
  }

  /** @internal */
  layout(show: Show): object {
    const { block, schema, valueType } = this;
    const items = [];
    for (let at = block.first(); at !== END; at = block.next(at))
      items.push([
        show(block.keyAt(at), schema.keyType),
        show(block.valueAt(at), valueType),
        block.costAt(at),
      ]);
    return { size: block.size, items };
  }

  /** @internal */
  override copy(): never {
    return refuse("copied");
  }

  /** @internal */
  override storedCopy(): never {
    return refuse("copied into another container");
  }

  /** @internal */
  override assign(): never {
    return refuse("assigned");
  }

  /** @internal */
  override swapBlocks(): never {
    return refuse("swapped");
  }

  /** @internal */
  override equals(): never {
    return refuse("compared");
  }

  /** @internal */
  protected sameItems(): never {
    return this.equals();
  }

  /** @internal */
  protected convertFrom(): never {
    return this.copy();
  }

  /** @internal */
  private get block(): CostCache<K, T> {
    return this.handle.block as CostCache<K, T>;
  }

  /** @internal */
  private get valueType(): ElementType<T> {
    return this.schema.valueType as ElementType<T>;
  }

  /** @internal */
  private lookUp(key: K): Position {
    return this.block.find(this.schema.keyType.check(key, this.schema, "key"));
  }
}
