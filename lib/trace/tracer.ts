import { className } from "../arguments.ts";
import type { Address, Label } from "./cells.ts";
import type { Cells } from "./list.ts";
import type { FieldsOf, LIBRARY_STEPS, LibraryStepKind } from "./steps.ts";

/** The one hook that structures report to. They write the cells that changed, then name the step. */
export interface Tracer extends Cells {
  /** A new record of so many cells, all 0. */
  allocate(cells: number): Address;
  /** Numbers a new block. */
  nextSerial(): number;
  /** The label of a key or value as it is now. */
  label(value: unknown): Label;
  /** The label of a text that is to be shown as it stands. */
  text(text: string): Label;
  /** The record of a key or value that is a container, or else 0. */
  handleOf(value: unknown): Address;
  /** The node's value was handed out, and may change behind the container's back. */
  lend(block: Address, node: Address, value: unknown): void;
  /** Keeps a handle, pointer or block in view while the present statement runs, named or not. */
  pin(entity: Address): void;
  /** This error is about to be thrown because that pointer is dead. */
  blame(error: Error, pointer: Address): void;
  step<Kind extends LibraryStepKind>(kind: Kind, fields: FieldsOf<(typeof LIBRARY_STEPS)[Kind]>): void;
}

let listener: Tracer | undefined;

/** Containers made from now on report to `tracer`, for as long as they live. Returns a function that ends this. */
export function listen(tracer: Tracer): () => void {
  const previous = listener;
  listener = tracer;
  return () => {
    listener = previous;
  };
}

export function currentTracer(): Tracer | undefined {
  return listener;
}

/** @internal The key of the method that Node's `console.log` asks for an object's text. */
export const NODE_INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** A public object that has a record in the scene: a container, an iterator or a reference. */
export abstract class Traceable {
  /** @internal Its record, or 0 where nobody listens. */
  abstract sceneAddress(): Address;

  /** @internal */
  [NODE_INSPECT](..._request: unknown[]): string {
    return className(this);
  }
}
