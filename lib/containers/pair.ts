import { Composite, CompositeType, type Family, type HashFolder } from "../elements/composite.ts";
import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import { resolveTypes } from "../elements/objects.ts";
import { InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import type { ByteReader, ByteWriter } from "../streams/bytes.ts";
import type { Address } from "../trace/cells.ts";
import { Meaning } from "../trace/stream-cells.ts";
import { NODE_INSPECT } from "../trace/tracer.ts";
import { printItems, type PrintRequest } from "./printing.ts";

const PARTS = [Meaning.first, Meaning.second];

const FAMILY: Family = {
  name: "QPair",
  ordered: true,
  sizeOf([first, second]) {
    const padded = (bytes: number, part: number): number =>
      Math.ceil(bytes / Math.min(part, 8)) * Math.min(part, 8);
    return padded(padded(first, second) + second, Math.max(first, second));
  },
  leastBytes: (parts) => parts.reduce((sum, part) => sum + part.requireCodec().leastBytes, 0),
};

/** Two values that are copied, compared, hashed and streamed as one. It is not shared, so it never detaches. */
export class QPair<A, B> extends Composite {
  readonly #types: [ElementType<A>, ElementType<B>];
  readonly #type: CompositeType<this>;
  #parts: [A, B];
  #readOnly = false;

  /** A pair of two given values, or of the types' defaults. O(1). */
  constructor(firstType: TypeSpec<A>, secondType: TypeSpec<B>, ...values: [] | [first: A, second: B]) {
    super();
    const [a, b] = (this.#types = resolveTypes("QPair", firstType, secondType));
    this.#type = QPair.type(a, b) as CompositeType<this>;
    const [first, second] = values.length === 0 ? [a.create(), b.create()] : values;
    b.check(second, this.#type, "second value");
    const storedFirst = a.store(a.check(first, this.#type, "first value"));
    try {
      this.#parts = [storedFirst, b.store(second)];
    } catch (error) {
      a.release?.(storedFirst);
      throw error;
    }
  }

  /** The element type for such pairs, as in `new QSet(QPair.type(int, int))`. O(1). */
  static type<A, B>(firstType: TypeSpec<A>, secondType: TypeSpec<B>): ElementType<QPair<A, B>> {
    const [a, b] = resolveTypes("QPair", firstType, secondType);
    return new CompositeType(FAMILY, [a, b], () => new QPair(a, b));
  }

  /** The first value. O(1). */
  get first(): A {
    return this.#read(0);
  }

  set first(value: A) {
    this.#write(0, value);
  }

  /** The second value. O(1). */
  get second(): B {
    return this.#read(1);
  }

  set second(value: B) {
    this.#write(1, value);
  }

  /** Whether both values are equal: C++'s `==`. Costs what comparing them does. */
  equals(other: QPair<A, B>): boolean {
    if (this.#type.accepts(other)) return this.equalTo(other as this);
    throw new InvalidArgumentError(
      `equals() needs another ${this.#type.name}, but got ${this.#type.describe(other)}.`,
    );
  }

  /** A pair with copies of both values. Costs what copying them does. */
  copy(): this {
    return new QPair(...this.#types, ...this.#parts) as this;
  }

  /** @internal */
  elementType(): CompositeType<this> {
    return this.#type;
  }

  /** @internal */
  equalTo(other: this): boolean {
    return this.#type.parts.every((type, index) => type.equals(this.#parts[index], other.#parts[index]));
  }

  /** @internal */
  storedCopy(): this {
    return this.copy();
  }

  /** @internal */
  constView(): this {
    const view = new QPair(...this.#types, ...this.#parts) as this;
    view.destroyStored();
    view.#parts = this.#parts;
    view.#readOnly = true;
    return view;
  }

  /** @internal */
  destroyStored(): void {
    this.#type.parts.forEach((type, index) => type.release?.(this.#parts[index]));
  }

  /** @internal */
  writeTo(writer: ByteWriter): void {
    this.#type.parts.forEach((type, index) => {
      writer.part = PARTS[index];
      type.requireCodec().write(writer, this.#parts[index]);
    });
  }

  /** @internal */
  readFrom(reader: ByteReader): void {
    const { parts } = this.#type;
    const read: unknown[] = [];
    try {
      for (const type of parts) {
        reader.part = PARTS[read.length];
        read.push(type.requireCodec().read(reader));
      }
      [this.first, this.second] = read as [A, B];
    } finally {
      read.forEach((part, index) => parts[index].release?.(part));
    }
  }

  /** @internal */
  requireWritable(): void {
    if (this.#readOnly)
      throw new ReadOnlyError(`This ${this.#type.name} is a read-only view. Write to a copy().`);
  }

  /** @internal */
  hashWith<H>(folder: HashFolder<H>): H {
    return folder.pair(this.#parts[0], this.#types[0], this.#parts[1], this.#types[1]);
  }

  /** @internal */
  peek(limit: number): unknown[] {
    return this.#parts.slice(0, limit);
  }

  /** @internal */
  override [NODE_INSPECT](...request: PrintRequest): string {
    return `QPair(${printItems(this, { size: 2, keyed: false }, request)})`;
  }

  /** @internal A pair is drawn as a label, and has no record of its own. */
  sceneAddress(): Address {
    return 0;
  }

  #read<Index extends 0 | 1>(index: Index): [A, B][Index] {
    const part = this.#parts[index];
    return this.#readOnly ? (this.#type.parts[index].view(part) as [A, B][Index]) : part;
  }

  #write<Index extends 0 | 1>(index: Index, value: [A, B][Index]): void {
    this.requireWritable();
    const type = this.#type.parts[index];
    const stored = type.store(type.check(value, this.#type, "value")) as [A, B][Index];
    const old = this.#parts[index];
    this.#parts[index] = stored;
    type.release?.(old);
  }
}
