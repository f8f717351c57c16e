import { ContainerError } from "../../errors.ts";
import { Block, END, type Position, type Schema } from "../../sharing/block.ts";
import { Resize } from "../../trace/steps.ts";
import { DeadEnd, Holds, TOMBSTONE } from "../../trace/textbook-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { HashLayout } from "../keyed-block.ts";
import { NO_NODES, withRoomFor } from "../node-pool.ts";
import { TableFullError, noSlotError, type Exhausted } from "./dead-ends.ts";
import { modulo, type TableRules, type TextbookBlock, type Whole } from "./rules.ts";
import { SlotTableTrace } from "./slot-table-trace.ts";

/** An array of slots. Each holds a node, `END` or `TOMBSTONE`. */
export class Slots {
  readonly nodes: Int32Array;
  /** The slot of each node. */
  places = NO_NODES;
  keys = 0;
  tombstones = 0;

  constructor(readonly count: number) {
    this.nodes = new Int32Array(count);
  }

  fill(slot: number, node: Position): void {
    if (this.nodes[slot] === TOMBSTONE) this.tombstones--;
    this.nodes[slot] = node;
    this.places = withRoomFor(this.places, node);
    this.places[node] = slot;
    this.keys++;
  }

  bury(slot: number): void {
    this.nodes[slot] = TOMBSTONE;
    this.keys--;
    this.tombstones++;
  }
}

interface Search {
  /** The key's node, or `END`. */
  readonly found: Position;
  /** The first tombstone or empty slot on the way. */
  readonly free: number | undefined;
  readonly probes: number;
  /** Set if the search met neither the key nor an empty slot. */
  readonly exhausted?: Exhausted;
}

/** A hash table with one key in a slot, which probes on a collision and leaves a tombstone on a removal. */
export class SlotTable<K = unknown, V = unknown> extends Block<K, V> implements TextbookBlock<K, V> {
  readonly trace: SlotTableTrace | undefined;
  slots: Slots;

  constructor(
    schema: Schema<K, V>,
    private readonly rules: TableRules<K>,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.slots = new Slots(rules.size);
    this.trace = tracer && new SlotTableTrace(tracer, this, rules);
  }

  /** Reports the first slots, once a handle points here. */
  allocateBuckets(): void {
    this.trace?.allocatedFirst();
  }

  find(key: K): Position {
    return this.#search(this.slots, key, this.#hashOf(key), END).found;
  }

