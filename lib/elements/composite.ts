import type { ByteReader, ByteWriter, Codec } from "../streams/bytes.ts";
import { Traceable } from "../trace/tracer.ts";
import { ElementType } from "./element-type.ts";

/** How an edition hashes the parts of a composite, and folds them into one hash of type `H`. */
export interface HashFolder<H> {
  pair<A, B>(first: A, firstType: ElementType<A>, second: B, secondType: ElementType<B>): H;
  list<T>(items: Iterable<T>, type: ElementType<T>): H;
  set<T>(items: Iterable<T>, type: ElementType<T>): H;
  dictionary<K, V>(items: Iterable<readonly [K, V]>, keyType: ElementType<K>, valueType: ElementType<V>): H;
}

/** A value made of elements, which can be an element in turn: a container or a pair. */
export abstract class Composite extends Traceable {
  /** @internal */
  abstract elementType(): CompositeType<this>;
  /** @internal */
  abstract equalTo(other: this): boolean;
  /** An independent value with the same contents. */
  abstract copy(): this;
  /** @internal The copy that another container keeps. */
  abstract storedCopy(): this;
  /** @internal Makes a new value the stored one, without a copy. */
  becomeStored?(): void;
  /** @internal */
  abstract constView(): this;
  /** @internal Destroys a stored copy. */
  abstract destroyStored(): void;
  /** @internal */
  abstract writeTo(writer: ByteWriter): void;
  /** @internal Throws unless `member` may change this value now. */
  abstract requireWritable(member: string): void;
  /** @internal Changes nothing unless the stream holds a whole value. */
  abstract readFrom(reader: ByteReader): void;
  /** @internal */
  abstract hashWith<H>(folder: HashFolder<H>): H;
  /** @internal The first `limit` items, as they are stored: `[key, value]` in a dictionary. Reports no step. */
  abstract peek(limit: number): unknown[];
}

/** What `QHash.type(QString, int)` and its like return. */
export class CompositeType<C extends Composite> extends ElementType<C> {
  readonly name: string;
  /** @internal */
  readonly hashing = "composite";
  /** @internal */
  readonly expects: string;
  /** @internal */
  declare readonly codec?: Codec<C>;
  /** @internal The class that all values of this type belong to. */
  readonly family: Family;
  /** @internal */
  readonly parts: readonly ElementType<unknown>[];
  /** @internal Whether the element types were left open. */
  readonly open: boolean;
  /** @internal */
  readonly create: () => C;

  /** @internal */
  constructor(family: Family, parts: readonly ElementType<unknown>[], create: () => C) {
    super();
    this.family = family;
    this.parts = parts;
    this.create = create;
    this.open = parts.every((part) => part.hashing === "open");
    this.name = this.open ? family.name : `${family.name}<${parts.map((part) => part.name).join(", ")}>`;
    this.expects = `a ${this.name}`;
    if (parts.every((part) => part.codec)) this.codec = this.#codec();
  }

  #codec(): Codec<C> {
    return {
      leastBytes: this.family.leastBytes?.(this.parts) ?? 4,
      write: (writer, value) => value.writeTo(writer),
      read: (reader) => {
        const value = this.create();
        try {
          value.readFrom(reader);
        } catch (error) {
          value.destroyStored();
          throw error;
        }
        return value;
      },
    };
  }

  /** @internal */
  accepts(value: unknown): boolean {
    return value instanceof Composite && this.sameAs(value.elementType());
  }

  /** @internal */
  override describe(value: unknown): string {
    if (!(value instanceof Composite)) return super.describe(value);
    const { name, open } = value.elementType();
    if (name === this.name) return `a ${name} of another edition, or of another class with that name`;
    return `a ${name}${open ? " whose types are left open" : ""}`;
  }

  /** @internal */
  override sameAs(other: ElementType<unknown>): boolean {
    return other instanceof CompositeType && other.family === this.family && this.samePartsAs(other);
  }

  /** @internal */
  samePartsAs(other: CompositeType<Composite>): boolean {
    return this.parts.every((part, index) => part.sameAs(other.parts[index]));
  }

  /** @internal */
  equals(a: C, b: C): boolean {
    return a.equalTo(b);
  }

  /** @internal */
  copy(value: C): C {
    return value.copy();
  }

  /** @internal */
  override store(value: C): C {
    return value.storedCopy();
  }

  /** @internal */
  override createStored(): C {
    const value = this.create();
    value.becomeStored?.();
    return value;
  }

  /** @internal */
  override view(value: C): C {
    return value.constView();
  }

  /** @internal */
  override release(value: C): void {
    value.destroyStored();
  }
}

/** One class of one edition. Two editions' `QHash` are two families with one name. */
export interface Family {
  readonly name: string;
  /** Whether C++ orders such values, part by part. */
  readonly ordered?: boolean;
  /** Whether C++ lets such a value be neither copied nor compared. */
  readonly unique?: boolean;
  /** C++'s `sizeof` of a value whose parts have these sizes, where it is not one pointer. */
  sizeOf?(partSizes: readonly number[]): number;
  /** The fewest bytes that a value takes in a stream, where that is not just a count. */
  leastBytes?(parts: readonly ElementType<unknown>[]): number;
}
