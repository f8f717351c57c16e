// Draws one probing table: its buckets, the keys in them, and with the spans shown, offsets and entries.
import type { Address } from "../../../lib/trace/cells.ts";
import { PROBED_NODE, SPAN_SIZE } from "../../../lib/trace/probing-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { bottom, centre, overlaps, right, shift, within, type Point, type Rect } from "../geometry.ts";
import { nodeShape, toneOf } from "../node-shape.ts";
import type { CellShape, Contents } from "../picture.ts";
import { tagsBelow, type PointerView } from "../pointers.ts";
import type { SlotPlace } from "../slot-flow.ts";
import type { StorageRole } from "../structure.ts";
import { allocatedIn, nodeIn, offsetIn, valuesFrom, type Probe } from "./probing-reading.ts";
import { SPAN_HEADING, shiftPlace, type Panel, type TableSheet } from "./table-sheet.ts";

/** With more keys than this in a span, only the offset in use has its arrow. */
const MOST_OFFSET_ARROWS = 8;
/** From a node to the line between its bucket and the one before. */
const CARET_GAP = 3;

/** One table, ready to be drawn. */
export interface TableView {
  readonly scene: Scene;
  readonly table: Address;
  readonly sheet: TableSheet;
  readonly origin: Point;
  readonly role: StorageRole;
  /** The step, if it is about this block. */
  readonly step: Step | undefined;
  /** Where the step works in this table. */
  readonly probe: Probe | undefined;
  readonly drawn: Rect;
  readonly pointers: readonly PointerView[];
}

export function drawTable(view: TableView, into: Contents): void {
  const { scene, table, sheet, origin, drawn } = view;
  const boxes = new Map<Address, Rect>();
  const homes: Contents["notes"] = [];
  for (const panel of sheet.panelsIn(within(drawn, origin))) {
    for (const place of panel.buckets.placesIn(within(drawn, origin, panel))) {
      const placed = shiftPlace(place, origin, panel);
      const node = nodeIn(scene, table, place.index);
      into.cells.push(cellShape(view, `cell:${table}`, placed, bucketTone(view, place.index, node)));
      if (!node || panel.entries) continue;
      const last = drawItem(view, place.index, node, boxes, into);
      const home = scene.read(node + PROBED_NODE.home);
      if (home === place.index || !sheet.packing.generous) continue;
      const at = { x: centre(last).x, y: bottom(last) + 13 };
      homes.push({ id: `home:${node}`, ...at, text: `home ${home}`, tone: "quiet", anchor: "middle" });
    }
    drawSpan(view, panel, boxes, into);
  }
  tagsBelow(view.pointers, ({ node }) => boxes.get(node), origin.x + sheet.width, into, CARET_GAP);
  const isCovered = ({ x, y }: Point): boolean =>
    into.tags.some((tag) => overlaps(tag, { x: x - 30, y: y - 6, width: 60, height: 12 }));
  into.notes.push(...homes.filter((note) => !isCovered(note)));
}

function cellShape({ sheet }: TableView, id: string, place: SlotPlace, tone: CellShape["tone"]): CellShape {
  const text = place.numbered ? String(place.index) : "";
  const textY = (sheet.nodeRect(place.cell).y - place.cell.y) / 2 + 0.5;
  return { id: `${id}:${place.index}`, ...place.cell, text, textY, tone };
}

function bucketTone({ role, probe, sheet }: TableView, bucket: number, node: Address): CellShape["tone"] {
  if (role === "freed") return "freed";
  if (probe?.bucket === bucket) return "active";
  const fromHome = (to: number): number => (to - (probe?.home ?? 0) + sheet.need.count) % sheet.need.count;
  if (probe && fromHome(bucket) < fromHome(probe.bucket)) return "passed";
  return node ? "used" : "empty";
}