  put(key: K, value: V): void {
    const hash = this.#hashOf(key);
    const search = this.#search(this.slots, key, hash, END);
    if (search.found !== END) {
      this.overwrite(search.found, value);
      return this.schema.keyType.release?.(key);
    }
    const count = this.guard(() => this.rules.sizeToHold(this.size + 1, this.slots.count));
    if (count === this.slots.count) return this.#add(this.slots, key, value, search);
    this.#rehash(count, Resize.grow, (slots) =>
      this.#add(slots, key, value, this.#search(slots, key, hash, END)),
    );
  }

  discard(node: Position): void {
    const slot = this.slots.places[node];
    this.slots.bury(slot);
    this.size--;
    this.trace?.buried(node, slot);
    this.pool.giveBack(node);
    this.destroyItem(node);
  }

  resize(count: number): void {
    if (count < this.size) {
      throw new TableFullError(
        `rehash(${count}) leaves too few slots: the table has ${this.size} keys, and with probing each needs a slot of its own.`,
      );
    }
    this.#rehash(count, Resize.reserve);
  }

  first(): Position {
    return this.#nodeFrom(0, 1);
  }

  next(node: Position): Position {
    return this.#nodeFrom(this.slots.places[node] + 1, 1);
  }

  previous(node: Position): Position {
    return this.#nodeFrom((node === END ? this.slots.count : this.slots.places[node]) - 1, -1);
  }

  blank(): never {
    throw new ContainerError(`A ${this.schema.name} is never shared, so it cannot detach.`);
  }

  copyFrom(): never {
    return this.blank();
  }

  inspect(show: (node: Position) => unknown[]): HashLayout<unknown[]> {
    const { count, places } = this.slots;
    const buckets: [number, unknown[][]][] = [];
    for (let node = this.first(); node !== END; node = this.next(node))
      buckets.push([places[node], [show(node)]]);
    return { capacity: count, bucketCount: count, buckets };
  }

  #nodeFrom(start: number, direction: 1 | -1): Position {
    const { nodes, count } = this.slots;
    for (let slot = start; slot >= 0 && slot < count; slot += direction)
      if (nodes[slot] > END) return nodes[slot];
    return END;
  }

  #hashOf(key: K): Whole {
    return this.guard(() => this.rules.hashOf(key));
  }

  #stepOf(key: K, stepOf: (key: K) => Whole): Whole {
    this.trace?.waitsForStep(key);
    try {
      return this.guard(() => stepOf(key));
    } finally {
      this.trace?.stoppedWaiting();
    }
  }

  /**
   * Probes for i from 0 to the size − 1, or until the sequence is back where it began. From one probe to the next the
   * offset c1·i + c2·i² grows by `jump`, and that by 2·c2, so all figures stay small and exact.
   * `moving` is the key's node in a rehash, where no other key can equal it.
   */
  #search(slots: Slots, key: K, hash: Whole, moving: Position): Search {
    const { count, nodes } = slots;
    const { c1, c2, stepOf } = this.rules;
    const home = modulo(hash, count);
    const gain = modulo(2 * c2, count);
    const reached = new Set<number>();
    let firstJump = modulo(c1 + c2, count);
    let [slot, jump, turn] = [home, firstJump, 0];
    let free: number | undefined;
    let step: Whole | undefined;
    this.trace?.hashed(key, hash, home, moving);
    do {
      const node = nodes[slot];
      if (node > END && moving === END) {
        const equal = this.same(this.schema.keyType, this.keys.get(node), key);
        this.trace?.compared(key, slot, turn, node, equal);
        if (equal) return { found: node, free, probes: turn + 1 };
      } else {
        const holds = node === END ? Holds.nothing : node === TOMBSTONE ? Holds.tombstone : Holds.otherKey;
        this.trace?.probed(key, slot, turn, holds);
        if (holds !== Holds.otherKey) free ??= slot;
        if (holds === Holds.nothing) return { found: END, free, probes: turn + 1 };
      }
      reached.add(slot);
      // As by hand, a key's step matters only once it has collided.
      if (turn === 0 && stepOf) {
        step = this.#stepOf(key, stepOf);
        jump = firstJump = modulo(step, count);
        this.trace?.choseStep(key, step);
      }
      slot = (slot + jump) % count;
      jump = (jump + gain) % count;
    } while (++turn < count && (slot !== home || jump !== firstJump));
    const stuck = stepOf && firstJump === 0 ? DeadEnd.zeroStep : DeadEnd.cycle;
    const end = reached.size === count ? DeadEnd.allSlots : stuck;
    this.trace?.exhausted(key, turn, end);
    return { found: END, free, probes: turn, exhausted: { end, reached, step } };
  }

  #requireSlot(slots: Slots, key: K, { free, exhausted }: Search): number {
    if (free === undefined) throw noSlotError(key, exhausted as Exhausted, slots.keys, slots.count);
    return free;
  }

  #add(slots: Slots, key: K, value: V, search: Search): void {
    const slot = this.#requireSlot(slots, key, search);
    const reused = slots.nodes[slot] === TOMBSTONE;
    const node = this.pool.take();
    this.setItem(node, key, value);
    slots.fill(slot, node);
    this.size++;
    this.trace?.filled(slots, node, search.probes, reused);
  }

  /** The old slots stay whole until every key has a new one, and `finish` has returned. So a failure changes nothing. */
  #rehash(count: number, reason: Resize, finish?: (slots: Slots) => void): void {
    this.trace?.decidedToRehash(count, reason);
    const slots = new Slots(count);
    this.trace?.allocated(slots);
    try {
      for (let node = this.first(); node !== END; node = this.next(node)) {
        const key = this.keys.get(node);
        slots.fill(this.#requireSlot(slots, key, this.#search(slots, key, this.#hashOf(key), node)), node);
        this.trace?.moved(slots, node);
      }
      finish?.(slots);
    } catch (error) {
      this.trace?.abandoned();
      throw error;
    }
    this.slots = slots;
    this.trace?.dropped();
  }
}
