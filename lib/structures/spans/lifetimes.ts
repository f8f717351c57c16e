import type { Position } from "../../sharing/block.ts";
import { Fates, REMOVED, type NodePool } from "../node-pool.ts";

/**
 * What kills a pointer into a Qt 6 hash. An iterator is a bucket's number, so it dies when its key leaves that bucket.
 * A reference is an entry's address, so it dies when the entry moves. In a multi-hash, values have nodes of their
 * own that never move, and an iterator also holds the address of the link that leads to its value.
 */
export class Lifetimes {
  readonly #rehashes: number[] = [];
  /** For each span of the present table, when its entries were moved to larger storage. */
  readonly #reallocations = new Map<number, number[]>();
  readonly #shifts = new Fates();
  readonly #spanChanges = new Fates();
  readonly #lostLinks = new Fates();
  readonly #displacements = new Fates();

  constructor(
    private readonly pool: NodePool,
    private readonly multi: boolean,
  ) {}

  rehashed(): void {
    this.#rehashes.push(++this.pool.clock);
    this.#reallocations.clear();
  }

  reallocated(span: number): void {
    const time = ++this.pool.clock;
    this.#reallocations.set(span, this.#reallocations.get(span)?.concat(time) ?? [time]);
  }

  shifted(node: Position, toAnotherSpan: boolean): void {
    this.#shifts.note(node, ++this.pool.clock);
    if (toAnotherSpan) this.#spanChanges.note(node, this.pool.clock);
  }

  lostLink(node: Position): void {
    this.#lostLinks.note(node, ++this.pool.clock);
  }

  displaced(node: Position): void {
    this.#displacements.note(node, ++this.pool.clock);
  }

  /** The earliest killer since `stamp`. `span` holds the node's key, and `isNewest` tells whether its entry leads right to it. */
  whyDead(
    node: Position,
    stamp: number,
    isReference: boolean,
    span: number,
    isNewest: boolean,
  ): string | undefined {
    if (stamp === this.pool.clock) return undefined;
    if (this.pool.reusedSince(node, stamp)) return REMOVED;
    const since = (times: readonly number[]): number => times.find((time) => time > stamp) ?? 0;
    const killers: [number, string][] = [[this.pool.removals.timeOf(node), REMOVED]];
    if (!(isReference && this.multi))
      killers.push([since(this.#rehashes), "a rehash moved its item into a new table"]);
    if (!isReference) {
      killers.push([
        this.#shifts.timeOf(node),
        "the removal of another key shifted its item back to another bucket",
      ]);
      killers.push([
        this.#lostLinks.timeOf(node),
        "the removal of the key's newer value freed the link that it held",
      ]);
      killers.push([
        this.#displacements.timeOf(node),
        "a newer value of its key took over the link that it held",
      ]);
    }
    if (this.multi ? !isReference && isNewest : isReference) {
      killers.push([
        since(this.#reallocations.get(span) ?? []),
        "an insertion reallocated the entries of its span",
      ]);
      killers.push([
        this.#spanChanges.timeOf(node),
        "the removal of another key shifted its item back into another span",
      ]);
    }
    return killers.filter(([time]) => time > stamp).sort(([a], [b]) => a - b)[0]?.[1];
  }
}
