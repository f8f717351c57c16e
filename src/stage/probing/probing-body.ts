import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { PROBED_NODE, PROBING } from "../../../lib/trace/probing-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow, endRowHeight } from "../end-row.ts";
import { centre, clamp, right, shift, type Point, type Rect, type Size } from "../geometry.ts";
import { nodeShape, soughtShape, soughtWidth } from "../node-shape.ts";
import { divider, emptyContents, trailArrow, type Contents } from "../picture.ts";
import { isAtItem } from "../pointers.ts";
import type { Body, Canvas, Drawing, Room, StorageRole } from "../structure.ts";
import { tableFigures } from "../table-figures.ts";
import { nodeIn, offsetIn, probeIn, valuesFrom, type Probe } from "./probing-reading.ts";
import { drawTable } from "./table-shapes.ts";
import { SOUGHT_LANE, type TableSheet } from "./table-sheet.ts";

/** Between the old table and the new. */
export const TABLE_GAP = 12;
/** The word "hole" needs so much. */
const HOLE_WIDTH = 36;
const LEAST_SOUGHT_WIDTH = 26;

/** One table of a block, and where it lies in the body. */
export interface Part extends Point {
  readonly table: Address;
  readonly sheet: TableSheet;
  readonly role: StorageRole;
}

export function extentOf(parts: readonly Part[], room: Room): Size {
  return {
    width: Math.max(0, ...parts.map(({ x, sheet }) => x + sheet.width)),
    height: Math.max(0, ...parts.map(({ y, sheet }) => y + sheet.height)) + endRowHeight(room),
  };
}

/** From the last bucket to the first: along the gap above its row, and up the margin. */
function wayRound(from: Rect, to: Rect): Point[] {
  const [start, end] = [
    { x: centre(from).x, y: from.y },
    { x: to.x, y: centre(to).y },
  ];
  const [lane, margin] = [from.y - 5, to.x - 8];
  return [start, { x: start.x, y: lane }, { x: margin, y: lane }, { x: margin, y: end.y }, end];
}

