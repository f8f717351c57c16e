// Types that let a container, or a read-only view of it, be named as an argument.

/** The key of a member that exists in types alone. */
export declare const signature: unique symbol;

/** Any container, or a read-only view of one. */
export interface AnyContainer {
  readonly [signature]: readonly unknown[];
}

/** A container of the same class and element types as `C`, or a read-only view of one. */
export type Like<C extends AnyContainer> = { readonly [signature]: C[typeof signature] };

/** Any container that is not a read-only view. */
export interface Writable extends AnyContainer {
  clear(): void;
}
