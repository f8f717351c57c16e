// What the static side of every sequence class is made of.
import { Container } from "../containers/container.ts";
import { CompositeType, type Composite, type Family } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { itemTypeOf } from "./arguments.ts";

/** @internal The body of a static `type`. */
export function sequenceType<T, C extends Composite>(
  family: Family,
  type: TypeSpec<T> | undefined,
  create: (itemType: ElementType<T>) => C,
): ElementType<C> {
  const itemType = itemTypeOf(family.name, type);
  return new CompositeType(family, [itemType], () => create(itemType));
}

/** @internal The type for `from`: the one given, or else that of the sequence or set that the items come from. */
export function typeFor<T>(items: Iterable<T>, type: TypeSpec<T> | undefined): TypeSpec<T> | undefined {
  const inherits = type === undefined && items instanceof Container && !items.schema.valueType;
  return inherits ? (items.schema.keyType as ElementType<T>) : type;
}

/** Stands for a generic class, which TypeScript cannot take as a type argument. `instance` is made from the other two. */
export interface ArrayKind {
  readonly item: unknown;
  readonly missing: unknown;
  readonly instance: unknown;
}

type ArrayOf<Kind extends ArrayKind, T, Missing> = (Kind & { item: T; missing: Missing })["instance"];

/** The static side of a shared array class. With an element type `value` never gives `undefined`, which a class cannot say of its own constructor. */
export interface VectorClass<Kind extends ArrayKind> {
  /** `size` copies of `value`, or of the type's default. Without any it has no block yet. O(size). */
  new <T>(type: TypeSpec<T>, size?: number, value?: NoInfer<T>): ArrayOf<Kind, T, never>;
  /** An empty container whose items go by their runtime types. A missing item is `undefined`. O(1). */
  new <T>(): ArrayOf<Kind, T, undefined>;
  /** `size` copies of `value`, with the type left open. O(size). */
  new <T>(size: number, value: T): ArrayOf<Kind, T, undefined>;
  /** A container of just these items, as from an initializer list. O(n). */
  from<T>(items: Iterable<T>, type: TypeSpec<T>): ArrayOf<Kind, T, never>;
  /** A container of just these items. It has the element type of a container that they come from, or else leaves it open. O(n). */
  from<T>(items: Iterable<T>): ArrayOf<Kind, T, undefined>;
  /** The element type for such containers, to put them into another. O(1). */
  type<T>(type: TypeSpec<T>): ElementType<ArrayOf<Kind, T, never>>;
  readonly prototype: ArrayOf<Kind, unknown, undefined>;
}
