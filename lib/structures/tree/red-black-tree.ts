import { hasOnlyOrder, lessThan } from "../../elements/ordering.ts";
import { END, type Position, type Schema } from "../../sharing/block.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { Bound, LEFT, RIGHT, type Side } from "../../trace/tree-cells.ts";
import { KeyedBlock, type OnEqualKey, valueFrom, type ValueSource } from "../keyed-block.ts";
import { Fates } from "../node-pool.ts";
import { BalancedLinks } from "./balanced-links.ts";
import { TreeTrace } from "./tree-trace.ts";

/** A subtree as `inspect` shows it. */
export type TreeLayout<K, V> =
  [colour: "r" | "b", key: K, value: V, left: TreeLayout<K, V>, right: TreeLayout<K, V>] | null;

/**
 * The tree behind Qt 6's maps, with the shape that libstdc++ gives it. Keys are compared with `<` alone.
 * All comparing is over before a link changes, so a comparison that throws or contradicts itself breaks no rule of the tree.
 */
export class RedBlackTree<K = unknown, V = unknown> extends KeyedBlock<K, V> {
  declare readonly way: "both";
  readonly trace: TreeTrace | undefined;
  readonly links = new BalancedLinks();
  readonly #clearings = new Fates();

  constructor(
    schema: Schema<K, V>,
    /** Whether keys may repeat. */
    private readonly multi: boolean,
    tracer: Tracer | undefined,
  ) {
    super(schema);
    this.trace = this.links.trace = tracer && new TreeTrace(tracer, this);
  }

  /** The first node whose key is not less than `key`, or for the upper bound the first whose key is greater. */
  bound(key: K, bound: Bound): Position {
    const found = this.#descend(key, bound);
    this.trace?.foundBound(found, key, bound);
    return found;
  }

  find(key: K): Position {
    const candidate = this.#descend(key, Bound.lower);
    return this.#matches(candidate, key) ? candidate : END;
  }

  override range(key: K): [Position, Position] {
    return [this.bound(key, Bound.lower), this.bound(key, Bound.upper)];
  }

  nextWithSameKey(node: Position): Position {
    const next = this.multi ? this.next(node) : END;
    if (next === END) return END;
    const equal = !this.#less(this.keys.get(node), this.keys.get(next));
    this.trace?.comparedNext(node, next, equal);
    return equal ? next : END;
  }

