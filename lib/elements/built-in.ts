import { StreamError } from "../errors.ts";
import type { ByteReader, Codec } from "../streams/bytes.ts";
import { Meaning } from "../trace/stream-cells.ts";
import { ElementType, type Hashing } from "./element-type.ts";

interface Definition<T> {
  readonly name: string;
  readonly hashing: Hashing;
  readonly expects: string;
  readonly zero: T;
  readonly codec: Codec<T>;
  accepts(value: unknown): boolean;
}

class PrimitiveType<T> extends ElementType<T> {
  readonly name: string;
  readonly hashing: Hashing;
  readonly expects: string;
  readonly accepts: (value: unknown) => boolean;
  override readonly codec: Codec<T>;
  override readonly primitive = true;
  readonly #zero: T;

  constructor(definition: Definition<T>) {
    super();
    this.name = definition.name;
    this.hashing = definition.hashing;
    this.expects = definition.expects;
    this.accepts = definition.accepts;
    this.codec = definition.codec;
    this.#zero = definition.zero;
  }

  equals(a: T, b: T): boolean {
    return a === b;
  }

  create(): T {
    return this.#zero;
  }

  copy(value: T): T {
    return value;
  }
}

class WholeNumberType extends PrimitiveType<number> {
  /** Whole numbers have no negative zero. */
  override store(value: number): number {
    return value + 0;
  }
}

function fixedWidth<T>(
  width: number,
  what: string,
  get: (view: DataView) => T,
  set: (view: DataView, value: T) => void,
): Codec<T> {
  return {
    leastBytes: width,
    write(writer, value) {
      set(writer.claim(width), value);
      writer.meant(width, value);
    },
    read: (reader) => reader.meant(width, get(reader.take(width, what))),
  };
}

const NULL_STRING_LENGTH = 0xffffffff;

function readSized(reader: ByteReader, what: string): DataView {
  const length = reader.uint32(`the length of ${what}`, Meaning.length);
  return reader.take(length === NULL_STRING_LENGTH ? 0 : length, what);
}

/** A 32-bit signed whole number. Its default is 0. */
export const int: ElementType<number> = new WholeNumberType({
  name: "int",
  hashing: "int",
  expects: "an int (a whole number from -2147483648 to 2147483647)",
  zero: 0,
  accepts: (value) => typeof value === "number" && (value | 0) === value,
  codec: fixedWidth(
    4,
    "an int",
    (view) => view.getInt32(0),
    (view, value) => view.setInt32(0, value),
  ),
});

/** A 32-bit whole number that is not negative. Its default is 0. */
export const uint: ElementType<number> = new WholeNumberType({
  name: "uint",
  hashing: "uint",
  expects: "a uint (a whole number from 0 to 4294967295)",
  zero: 0,
  accepts: (value) => typeof value === "number" && value >>> 0 === value,
  codec: fixedWidth(
    4,
    "a uint",
    (view) => view.getUint32(0),
    (view, value) => view.setUint32(0, value),
  ),
});

/** Any number. 0 and -0 are one key, and NaN equals no key. Its default is 0. */
export const double: ElementType<number> = new PrimitiveType({
  name: "double",
  hashing: "double",
  expects: "a double (a number)",
  zero: 0,
  accepts: (value) => typeof value === "number",
  codec: fixedWidth(8, "a double", (view) => view.getFloat64(0), writeDouble),
});

/** Writes the one NaN that C++ makes, whichever bits the engine holds. */
export function writeDouble(view: DataView, value: number): void {
  if (Number.isNaN(value)) view.setBigUint64(0, 0x7ff8000000000000n);
  else view.setFloat64(0, value);
}

/** A 64-bit signed whole number, held as a bigint. Its default is 0n. */
export const qint64: ElementType<bigint> = new PrimitiveType<bigint>({
  name: "qint64",
  hashing: "qint64",
  expects: "a qint64 (a bigint that fits in 64 bits, such as 5n)",
  zero: 0n,
  accepts: (value) => typeof value === "bigint" && BigInt.asIntN(64, value) === value,
  codec: fixedWidth(
    8,
    "a qint64",
    (view) => view.getBigInt64(0),
    (view, value) => view.setBigInt64(0, value),
  ),
});

/** True or false. Its default is false. */
export const bool: ElementType<boolean> = new PrimitiveType<boolean>({
  name: "bool",
  hashing: "bool",
  expects: "a bool (true or false)",
  zero: false,
  accepts: (value) => typeof value === "boolean",
  codec: fixedWidth(
    1,
    "a bool",
    (view) => view.getUint8(0) !== 0,
    (view, value) => view.setUint8(0, Number(value)),
  ),
});

/** A string, hashed by its UTF-16 code units. Its default is "". */
export const QString: ElementType<string> = new PrimitiveType<string>({
  name: "QString",
  hashing: "string",
  expects: "a QString (a string)",
  zero: "",
  accepts: (value) => typeof value === "string",
  codec: {
    leastBytes: 4,
    write(writer, text) {
      writer.uint32(2 * text.length, Meaning.length);
      const view = writer.claim(2 * text.length);
      for (let index = 0; index < text.length; index++) view.setUint16(2 * index, text.charCodeAt(index));
      writer.meant(view.byteLength, text);
    },
    read(reader) {
      const view = readSized(reader, "a QString");
      if (view.byteLength % 2 !== 0) {
        throw new StreamError(
          `The stream is damaged: a QString cannot take an odd number of bytes (${view.byteLength}).`,
        );
      }
      let text = "";
      for (let offset = 0; offset < view.byteLength; offset += 2)
        text += String.fromCharCode(view.getUint16(offset));
      return reader.meant(view.byteLength, text);
    },
  },
});

class ByteArrayType extends ElementType<Uint8Array> {
  readonly name = "QByteArray";
  readonly hashing = "bytes";
  readonly expects = "a QByteArray (a Uint8Array)";
  override readonly codec: Codec<Uint8Array> = {
    leastBytes: 4,
    write(writer, bytes) {
      writer.uint32(bytes.length, Meaning.length);
      writer.append(bytes);
      writer.meant(bytes.length, bytes);
    },
    read(reader) {
      const view = readSized(reader, "a QByteArray");
      return reader.meant(
        view.byteLength,
        new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice(),
      );
    },
  };

  accepts(value: unknown): boolean {
    return value instanceof Uint8Array;
  }

  equals(a: Uint8Array, b: Uint8Array): boolean {
    return a.length === b.length && a.every((byte, index) => byte === b[index]);
  }

  create(): Uint8Array {
    return new Uint8Array();
  }

  copy(bytes: Uint8Array): Uint8Array {
    // Not `slice`, which on a Node Buffer shares the memory.
    return new Uint8Array(bytes);
  }
}

/** Bytes, held as a Uint8Array and copied and compared by value. Its default is empty. */
export const QByteArray: ElementType<Uint8Array> = new ByteArrayType();
