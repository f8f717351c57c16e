import { END, type Position } from "../../sharing/block.ts";
import { spanOf } from "./buckets.ts";
import type { Lifetimes } from "./lifetimes.ts";
import type { SpanTable } from "./span-table.ts";

/** After a bucket has been emptied, moves back each following key whose search would stop at the hole. */
export function closeHole(table: SpanTable, emptied: number, lifetimes: Lifetimes): void {
  const { buckets, trace } = table;
  let hole = emptied;
  let bucket = buckets.after(hole);
  for (; buckets.nodeAt(bucket) !== END; bucket = buckets.after(bucket)) {
    const node = buckets.nodeAt(bucket);
    const home = table.homeOf(node);
    if (buckets.distance(home, hole) < buckets.distance(home, bucket)) {
      shift(table, node, bucket, hole, lifetimes);
      hole = bucket;
    } else {
      trace?.stayed(node);
    }
  }
  trace?.closedHole(hole, bucket);
}

function shift(table: SpanTable, node: Position, from: number, to: number, lifetimes: Lifetimes): void {
  const { buckets } = table;
  const crosses = spanOf(from) !== spanOf(to);
  if (crosses) {
    buckets.insert(to, node);
    buckets.erase(from);
  } else {
    buckets.moveWithinSpan(from, to);
  }
  for (let value = node; value !== END; value = table.olderThan(value)) {
    table.places[value] = to;
    lifetimes.shifted(value, crosses);
  }
  table.trace?.shifted(node, from, crosses);
}
