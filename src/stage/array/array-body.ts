import { ANCHOR, ARRAY, ARRAY_NODE, itemIn } from "../../../lib/trace/array-cells.ts";
import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow } from "../end-row.ts";
import { centre, overlaps, right, shift, within, type Point, type Rect } from "../geometry.ts";
import { nodeShape, toneOf } from "../node-shape.ts";
import { emptyContents, trailArrow, type CellShape, type Contents, type NodeShape } from "../picture.ts";
import { tagsBelow, type PointerView } from "../pointers.ts";
import type { HeapGrid } from "../sequence/heap.ts";
import { drawAlgorithm, drawStretch, partOf, type Seat } from "../sequence/marks.ts";
import type { Body, Canvas, Drawing, StorageRole } from "../structure.ts";
import type { StorageRows } from "./storage-rows.ts";

export const HEADING_HEIGHT = 20;
const CARET_GAP = 3;

/** One storage of a block, and where it lies in the body. */
export interface Part extends Point {
  readonly rows: StorageRows;
  readonly role: StorageRole;
  readonly headed: boolean;
}

/** One array at one step. During a reallocation it has two parts, the old one first. */
export class ArrayBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive: boolean;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly parts: readonly Part[],
    private readonly heap: HeapGrid,
    foot: number,
  ) {
    [this.width, this.height] = [heap.width, heap.height + foot];
    this.figuresActive =
      step?.kind === "mustReallocate" || step?.kind === "chooseCapacity" || step?.kind === "markReserved";
  }

  get figures(): string[] {
    const [size, reserved] = [BLOCK.size, ARRAY.reserved].map((cell) => this.scene.read(this.block + cell));
    const capacity = this.parts.map(({ rows }) => rows.need.capacity).join(" → ");
    return [`size ${size}`, `capacity ${capacity}`, ...(reserved ? ["reserved"] : [])];
  }

  nodeRect(node: Address): Rect | undefined {
    const { scene } = this;
    const isLifted = node === scene.read(this.block + ARRAY.lifted);
    const part = isLifted ? this.parts.at(-1) : this.#partOf(scene.read(node + ARRAY_NODE.storage));
    if (!node || !part) return undefined;
    const cell = this.#cell(part, scene.read(node + ARRAY_NODE.slot));
    const rect = part.rows.nodeIn(cell);
    return isLifted && part.rows.headroom > 0 ? { ...rect, y: cell.y - rect.height - 1 } : rect;
  }

  focus(step: Step): Rect[] {
    const inHeap = this.heap.focus(step, this.scene);
    if (inHeap.length > 0) return inHeap;
    const nodes = [fieldOf(step, "node"), "other" in step ? step.other : 0].flatMap(
      (node) => this.nodeRect(node) ?? [],
    );
    const [oldest] = this.parts;
    if (step.kind === "moveItem" && oldest) nodes.push(this.#cell(oldest, step.from));
    const part = partOf(this.scene, this.block);
    if (part && oldest) nodes.push(this.#cell(oldest, this.#offsetIn(oldest) + part.from));
    return nodes;
  }

  draw(canvas: Canvas): Drawing {
    const { block, scene, step } = this;
    const { origin, pointers } = canvas;
    const contents = emptyContents();
    const body = { ...origin, width: this.width, height: this.height };
    for (const part of this.parts) this.#drawPart(part, canvas, body, contents);
    const rectOf = (node: Address): Rect | undefined => {
      const rect = this.nodeRect(node);
      return rect && shift(rect, origin);
    };
    const lifted = scene.read(block + ARRAY.lifted);
    const [current, held] = [this.parts.at(-1), rectOf(lifted)];
    if (current && held && (current.rows.headroom > 0 || step?.kind === "liftItem"))
      contents.nodes.push(this.#item(current, lifted, held, "active"));
    if (current) this.#drawMove(current, origin, contents);
    this.heap.draw(block, scene, step, canvas, rectOf, contents);
    drawEndRow(
      block,
      pointers.filter(({ dead, place }) => dead || !place),
      body,
      contents,
    );
    return contents;
  }

  #partOf(storage: Address): Part | undefined {
    return this.parts.find(({ rows }) => rows.need.storage === storage);
  }

  #cell(part: Part, slot: number, ...offsets: Point[]): Rect {
    return shift(part.rows.cell(slot), part, ...offsets);
  }

  #offsetIn({ role, rows }: Part): number {
    return role === "current" ? this.scene.read(this.block + ARRAY.offset) : rows.need.lastOffset;
  }

  #item({ rows }: Part, node: Address, rect: Rect, tone: NodeShape["tone"]): NodeShape {
    return nodeShape(
      this.scene,
      node,
      rect,
      { key: rows.letters, value: 0 },
      tone,
      tone === "removed" ? undefined : {},
    );
  }

  #drawPart(part: Part, { origin, view, drawn, pointers }: Canvas, body: Rect, into: Contents): void {
    const { block, scene, step } = this;
    const { rows, role } = part;
    const { storage, capacity } = rows.need;
    const [offset, size] = [this.#offsetIn(part), scene.read(block + BLOCK.size)];
    const working = partOf(scene, block);
    const seats: Seat[] = [];
    const boxes = new Map<number, Rect>();
    for (const place of rows.flow.placesIn(within(drawn, origin, part))) {
      const [slot, cell] = [place.index, shift(place.cell, origin, part)];
      const [index, rect] = [slot - offset, rows.nodeIn(cell)];
      boxes.set(slot, rect);
      if (slot === capacity) continue;
      const node = scene.read(itemIn(storage, slot));
      const isWorkedOn = working && index >= working.from && index < working.to;
      const tone: CellShape["tone"] =
        role === "freed" ? "freed" : isWorkedOn ? "passed" : node ? "used" : "empty";
      const text = place.numbered && index >= 0 ? String(index) : "";
      into.cells.push({
        id: `cell:${storage}:${slot}`,
        ...cell,
        text,
        textY: (rect.y - cell.y) / 2 + 0.5,
        tone,
      });
      seats.push({ index, node, box: cell });
      if (node) into.nodes.push(this.#item(part, node, rect, toneOf(node, step, pointers)));
      else if (
        step?.kind === "dropItem" &&
        role === "current" &&
        scene.read(step.node + ARRAY_NODE.slot) === slot
      )
        into.nodes.push(this.#item(part, step.node, rect, "removed"));
    }

    const own = pointers.filter(
      ({ dead, place }) => !dead && place && scene.read(place + ANCHOR.storage) === storage,
    );
    const boxOf = ({ place }: PointerView): Rect | undefined => boxes.get(scene.read(place + ANCHOR.slot));
    tagsBelow(own, boxOf, right(body), into, CARET_GAP);
    const end = boxes.get(offset + size);
    if (
      end &&
      end.width > 20 &&
      own.some((pointer) => boxOf(pointer) === end && !pointer.node) &&
      !into.nodes.some((node) => overlaps(node, end))
    )
      into.notes.push({
        id: `past:${storage}`,
        ...centre(end),
        text: "end",
        tone: "quiet",
        anchor: "middle",
      });

    if (part.headed) this.#drawHeading(part, origin, view, into);
    if (!rows.hasBrackets || role !== "current") return;
    const marked = { block, all: seats, drop: own.length > 0 ? rows.tagLane : 0, body };
    if (working) return drawAlgorithm(marked, scene, step, into);
    // While items are on their way, the free slots are where the gaps are.
    const isFree = (from: number, to: number): boolean =>
      seats.every(({ index, node }) => index < from || index >= to || !node);
    const spare = capacity - offset - size;
    const stretches = [
      {
        name: "front",
        from: -offset,
        to: 0,
        labels: [`${offset} free in front`, `${offset} free`],
        active: false,
      },
      { name: "spare", from: size, to: size + spare, labels: [`${spare} spare`, "spare"], active: false },
    ];
    for (const stretch of stretches) if (isFree(stretch.from, stretch.to)) drawStretch(marked, stretch, into);
  }

  /** A long heading of the new storage is over its far end, where no item's way crosses it. */
  #drawHeading({ rows, role, y }: Part, origin: Point, view: Rect, into: Contents): void {
    const isNew = this.parts.length > 1 && role === "current";
    const age = this.parts.length > 1 && (isNew ? "new" : "old");
    const home = rows.need.inline
      ? "inside the object"
      : this.parts.some((part) => part.rows.need.inline) || !age
        ? "on the heap"
        : "";
    const text = [age, home].filter(Boolean).join(", ");
    const isAtEnd = isNew && home !== "" && rows.width > 180;
    const x = isAtEnd ? Math.min(origin.x + rows.width, right(view) - 12) : Math.max(origin.x, view.x + 12);
    const at = { x, y: origin.y + y + rows.headroom - HEADING_HEIGHT / 2 };
    into.notes.push({
      id: `heading:${rows.need.storage}`,
      ...at,
      text,
      tone: "plain",
      anchor: isAtEnd ? "end" : "start",
    });
  }

  /** A dashed arc for an item's way from slot to slot. */
  #drawMove(current: Part, origin: Point, into: Contents): void {
    const { scene, step } = this;
    if (step?.kind !== "shiftItem" && step?.kind !== "moveItem") return;
    const from = this.#cell(this.parts[0], step.from, origin);
    const to = this.#cell(current, scene.read(step.node + ARRAY_NODE.slot), origin);
    const leaves = to.y > from.y ? "bottom" : "top";
    if (step.kind === "moveItem" || (current.rows.headroom > 0 && !scene.read(this.block + ARRAY.lifted)))
      into.arrows.push(trailArrow(`move:${step.node}`, { from, to, leaves }));
  }
}
