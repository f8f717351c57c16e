import { Kind, type Address } from "../trace/cells.ts";
import { BYTE_GROUP, Meaning, SHOWN_BYTES, STREAM } from "../trace/stream-cells.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { ByteGroup } from "./bytes.ts";

function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, SHOWN_BYTES), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Reports the bytes that a stream writes and reads, a group a step. */
export class StreamTrace {
  readonly address: Address;

  constructor(
    private readonly tracer: Tracer,
    given: Uint8Array,
  ) {
    this.address = tracer.allocate(STREAM.cells);
    this.#set(STREAM.kind, Kind.stream);
    this.#set(STREAM.ref, 1);
    this.#set(STREAM.size, given.length);
    tracer.pin(this.address);
    const whole = { bytes: given, offset: 0, meaning: Meaning.given, value: undefined, depth: 0 };
    const group = given.length > 0 ? this.#append(whole, STREAM.firstWritten, STREAM.lastWritten) : 0;
    tracer.step("openStream", { block: this.address, group });
  }

  wrote(written: ByteGroup): void {
    const group = this.#append(written, STREAM.firstWritten, STREAM.lastWritten);
    this.#set(STREAM.size, written.offset + written.bytes.length);
    this.tracer.step("writeBytes", { block: this.address, group });
  }

  read(taken: ByteGroup): void {
    const group = this.#append(taken, STREAM.firstRead, STREAM.lastRead);
    this.#set(STREAM.readOffset, taken.offset + taken.bytes.length);
    this.tracer.step("readBytes", { block: this.address, group });
  }

  /** Returns a function that takes back all reading from now on. */
  beginRead(offset: number): () => void {
    const last = this.tracer.read(this.address + STREAM.lastRead);
    return () => {
      this.tracer.write(last ? last + BYTE_GROUP.next : this.address + STREAM.firstRead, 0);
      this.#set(STREAM.lastRead, last);
      this.#set(STREAM.readOffset, offset);
      this.tracer.step("abandonRead", { block: this.address, offset });
    };
  }

  #append({ bytes, offset, meaning, value, depth }: ByteGroup, firstCell: number, lastCell: number): Address {
    const { tracer } = this;
    const group = tracer.allocate(BYTE_GROUP.cells);
    const previous = tracer.read(this.address + lastCell);
    tracer.write(group + BYTE_GROUP.previous, previous);
    tracer.write(group + BYTE_GROUP.offset, offset);
    tracer.write(group + BYTE_GROUP.length, bytes.length);
    tracer.write(group + BYTE_GROUP.hex, tracer.text(hexOf(bytes)));
    tracer.write(group + BYTE_GROUP.meaning, meaning);
    tracer.write(group + BYTE_GROUP.value, meaning === Meaning.given ? 0 : tracer.label(value));
    tracer.write(group + BYTE_GROUP.depth, depth);
    tracer.write(previous ? previous + BYTE_GROUP.next : this.address + firstCell, group);
    this.#set(lastCell, group);
    return group;
  }

  #set(cell: number, value: number): void {
    this.tracer.write(this.address + cell, value);
  }
}
