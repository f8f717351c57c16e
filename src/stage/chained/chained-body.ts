import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import { CHAINED, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow, endRowHeight } from "../end-row.ts";
import { clamp, right, shift, union, type Point, type Rect, type Size } from "../geometry.ts";
import { divider, emptyContents, type Contents } from "../picture.ts";
import { isAtItem, type PointerView } from "../pointers.ts";
import type { Body, Canvas, Drawing, Room, StorageRole } from "../structure.ts";
import { keyCount, tableFigures } from "../table-figures.ts";
import type { BucketGrid } from "./bucket-grid.ts";
import { bucketInStep, chainAt, drawBucket, takenFrom, type ArrayView } from "./chain-shapes.ts";

export const ARRAY_GAP = 40;
/** No block has less room inside. */
const LEAST_WIDTH = 140;

/** One bucket array of a block, and where it lies in the body. */
export interface Part extends Point {
  readonly array: Address;
  readonly grid: BucketGrid;
  readonly role: StorageRole;
}

export function extentOf(parts: readonly Part[], room: Room): Size {
  return {
    width: Math.max(0, ...parts.map(({ x, grid }) => x + grid.width)),
    height: Math.max(20, ...parts.map(({ y, grid }) => y + grid.height)) + endRowHeight(room),
  };
}

/** One chained table at one step. */
export class ChainedBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive: boolean;
  /** The arrays that exist by now. */
  readonly #parts: readonly Part[];

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    parts: readonly Part[],
    room: Room,
  ) {
    ({ width: this.width, height: this.height } = extentOf(parts, room));
    this.figuresActive = step?.kind === "mustRehash";
    this.#parts = scene.read(block + CHAINED.buckets) ? parts : [];
  }

  get figures(): string[] {
    const size = this.scene.read(this.block + BLOCK.size);
    const figures = tableFigures(
      size,
      size,
      this.#parts.map(({ grid }) => grid.need.count),
    );
    // In a textbook, the size is the number of buckets.
    return this.scene.read(this.block + CHAINED.rules) ? figures.with(0, keyCount(size)) : figures;
  }

  nodeRect(node: Address): Rect | undefined {
    const part = this.#partOf(node);
    if (!part) return undefined;
    const bucket = this.scene.read(node + CHAIN_NODE.bucket);
    const depth = Math.max(0, chainAt(this.scene, part.array, bucket, part.grid).indexOf(node));
    return shift(part.grid.slotRect(bucket, depth + takenFrom(this.step, part.role, bucket)), part);
  }

  focus(step: Step): Rect[] {
    const cells = this.#parts.toReversed().flatMap((part) => {
      const bucket = bucketInStep(step, part.role, this.scene);
      if (bucket === undefined) return [];
      const first = part.grid.slotRect(bucket, 0);
      return shift(union(first, { ...part.grid.cellRect(bucket), height: first.height }), part);
    });
    const node = this.nodeRect(fieldOf(step, "node"));
    return node ? [node, ...cells] : cells;
  }

  draw(canvas: Canvas): Drawing {
    const { origin, pointers } = canvas;
    const contents = emptyContents();
    for (const part of this.#parts) this.#drawPart(part, canvas, contents);
    if (this.#parts.length === 0) {
      contents.notes.push({
        id: `empty:${this.block}`,
        x: origin.x,
        y: origin.y + 10,
        text: "no buckets yet",
        tone: "plain",
        anchor: "start",
      });
    }
    drawEndRow(
      this.block,
      pointers,
      { ...origin, width: Math.max(LEAST_WIDTH, this.width), height: this.height },
      contents,
    );
    const { step } = this;
    const [old, current] = this.#parts;
    const node = step?.kind === "relink" && current && this.nodeRect(step.node);
    if (!node) return contents;
    const from = shift(old.grid.slotRect(step.from, step.depth), old, origin);
    if (!old.grid.across) return { ...contents, trail: { from, to: shift(node, origin), leaves: "top" } };
    const cell = current.grid.cellRect(this.scene.read(step.node + CHAIN_NODE.bucket));
    return { ...contents, trail: { from, to: shift(cell, current, origin), leaves: "left" } };
  }

  #partOf(node: Address): Part | undefined {
    return this.#parts.find(
      ({ array }) => node !== 0 && array === this.scene.read(node + CHAIN_NODE.buckets),
    );
  }

  #drawPart(part: Part, { origin, view, drawn, pointers: all }: Canvas, into: Contents): void {
    const { scene, step } = this;
    const { grid, role } = part;
    const pointers = new Map<number, PointerView[]>();
    for (const pointer of all.filter((each) => isAtItem(each) && this.#partOf(each.node) === part)) {
      const bucket = scene.read(pointer.node + CHAIN_NODE.bucket);
      pointers.set(bucket, [...(pointers.get(bucket) ?? []), pointer]);
    }
    const array: ArrayView = { scene, step, view: drawn, grid, role, pointers, array: part.array };
    const left = origin.x + part.x;
    if (this.#parts.length > 1) {
      const text = role === "current" ? "new" : "old";
      const place = grid.across
        ? { x: origin.x + 2, y: origin.y + part.y + 11 }
        : { x: clamp(view.x + 12, left + 1, left + grid.width - 30), y: origin.y + 8 };
      into.notes.push({ id: `heading:${part.array}`, ...place, text, tone: "plain", anchor: "start" });
      const line = grid.across
        ? [0, this.width].map((x) => ({ x: origin.x + x, y: origin.y + part.y - ARRAY_GAP / 4 }))
        : [0, this.height].map((y) => ({ x: left - ARRAY_GAP / 2, y: origin.y + y }));
      if (role === "current") into.arrows.push(divider(this.block, line));
    }
    for (const { bucket, cell, room } of grid.placesBetween(drawn.x - left, right(drawn) - left)) {
      drawBucket(array, { bucket, cell: shift(cell, origin, part), room: shift(room, origin, part) }, into);
    }
  }
}
