import { InvalidIteratorError, OutOfRangeError } from "../errors.ts";
import { END, type Block, type Position } from "../sharing/block.ts";
import type { Handle } from "../sharing/handle.ts";
import { Kind, POINTER, PointerStyle, ageCell, type Address } from "../trace/cells.ts";
import type { Tracer } from "../trace/tracer.ts";

const PAST_END = "This iterator cannot move past the end. Test for that with equals(), not with == or !=.";
const BEFORE_FIRST = "This iterator cannot move before the first item.";

/**
 * A place in a block, and the rules for when it dies. Every iterator and reference is one of these underneath.
 * It points into the block and not at the container, so it stays behind when the container detaches.
 */
export class Cursor<K = unknown, V = unknown> {
  #place: Position;
  #stamp: number;
  /** Most cursors are never named, so the record in the scene is made only when asked for. */
  #address: Address = 0;

  constructor(
    public block: Block<K, V> | undefined,
    position: Position,
    /** The container that made it. */
    readonly owner: Handle<Block>,
    readonly style: PointerStyle = PointerStyle.iterator,
  ) {
    this.#place = block?.placeOf(position) ?? END;
    this.#stamp = block?.stamp() ?? 0;
  }

  get position(): Position {
    return this.block?.positionAt(this.#place) ?? END;
  }

  get tracer(): Tracer | undefined {
    return this.owner.trace?.tracer;
  }

  /** The end of a Qt 6 hash belongs to no block, so it never dies and equals every other end. */
  get isLooseEnd(): boolean {
    return this.#place === END && this.owner.maker.looseEnd;
  }

  requireAlive(): void {
    const cause = this.#whyDead();
    if (!cause) return;
    const error = new InvalidIteratorError(
      `This ${this.style === PointerStyle.reference ? "reference" : "iterator"} is dead: ${cause}.`,
    );
    if (this.#address) this.tracer?.blame(error, this.#address);
    throw error;
  }

  #whyDead(): string | undefined {
    const { block } = this;
    if (!block || this.isLooseEnd) return undefined;
    if (block.freedBy) return `its block was freed by ${block.freedBy}`;
    return this.#place === END
      ? undefined
      : block.whyDead(this.#place, this.#stamp, this.style === PointerStyle.reference);
  }

  /** The block, where there is an item here to `action`. */
  requireItem(action: string): Block<K, V> {
    this.requireAlive();
    if (this.block && this.position !== END) return this.block;
    throw new OutOfRangeError(
      `This iterator is at the end, past the last item, so there is nothing to ${action}. Test for that with equals(), not with == or !=.`,
    );
  }

  /** Throws unless this is a live cursor into `block`, the present block of the container that is to use it. */
  requireIn(block: Block | undefined): void {
    this.requireAlive();
    if (this.block === block || this.isLooseEnd) return;
    throw new InvalidIteratorError(
      "This iterator points into another block: it comes from another container, or from before this one detached.",
    );
  }

  /** The position so many items on, or back. */
  positionAfter(steps: number): Position {
    this.requireAlive();
    let { position } = this;
    const access = this.block?.randomAccess();
    if (access) {
      const index = access.indexAt(position) + steps;
      if (index < 0 || index > access.indexAt(END))
        throw new OutOfRangeError(index < 0 ? BEFORE_FIRST : PAST_END);
      return access.positionOf(index);
    }
    for (let left = steps; left > 0; left--) {
      if (!this.block || position === END) throw new OutOfRangeError(PAST_END);
      position = this.block.next(position);
    }
    for (let left = steps; left < 0; left++) {
      position = this.block?.previous(position) ?? END;
      if (position === END) throw new OutOfRangeError(BEFORE_FIRST);
    }
    return position;
  }

  move(steps: number): void {
    this.moveTo(this.block, this.positionAfter(steps));
  }

  moveTo(block: Block<K, V> | undefined, position: Position): void {
    this.block = block;
    this.#place = block?.placeOf(position) ?? END;
    this.#stamp = block?.stamp() ?? 0;
    if (this.#address) this.report();
  }

  /** Reports the items that a move of so many steps passes, where it has to walk. */
  reportWay(steps: number): void {
    const { block } = this;
    if (!block?.trace || block.randomAccess()) return;
    // A move that cannot be made throws before any of it is reported.
    this.positionAfter(steps);
    for (let [left, at] = [Math.abs(steps), this.position]; left > 1; left--)
      block.trace.visited((at = steps > 0 ? block.next(at) : block.previous(at)));
  }

  /** Another cursor into the same block. */
  at(position: Position): Cursor<K, V> {
    return new Cursor(this.block, position, this.owner);
  }

  equals(other: Cursor): boolean {
    this.requireAlive();
    other.requireAlive();
    return (
      this.position === other.position &&
      (this.block === other.block || (this.isLooseEnd && other.isLooseEnd))
    );
  }

  sceneAddress(): Address {
    if (this.#address || !this.tracer) return this.#address;
    this.#address = this.tracer.allocate(POINTER.cells);
    this.tracer.write(this.#address + POINTER.kind, Kind.pointer);
    this.tracer.write(this.#address + POINTER.style, this.style);
    this.#writePlace(this.tracer);
    // It died unseen, and its position may be another item's by now.
    if (this.#whyDead()) this.retire();
    return this.#address;
  }

  /** Reports where the cursor is, as a step. */
  report(): void {
    this.tracer?.step("point", { pointer: this.sceneAddress(), ...this.#writePlace(this.tracer) });
  }

  /** Shows the cursor as finished with. */
  retire(): void {
    if (this.#address) this.tracer?.write(this.#address + POINTER.disposed, 1);
  }

  #writePlace(tracer: Tracer): { block: Address; node: Address } {
    const place = {
      block: this.block?.trace?.address ?? 0,
      node: this.block?.trace?.nodeAt(this.position) ?? 0,
    };
    tracer.write(this.#address + POINTER.block, place.block);
    const anchor = this.block?.trace?.anchorAt(this.#place) ?? 0;
    tracer.write(this.#address + POINTER.node, anchor);
    tracer.write(this.#address + POINTER.age, anchor && tracer.read(anchor + ageCell(this.style)));
    tracer.write(this.#address + POINTER.loose, Number(this.isLooseEnd));
    return place;
  }
}
