import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { COST_CACHE, COST_NODE } from "../../trace/cache-cells.ts";
import { Kind, type Address, type Label } from "../../trace/cells.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { CostCache } from "./cost-cache.ts";

/** Reports a cost cache's steps. Every link and figure that it writes is read from the real cache. */
export class CostCacheTrace extends BlockTrace<CostCache> {
  /** The position of each live node. */
  readonly #positions = new Map<Address, Position>();

  constructor(tracer: Tracer, cache: CostCache) {
    super(tracer, cache, Kind.costCache, COST_CACHE.cells);
    this.#writeCosts();
  }

  lookedUp(entry: Position, key: unknown): void {
    this.tracer.step("lookUpEntry", { ...this.at(entry), key: this.tracer.label(key) });
  }

  weighed(old: Position, key: unknown, cost: number): void {
    this.tracer.step("weighEntry", { ...this.at(old), ...this.#newcomer(key, cost) });
  }

  refused(old: Position, key: unknown, cost: number): void {
    this.tracer.step("refuseEntry", { ...this.at(old), ...this.#newcomer(key, cost) });
  }

  added(entry: Position): void {
    this.#positions.set(this.addNode(entry, COST_NODE.cells), entry);
    this.#writeLinks(END, entry, this.block.next(entry));
    this.#writeCosts(entry);
    this.tracer.step("addEntry", this.at(entry));
  }

  repriced(entry: Position): void {
    const old = this.tracer.read(this.nodeAt(entry) + COST_NODE.cost);
    this.#writeCosts(entry);
    this.tracer.step("repriceEntry", { ...this.at(entry), old });
  }

  promoted(entry: Position, passed: Position): void {
    this.#writeLinks(...this.#neighboursShown(entry), END, entry, this.block.next(entry));
    this.tracer.step("promoteEntry", { ...this.at(entry), passed: this.nodeAt(passed) });
  }

  removed(entry: Position): void {
    this.#unlink(entry);
    this.tracer.step("removeEntry", this.at(entry));
  }

  evicted(entry: Position, newcomer: { key: unknown; cost: number } | undefined): void {
    this.#unlink(entry);
    const cause = newcomer ? this.#newcomer(newcomer.key, newcomer.cost) : { key: 0, cost: 0 };
    this.tracer.step("evictEntry", { ...this.at(entry), ...cause });
  }

  limited(): void {
    const old = this.tracer.read(this.address + COST_CACHE.maxCost);
    this.#writeCosts();
    this.tracer.step("limitCost", { block: this.address, old });
  }

  emptied(entries: readonly Position[]): void {
    for (const entry of entries) this.dropNode(entry);
    this.#positions.clear();
    this.#writeLinks(END);
    this.#writeCosts();
    this.tracer.step("emptyCache", { block: this.address, size: entries.length });
  }

  #newcomer(key: unknown, cost: number): { key: Label; cost: Label } {
    return { key: this.tracer.label(key), cost: this.tracer.label(cost) };
  }

  #unlink(entry: Position): void {
    this.#writeLinks(...this.#neighboursShown(entry));
    this.#positions.delete(this.nodeAt(entry));
    this.dropNode(entry);
    this.#writeCosts();
  }

  /** The entries on either side before the change, whose links have to be written again. */
  #neighboursShown(entry: Position): Position[] {
    return [COST_NODE.newer, COST_NODE.older].map(
      (link) => this.#positions.get(this.tracer.read(this.nodeAt(entry) + link)) ?? END,
    );
  }

  #writeLinks(...entries: Position[]): void {
    for (const entry of entries) {
      const [older, newer] =
        entry === END
          ? [this.address + COST_CACHE.newest, this.address + COST_CACHE.oldest]
          : [this.nodeAt(entry) + COST_NODE.older, this.nodeAt(entry) + COST_NODE.newer];
      this.tracer.write(older, this.nodeAt(this.block.next(entry)));
      this.tracer.write(newer, this.nodeAt(this.block.previous(entry)));
    }
  }

  #writeCosts(entry = END): void {
    const { tracer, block } = this;
    this.set(COST_CACHE.maxCost, tracer.label(block.maxCost));
    this.set(COST_CACHE.totalCost, tracer.label(block.totalCost));
    if (entry !== END) tracer.write(this.nodeAt(entry) + COST_NODE.cost, tracer.label(block.costAt(entry)));
  }
}
