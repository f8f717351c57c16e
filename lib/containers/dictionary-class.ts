// What the static side of every dictionary class is made of.
import { Dictionary } from "./dictionary.ts";
import { CompositeType, type Composite, type Family } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";

/** What `from` takes: `[key, value]` pairs, or another dictionary. */
export type Pairs<K, V> = Iterable<readonly [K, V]> | { asKeyValueRange(): Iterable<[K, V]> };

type Maker = new (keyType: TypeSpec<unknown>, valueType: TypeSpec<unknown>) => Composite;

/** @internal Makes a class's static `type`. */
export function dictionaryType(
  family: Family,
  Class: Maker,
): (keyType?: TypeSpec<unknown>, valueType?: TypeSpec<unknown>) => ElementType<unknown> {
  return (keyType, valueType) => {
    const types = resolveTypes(family.name, keyType, valueType);
    return new CompositeType(family, types, () => new Class(...types));
  };
}

/** @internal The types for `from`: those given, or else those of the dictionary that the items come from. */
export function typesFor<K, V>(
  items: unknown,
  keyType?: TypeSpec<K>,
  valueType?: TypeSpec<V>,
): [TypeSpec<K> | undefined, TypeSpec<V> | undefined] {
  const inherits = keyType === undefined && valueType === undefined && items instanceof Dictionary;
  return inherits ? [items.schema.keyType, items.schema.valueType] : [keyType, valueType];
}

/** Stands for a generic class, which TypeScript cannot take as a type argument. `instance` is made from the other three. */
export interface ClassKind {
  readonly key: unknown;
  readonly value: unknown;
  readonly missing: unknown;
  readonly instance: unknown;
}

type Instance<Kind extends ClassKind, K, V, Missing> = (Kind & {
  key: K;
  value: V;
  missing: Missing;
})["instance"];

/**
 * The static side of a dictionary class. A class cannot give its constructor's overloads different result types,
 * and these need two, since with element types a value is never missing. So they are exported through this, as `Map` is.
 */
export interface DictionaryClass<Kind extends ClassKind> {
  /** An empty container, with no block yet. A missing value is the value type's default. O(1). */
  new <K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): Instance<Kind, K, V, never>;
  /** An empty container whose keys and values go by their runtime types. A missing value is `undefined`. O(1). */
  new <K, V>(): Instance<Kind, K, V, undefined>;
  /** A container of these `[key, value]` pairs, as from an initializer list. A hash reserves room first. O(n) insertions. */
  from<K, V>(items: Pairs<K, V>, keyType: TypeSpec<K>, valueType: TypeSpec<V>): Instance<Kind, K, V, never>;
  /** A container with the items and element types of another. O(n) insertions. Never detaches it. */
  from<K, V, Missing>(other: Dictionary<K, V, Missing>): Instance<Kind, K, V, Missing>;
  /** A container of these `[key, value]` pairs, with the types left open. O(n) insertions. */
  from<K, V>(items: Pairs<K, V>): Instance<Kind, K, V, undefined>;
  /** The element type for such containers, to put them into another. O(1). */
  type<K, V>(keyType: TypeSpec<K>, valueType: TypeSpec<V>): ElementType<Instance<Kind, K, V, never>>;
  readonly prototype: Instance<Kind, unknown, unknown, undefined>;
}
