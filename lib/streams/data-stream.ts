import { describeValue } from "../arguments.ts";
import { Composite } from "../elements/composite.ts";
import { InvalidArgumentError } from "../errors.ts";
import type { Writable, AnyContainer } from "../sharing/signature.ts";
import type { Address } from "../trace/cells.ts";
import { Traceable, currentTracer } from "../trace/tracer.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { StreamTrace } from "./stream-trace.ts";

/** Turns containers into the bytes that Qt writes, and back. The element types must be given. */
export class QDataStream extends Traceable {
  readonly #writer = new ByteWriter();
  readonly #trace: StreamTrace | undefined;
  #readOffset = 0;

  /** An empty stream to write to, or one that reads a copy of `bytes`. O(n). No container detaches. */
  constructor(bytes?: Uint8Array) {
    super();
    if (bytes !== undefined && !(bytes instanceof Uint8Array)) {
      throw new InvalidArgumentError(`QDataStream reads a Uint8Array, but got ${describeValue(bytes)}.`);
    }
    if (bytes) this.#writer.append(bytes);
    const tracer = currentTracer();
    const trace = (this.#trace = tracer && new StreamTrace(tracer, this.#writer.passed()));
    this.#writer.observer = trace && ((group) => trace.wrote(group));
  }

  /** Appends a container: C++'s `stream << container`. O(n). Never detaches. */
  write(container: AnyContainer): this {
    const source = streamable(container, "write");
    this.#writer.depth = 0;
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
    const reader = new ByteReader(this.#writer.passed(), this.#readOffset);
    const trace = this.#trace;
    const abandon = trace?.beginRead(this.#readOffset);
    reader.observer = trace && ((group) => trace.read(group));
    try {
      target.readFrom(reader);
    } catch (error) {
      abandon?.();
      throw error;
    }
    this.#readOffset = reader.offset;
    return this;
  }

  /** A copy of all the stream's bytes. O(n). No container detaches. */
  bytes(): Uint8Array {
    return this.#writer.passed().slice();
  }

  /** @internal */
  sceneAddress(): Address {
    return this.#trace?.address ?? 0;
  }
}

function streamable(container: unknown, member: string): Composite {
  if (container instanceof Composite) return container;
  throw new InvalidArgumentError(
    `QDataStream.${member} needs a container, but got ${describeValue(container)}.`,
  );
}
