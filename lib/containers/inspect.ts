import { Cache } from "../caches/cache.ts";
import { Composite } from "../elements/composite.ts";
import { isObject, type ElementType } from "../elements/element-type.ts";
import { InvalidArgumentError } from "../errors.ts";
import { Sequence } from "../sequences/sequence.ts";
import type { Block } from "../sharing/block.ts";
import type { AnyContainer, signature } from "../sharing/signature.ts";
import type { HashLayout, KeyedBlock } from "../structures/keyed-block.ts";
import type { TreeLayout } from "../structures/tree/red-black-tree.ts";
import { Container, requireContainer } from "./container.ts";
import type { KeyedFamily } from "./family.ts";
import { UnsharedContainer } from "./unshared.ts";

export interface InspectOptions {
  /** Shows an item that is a container as a record with its own `ref`, instead of as the array of its items. */
  readonly deep?: boolean;
}

export interface Shared {
  /** How many containers share the block; 0 where there is none. */
  ref: number;
  size: number;
}

/** An element as `inspect` shows it. A container or a pair becomes plain data. */
export type Shown<T> = T extends Composite ? unknown : T;

type ItemOf<C extends AnyContainer> = C[typeof signature] extends readonly [unknown, infer K, infer V]
  ? [key: Shown<K>, value: Shown<V>]
  : C[typeof signature] extends readonly [unknown, infer T]
    ? [key: Shown<T>]
    : unknown[];

export type Inspection<C extends AnyContainer> = C[typeof signature] extends readonly [
  "sequence",
  string,
  infer T,
  infer Layout,
]
  ? Layout & { size: number; items: Shown<T>[] }
  : KeyedInspection<C>;

type KeyedInspection<C extends AnyContainer> = Shared &
  (C[typeof signature] extends readonly ["map" | "multi-map", infer K, infer V]
    ? { tree: TreeLayout<Shown<K>, Shown<V>> }
    : HashLayout<ItemOf<C>>);

/** The container's present structure, as plain data. O(n). Never detaches. */
export function inspect<Layout>(container: UnsharedContainer<Layout>, options?: InspectOptions): Layout;
/** The container's present structure, as plain data. O(n). Never detaches. */
export function inspect<C extends AnyContainer>(container: C, options?: InspectOptions): Inspection<C>;
export function inspect(container: object, options: InspectOptions = {}): object {
  if (!(container instanceof UnsharedContainer)) return inspectShared(container as AnyContainer, options);
  return showing(container.block, () => container.layOut((element, type) => plain(element, type, options)));
}

function inspectShared<C extends AnyContainer>(container: C, options: InspectOptions): Inspection<C> {
  const inspected = requireContainer(container, "inspect");
  const { handle, schema } = inspected;
  if (inspected instanceof Sequence) {
    const layout = inspected.rules.layout(inspected.handle.block);
    return { ...layout, size: inspected.size(), items: plainItems(inspected, options) } as Inspection<C>;
  }
  if (inspected instanceof Cache) {
    const layout = (): object => inspected.layout((element, type) => plain(element, type, options));
    return showing(handle.block, layout) as Inspection<C>;
  }
  const block = handle.block as KeyedBlock | undefined;
  if (!block) return { ref: 0, size: 0, ...(schema.family as KeyedFamily).emptyLayout() } as Inspection<C>;
  const { keyType, valueType } = schema;
  const layout = showing(block, () =>
    block.inspect((position) => {
      const key = plain(block.keyAt(position), keyType, options);
      return valueType ? [key, plain(block.valueAt(position), valueType, options)] : [key];
    }),
  );
  return { ref: block.ref, size: block.size, ...layout } as Inspection<C>;
}

function plain(element: unknown, type: ElementType<unknown>, options: InspectOptions): unknown {
  if (element instanceof UnsharedContainer) {
    const layout: { items?: unknown } = inspect(element, options);
    return options.deep ? layout : (layout.items ?? layout);
  }
  if (!(element instanceof Composite)) return isObject(element) ? type.copy(element) : element;
  if (options.deep && element instanceof Container) return inspect(element, options);
  return plainItems(element, options);
}

function plainItems(element: Composite, options: InspectOptions): unknown[] {
  const { parts } = element.elementType();
  const both = (pair: unknown): unknown[] =>
    parts.map((part, index) => plain((pair as unknown[])[index], part, options));
  const items = element.peek(Infinity);
  if (!(element instanceof Container)) return both(items);
  return showing(element.handle.peek(), () =>
    items.map((item) => (parts.length === 2 ? both(item) : plain(item, parts[0], options))),
  );
}

const beingShown = new Set<Block>();

/** Runs `show`, which copies the block's items and so may call the user's code. */
function showing<R>(block: Block | undefined, show: () => R): R {
  if (!block) return show();
  if (beingShown.has(block))
    throw new InvalidArgumentError(`inspect cannot show this ${block.schema.name}: it contains itself.`);
  beingShown.add(block);
  try {
    return block.guard(show);
  } finally {
    beingShown.delete(block);
  }
}
