// A QCache's total cost against its limit: a bar with a part for each entry, and one for a newcomer.
import type { Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { clamp, type Rect } from "../geometry.ts";
import type { CellShape, Contents } from "../picture.ts";
import { LETTER_WIDTH } from "../text.ts";
import { budgetOf, costOf } from "./cache-reading.ts";
import { NOTE, note } from "./notes.ts";

/** With more entries than this, the total is one part. */
const MOST_PARTS = 40;

export interface Gauge {
  readonly block: Address;
  readonly rect: Rect;
  readonly entries: readonly Address[];
  readonly active: Address;
  /** The cost of an entry that wants to come in. */
  readonly incoming: number | undefined;
  /** How many times the limit the whole width stands for. */
  readonly overshoot: number;
}

export function drawGauge(scene: Scene, gauge: Gauge, into: Contents): void {
  const { block, rect, entries, incoming } = gauge;
  const { total, max } = budgetOf(scene, block);
  const unit = rect.width / Math.max(1, total, max * gauge.overshoot);
  const xOf = (cost: number): number => rect.x + Math.min(rect.width, cost * unit);
  const part = (id: string, from: number, to: number, text: string, tone: CellShape["tone"]): void => {
    const width = xOf(to) - xOf(from);
    const needed = text.length * LETTER_WIDTH + 4;
    const clearsLimit = Math.abs(xOf(from) + width / 2 - xOf(max)) >= needed / 2;
    const fits = width >= needed && clearsLimit;
    if (width > 0) into.cells.push({ id, ...rect, x: xOf(from), width, text: fits ? text : "", tone });
  };

  if (entries.length > MOST_PARTS) part(`total:${block}`, 0, total, String(total), "used");
  else {
    let sum = 0;
    for (const entry of entries) {
      const cost = costOf(scene, entry);
      part(`part:${entry}`, sum, (sum += cost), String(cost), entry === gauge.active ? "active" : "used");
    }
  }
  const wanted = total + (incoming ?? 0);
  part(`incoming:${block}`, total, wanted, `+${incoming}`, "passed");
  part(`spare:${block}`, wanted, max, `${max - wanted} free`, "empty");

  const x = xOf(max);
  const isOver = wanted > max;
  const text = `maxCost ${max}`;
  const half = (text.length * NOTE.letter) / 2;
  const points = [
    { x, y: rect.y - 4 },
    { x, y: rect.y + rect.height + 5 },
  ];
  into.arrows.push({ id: `limit:${block}`, points, tone: isOver ? "path" : "branch", end: "none" });
  const at = { x: clamp(x, rect.x + half, rect.x + rect.width - half), y: rect.y - 12 };
  into.notes.push(note(`limit:${block}`, at, text, isOver ? "danger" : "plain"));
}
