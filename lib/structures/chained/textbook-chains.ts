import { END, type Position, type Schema } from "../../sharing/block.ts";
import { CHAINED } from "../../trace/chained-cells.ts";
import { Resize } from "../../trace/steps.ts";
import { Collisions } from "../../trace/textbook-cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { RulesTrace, modulo, type TableRules, type TextbookBlock, type Whole } from "../slots/rules.ts";
import { ChainedTable } from "./chained-table.ts";
import type { ChainPolicy } from "./policy.ts";

/** The policy gives only the first size. Later ones come from the user, and are no ladder of levels. */
function policyOf({ size, collisions }: TableRules<never>): ChainPolicy {
  return {
    leastLevel: 1,
    mostLevel: 1,
    linksAtHead: collisions === Collisions.chainAtHead,
    bucketsAt: () => size,
    isFull: () => false,
    isSparse: () => false,
  };
}

/** A chained table under a textbook's rules. A hash may have any size, so a node stores it reduced to its bucket. */
export class TextbookChains<K, V> extends ChainedTable<K, V> implements TextbookBlock<K, V> {
  readonly #rulesTrace: RulesTrace | undefined;

  constructor(
    schema: Schema<K, V>,
    private readonly rules: TableRules<K>,
    tracer: Tracer | undefined,
  ) {
    super(schema, policyOf(rules), (key: unknown) => this.#reduce(this.#exactHash(key as K)), 0, tracer);
    const { trace } = this;
    this.#rulesTrace = trace && new RulesTrace(trace.tracer, trace.address + CHAINED.rules, rules);
  }

  put(key: K, value: V): void {
    const hash = this.#exactHash(key);
    const found = this.search(key, this.#reduce(hash), false);
    if (found !== END) return void this.reuse(found, key, () => value, "overwrite");
    const count = this.guard(() => this.rules.sizeToHold(this.size + 1, this.capacity()));
    if (count !== this.capacity()) {
      this.resize(count, Resize.grow);
      this.passChain(key, this.#reduce(hash));
    }
    this.add(key, () => value, modulo(hash, count), END);
  }

  override discard(node: Position): void {
    this.removeFound(node, false);
  }

  resize(count: number, reason: Resize = Resize.reserve): void {
    // The user's function runs before any link changes, since it may throw.
    const hashes: Whole[] = [];
    for (let node = this.first(); node !== END; node = this.next(node))
      hashes[node] = this.#exactHash(this.keyAt(node));
    this.relinkInto(count, reason, (node) => this.#reduce(hashes[node]));
  }

  #exactHash(key: K): Whole {
    return this.guard(() => this.rules.hashOf(key));
  }

  #reduce(hash: Whole): number {
    this.#rulesTrace?.computed("hash", hash);
    return modulo(hash, this.capacity());
  }
}
