import { describeValue } from "../arguments.ts";
import { Composite, CompositeType } from "../elements/composite.ts";
import type { ElementType } from "../elements/element-type.ts";
import { ElementTypeError, InvalidArgumentError, ReadOnlyError } from "../errors.ts";
import { Cursor } from "../iterators/cursor.ts";
import { Loop, type Reader } from "../iterators/loop.ts";
import { END, type Block, type Position } from "../sharing/block.ts";
import { Handle } from "../sharing/handle.ts";
import type { AnyContainer, Like, signature } from "../sharing/signature.ts";
import { Role, type Address, type PointerStyle } from "../trace/cells.ts";
import { NODE_INSPECT, currentTracer } from "../trace/tracer.ts";
import { mixes, type ContainerFamily, type ContainerSchema } from "./family.ts";
import { printItems, type PrintRequest } from "./printing.ts";

/** An implicitly shared container: a pointer to a counted block, which is copied on the first write. */
export abstract class Container<K, V, B extends Block<K, V> = Block<K, V>> extends Composite {
  /** Exists in types alone. */
  declare readonly [signature]: readonly unknown[];
  /** @internal */
  readonly handle: Handle<B>;
  /** @internal */
  readonly schema: ContainerSchema<K, V, B>;
  /** @internal True for what `qAsConst` returns, which has the same handle. */
  readonly readOnly: boolean = false;

  /** @internal */
  constructor(family: ContainerFamily, keyType: ElementType<K>, valueType: ElementType<V> | undefined) {
    super();
    const parts = valueType ? [keyType, valueType] : [keyType];
    const type = new CompositeType<Composite>(family, parts, () => this.emptySibling());
    this.schema = {
      name: type.name,
      family,
      looseEnd: family.looseEnd ?? false,
      alwaysAllocated: family.alwaysAllocated ?? false,
      neverShared: family.neverShared ?? false,
      randomAccess: family.randomAccess ?? false,
      type,
      keyType,
      valueType,
      makeBlock: (tracer) => family.makeBlock(this.schema, tracer) as B,
    };
    this.handle = Handle.create(this.schema, currentTracer());
  }

  /** The number of items. O(1). Never detaches. */
  size(): number {
    return this.handle.block?.size ?? 0;
  }

  /** Whether there are no items. O(1). Never detaches. */
  isEmpty(): boolean {
    return this.size() === 0;
  }

  /** The STL's name for `isEmpty`. O(1). Never detaches. */
  empty(): boolean {
    return this.isEmpty();
  }

  /** A second container that shares this one's block: C++'s copy constructor. O(1). Never detaches; raises `ref`. */
  copy(): this {
    return this.withHandle(this.handle.copy(Role.plain));
  }

  /** Lets go of this container's block and shares that of `other`: C++'s `=`. The result of `move()` is taken over. O(1), or O(n) to free a block. Never detaches. */
  assign(other: Like<this>): this {
    const handle = this.writableHandle("assign");
    this.withOperand(other, "assign", (source) => {
      const moved = source.handle.expiring && source.handle !== handle && !source.readOnly;
      handle.share(source.handle, "assign()");
      if (!moved) return;
      source.handle.release("assign()");
      if (this.schema.alwaysAllocated) source.handle.detach();
    });
    return this;
  }

  /** Removes all items by letting go of the block. O(1), or O(n) to free it. Never detaches. */
  clear(): void {
    this.writableHandle("clear").release("clear()");
  }

  /** C++'s destructor: lets go of the block for good. `using` calls it. O(1), or O(n) to free the block. Never detaches. */
  dispose(): void {
    // A view owns nothing.
    if (this.readOnly) return;
    if (this.handle.role === Role.stored) {
      throw new InvalidArgumentError(
        `This ${this.schema.name} is an item of another container, which will destroy it.`,
      );
    }
    this.handle.dispose("dispose() or the end of a using block");
  }

  /** Calls `dispose` at the end of a `using` variable's block. O(1), or O(n) to free the block. Never detaches. */
  [Symbol.dispose](): void {
    this.dispose();
  }

  /** Whether both hold the same items: C++'s `==`. Only in a map does the order of a key's values count. O(n), or O(1) for a shared block; as in Qt, O(k²) for a key whose k values come in another order. Never detaches. */
  equals(other: Like<this>): boolean {
    return this.withOperand(other, "equals", (peer) => this.equalTo(peer));
  }

  /** @internal The body of `move()`, which Qt 3 lacks. */
  protected moved(): this {
    const handle = this.writableHandle("move").move(Role.plain);
    handle.expiring = true;
    return this.withHandle(handle);
  }

  /** @internal The body of `swap`. */
  swapBlocks(other: this): void {
    const peer = this.requirePeer(other, "swap");
    if (!this.schema.type.samePartsAs(peer.schema.type)) throw this.mismatch(peer, "swap");
    this.writableHandle("swap").swap(peer.writableHandle("swap"));
  }

  /** @internal The body of `isSharedWith`. */
  protected sharesWith(other: AnyContainer): boolean {
    return this.handle.block === this.requirePeer(other, "isSharedWith").handle.block;
  }

  /** @internal Detaches as the original does, which need not leave a block. */
  unshare(member: string): void {
    this.writable(member);
  }

  /** @internal */
  equalTo(other: this): boolean {
    const [mine, theirs] = [this.handle.block, other.handle.block];
    if (this.size() !== other.size()) return false;
    return (
      mine === theirs ||
      !mine ||
      !theirs ||
      mine.guard(() => theirs.guard(() => this.sameItems(mine, theirs)))
    );
  }

  /** @internal Whether two blocks of one size hold the same items. */
  protected abstract sameItems(mine: B, theirs: B): boolean;

