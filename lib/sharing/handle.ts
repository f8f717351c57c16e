import { DisposedError } from "../errors.ts";
import { Role } from "../trace/cells.ts";
import { Copying } from "../trace/steps.ts";
import type { Tracer } from "../trace/tracer.ts";
import type { Block } from "./block.ts";
import { HandleTrace } from "./handle-trace.ts";

/** Names a container's type and makes its first block. */
export interface BlockMaker<B extends Block> {
  readonly name: string;
  /** Whether the end is no place in the block, but one value that serves for every block. */
  readonly looseEnd: boolean;
  /** Whether even a new or moved-from container has a block. */
  readonly alwaysAllocated: boolean;
  /** Whether a copy gets a block of its own at once. */
  readonly neverShared: boolean;
  /** Whether its iterators jump in O(1). That holds even while it has no block to ask. */
  readonly randomAccess: boolean;
  makeBlock(tracer: Tracer | undefined): B;
}

/** A container's one pointer, and with it all of implicit sharing: counting, detaching and freeing. */
export class Handle<B extends Block> {
  readonly trace: HandleTrace | undefined;
  /** True for the result of `move()` until its first use: another container may take it over. */
  expiring = false;
  #block: B | undefined;
  #disposedBy: string | undefined;

  constructor(
    readonly maker: BlockMaker<B>,
    public role: Role,
    tracer: Tracer | undefined,
  ) {
    this.trace = tracer && new HandleTrace(tracer, maker.name, role);
  }

  static create<B extends Block>(maker: BlockMaker<B>, tracer: Tracer | undefined): Handle<B> {
    const handle = new Handle(maker, Role.plain, tracer);
    handle.trace?.created();
    if (maker.alwaysAllocated) handle.detach();
    return handle;
  }

  get disposed(): boolean {
    return this.#disposedBy !== undefined;
  }

  requireLive(): void {
    if (this.#disposedBy !== undefined) this.#refuse();
  }

  /** Apart from `requireLive`, so that what every call runs is small enough to be inlined. */
  #refuse(): never {
    throw new DisposedError(
      `This ${this.maker.name} cannot be used any more: it was disposed by ${this.#disposedBy}.`,
    );
  }

  /** The block, for reading. A new container has none. */
  get block(): B | undefined {
    this.requireLive();
    this.expiring = false;
    return this.#block;
  }

  /** The block, for an observer: looking is no use of the container. */
  peek(): B | undefined {
    return this.#block;
  }

  /** The block, for writing: allocated if there was none, and copied if it was shared. */
  detach(): B {
    const block = this.#idleBlock();
    if (block === undefined) return this.adopt(this.maker.makeBlock(this.trace?.tracer));
    return block.ref === 1 ? block : this.#detachFrom(block);
  }

  /** Apart from `detach`, which would otherwise allocate for the closures on every write. */
  #detachFrom(block: B): B {
    return this.replaceBlock(
      Copying.exact,
      () => block.blank(),
      (copy) => copy.copyFrom(block),
    );
  }

  /** Takes a first block. */
  adopt(block: B): B {
    this.#block = block;
    this.trace?.allocated(block.trace);
    return block;
  }

  /** Leaves the present block for a new one, but only once `fill` has succeeded. */
  replaceBlock(copying: Copying, blank: () => B, fill: (block: B) => void): B {
    const original = this.#idleBlock() as B;
    if (original.ref > 1) this.trace?.mustDetach(original.trace);
    const copy = blank();
    this.trace?.beganCopy(copy.trace, copying);
    try {
      original.guard(() => fill(copy));
    } catch (error) {
      this.trace?.abandonedCopy();
      copy.ref = 0;
      copy.free("a failed detach");
      throw error;
    }
    original.ref--;
    this.#block = copy;
    this.trace?.swung(original.trace, copy.trace);
    if (original.ref === 0) original.free("a merge, which builds a new tree");
    return copy;
  }

  copy(role: Role): Handle<B> {
    const block = this.#idleBlock();
    const copy = new Handle(this.maker, role, this.trace?.tracer);
    if (block && this.maker.neverShared) copy.#duplicate(block);
    else copy.share(this, "");
    return copy;
  }

  move(role: Role): Handle<B> {
    const block = this.#idleBlock();
    const target = new Handle(this.maker, role, this.trace?.tracer);
    target.#block = block;
    this.#block = undefined;
    target.trace?.moved(this.trace, block?.trace);
    if (this.maker.alwaysAllocated) this.detach();
    return target;
  }

  /** Points at the block of `source`. `cause` is told to iterators into a block that this frees. */
  share(source: Handle<B>, cause: string): void {
    const block = source.#idleBlock();
    const old = this.#idleBlock();
    if (old && old === block) return;
    if (old) this.release(cause);
    if (block) block.ref++;
    this.#block = block;
    this.trace?.shared(source.trace, block?.trace);
  }

  swap(other: Handle<B>): void {
    [this.#block, other.#block] = [other.#idleBlock(), this.#idleBlock()];
    if (other !== this) this.trace?.swapped(other.trace);
  }

  /** Lets go of the block, and frees it if nobody else holds it. */
  release(cause: string): void {
    const block = this.#idleBlock();
    if (block) this.#letGo(block, cause);
  }

  dispose(cause: string): void {
    if (this.disposed) return;
    const block = this.#idleBlock();
    this.#disposedBy = cause;
    this.trace?.disposed(block === undefined);
    if (block) this.#letGo(block, cause);
  }

  /** `dispose` for a stored container. It cannot refuse, since its holder is halfway through a removal. */
  destroy(cause: string): void {
    if (this.#block?.busy) this.#block.postpone(() => this.dispose(cause));
    else this.dispose(cause);
  }

  #duplicate(original: B): void {
    const copy = this.adopt(original.blank());
    try {
      original.guard(() => copy.copyFrom(original));
    } catch (error) {
      this.dispose("a failed copy");
      throw error;
    }
  }

  #letGo(block: B, cause: string): void {
    this.#block = undefined;
    block.ref--;
    this.trace?.released(block.trace);
    if (block.ref === 0) block.free(cause);
  }

  #idleBlock(): B | undefined {
    const block = this.block;
    block?.requireIdle();
    return block;
  }
}
