import { StreamError } from "../errors.ts";
import { Meaning } from "../trace/stream-cells.ts";

/** Bytes that stand for one thing. */
export interface ByteGroup {
  readonly bytes: Uint8Array;
  readonly offset: number;
  readonly meaning: Meaning;
  readonly value: unknown;
  readonly depth: number;
}

/** Tells an observer what the bytes that go by mean. */
abstract class ByteNarrator {
  observer: ((group: ByteGroup) => void) | undefined;
  /** What the next element is to its container or pair. */
  part: Meaning = Meaning.item;
  /** How many containers are under way. */
  depth = 0;

  /** The bytes so far; not a copy. */
  abstract passed(): Uint8Array;

  /** The last `count` bytes stood for `value`, which is returned. */
  meant<T>(count: number, value: T, meaning = this.part): T {
    if (!this.observer || count === 0) return value;
    const offset = this.passed().length - count;
    this.observer({ bytes: this.passed().subarray(offset), offset, meaning, value, depth: this.depth });
    return value;
  }
}

/** Collects big-endian bytes. */
export class ByteWriter extends ByteNarrator {
  #buffer = new Uint8Array(64);
  length = 0;

  /** Appends `count` bytes, and gives a view to fill them through. */
  claim(count: number): DataView {
    if (this.length + count > this.#buffer.length) {
      const larger = new Uint8Array(2 * (this.length + count));
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.length += count;
    return new DataView(this.#buffer.buffer, this.length - count, count);
  }

  uint32(value: number, meaning: Meaning): void {
    this.claim(4).setUint32(0, value);
    this.meant(4, value, meaning);
  }

  append(bytes: Uint8Array): void {
    this.claim(bytes.length);
    this.#buffer.set(bytes, this.length - bytes.length);
  }

  passed(): Uint8Array {
    return this.#buffer.subarray(0, this.length);
  }
}

/** Hands out big-endian bytes, and never more than there are. */
export class ByteReader extends ByteNarrator {
  readonly #bytes: Uint8Array;
  offset: number;

  constructor(bytes: Uint8Array, offset: number) {
    super();
    this.#bytes = bytes;
    this.offset = offset;
  }

  /** Throws unless `count` more bytes are there. */
  expect(count: number, what: string): void {
    const left = this.#bytes.length - this.offset;
    if (count <= left) return;
    throw new StreamError(
      `The stream is cut short: ${what} at byte ${this.offset} needs ${count} bytes, but only ${left} are left.`,
    );
  }

  take(count: number, what: string): DataView {
    this.expect(count, what);
    this.offset += count;
    return new DataView(this.#bytes.buffer, this.#bytes.byteOffset + this.offset - count, count);
  }

  uint32(what: string, meaning: Meaning): number {
    return this.meant(4, this.take(4, what).getUint32(0), meaning);
  }

  passed(): Uint8Array {
    return this.#bytes.subarray(0, this.offset);
  }
}

/** How one element type goes into a stream and comes back. */
export interface Codec<T> {
  /** The fewest bytes that one element takes, so that an impossible count is refused before anything is built. */
  readonly leastBytes: number;
  write(writer: ByteWriter, value: T): void;
  read(reader: ByteReader): T;
}