  insert(key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position {
    const next = this.#descend(key, Bound.lower);
    if (onEqualKey !== "add" && this.#matches(next, key)) return this.reuse(next, key, source, onEqualKey);
    return this.#add(key, valueFrom(source), next);
  }

  /** Adds an item just before `hint` if that keeps the order, and else as near to it as the order allows. */
  insertNear(hint: Position, key: K, source: ValueSource<V>, onEqualKey: OnEqualKey): Position {
    const before = this.previous(hint);
    // In a map without repeats, the key has to lie strictly between its neighbours.
    const fits = (low: K, high: K): boolean => (this.multi ? !this.#less(high, low) : this.#less(low, high));
    const tooEarly = hint !== END && !fits(key, this.keys.get(hint));
    const tooLate = !tooEarly && before !== END && !fits(this.keys.get(before), key);
    this.trace?.checkedHint(hint, key, !tooEarly && !tooLate);
    if (tooEarly || (tooLate && !this.multi)) return this.insert(key, source, onEqualKey);
    const next = tooLate ? this.#descend(key, Bound.upper) : hint;
    return this.#add(key, valueFrom(source), next);
  }

  erase(node: Position): Position {
    const next = this.next(node);
    this.discard(node);
    return next;
  }

  override discard(node: Position): void {
    this.size--;
    this.links.remove(node);
    this.pool.giveBack(node);
    this.destroyItem(node);
  }

  removeFound(first: Position, all: boolean): number {
    if (!all || !this.multi) {
      this.discard(first);
      return 1;
    }
    // Compare before removing, so that a comparison that throws removes nothing.
    const nodes = [...this.withSameKey(first)];
    for (const node of nodes) this.discard(node);
    return nodes.length;
  }

  /** Destroys every node, and keeps the block. */
  empty(): void {
    const nodes = [];
    for (let node = this.first(); node !== END; node = this.next(node)) nodes.push(node);
    this.links.root = END;
    this.size = 0;
    this.trace?.emptied(nodes);
    for (const node of nodes) {
      this.pool.giveBack(node);
      this.#clearings.note(node, this.pool.clock);
      this.destroyItem(node);
    }
  }

  override whyDead(node: Position, stamp: number, isReference: boolean): string | undefined {
    const cleared = this.#clearings.timeOf(node) > stamp && !this.pool.reusedSince(node, stamp);
    return cleared ? "its item was removed by clear()" : super.whyDead(node, stamp, isReference);
  }

  first(): Position {
    return this.links.farthest(this.links.root, LEFT);
  }

  next(node: Position): Position {
    return this.links.neighbour(node, RIGHT);
  }

  previous(node: Position): Position {
    return node === END ? this.links.farthest(this.links.root, RIGHT) : this.links.neighbour(node, LEFT);
  }

  blank(): this {
    return new RedBlackTree(this.schema, this.multi, this.trace?.tracer) as this;
  }

  /** Node for node, shape and colours included. */
  copyFrom(original: this): void {
    this.#mirror(original);
    if (this.holdsPrimitives() && !this.trace) {
      this.links.copyFrom(original.links);
      this.size = original.size;
      return;
    }
    const copy = (node: Position, parent: Position, side: Side): void => {
      if (node === END) return;
      this.copyItem(original, node);
      this.links.attach(node, parent, side, original.links.isRed(node));
      this.size++;
      if (original.trace) this.trace?.copied(node, original.trace, node, false);
      // Right before left, as libstdc++ goes.
      copy(original.links.child(node, RIGHT), node, RIGHT);
      copy(original.links.child(node, LEFT), node, LEFT);
    };
    copy(original.links.root, END, LEFT);
  }

  /** Fills a `blank` tree with the other items, each added at the end. They keep their positions. */
  override rebuildWithout(original: this, unwanted: ReadonlySet<Position>): void {
    this.#mirror(original);
    for (let node = original.first(); node !== END; node = original.next(node)) {
      if (unwanted.has(node)) {
        original.trace?.leftOut(node);
        this.pool.giveBack(node);
        this.forgetItem(node);
      } else {
        this.copyItem(original, node);
        this.#attach(node, END);
        if (original.trace) this.trace?.copied(node, original.trace, node, true);
        this.links.repairAfterInsertion(node);
      }
    }
  }

  /** Adds a copy of each item of `own`, behind any equal keys. In a map without repeats, such an item is left out. */
  mergeFrom(own: this): void {
    for (let from = own.first(); from !== END; from = own.next(from)) {
      const next = this.#descend(own.keys.get(from), this.multi ? Bound.upper : Bound.lower);
      if (!this.multi && this.#matches(next, own.keys.get(from))) continue;
      const node = this.pool.take();
      this.copyItem(own, from, END, node);
      this.#attach(node, next);
      if (own.trace) this.trace?.copied(node, own.trace, from, true);
      this.links.repairAfterInsertion(node);
    }
  }

  override sameItems(other: this): boolean {
    const { keyType } = this.schema;
    for (
      let [mine, theirs] = [this.first(), other.first()];
      mine !== END;
      [mine, theirs] = [this.next(mine), other.next(theirs)]
    ) {
      const [a, b] = [this.keys.get(mine), other.keys.get(theirs)];
      // A class that is only ever a key in maps need have no `equals`.
      const sameKey =
        hasOnlyOrder(a) && hasOnlyOrder(b)
          ? !this.#less(a, b) && !this.#less(b, a)
          : this.same(keyType, a, b);
      if (!sameKey || !other.hasValue(theirs, this.values.get(mine))) return false;
    }
    return true;
  }

  inspect(show: (node: Position) => unknown[]): { tree: TreeLayout<unknown, unknown> } {
    const { links } = this;
    const subtree = (node: Position): TreeLayout<unknown, unknown> => {
      if (node === END) return null;
      const [key, value] = show(node);
      return [
        links.isRed(node) ? "r" : "b",
        key,
        value,
        subtree(links.child(node, LEFT)),
        subtree(links.child(node, RIGHT)),
      ];
    };
    return { tree: subtree(links.root) };
  }

  #less(a: K, b: K): boolean {
    // A comparison that only ever sees numbers compiles to one instruction.
    if (typeof a === "number" && typeof b === "number") return a < b;
    return typeof a === "object" ? this.#lessObject(a, b) : lessThan(a, b);
  }

  /** Apart from `#less`, which would otherwise allocate for the closure on every call. */
  #lessObject(a: K, b: K): boolean {
    return this.guard(() => lessThan(a, b));
  }

  /** Always goes down to a missing child, with one comparison a level, and gives the last node at which it went left. */
  #descend(key: K, bound: Bound): Position {
    const { links, trace } = this;
    // Ints are compared in their own array, without a test of the type at each level.
    // The upper bound of an int is the lower bound of the next.
    const ints = this.keys.asInts();
    const limit = ints !== undefined ? (key as number) + (bound === Bound.lower ? 0 : 1) : 0;
    let candidate = END;
    for (let node = links.root; node !== END;) {
      const goesLeft = ints !== undefined ? ints[node] >= limit : this.#isAtOrAfter(node, key, bound);
      if (goesLeft) candidate = node;
      trace?.descended(node, key, bound, goesLeft ? LEFT : RIGHT, candidate);
      node = links.child(node, goesLeft ? LEFT : RIGHT);
    }
    return candidate;
  }

  /** Whether the node is that bound of `key`, or comes after it. */
  #isAtOrAfter(node: Position, key: K, bound: Bound): boolean {
    const held = this.keys.get(node);
    return bound === Bound.lower ? !this.#less(held, key) : this.#less(key, held);
  }

  /** Whether the lower bound of `key` has that very key. */
  #matches(candidate: Position, key: K): boolean {
    const equal = candidate !== END && !this.#less(key, this.keys.get(candidate));
    if (this.size > 0) this.trace?.checkedCandidate(candidate, key, equal);
    return equal;
  }

  #add(key: K, value: V, next: Position): Position {
    const node = this.pool.take();
    this.setItem(node, key, value);
    this.#attach(node, next);
    this.trace?.attached(node);
    this.links.repairAfterInsertion(node);
    return node;
  }

  #attach(node: Position, next: Position): void {
    this.links.attachBefore(node, next);
    this.size++;
  }

  #mirror(original: this): void {
    this.pool.mirror(original.pool);
    this.keys.mirror(original.keys);
    this.values.mirror(original.values);
  }
}
