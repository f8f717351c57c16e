// The iterators that point at a node: those of TList and TMultiHash.
import { keyOf, valueOf } from "../iterators/access.ts";
import { Cursor } from "../iterators/cursor.ts";
import { END, type Block, type Position } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import { PointerStyle, type Address } from "../trace/cells.ts";
import { Traceable } from "../trace/tracer.ts";
import { EKeyNotExistsException, EValueNotExistsException } from "./exceptions.ts";
import type { TList } from "./tlist.ts";

interface Owner<K, V> {
  readonly block: Block<K, V>;
  readonly handle: Handle<Block>;
}

/** A new cursor, in view for the running statement whether it gets a name or not. */
function shownCursor<K, V>(owner: Owner<K, V>, node: Position, style?: PointerStyle): Cursor<K, V> {
  const cursor = new Cursor(owner.block, node, owner.handle, style);
  cursor.tracer?.pin(cursor.sceneAddress());
  cursor.report();
  return cursor;
}

/** @internal The body of `for...of`. It walks the container itself, and throws if the node under it is removed. */
export function* walkNodes<K, V, Item>(
  owner: Owner<K, V>,
  read: (node: Position) => Item,
): Generator<Item, void, undefined> {
  const cursor = shownCursor(owner, owner.block.first(), PointerStyle.loop);
  try {
    for (; cursor.position !== END; cursor.move(1)) yield read(cursor.position);
  } finally {
    cursor.retire();
  }
}

/** Points at a node, or at none. Once something else has removed that node, every member throws. */
export abstract class NodeIterator<K, V> extends Traceable {
  /** @internal */
  protected readonly cursor: Cursor<K, V>;
  readonly #block: Block<K, V>;

  /** @internal */
  constructor(owner: Owner<K, V>, node: Position) {
    super();
    this.#block = owner.block;
    this.cursor = shownCursor(owner, node);
  }

  /** Whether it is at an item. O(1). */
  hasValue(): boolean {
    return this.liveNode() !== END;
  }

  /** The value here. Where there is none, it throws the container's own exception. O(1). */
  value(): V {
    return valueOf(this.#block, this.requireNode("value"), "copy");
  }

  /** The value here, or `undefined` where there is none. O(1). */
  valueOptional(): V | undefined {
    return this.hasValue() ? this.value() : undefined;
  }

  /** @internal */
  sceneAddress(): Address {
    return this.cursor.sceneAddress();
  }

  /** @internal */
  protected liveNode(): Position {
    this.cursor.requireAlive();
    return this.cursor.position;
  }

  /** @internal None has no neighbours. */
  protected neighbour(way: "next" | "previous"): Position {
    const node = this.liveNode();
    return node === END ? END : this.#block[way](node);
  }

  /** @internal */
  protected requireNode(member: string): Position {
    const node = this.liveNode();
    if (node === END) throw this.nothingHere(member);
    return node;
  }

  /** @internal */
  protected abstract nothingHere(member: string): Error;
}

/** An iterator of a TList. It follows its node through insertions and a sort. */
export class TListIterator<T> extends NodeIterator<unknown, T> {
  readonly #list: TList<T>;

  /** @internal */
  constructor(list: TList<T>, node: Position) {
    super(list, node);
    this.#list = list;
  }

  /** A new iterator at the next node, or at none. This one stays: write `it = it.next()`. O(1). */
  next(): TListIterator<T> {
    return new TListIterator(this.#list, this.neighbour("next"));
  }

  /** A new iterator at the previous node, or at none. This one stays. O(1). */
  prev(): TListIterator<T> {
    return new TListIterator(this.#list, this.neighbour("previous"));
  }

  /** Replaces the value here. At none it throws EValueNotExistsException. O(1). */
  setValue(value: T): void {
    const [list, node] = [this.#list, this.requireNode("setValue")];
    list.withStored(list.itemType, value, "value", (stored) => list.block.overwrite(node, stored));
  }

  /** Links a new node before this one, and stays. At none it throws EValueNotExistsException. O(1). */
  insertPrev(value: T): void {
    this.#list.insertBefore(this.requireNode("insertPrev"), value);
  }

  /** Links a new node after this one, and stays. At none it throws EValueNotExistsException. O(1). */
  insertNext(value: T): void {
    this.#list.insertBefore(this.#list.block.next(this.requireNode("insertNext")), value);
  }

  /** Removes the node here, and is then at none. At none it does nothing. O(1). */
  remove(): void {
    const [list, node] = [this.#list, this.liveNode()];
    if (node === END) return;
    list.change(() => {
      this.cursor.moveTo(list.block, END);
      list.block.erase(node);
    });
  }

  /** @internal */
  protected nothingHere(member: string): Error {
    return new EValueNotExistsException(
      `${member}() needs an item, but this iterator is at no node of its TList. Ask hasValue() first.`,
    );
  }
}

/** An iterator of a TMultiHash: buckets by index, each chain from its head. Its value is a key's list. */
export class TMultiHashIterator<K, V> extends NodeIterator<K, TList<V>> {
  readonly #table: Owner<K, TList<V>>;

  /** @internal */
  constructor(table: Owner<K, TList<V>>, node: Position) {
    super(table, node);
    this.#table = table;
  }

  /** A new iterator at the next key, or past the last. This one stays. O(1), plus the empty buckets between. */
  next(): TMultiHashIterator<K, V> {
    return new TMultiHashIterator(this.#table, this.neighbour("next"));
  }

  /** The key here. Past the last it throws EKeyNotExistsException. O(1). */
  key(): K {
    return keyOf(this.#table.block, this.requireNode("key"), "copy");
  }

  /** @internal */
  protected nothingHere(member: string): Error {
    return new EKeyNotExistsException(
      `${member}() needs a key, but this iterator is past the last one of its TMultiHash. Ask hasValue() first.`,
    );
  }
}
