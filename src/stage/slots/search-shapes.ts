// Draws one search: the number of each probe, the jumps between them, and the key that is looked for.
import type { Address, Label } from "../../../lib/trace/cells.ts";
import { SLOTTED } from "../../../lib/trace/textbook-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { probesOf, type Probe } from "../../timeline/slot-reading.ts";
import type { Step, StepKind } from "../../timeline/step.ts";
import { bottom, centre, clamp, type Point, type Rect } from "../geometry.ts";
import { soughtShape } from "../node-shape.ts";
import type { Contents } from "../picture.ts";
import { KEY_HEIGHT, TURN_LANE, type SlotSheet } from "./slot-sheet.ts";

const MOST_PROBES = 100;
/** Older jumps would only tangle. Their probes keep their numbers. */
const MOST_JUMPS = 4;
/** A jump leaves and lands beside a cell's middle, so that the two can be told apart. */
const OFF_CENTRE = 5;
const LABEL_HEIGHT = 14;
const BESIDE = 40;

export interface Search {
  /** Where the step acts. */
  readonly slot: number;
  readonly probes: readonly Probe[];
  /** The key, while it is still looked for. */
  readonly sought: Label;
  /** Whether the step is itself the last of the probes. */
  readonly isProbing: boolean;
}

export interface SearchView {
  readonly scene: Scene;
  readonly block: Address;
  readonly search: Search;
  readonly sheet: SlotSheet;
  readonly left: number;
  readonly width: number;
  cell(slot: number): Rect;
}

const SEARCH_STEPS = new Set<StepKind>([
  "hashToSlot",
  "hashToStep",
  "probeKey",
  "probeSlot",
  "endProbes",
  "fillSlot",
  "moveToSlot",
  "leaveTombstone",
]);

/** The search that a step belongs to. It stays in view while the snippet's own step function runs. */
export function searchIn(block: Address, step: Step | undefined, scene: Scene): Search | undefined {
  const own = step && SEARCH_STEPS.has(step.kind) ? step : undefined;
  const waiting = scene.read(block + SLOTTED.waiting);
  if (!own && !waiting) return undefined;
  const probes = probesOf(scene, block, MOST_PROBES);
  return {
    slot: own && "slot" in own ? own.slot : (probes.at(-1)?.slot ?? scene.read(block + SLOTTED.home)),
    probes,
    sought: own && "key" in own ? own.key : waiting,
    isProbing: own !== undefined && "turn" in own,
  };
}

export function drawSearch(view: SearchView, into: Contents): void {
  const { scene, block, search, sheet, cell } = view;
  // A slot that is probed again shows its latest number.
  for (const [slot, turn] of new Map(search.probes.map(({ slot, turn }) => [slot, turn]))) {
    const at = { x: centre(cell(slot)).x, y: bottom(cell(slot)) + TURN_LANE / 2 };
    const tone = slot === search.slot ? "active" : "plain";
    into.notes.push({ id: `turn:${block}:${slot}`, ...at, text: `i=${turn}`, tone, anchor: "middle" });
  }
  const recent = search.probes.slice(-MOST_JUMPS - 1);
  const jumps = recent.slice(1).map((to, index) => [recent[index], to] as const);
  drawJumps(view, jumps, into);
  if (!search.sought || sheet.packing.soughtLane === 0) return;
  const active = cell(search.slot);
  const box = { ...sheet.inside(active), y: bottom(active) + TURN_LANE, height: KEY_HEIGHT };
  into.nodes.push(soughtShape(scene, block, search.sought, box));
}

function drawJumps(view: SearchView, jumps: readonly (readonly [Probe, Probe])[], into: Contents): void {
  const { block, search, sheet, cell, left, width } = view;
  const lane = sheet.packing.jumpLane;
  const curves: Curve[] = [];
  for (const [from, to] of jumps) {
    const isNow = search.isProbing && to === search.probes.at(-1);
    const [start, end] = [cell(from.slot), cell(to.slot)];
    // A jump to another row crosses slots, so it is shown only while it is made.
    if (start.y !== end.y && !isNow) continue;
    const curve = (start.y === end.y ? arc : crossing)(start, end, lane);
    const id = `jump:${block}:${to.turn}`;
    into.arrows.push({ id, points: curve.points, curved: true, tone: isNow ? "active" : "faint" });
    curves.push(curve);
    if (!isNow || lane < 2 * LABEL_HEIGHT) continue;
    const { count } = sheet.need;
    const text = `+${(to.slot - from.slot + count) % count}${to.slot < from.slot ? ", wraps" : ""}`;
    const x = clamp(curve.label.x, left + 4 * text.length, left + width - 4 * text.length);
    // Above any arc that passes over the same place.
    const over = curves.filter(
      ({ points: [a, , , b] }) => a.y === curve.points[0].y && (a.x - x) * (b.x - x) < 0,
    );
    const y = Math.min(...(start.y === end.y ? over : []).map(({ label }) => label.y), curve.label.y);
    into.notes.push({ id, x, y, text, tone: "active", anchor: "middle" });
  }
}

interface Curve {
  readonly points: Point[];
  readonly label: Point;
}

/** Over the row, the higher the further it goes. */
function arc(from: Rect, to: Rect, lane: number): Curve {
  const way = to.x < from.x ? -1 : 1;
  const [start, end] = [centre(from).x + way * OFF_CENTRE, centre(to).x - way * OFF_CENTRE];
  const height = Math.min(12 + Math.abs(end - start) / 10, Math.max(12, lane - LABEL_HEIGHT - 5));
  const [y, lean] = [from.y - 1, (end - start) / 12];
  // A cubic curve rises to three quarters of its control points.
  const top = y - (4 / 3) * height;
  return {
    points: [
      { x: start, y },
      { x: start + lean, y: top },
      { x: end - lean, y: top },
      { x: end, y },
    ],
    label: { x: (start + end) / 2, y: y - height - LABEL_HEIGHT / 2 - 2 },
  };
}

/** Down or up to another row. */
function crossing(from: Rect, to: Rect, lane: number): Curve {
  const isDown = to.y > from.y;
  const start = { x: centre(from).x, y: isDown ? bottom(from) + TURN_LANE : from.y };
  const end = { x: centre(to).x, y: isDown ? to.y - 1 : bottom(to) + TURN_LANE };
  const bend = (isDown ? 1 : -1) * Math.max(lane, Math.abs(end.y - start.y) / 2);
  const side = start.x < end.x ? -1 : 1;
  // From below it comes in at the side, clear of the key that waits there.
  const tip = isDown ? end : { x: end.x + side * (to.width / 2), y: bottom(to) + 1 };
  return {
    points: [
      start,
      { ...start, y: start.y + bend },
      { x: tip.x + (isDown ? 0 : side * 20), y: tip.y - bend },
      tip,
    ],
    // Beside the end that is in a lane for jumps, on the side that the curve does not take.
    label: isDown
      ? { x: end.x - side * BESIDE, y: to.y - LABEL_HEIGHT }
      : { x: start.x + side * BESIDE, y: from.y - LABEL_HEIGHT },
  };
}