  /** @internal Adds the items of a container whose element types differ from this one's, checking each. */
  protected abstract convertFrom(other: this): void;

  /** @internal */
  elementType(): CompositeType<this> {
    return this.schema.type as CompositeType<this>;
  }

  /** @internal */
  storedCopy(): this {
    return this.withHandle(
      this.handle.expiring && !this.readOnly ? this.handle.move(Role.stored) : this.handle.copy(Role.stored),
    );
  }

  /** @internal */
  override becomeStored(): void {
    this.handle.role = Role.stored;
    this.handle.trace?.tookRole(Role.stored);
  }

  /** @internal */
  constView(): this {
    return this.readOnly ? this : this.withHandle(this.handle, true);
  }

  /** @internal */
  destroyStored(): void {
    this.handle.destroy("the removal of the item that held it");
  }

  /** @internal */
  sceneAddress(): Address {
    return this.handle.trace?.address ?? 0;
  }

  /** @internal */
  peek(limit: number): unknown[] {
    const block = this.handle.peek();
    const items: unknown[] = [];
    for (let at = block?.first() ?? END; block && at !== END && items.length < limit; at = block.next(at)) {
      items.push(this.schema.valueType ? [block.keyAt(at), block.valueAt(at)] : block.keyAt(at));
    }
    return items;
  }

  /** @internal */
  override [NODE_INSPECT](...request: PrintRequest): string {
    const { handle, schema } = this;
    if (handle.disposed) return `${schema.family.name} (disposed)`;
    const contents = { size: handle.peek()?.size ?? 0, keyed: schema.valueType !== undefined };
    return `${schema.family.name} {${printItems(this, contents, request)}}`;
  }

  /** @internal */
  requireWritable(member: string): void {
    this.handle.block?.requireIdle();
    if (!this.readOnly) return;
    throw new ReadOnlyError(
      `${member}() would change this ${this.schema.name}, but it is a read-only view. Write to a copy().`,
    );
  }

  /** @internal */
  writableHandle(member: string): Handle<B> {
    this.requireWritable(member);
    return this.handle;
  }

  /** @internal The block, ready to be written to. */
  writable(member: string): B {
    return this.writableHandle(member).detach();
  }

  /** @internal */
  cursorAt(position: Position, style?: PointerStyle): Cursor<K, V> {
    return new Cursor(this.handle.block, position, this.handle, style);
  }

  /** @internal */
  firstCursor(style?: PointerStyle): Cursor<K, V> {
    return this.cursorAt(this.handle.block?.first() ?? END, style);
  }

  /** @internal */
  withHandle(handle: Handle<B>, readOnly = false): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)) as this, this, { handle, readOnly });
  }

  /** @internal What a non-const overload does first. On a read-only view it is the const overload, and does nothing. */
  protected detachUnlessConst(): void {
    if (!this.readOnly) this.unshare("detach");
  }

  /** @internal The body of `for...of`. */
  protected loop<Item>(read: Reader<K, V, Item>): IterableIterator<Item> {
    this.handle.requireLive();
    return new Loop(this.handle, read);
  }

  /** @internal Runs `work` on a shared copy, so that it sees the items as they are now. */
  whileHeld<R>(work: (held: this) => R): R {
    return this.lasting(this.withHandle(this.handle.copy(Role.working)), work);
  }

  /** @internal Runs `work`, which fills this new container. If that fails, nobody else could dispose it. */
  built(work: (result: this) => void): this {
    try {
      work(this);
    } catch (error) {
      this.handle.dispose("the failure of the call that made it");
      throw error;
    }
    return this;
  }

  /** @internal Runs `work` on the argument of a call. Where one side's types are open, it gets a converted copy. */
  withOperand<R>(other: AnyContainer, member: string, work: (operand: this) => R): R {
    return this.withSameTypes(this.requirePeer(other, member), member, work);
  }

  /** @internal `withOperand` for an argument whose class has been checked. */
  protected withSameTypes<R>(peer: this, member: string, work: (operand: this) => R): R {
    const { type } = this.schema;
    if (type.samePartsAs(peer.schema.type)) {
      // With types left open it may be one of this container's own items, which `work` may destroy.
      return type.open && peer.handle.role === Role.stored ? peer.whileHeld(work) : work(peer);
    }
    if (!type.open && !peer.schema.type.open) throw this.mismatch(peer, member);
    return this.lasting(this.emptySibling(), (converted) => {
      converted.convertFrom(peer);
      return work(converted);
    });
  }

  /** @internal */
  protected requirePeer(other: unknown, member: string): this {
    this.handle.requireLive();
    if (other instanceof Container && mixes(this.schema.family, other.schema.family)) {
      other.handle.requireLive();
      return other as this;
    }
    const { name } = this.schema.family;
    const otherEdition = other instanceof Container && other.schema.family.name === name;
    const got = otherEdition ? "one of another edition" : describeValue(other);
    throw new InvalidArgumentError(`${member}() needs another ${name}, but got ${got}.`);
  }

  private mismatch(peer: this, member: string): ElementTypeError {
    return new ElementTypeError(
      `${member}() needs the same element types, but got a ${peer.schema.name} for a ${this.schema.name}.`,
    );
  }

  /** @internal */
  protected emptySibling(): this {
    return this.withHandle(Handle.create(this.schema, currentTracer()));
  }

  private lasting<R>(temporary: this, work: (temporary: this) => R): R {
    try {
      return work(temporary);
    } finally {
      temporary.handle.dispose("the end of the call that made it");
    }
  }
}

/** @internal */
export function requireContainer(value: unknown, user: string): Container<unknown, unknown> {
  if (value instanceof Container) return value;
  throw new InvalidArgumentError(`${user} needs a container, but got ${describeValue(value)}.`);
}
