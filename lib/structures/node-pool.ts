import type { Position } from "../sharing/block.ts";

export const NO_NODES = new Int32Array(0);

/** The array, or a longer copy of it that has this index. */
export function withRoomFor(array: Int32Array<ArrayBuffer>, index: number): Int32Array<ArrayBuffer> {
  // The rare half is a function of its own, so that this one is small enough to be inlined everywhere.
  return index < array.length ? array : enlarged(array, index);
}

function enlarged(array: Int32Array, index: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(Math.max(8, 2 * index));
  larger.set(array);
  return larger;
}

/** When each node last met some fate, on its pool's clock. It takes no memory until one has. */
export class Fates {
  #times = NO_NODES;

  note(node: Position, time: number): void {
    this.#times = withRoomFor(this.#times, node);
    this.#times[node] = time;
  }

  /** 0 for never. */
  timeOf(node: Position): number {
    return node < this.#times.length ? this.#times[node] : 0;
  }
}

export const REMOVED = "its item was removed from the container";

/** Hands out the indices, from 1, that stand for nodes in a structure's parallel arrays. */
export class NodePool {
  /** Counts the events that can kill an iterator, which is dead if one has struck its node since it was made. */
  clock = 0;
  readonly removals = new Fates();
  readonly #reuses = new Fates();
  #made = 0;
  #free = NO_NODES;
  #freeCount = 0;

  take(): Position {
    return this.#freeCount === 0 ? ++this.#made : this.#reuse();
  }

  #reuse(): Position {
    const node = this.#free[--this.#freeCount];
    this.#reuses.note(node, this.clock);
    return node;
  }

  /** Whether the node has become another item's since `stamp`. Its fates are then that item's. */
  reusedSince(node: Position, stamp: number): boolean {
    return this.#reuses.timeOf(node) > stamp;
  }

  giveBack(node: Position): void {
    this.removals.note(node, ++this.clock);
    this.#free = withRoomFor(this.#free, this.#freeCount);
    this.#free[this.#freeCount++] = node;
  }

  /** Makes the same nodes taken as in `other`. */
  mirror(other: NodePool): void {
    this.#made = other.#made;
    this.#freeCount = other.#freeCount;
    if (other.#freeCount > 0) this.#free = other.#free.slice(0, other.#freeCount);
  }
}
