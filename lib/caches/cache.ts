import { Container } from "../containers/container.ts";
import type { ElementType } from "../elements/element-type.ts";
import { ElementTypeError } from "../errors.ts";
import type { Block } from "../sharing/block.ts";

/** Turns a stored key or value into plain data. */
export type Show = (element: unknown, type: ElementType<unknown>) => unknown;

/** What the two caches have in common: a block from the start, and no iterators, hash or stream format. */
export abstract class Cache<K, V, B extends Block<K, V>> extends Container<K, V, B> {
  /** Another name for `size`. O(1). Never detaches. */
  count(): number {
    return this.size();
  }

  /** @internal What `inspect` gives. */
  abstract layout(show: Show): object;

  /** @internal Hands a stored copy to `use`, which takes it over unless it throws. */
  protected withStored<T, R>(type: ElementType<T>, stored: T, use: (stored: T) => R): R {
    try {
      return use(stored);
    } catch (error) {
      type.release?.(stored);
      throw error;
    }
  }

  /** @internal */
  hashWith(): never {
    throw new ElementTypeError(`A ${this.schema.family.name} has no hash, so it cannot be a key.`);
  }

  /** @internal */
  writeTo(): never {
    throw new ElementTypeError(`A ${this.schema.family.name} has no stream format.`);
  }

  /** @internal */
  readFrom(): never {
    return this.writeTo();
  }
}
