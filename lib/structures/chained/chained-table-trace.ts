import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { Kind, type Address } from "../../trace/cells.ts";
import { CHAIN_LENGTHS } from "../../trace/census.ts";
import { BUCKETS, CHAINED, CHAIN_NODE } from "../../trace/chained-cells.ts";
import type { Resize } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import type { ChainedTable } from "./chained-table.ts";

/** Reports a chained table's steps. Every link that it writes is read from the real table. */
export class ChainedTableTrace extends BlockTrace<ChainedTable> {
  #buckets: Address = 0;
  #oldBuckets: Address = 0;
  #moved = 0;
  /** How many nodes have left the old chain that is being emptied. */
  #depth = 0;

  constructor(tracer: Tracer, table: ChainedTable) {
    super(tracer, table, Kind.chainedTable, CHAINED.cells);
  }

  hashed(key: unknown, hash: number, again: boolean): void {
    const { block, key: label, bucket } = this.#seeking(key, hash);
    this.tracer.step("hash", { block, key: label, hash, bucket, again: Number(again) });
  }

  compared(node: Position, key: unknown, hash: number, equal: boolean): void {
    this.tracer.step("compare", {
      block: this.address,
      node: this.nodeAt(node),
      key: this.tracer.label(key),
      hash,
      equal: Number(equal),
    });
  }

  missed(key: unknown, hash: number): void {
    this.tracer.step("miss", this.#seeking(key, hash));
  }

  linked(node: Position, before: Position): void {
    this.#addToChain(node, before);
    this.tracer.step("link", {
      block: this.address,
      node: this.nodeAt(node),
      ahead: this.nodeAt(this.block.links[node]),
    });
  }

  copied(node: Position, before: Position, original: BlockTrace): void {
    this.#addToChain(node, before);
    this.copiedNode(node, original);
  }

  unlinked(node: Position, before: Position): void {
    const bucket = this.block.bucketOf(node);
    this.#writeLinkAfter(before, bucket);
    this.#writeLength(this.#buckets, bucket);
    this.dropNode(node);
    this.tracer.step("unlink", this.at(node));
  }

  decidedToRehash(count: number, reason: Resize): void {
    if (this.#buckets) this.tracer.step("mustRehash", { block: this.address, reason, count });
  }

  /** The table has a new, empty bucket array, or none at all. */
  tookBuckets(): void {
    const count = this.block.heads.length;
    if (count === 0) return;
    this.#buckets = this.tracer.allocate(BUCKETS.cells + count);
    this.tracer.write(this.#buckets + BUCKETS.count, count);
    this.tracer.write(this.#buckets + BUCKETS.census, this.tracer.allocate(CHAIN_LENGTHS.cellsFor(count)));
    this.set(CHAINED.buckets, this.#buckets);
  }

  allocatedBuckets(reason: Resize): void {
    this.#oldBuckets = this.#buckets;
    this.#moved = 0;
    this.set(CHAINED.oldBuckets, this.#oldBuckets);
    this.tookBuckets();
    if (this.#oldBuckets) this.tracer.step("newBuckets", { block: this.address });
    else this.tracer.step("firstBuckets", { block: this.address, reason });
  }

  hashedAgain(node: Position, from: number): void {
    const bucket = this.block.bucketOf(node);
    this.tracer.step("hashAgain", { ...this.at(node), from, depth: this.#depth, bucket });
  }

  /** `rest` is what is left of the old chain in bucket `from`. */
  relinked(node: Position, before: Position, from: number, rest: Position): void {
    this.tracer.write(this.#oldBuckets + BUCKETS.cells + from, this.nodeAt(rest));
    this.#writeLength(this.#oldBuckets, from);
    this.#writePlace(node, before);
    this.tracer.step("relink", {
      block: this.address,
      node: this.nodeAt(node),
      from,
      depth: this.#depth,
      moved: ++this.#moved,
    });
    this.#depth = rest === END ? 0 : this.#depth + 1;
  }

  droppedBuckets(): void {
    if (!this.#oldBuckets) return;
    this.set(CHAINED.oldBuckets, 0);
    this.tracer.step("dropBuckets", { block: this.address, buckets: this.#oldBuckets });
  }

  #seeking(key: unknown, hash: number): { block: Address; key: number; bucket: number } {
    return { block: this.address, key: this.tracer.label(key), bucket: hash % this.block.heads.length };
  }

  #addToChain(node: Position, before: Position): void {
    this.addNode(node, CHAIN_NODE.cells);
    this.#writePlace(node, before);
  }

  #writePlace(node: Position, before: Position): void {
    const bucket = this.block.bucketOf(node);
    this.tracer.write(this.nodeAt(node) + CHAIN_NODE.hash, this.block.hashAt(node));
    this.tracer.write(this.nodeAt(node) + CHAIN_NODE.buckets, this.#buckets);
    this.tracer.write(this.nodeAt(node) + CHAIN_NODE.bucket, bucket);
    this.#writeLinkAfter(node, bucket);
    this.#writeLinkAfter(before, bucket);
    this.#writeLength(this.#buckets, bucket);
  }

  #writeLength(buckets: Address, bucket: number): void {
    const { tracer } = this;
    let length = 0;
    let node = tracer.read(buckets + BUCKETS.cells + bucket);
    for (; node && length < CHAIN_LENGTHS.most; length++) node = tracer.read(node + CHAIN_NODE.next);
    CHAIN_LENGTHS.write(tracer, tracer.read(buckets + BUCKETS.census), bucket, length);
  }

  /** Copies one link from the table: a node's own, or for `END` the bucket's. */
  #writeLinkAfter(node: Position, bucket: number): void {
    if (node === END)
      this.tracer.write(this.#buckets + BUCKETS.cells + bucket, this.nodeAt(this.block.heads[bucket]));
    else this.tracer.write(this.nodeAt(node) + CHAIN_NODE.next, this.nodeAt(this.block.links[node]));
  }
}
