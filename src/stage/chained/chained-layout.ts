import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import { CHAINED, CHAIN_NODE } from "../../../lib/trace/chained-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { right, type Point, type Rect } from "../geometry.ts";
import { emptyContents, type Contents } from "../picture.ts";
import { tagRow, type PointerView } from "../pointers.ts";
import type { Body, Drawing, Room, StructureLayout } from "../structure.ts";
import { BucketGrid, PACKINGS } from "./bucket-grid.ts";
import { bucketInStep, chainAt, drawBucket, takenFrom, type ArrayView } from "./chain-shapes.ts";
import { ChainedSurvey, type ArrayNeed } from "./chained-survey.ts";

const HUGE = 600;
const ARRAY_GAP = 40;
/** For "old" and "new" above the arrays. */
const HEADING_HEIGHT = 20;
/** For the iterators at the end, below the buckets. */
const END_HEIGHT = 24;
const GRIDS_KEPT = 60;

/** One bucket array of a block, and where it lies in the body. */
interface Part extends Point {
  readonly array: Address;
  readonly grid: BucketGrid;
  readonly role: ArrayView["role"];
}

/** Lays out Qt 5's chained tables. */
export class ChainedLayout implements StructureLayout {
  readonly #survey = new ChainedSurvey();
  readonly #grids = new Map<string, BucketGrid>();

  observe(step: Step, scene: Scene): void {
    this.#survey.observe(step, scene);
  }

  isHuge(block: Address, scene: Scene): boolean {
    return [this.#arrayOf(block, scene), scene.read(block + CHAINED.oldBuckets)].some(
      (array) => (this.#survey.needOf(array)?.count ?? 0) > HUGE,
    );
  }

  measure(block: Address, scene: Scene, anyStep: Step | undefined, room: Room): Body {
    const copiesFromHere = anyStep?.kind === "copyNode" && anyStep.original === block;
    const step = fieldOf(anyStep, "block") === block || copiesFromHere ? anyStep : undefined;
    const old = step?.kind === "dropBuckets" ? step.buckets : scene.read(block + CHAINED.oldBuckets);
    const y = old ? HEADING_HEIGHT : 0;
    const endHeight = room.tagWidth > 0 ? END_HEIGHT : 0;
    const parts: Part[] = [];
    for (const array of [old, this.#arrayOf(block, scene)]) {
      const need = this.#survey.needOf(array);
      if (!need) continue;
      const grid = this.#grid(array, need, {
        ...room,
        height: room.height - HEADING_HEIGHT * Number(old !== 0) - endHeight,
      });
      const role = array !== old ? "current" : step?.kind === "dropBuckets" ? "freed" : "old";
      parts.push({ array, grid, role, x: parts[0] ? parts[0].grid.width + ARRAY_GAP : 0, y });
    }
    return new ChainedBody(block, scene, step, parts, endHeight);
  }

  /** A block that has no buckets yet keeps room for its first ones. */
  #arrayOf(block: Address, scene: Scene): Address {
    return scene.read(block + CHAINED.buckets) || this.#survey.firstArrayOf(block);
  }

  #grid(array: Address, need: ArrayNeed, room: Room): BucketGrid {
    const key = [array, need.version, room.density, room.height, room.tagWidth].join();
    let grid = this.#grids.get(key);
    if (!grid) {
      if (this.#grids.size === GRIDS_KEPT) this.#grids.clear();
      this.#grids.set(key, (grid = new BucketGrid(need, PACKINGS[room.density], room)));
    }
    return grid;
  }
}

function shift(rect: Rect, ...offsets: Point[]): Rect {
  return offsets.reduce<Rect>((moved, { x, y }) => ({ ...moved, x: moved.x + x, y: moved.y + y }), rect);
}

class ChainedBody implements Body {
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
    private readonly endHeight: number,
  ) {
    this.width = Math.max(0, ...parts.map(({ x, grid }) => x + grid.width));
    this.height = Math.max(20, ...parts.map(({ y, grid }) => y + grid.height)) + endHeight;
    this.figuresActive = step?.kind === "mustRehash";
    this.#parts = scene.read(block + CHAINED.buckets) ? parts : [];
  }

  get figures(): string {
    const size = this.scene.read(this.block + BLOCK.size);
    const counts = this.#parts.map(({ grid }) => grid.need.count);
    if (counts.length === 0) return `size ${size} · no buckets`;
    return `size ${size} · ${counts.join(" → ")} buckets · load ${counts.map((count) => (size / count).toFixed(2)).join(" → ")}`;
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
      const { x } = part.grid.columnOf(bucket);
      return shift({ ...first, x, width: right(first) - x }, part);
    });
    const node = this.nodeRect(fieldOf(step, "node"));
    return node ? [node, ...cells] : cells;
  }

  draw(origin: Point, view: Rect, pointers: readonly PointerView[]): Drawing {
    const contents = emptyContents();
    for (const part of this.#parts) this.#drawPart(part, origin, view, pointers, contents);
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
    if (this.endHeight > 0)
      this.#drawEnd(
        origin,
        pointers.filter(({ node }) => !this.#partOf(node)),
        contents,
      );
    const { step } = this;
    const [old] = this.#parts;
    const to = step?.kind === "relink" && this.nodeRect(step.node);
    if (!to) return contents;
    return {
      ...contents,
      trail: [shift(old.grid.slotRect(step.from, step.depth), old, origin), shift(to, origin)],
    };
  }

  #partOf(node: Address): Part | undefined {
    return this.#parts.find(
      ({ array }) => node !== 0 && array === this.scene.read(node + CHAIN_NODE.buckets),
    );
  }

  #drawPart(part: Part, origin: Point, view: Rect, all: readonly PointerView[], into: Contents): void {
    const { scene, step } = this;
    const { grid, role } = part;
    const pointers = new Map<number, PointerView[]>();
    for (const pointer of all.filter(({ node }) => this.#partOf(node) === part)) {
      const bucket = scene.read(pointer.node + CHAIN_NODE.bucket);
      pointers.set(bucket, [...(pointers.get(bucket) ?? []), pointer]);
    }
    const array: ArrayView = { scene, step, view, grid, role, pointers, array: part.array };
    const left = origin.x + part.x;
    if (this.#parts.length > 1) {
      const text = role === "current" ? "new" : role === "old" ? "old" : "old, freed";

      into.notes.push({
        id: `heading:${part.array}`,
        x: left,
        y: origin.y + 8,
        text,
        tone: "plain",
        anchor: "start",
      });
    }
    grid.columns.forEach((column, index) => {
      const x = left + column.x;
      if (x > right(view) || x + column.width < view.x) return;
      for (let [bucket, y] = [column.first, origin.y + part.y]; bucket < grid.endOf(index); bucket++) {
        const cell = { x, y, width: grid.cellWidth, height: grid.rowHeight(bucket) };
        drawBucket(array, bucket, cell, x + column.width, into);
        y += cell.height;
      }
    });
  }

  /** The end comes after the last bucket. Dead pointers whose bucket is gone wait there too. */
  #drawEnd(origin: Point, pointers: readonly PointerView[], into: Contents): void {
    const last = this.#parts.at(-1);
    const x = origin.x + (last ? last.x + last.grid.columns[last.grid.columns.length - 1].x : 0);
    const y = origin.y + this.height - END_HEIGHT / 2 + 2;
    into.notes.push({ id: `end:${this.block}`, x: x + 1, y, text: "end", tone: "plain", anchor: "start" });
    into.tags.push(...tagRow(pointers, { x: x + 30, y }, Math.max(120, origin.x + this.width - x - 30)));
  }
}
