import { BLOCK, type Address } from "../../../lib/trace/cells.ts";
import { BYTE_GROUP, STREAM } from "../../../lib/trace/stream-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { countUpTo } from "../../timeline/sorted.ts";
import type { Step } from "../../timeline/step.ts";
import { bottom, centre, right, shift, type Point, type Rect } from "../geometry.ts";
import { emptyContents, type Contents, type NodeShape } from "../picture.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { fit, measure } from "../text.ts";
import type { ByteGrid } from "./byte-grid.ts";
import { hexOf, meaningOf } from "./stream-reading.ts";

/** So many of the groups last read are labelled as reading has understood them. */
const MOST_READ = 2000;
const NOTE_LETTER = 7.4;

/** All that is ever written to a stream, in order. */
export interface StreamNeed {
  bytes: number;
  readonly groups: Address[];
  readonly offsets: number[];
}

/** One stream at one step: its bytes in boxes, each box with what it means below it. */
export class StreamBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive = false;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly need: StreamNeed,
    private readonly grid: ByteGrid,
  ) {
    ({ width: this.width, height: this.height } = grid);
  }

  get figures(): string[] {
    const [size, read] = [BLOCK.size, STREAM.readOffset].map((cell) => this.scene.read(this.block + cell));
    return [`${size} bytes`, ...(read > 0 ? [`${read} read`] : [])];
  }

  nodeRect(): undefined {
    return undefined;
  }

  focus(step: Step): Rect[] {
    return "group" in step && step.group
      ? [this.grid.rectOf(this.scene.read(step.group + BYTE_GROUP.offset), 1)]
      : [];
  }

  draw({ origin, drawn }: Canvas): Drawing {
    const { block, scene, need, grid } = this;
    const contents = emptyContents();
    const [from, last] = grid.bytesBetween(drawn.x - origin.x, right(drawn) - origin.x);
    const to = Math.min(last, scene.read(block + BLOCK.size));
    for (let offset = from; offset < to; offset += grid.perRow) {
      const box = shift(grid.rectOf(offset, 1), origin);
      const at = { x: box.x - 7, y: centre(box).y };
      contents.notes.push({
        id: `offset:${block}:${offset}`,
        ...at,
        text: String(offset),
        tone: "quiet",
        anchor: "end",
      });
    }
    let unread = scene.read(block + STREAM.readOffset);
    const read: Address[] = [];
    for (
      let group = scene.read(block + STREAM.lastRead);
      group && read.length < MOST_READ;
      group = scene.read(group + BYTE_GROUP.previous)
    )
      read.push(group);
    if (read.length === MOST_READ && scene.read(read[MOST_READ - 1] + BYTE_GROUP.offset) > from)
      [unread, read.length] = [0, 0];
    for (const group of read.toReversed()) this.#drawGroup(group, from, to, "pointed", origin, contents);
    for (let index = Math.max(0, countUpTo(need.offsets, from) - 1); need.offsets[index] < to; index++)
      this.#drawGroup(need.groups[index], Math.max(from, unread), to, "plain", origin, contents);
    return contents;
  }

  /** Draws those bytes of a group that lie between two offsets, a box for each row. */
  #drawGroup(
    group: Address,
    from: number,
    to: number,
    tone: NodeShape["tone"],
    origin: Point,
    into: Contents,
  ): void {
    const { scene, grid, step } = this;
    const start = scene.read(group + BYTE_GROUP.offset);
    const end = Math.min(to, start + scene.read(group + BYTE_GROUP.length));
    const [meaning, value] = [meaningOf(group, scene), scene.textAt(group + BYTE_GROUP.value)];
    const title = meaning === "given" ? "Not read yet" : `${meaning} ${value}`;
    const isActive = step !== undefined && "group" in step && step.group === group;
    let widest: Rect | undefined;
    for (let offset = Math.max(from, start); offset < end;) {
      const count = Math.min(end - offset, grid.perRow - (offset % grid.perRow));
      const rect = shift(grid.rectOf(offset, count), origin);
      const key = hexOf(group, scene, offset - start, count);
      into.nodes.push({
        id: `bytes:${this.block}:${offset}`,
        ...rect,
        key,
        value: "",
        title,
        tone: isActive ? "active" : meaning === "given" ? "offset" : tone,
      });
      if (!widest || rect.width > widest.width) widest = rect;
      offset += count;
    }
    if (!widest || meaning === "given" || from > start) return;
    const letters = Math.floor(widest.width / NOTE_LETTER);
    const text = measure(title) <= letters ? title : fit(value, letters);
    const at = { x: centre(widest).x, y: bottom(widest) + 10 };
    into.notes.push({
      id: `meaning:${this.block}:${start}`,
      ...at,
      text,
      tone: isActive ? "active" : "quiet",
      anchor: "middle",
    });
  }
}
