// What the static side of every dictionary class is made of.
import { CompositeType, type Composite, type Family } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";

/** What `from` takes: `[key, value]` pairs, or another dictionary. */
export type Pairs<K, V> = Iterable<readonly [K, V]> | { asKeyValueRange(): Iterable<[K, V]> };

type DictionaryClass = new (keyType: TypeSpec<unknown>, valueType: TypeSpec<unknown>) => Composite;

/** @internal Makes a class's static `type`. */
export function dictionaryType(
  family: Family,
  Class: DictionaryClass,
): (keyType?: TypeSpec<unknown>, valueType?: TypeSpec<unknown>) => ElementType<unknown> {
  return (keyType, valueType) => {
    const types = resolveTypes(family.name, keyType, valueType);
    return new CompositeType(family, types, () => new Class(...types));
  };
}