/** Draws a key with its newest value, and its older values below. Returns the last box. */
function drawItem(
  view: TableView,
  bucket: number,
  newest: Address,
  boxes: Map<Address, Rect>,
  into: Contents,
): Rect {
  const { scene, table, sheet, step } = view;
  const { place, slot } = sheet.itemPlace(bucket, offsetIn(scene, table, bucket));
  const cell = shift(place.cell, view.origin);
  let last = sheet.nodeRect(cell);
  for (const [depth, node] of valuesFrom(scene, newest, slot?.longest ?? 1).entries()) {
    const [newer, rect] = [last, sheet.nodeRect(cell, depth, slot)];
    last = rect;
    if (!overlaps(rect, view.drawn)) continue;
    const shape = nodeShape(scene, node, rect, sheet.letters(slot), toneOf(node, step, view.pointers), {
      bucket,
    });
    boxes.set(node, rect);
    // The key is stored once, however many values it has.
    into.nodes.push(depth === 0 ? shape : { ...shape, key: "" });
    const x = right(rect) - 10;
    const points = [bottom(newer), rect.y].map((y) => ({ x, y }));
    if (depth > 0) into.arrows.push({ id: `older:${node}`, tone: "link", points });
  }
  return last;
}

function drawSpan(view: TableView, panel: Panel, boxes: Map<Address, Rect>, into: Contents): void {
  if (!panel.entries) return;
  const { scene, table, sheet, origin, probe } = view;
  const span = panel.first / SPAN_SIZE;
  const bucketAt = new Map<number, number>();
  for (let bucket = panel.first; bucket < panel.first + SPAN_SIZE; bucket++)
    if (nodeIn(scene, table, bucket)) bucketAt.set(offsetIn(scene, table, bucket), bucket);

  const allocated = allocatedIn(scene, table, span);
  const corner = { x: origin.x + panel.x, y: origin.y + panel.y };
  const headings = [
    { y: corner.y, text: `span ${span}: an offset for each bucket` },
    {
      y: corner.y + panel.entries.y + panel.entries.flow.height + SPAN_HEADING + 2,
      text: allocated > 0 ? `its entries: ${bucketAt.size} of ${allocated} in use` : "no entries yet",
    },
  ];
  for (const [index, { y, text }] of headings.entries()) {
    const at = { x: corner.x, y: y - SPAN_HEADING / 2 };
    into.notes.push({ id: `span:${table}:${span}:${index}`, ...at, text, tone: "plain", anchor: "start" });
  }

  for (const place of panel.entries.flow.placesIn({ x: 0, y: 0, width: Infinity, height: Infinity })) {
    if (place.index >= allocated) break;
    const placed = shiftPlace(place, corner, { x: 0, y: panel.entries.y });
    const bucket = bucketAt.get(place.index);
    const tone = view.role === "freed" ? "freed" : bucket === undefined ? "empty" : "used";
    into.cells.push(cellShape(view, `entry:${table}:${span}`, placed, tone));
    if (bucket === undefined) continue;
    const node = nodeIn(scene, table, bucket);
    drawItem(view, bucket, node, boxes, into);
    const box = sheet.nodeRect(shift(sheet.bucketPlace(bucket).cell, origin));
    const isActive = probe?.bucket === bucket;
    const title = `Bucket ${bucket} holds the offset ${place.index}`;
    into.nodes.push({
      id: `offset:${node}`,
      ...box,
      key: String(place.index),
      value: "",
      title,
      tone: isActive ? "active" : "offset",
    });
    if (!isActive && bucketAt.size > MOST_OFFSET_ARROWS) continue;
    const [from, to] = [
      { x: centre(box).x, y: bottom(box) },
      { x: centre(placed.cell).x, y: placed.cell.y },
    ];
    const bend = Math.min(60, (to.y - from.y) * 0.7);
    const points = [from, { ...from, y: from.y + bend }, { ...to, y: to.y - bend }, to];
    into.arrows.push({ id: `offset:${node}`, tone: isActive ? "active" : "faint", curved: true, points });
  }
}
