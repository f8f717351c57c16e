import type { Word } from "../../hashing/word64.ts";
import { BlockTrace } from "../../sharing/block-trace.ts";
import { END, type Position } from "../../sharing/block.ts";
import { Kind, NODE, type Address } from "../../trace/cells.ts";
import { PLACES_IN_USE } from "../../trace/census.ts";
import {
  PROBED_NODE,
  PROBING,
  SLOT,
  SPAN_SIZE,
  TABLE,
  allocationOf,
  slotOf,
} from "../../trace/probing-cells.ts";
import type { Resize } from "../../trace/steps.ts";
import type { Tracer } from "../../trace/tracer.ts";
import { spanOf } from "./buckets.ts";
import type { SpanTable } from "./span-table.ts";

/** Reports a span table's steps. Every bucket that it writes is read from the real table. */
export class SpanTableTrace extends BlockTrace<SpanTable> {
  #table: Address = 0;
  #oldTable: Address = 0;
  #moved = 0;

  constructor(tracer: Tracer, table: SpanTable) {
    super(tracer, table, Kind.probingTable, PROBING.cells);
    this.#takeTable();
  }

  hashed(key: unknown, { high, low }: Word, home: number, again: boolean): void {
    this.tracer.step("home", {
      block: this.address,
      key: this.tracer.label(key),
      home,
      high,
      low,
      again: Number(again),
    });
  }

  probed(node: Position, key: unknown, home: number, equal: boolean): void {
    this.tracer.step("probe", {
      block: this.address,
      key: this.tracer.label(key),
      home,
      node: this.nodeAt(node),
      equal: Number(equal),
    });
  }

  wrapped(key: unknown, home: number): void {
    this.tracer.step("wrap", this.#seeking(key, home));
  }

  foundFree(key: unknown, home: number, bucket: number): void {
    this.tracer.step("freeBucket", { block: this.address, key: this.tracer.label(key), home, bucket });
  }

  followed(node: Position): void {
    this.tracer.step("olderValue", this.at(node));
  }

  grewSpan(bucket: number): void {
    const { buckets } = this.block;
    const span = spanOf(bucket);
    const cell = this.#allocationCell(bucket);
    const had = this.tracer.read(cell);
    this.tracer.write(cell, buckets.entriesOf(span));
    for (let index = 0; index < SPAN_SIZE; index++) {
      const node = buckets.nodeAt(span * SPAN_SIZE + index);
      if (node !== END) this.outdate(node, this.block.options.multi ? NODE.iteratorAge : NODE.referenceAge);
    }
    this.tracer.step("growSpan", { block: this.address, bucket, had });
  }

  placed(node: Position): void {
    this.#addNode(node);
    this.tracer.step("place", this.at(node));
  }

  addedValue(node: Position): void {
    this.#addNode(node);
    this.outdate(this.block.olderThan(node), NODE.iteratorAge);
    this.tracer.step("addValue", this.at(node));
  }

  copied(node: Position, newer: Position, original: BlockTrace, rehashing: boolean): void {
    this.#addNode(node);
    if (newer !== END) this.#writeOlder(newer);
    this.copiedNode(node, original, rehashing);
  }

  droppedValue(node: Position, newer: Position): void {
    const older = this.block.olderThan(node);
    if (newer === END) this.#writeSlot(this.block.places[node]);
    else this.#writeOlder(newer);
    if (older !== END) this.outdate(older, NODE.iteratorAge);
    this.dropNode(node);
    this.tracer.step("dropValue", this.at(node));
  }

  openedHole(node: Position): void {
    this.#writeSlot(this.block.places[node]);
    this.dropNode(node);
    this.set(PROBING.hole, this.block.places[node] + 1);
    this.tracer.step("openHole", this.at(node));
  }

  shifted(node: Position, from: number, toAnotherSpan: boolean): void {
    this.#writeSlot(from);
    this.#moveKey(node, toAnotherSpan);
    this.set(PROBING.hole, from + 1);
    this.tracer.step("shiftBack", { block: this.address, node: this.nodeAt(node), from });
  }

  stayed(node: Position): void {
    this.tracer.step("stay", this.at(node));
  }

  closedHole(hole: number, bucket: number): void {
    this.set(PROBING.hole, 0);
    this.tracer.step("closeHole", { block: this.address, hole, bucket });
  }

  decidedToRehash(count: number, reason: Resize): void {
    this.tracer.step("mustResize", { block: this.address, reason, count });
  }

  allocatedTable(): void {
    this.#oldTable = this.#table;
    this.#moved = 0;
    this.set(PROBING.oldBuckets, this.#oldTable);
    this.#takeTable();
    this.tracer.step("newTable", { block: this.address });
  }

  reinserted(node: Position, from: number): void {
    this.#writeNode(this.#oldTable, from, 0);
    this.#moveKey(node, true);
    this.tracer.step("reinsert", {
      block: this.address,
      node: this.nodeAt(node),
      from,
      moved: ++this.#moved,
    });
  }

  droppedTable(): void {
    this.set(PROBING.oldBuckets, 0);
    this.tracer.step("dropTable", { block: this.address, buckets: this.#oldTable });
  }

  #takeTable(): void {
    const { count } = this.block.buckets;
    this.#table = this.tracer.allocate(allocationOf(0, count, count / SPAN_SIZE));
    this.tracer.write(this.#table + TABLE.count, count);
    this.tracer.write(this.#table + TABLE.census, this.tracer.allocate(PLACES_IN_USE.cellsFor(count)));
    this.set(PROBING.buckets, this.#table);
  }

  #seeking(key: unknown, home: number): { block: Address; key: number; home: number } {
    return { block: this.address, key: this.tracer.label(key), home };
  }

  #addNode(node: Position): void {
    this.addNode(node, PROBED_NODE.cells);
    this.#writeOlder(node);
    this.#writePlace(node);
    this.#writeSlot(this.block.places[node]);
  }

  #moveKey(node: Position, entryMoves: boolean): void {
    for (const value of this.block.valuesFrom(node)) {
      this.#writePlace(value);
      this.outdate(value, NODE.iteratorAge);
    }
    if (entryMoves && !this.block.options.multi) this.outdate(node, NODE.referenceAge);
    this.#writeSlot(this.block.places[node]);
  }

  #writeOlder(node: Position): void {
    this.tracer.write(this.nodeAt(node) + PROBED_NODE.older, this.nodeAt(this.block.olderThan(node)));
  }

  #writePlace(node: Position): void {
    const address = this.nodeAt(node);
    this.tracer.write(address + PROBED_NODE.buckets, this.#table);
    this.tracer.write(address + PROBED_NODE.bucket, this.block.places[node]);
    this.tracer.write(address + PROBED_NODE.home, this.block.homeOf(node));
  }

  #writeSlot(bucket: number): void {
    const { buckets, keyCount } = this.block;
    this.#writeNode(this.#table, bucket, this.nodeAt(buckets.nodeAt(bucket)));
    this.tracer.write(slotOf(this.#table, bucket) + SLOT.offset, buckets.offsetAt(bucket));
    this.tracer.write(this.#allocationCell(bucket), buckets.entriesOf(spanOf(bucket)));
    this.set(PROBING.keys, keyCount);
  }

  #writeNode(table: Address, bucket: number, node: Address): void {
    this.tracer.write(slotOf(table, bucket) + SLOT.node, node);
    PLACES_IN_USE.write(this.tracer, this.tracer.read(table + TABLE.census), bucket, Number(node !== 0));
  }

  #allocationCell(bucket: number): Address {
    return allocationOf(this.#table, this.block.buckets.count, spanOf(bucket));
  }
}