/** One probing table at one step. During a rehash it has two parts, the old one first. */
export class ProbingBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive: boolean;
  readonly outlet = "bottom";

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly parts: readonly Part[],
    room: Room,
  ) {
    ({ width: this.width, height: this.height } = extentOf(parts, room));
    this.figuresActive = step?.kind === "mustResize";
  }

  get figures(): string[] {
    const [size, keys] = [BLOCK.size, PROBING.keys].map((cell) => this.scene.read(this.block + cell));
    return tableFigures(
      size,
      keys,
      this.parts.map(({ sheet }) => sheet.need.count),
    );
  }

  nodeRect(node: Address): Rect | undefined {
    const { scene } = this;
    const part = this.parts.find(({ table }) => table === scene.read(node + PROBED_NODE.buckets));
    if (!node || !part || !scene.read(node + NODE.alive)) return undefined;
    const bucket = scene.read(node + PROBED_NODE.bucket);
    const { place, slot } = part.sheet.itemPlace(bucket, offsetIn(scene, part.table, bucket));
    const depth = valuesFrom(scene, nodeIn(scene, part.table, bucket), slot?.longest ?? 1).indexOf(node);
    return shift(part.sheet.nodeRect(place.cell, Math.max(0, depth), slot), part);
  }

  focus(step: Step): Rect[] {
    const cells = this.parts.toReversed().flatMap((part) => {
      const probe = this.#probeIn(part, step);
      return probe ? [probe.bucket, probe.home].map((bucket) => this.#cell(part, bucket)) : [];
    });
    const node = this.nodeRect(fieldOf(step, "node"));
    return node ? [node, ...cells] : cells;
  }

  draw({ origin, view, drawn, pointers: all }: Canvas): Drawing {
    const { scene, step, parts } = this;
    const contents = emptyContents();
    const pointers = all.filter(isAtItem);
    for (const part of parts) {
      const corner = { x: origin.x + part.x, y: origin.y + part.y };
      drawTable(
        { ...part, scene, step, drawn, pointers, origin: corner, probe: this.#probeIn(part, step) },
        contents,
      );
      if (parts.length === 1) continue;
      const at = { x: origin.x + 1, y: origin.y + centre(this.#cell(part, 0)).y };
      const text = part.role === "current" ? "new" : "old";
      contents.notes.push({ id: `heading:${part.table}`, ...at, text, tone: "plain", anchor: "start" });
      const y = corner.y - TABLE_GAP / 2;
      const ends = [Math.max(origin.x, view.x), Math.min(origin.x + this.width, right(view))];
      if (part.role === "current")
        contents.arrows.push(
          divider(
            this.block,
            ends.map((x) => ({ x, y })),
          ),
        );
    }
    const current = parts.at(-1);
    if (current) {
      this.#drawHole(current, origin, contents);
      this.#drawSought(current, origin, contents);
      this.#drawJump(current, origin, contents);
    }
    drawEndRow(this.block, all, { ...origin, width: this.width, height: this.height }, contents);
    return contents;
  }

  #probeIn({ role }: Part, step: Step | undefined): Probe | undefined {
    if (role === "current") return probeIn(step, this.scene);
    return step?.kind === "reinsert" ? { home: step.from, bucket: step.from } : undefined;
  }

  #cell(part: Part, bucket: number, ...offsets: Point[]): Rect {
    return shift(part.sheet.bucketPlace(bucket).cell, part, ...offsets);
  }

  #drawHole(part: Part, origin: Point, into: Contents): void {
    const { scene, step } = this;
    const { sheet } = part;
    const hole = scene.read(this.block + PROBING.hole) - 1;
    if (hole < 0) return;
    const rect = sheet.nodeRect(this.#cell(part, hole, origin));
    if (step?.kind === "openHole" && !sheet.showsSpans) {
      const letters = sheet.letters(sheet.need.buckets.get(hole));
      into.nodes.push(nodeShape(scene, step.node, rect, letters, "removed", undefined));
      return;
    }
    const key = rect.width >= HOLE_WIDTH ? "hole" : "";
    into.nodes.push({
      id: `hole:${this.block}`,
      ...rect,
      key,
      value: "",
      title: "The hole",
      tone: "vacated",
    });
  }

  /** The key that is looked for hops along above the buckets, and drops into the free one. */
  #drawSought(part: Part, origin: Point, into: Contents): void {
    const { scene, step } = this;
    const { sheet } = part;
    const probe = probeIn(step, scene);
    if (!step || !probe || !("key" in step)) return;
    const cell = this.#cell(part, probe.bucket, origin);
    const inside = sheet.nodeRect(cell);
    const width = soughtWidth(scene, step.key, sheet.packing.keyLetters);
    const x = clamp(centre(cell).x - width / 2, origin.x, origin.x + this.width - width);
    const above = { x, y: cell.y - SOUGHT_LANE + 1, width, height: inside.height };
    const drops = step.kind === "freeBucket" && !sheet.showsSpans;
    if (drops ? inside.width >= LEAST_SOUGHT_WIDTH : sheet.packing.generous)
      into.nodes.push(soughtShape(scene, this.block, step.key, drops ? inside : above));
  }

  /** A dashed arc for a key's or a search's way from one bucket to another. */
  #drawJump(part: Part, origin: Point, into: Contents): void {
    const { step } = this;
    if (step?.kind !== "wrap" && step?.kind !== "shiftBack" && step?.kind !== "reinsert") return;
    const start = step.kind === "wrap" ? part.sheet.need.count - 1 : step.from;
    const from = this.#cell(this.parts[0], start, origin);
    const to = this.#cell(part, probeIn(step, this.scene)?.bucket ?? 0, origin);
    const id = `jump:${this.block}:${start}`;
    if (step.kind === "wrap") into.arrows.push({ id, tone: "trail", points: wayRound(from, to) });
    else into.arrows.push(trailArrow(id, { from, to, leaves: step.kind === "reinsert" ? "bottom" : "top" }));
  }
}
