import type { Position } from "../../sharing/block.ts";
import { Fates, NO_NODES, REMOVED, withRoomFor } from "../node-pool.ts";

export const Killer = { removal: 0, insertion: 1, closing: 2, shrinking: 3, slide: 4 } as const;
export type Killer = (typeof Killer)[keyof typeof Killer];

const CAUSES: Record<Killer, string> = {
  [Killer.removal]: REMOVED,
  [Killer.insertion]: "an insertion shifted the items",
  [Killer.closing]: "a removal before it shifted the items",
  [Killer.shrinking]: "a removal moved the end of the container",
  [Killer.slide]: "the items slid to other slots, to make room at one end",
};

/**
 * What kills a pointer into an array. It is a slot's address, so it dies with the storage, and when its item is
 * removed or shifted away. Overwriting and swapping kill nothing. Nothing is noted until a pointer exists.
 */
export class SlotLifetimes {
  #clock = 0;
  #reallocatedAt = 0;
  #deaths: Fates | undefined;
  #killers = NO_NODES;

  stamp(): number {
    this.#deaths ??= new Fates();
    return this.#clock;
  }

  kill(place: Position, killer: Killer): void {
    // The rare half is apart, so that a removal without pointers costs one inlined test.
    if (this.#deaths !== undefined) this.#note(this.#deaths, place, killer);
  }

  #note(deaths: Fates, place: Position, killer: Killer): void {
    deaths.note(place, ++this.#clock);
    this.#killers = withRoomFor(this.#killers, place);
    this.#killers[place] = killer;
  }

  reallocated(): void {
    this.#reallocatedAt = ++this.#clock;
    this.#deaths = undefined;
  }

  whyDead(place: Position, stamp: number): string | undefined {
    if (this.#reallocatedAt > stamp) return "a reallocation moved the items to new storage";
    return (this.#deaths?.timeOf(place) ?? 0) > stamp ? CAUSES[this.#killers[place] as Killer] : undefined;
  }
}
