import { describeValue } from "../arguments.ts";
import { Composite } from "../elements/composite.ts";
import { InvalidArgumentError } from "../errors.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import type { Writable, AnyContainer } from "../sharing/signature.ts";

/** Turns containers into the bytes that Qt writes, and back. The element types must be given. */
export class QDataStream {
  readonly #writer = new ByteWriter();
  #readOffset = 0;

  /** An empty stream to write to, or one that reads a copy of `bytes`. O(n). No container detaches. */
  constructor(bytes?: Uint8Array) {
    if (bytes === undefined) return;
    if (!(bytes instanceof Uint8Array)) {
      throw new InvalidArgumentError(`QDataStream reads a Uint8Array, but got ${describeValue(bytes)}.`);
    }
    this.#writer.append(bytes);
  }

  /** Appends a container: C++'s `stream << container`. O(n). Never detaches. */
  write(container: AnyContainer): this {
    const source = streamable(container, "write");
    source.elementType().requireCodec().write(this.#writer, source);
    return this;
  }

  /**
   * Replaces the container's items with the next ones in the stream: C++'s `stream >> container`. O(n) insertions.
   * Never detaches: the container is cleared first. A cut stream leaves it unchanged.
   */
  read(container: Writable): this {
    const target = streamable(container, "read");
    target.requireWritable("read");
    target.elementType().requireCodec();
    const reader = new ByteReader(this.#writer.written(), this.#readOffset);
    target.readFrom(reader);
    this.#readOffset = reader.offset;
    return this;
  }

  /** A copy of all the stream's bytes. O(n). No container detaches. */
  bytes(): Uint8Array {
    return this.#writer.written().slice();
  }
}

function streamable(container: unknown, member: string): Composite {
  if (container instanceof Composite) return container;
  throw new InvalidArgumentError(
    `QDataStream.${member} needs a container, but got ${describeValue(container)}.`,
  );
}
