import type { ContainerFamily } from "../containers/family.ts";
import { END, type Block, type Position, type Schema } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import { LinkedList } from "../structures/linked/linked-list.ts";
import { itemSchema } from "../structures/sequence-block.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { Insertion, SequenceRules } from "./rules.ts";

/** @internal */
export type LinkedHandle = Handle<LinkedList>;

/** @internal A ring with a sentinel. Nodes keep their positions through a detach, so every change simply starts with one. */
export class LinkedRules implements SequenceRules<LinkedList> {
  constructor(
    readonly name: string,
    readonly base?: ContainerFamily,
  ) {}

  makeBlock<K, V>(schema: Schema<K, V>, tracer: Tracer | undefined): Block<K, V> {
    const block: Block = new LinkedList(itemSchema(schema.name, schema.keyType), true, tracer);
    return block as Block<K, V>;
  }

  unshare(handle: LinkedHandle): void {
    handle.detach();
  }

  insert(handle: LinkedHandle, before: Position, items: readonly unknown[], form: Insertion): Position {
    if (items.length === 0 && form === "contents") return END;
    const list = handle.detach();
    const previous = list.previous(before);
    for (const item of items) list.insertBefore(before, item);
    return list.next(previous);
  }

  remove(handle: LinkedHandle, first: Position, count: number): Position {
    if (count === 0) return first;
    const list = handle.detach();
    let node = first;
    for (let left = count; left > 0; left--) node = list.erase(node);
    return node;
  }

  removeEach(handle: LinkedHandle, nodes: readonly Position[]): void {
    const list = handle.detach();
    for (const node of nodes) list.erase(node);
  }

  clear(handle: LinkedHandle): void {
    handle.release("clear()");
  }

  load(handle: LinkedHandle, items: readonly unknown[]): void {
    this.insert(handle, END, items, "contents");
  }

  layout(list: LinkedList | undefined): object {
    return { ref: list?.ref ?? 0 };
  }
}
