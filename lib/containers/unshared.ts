import { className } from "../arguments.ts";
import type { ElementType } from "../elements/element-type.ts";
import { noKey } from "../elements/no-key.ts";
import { END, type Block } from "../sharing/block.ts";
import { Handle } from "../sharing/handle.ts";
import { Role, type Address } from "../trace/cells.ts";
import { NODE_INSPECT, Traceable } from "../trace/tracer.ts";
import { printItems, type PrintRequest } from "./printing.ts";

/** The key of a member that exists in types alone. */
export declare const layout: unique symbol;

/** @internal Turns a stored key or value into plain data. */
export type Show = (element: unknown, type: ElementType<unknown>) => unknown;

/** A container that has one block for its whole life, and is never copied or disposed. `Layout` is what `inspect` gives. */
export abstract class UnsharedContainer<Layout = object, B extends Block = Block> extends Traceable {
  /** Exists in types alone. */
  declare readonly [layout]: Layout;
  /** @internal */
  readonly block: B;
  /** @internal */
  readonly handle: Handle<B>;

  /** @internal */
  constructor(block: B) {
    super();
    const { name } = block.schema;
    const randomAccess = block.randomAccess() !== undefined;
    const maker = {
      name,
      looseEnd: false,
      alwaysAllocated: true,
      neverShared: true,
      randomAccess,
      makeBlock: () => block,
    };
    this.block = block;
    this.handle = new Handle(maker, Role.plain, block.trace?.tracer);
    this.handle.trace?.created();
    this.handle.adopt(block);
  }

  /** @internal The body of `inspect`. */
  abstract layOut(show: Show): object;

  /** @internal Runs a change, unless it is asked for by the user's code from within another call. */
  change<R>(work: () => R): R {
    this.block.requireIdle();
    return work();
  }

  /** @internal Hands a checked copy to `use`, which takes it over unless it throws. */
  withStored<T, R>(type: ElementType<T>, element: T, part: "key" | "value", use: (stored: T) => R): R {
    const { block } = this;
    type.check(element, block.schema, part);
    const stored = type.primitive ? type.store(element) : block.guard(() => type.store(element));
    try {
      return this.change(() => use(stored));
    } catch (error) {
      type.release?.(stored);
      throw error;
    }
  }

  /** @internal */
  sceneAddress(): Address {
    return this.handle.trace?.address ?? 0;
  }

  /** @internal The first `limit` items, as they are stored: `[key, value]` where there are keys. Reports no step. */
  peek(limit: number): unknown[] {
    const { block } = this;
    const items: unknown[] = [];
    for (let at = block.first(); at !== END && items.length < limit; at = block.next(at))
      items.push(block.schema.keyType === noKey ? block.valueAt(at) : [block.keyAt(at), block.valueAt(at)]);
    return items;
  }

  /** @internal */
  override [NODE_INSPECT](...request: PrintRequest): string {
    const { size, schema } = this.block;
    return `${className(this)} {${printItems(this, { size, keyed: schema.keyType !== noKey }, request)}}`;
  }
}
