import { describeValue } from "../arguments.ts";
import { ElementTypeError } from "../errors.ts";
import type { Codec } from "../streams/bytes.ts";

/** Which of an edition's hash functions serves a type. */
export type Hashing =
  "int" | "uint" | "bool" | "qint64" | "double" | "string" | "bytes" | "composite" | "own" | "open";

/** Tells a container how to check, compare, copy, default-construct and stream its elements. */
export abstract class ElementType<T> {
  /** The name as C++ would write it. */
  abstract readonly name: string;
  /** Never set. It ties the type to what it holds, and keeps other objects from passing as types. */
  declare protected readonly holds: T;

  /** @internal */
  abstract readonly hashing: Hashing;
  /** @internal What `accepts` wants, for error messages. */
  abstract readonly expects: string;
  /** @internal Whether all values are primitives, which need no copy and run no code of the user's. */
  readonly primitive: boolean = false;
  /** @internal */
  readonly codec?: Codec<T>;

  /** @internal */
  abstract accepts(value: unknown): boolean;
  /** @internal */
  abstract equals(a: T, b: T): boolean;
  /** @internal The default value. */
  abstract create(): T;
  /** @internal An independent value, as C++ returns by value. */
  abstract copy(value: T): T;

  /** @internal The copy that a container keeps. It must be given to `release` in the end. */
  store(value: T): T {
    return this.copy(value);
  }

  /** @internal The default value, as a container keeps it. */
  createStored(): T {
    return this.store(this.create());
  }

  /** @internal What stands for a const reference: something through which the stored value cannot change. */
  view(value: T): T {
    return this.copy(value);
  }

  /** @internal Destroys a stored value, where that means anything. */
  release?(value: T): void;

  /** @internal */
  sameAs(other: ElementType<unknown>): boolean {
    return other === this;
  }

  /** @internal `part` is what the value is to `owner`, such as its "key". */
  check(value: unknown, owner: { readonly name: string }, part: string): T {
    if (this.accepts(value)) return value as T;
    throw new ElementTypeError(
      `A ${part} of ${owner.name} must be ${this.expects}, but got ${this.describe(value)}.`,
    );
  }

  /** @internal Names a value that `accepts` has refused. */
  describe(value: unknown): string {
    return describeValue(value);
  }

  /** @internal */
  requireCodec(): Codec<T> {
    if (this.codec) return this.codec;
    throw new ElementTypeError(
      `${this.name} has no stream format. A stream needs built-in element types, as in new QHash(QString, int).`,
    );
  }
}

/** An element type, or a class of your own that serves as one. */
export type TypeSpec<T> = ElementType<T> | (abstract new (...parameters: never[]) => T);

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}
