import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { LEFT, RIGHT, TREE } from "../../../lib/trace/tree-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow, endRowHeight } from "../end-row.ts";
import { bottom, centre, clamp, right, shift, type Point, type Rect } from "../geometry.ts";
import { stackedNodeShape, toneOf } from "../node-shape.ts";
import { emptyContents, type MapShape, type NodeShape } from "../picture.ts";
import { isAtItem, tagsBelow } from "../pointers.ts";
import type { Body, Canvas, Drawing, Room } from "../structure.ts";
import { childOf, inOrder, isRed, pathFrom } from "../tree/tree-reading.ts";
import { rolesIn } from "../tree/tree-roles.ts";
import { LEGEND_HEIGHT, drawLegend, drawLocator } from "./map-grid.ts";
import { Shade } from "./shading.ts";
import { WINDOW_GAP, ZOOMED_IN } from "./strip-overview.ts";

const BOX = { width: 74, height: 22, letters: 8 };
const LEVEL_PITCH = 47;
/** The map is no finer than this. Beyond it, a column stands for several nodes. */
const MOST_COLUMNS = 1024;

/** A large tree: its outline, with a mark for each node at its rank and depth, and below it the subtree of the action. */
export class TreeOverview implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive = false;
  readonly #map: Rect;
  readonly #levels: number;
  readonly #target: Address;
  readonly #seats = new Map<Address, Rect>();
  #walked: ReturnType<typeof inOrder> | undefined;
  #shades: Uint8Array | undefined;
  #ranks: Map<Address, number> | undefined;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    recent: Step | undefined,
    room: Room,
  ) {
    const shown = clamp(
      Math.floor(Math.log2(room.width / (BOX.width + 4))) + 1,
      2,
      room.height > 300 ? 4 : 3,
    );
    const below = WINDOW_GAP + shown * LEVEL_PITCH + endRowHeight(room);
    this.#map = {
      x: 0,
      y: LEGEND_HEIGHT,
      width: room.width,
      height: Math.max(40, room.height - LEGEND_HEIGHT - below),
    };
    [this.width, this.height] = [room.width, bottom(this.#map) + below];
    // No path of a red-black tree is longer.
    this.#levels = 2 * Math.ceil(Math.log2(this.#size + 2));
    const node = [fieldOf(recent, "node"), recent?.kind === "cutOut" ? recent.heir : 0].find(
      (each) => each && scene.read(each + NODE.alive),
    );
    this.#target = node ?? scene.read(block + TREE.root);
    const path = pathFrom(scene, this.#target);
    const seat = (at: Address, level: number, middle: number): void => {
      if (!at || level === shown) return;
      const y = bottom(this.#map) + WINDOW_GAP + level * LEVEL_PITCH;
      this.#seats.set(at, { x: middle - BOX.width / 2, y, width: BOX.width, height: BOX.height });
      for (const side of [LEFT, RIGHT])
        seat(
          childOf(scene, at, side),
          level + 1,
          middle + ((side === LEFT ? -1 : 1) * room.width) / 2 ** (level + 2),
        );
    };
    seat(path[Math.min(shown - 2, path.length - 1)], 0, room.width / 2);
  }

  get figures(): string[] {
    return [`size ${this.#size.toLocaleString("en")}`, "round nodes are red"];
  }

  nodeRect(node: Address): Rect | undefined {
    return this.#seats.get(node);
  }

  focus(): Rect[] {
    return [
      { ...this.#spotOf(this.#rankOf(this.#target)), width: 0.001, height: 0.001 },
      ...this.#seats.values(),
    ];
  }

  draw(canvas: Canvas): Drawing {
    const { block, scene } = this;
    const { origin, pointers, zoom } = canvas;
    const contents = emptyContents();
    if (zoom > ZOOMED_IN) return this.#drawNear(canvas);
    contents.maps.push(this.#outline(shift(this.#map, origin)));
    const legend = [
      { shade: Shade.black, text: "black" },
      { shade: Shade.most, text: "red" },
    ];
    drawLegend(String(block), "", { heading: `${this.#depth} levels`, legend }, origin, this.width, contents);
    const { links } = rolesIn(this.step, scene);
    const boxes = new Map(Array.from(this.#seats, ([node, rect]) => [node, shift(rect, origin)]));
    for (const [node, rect] of boxes) {
      contents.nodes.push(this.#shape(node, rect, canvas));
      for (const side of [LEFT, RIGHT]) {
        const child = childOf(scene, node, side);
        const [start, below] = [{ x: centre(rect).x, y: bottom(rect) }, boxes.get(child)];
        // A short line shows that the tree goes on below the window.
        const end = below
          ? { x: centre(below).x, y: below.y }
          : { x: start.x + (side === LEFT ? -12 : 12), y: start.y + 12 };
        if (child)
          contents.arrows.push({
            id: `edge:${child}`,
            tone: links.includes(child) ? "path" : below ? "branch" : "faint",
            end: "none",
            points: [start, end],
          });
      }
    }
    const [[top, box] = []] = boxes;
    if (top && box) {
      const { x, y } = this.#spotOf(this.#rankOf(top));
      drawLocator(
        String(block),
        { x: origin.x + x, y: origin.y + y },
        { x: centre(box).x, y: box.y },
        contents,
      );
    }
    tagsBelow(pointers.filter(isAtItem), ({ node }) => boxes.get(node), origin.x + this.width, contents, 4);
    drawEndRow(block, pointers, { ...origin, width: this.width, height: this.height }, contents);
    return contents;
  }

  get #size(): number {
    return clamp(this.scene.read(this.block + BLOCK.size), 1, RECORD_LIMIT);
  }

  get #nodes(): ReturnType<typeof inOrder> {
    return (this.#walked ??= inOrder(this.scene, this.scene.read(this.block + TREE.root), this.#size));
  }

  get #depth(): number {
    return Math.min(
      this.#levels,
      this.#nodes.reduce((most, { depth }) => Math.max(most, depth + 1), 1),
    );
  }

  #rankOf(target: Address): number {
    return Math.max(
      0,
      this.#nodes.findIndex(({ node }) => node === target),
    );
  }

  #spotOf(rank: number): Point {
    const { x, y, width, height } = this.#map;
    return {
      x: x + ((rank + 0.5) * width) / this.#size,
      y: y + (((this.#nodes[rank]?.depth ?? 0) + 0.5) * height) / this.#depth,
    };
  }

  /** Where nodes of both colours share a mark, the one that comes last has it. */
  #outline(rect: Rect): MapShape {
    const [size, rows] = [this.#size, this.#depth];
    const columns = Math.min(MOST_COLUMNS, size);
    if (!this.#shades) {
      const shades = (this.#shades = new Uint8Array(columns * rows));
      this.#nodes.forEach(({ node, depth }, rank) => {
        shades[depth * columns + Math.floor((rank * columns) / size)] = isRed(this.scene, node)
          ? Shade.most
          : Shade.black;
      });
    }
    return { id: `map:${this.block}`, ...rect, columns, rows, shades: this.#shades };
  }

  #shape(node: Address, rect: Rect, { pointers }: Canvas): NodeShape {
    const shape = stackedNodeShape(
      this.scene,
      node,
      rect,
      BOX.letters,
      false,
      toneOf(node, this.step, pointers),
    );
    return { ...shape, colour: isRed(this.scene, node) ? "red" : "black" };
  }

  /** Zooming spreads the tree sideways only, so all its levels stay in view. Each node that has room gets its label. */
  #drawNear(canvas: Canvas): Drawing {
    const { origin, view, zoom } = canvas;
    const contents = emptyContents();
    const [pitch, levelPitch] = [this.#map.width / this.#size, view.height / (this.#depth + 1)];
    const scale = Math.min(1 / zoom, levelPitch / (BOX.height + 3));
    const ranks = (this.#ranks ??= new Map(this.#nodes.map(({ node }, rank) => [node, rank])));
    const [width, height] = [BOX.width * scale, BOX.height * scale];
    const seat = (from: number, to: number, node: Address, depth: number, above: Point | undefined): void => {
      // A subtree that is narrower than a label is only a line, until the zoom goes further.
      const [left, end] = [from, to].map((rank) => origin.x + rank * pitch);
      if (!node || end < view.x - width || left > right(view) + width) return;
      if (end - left < width) {
        const below = { x: (left + end) / 2, y: (above?.y ?? 0) + levelPitch };
        if (above)
          contents.arrows.push({ id: `near:${node}`, tone: "fine", end: "none", points: [above, below] });
        return;
      }
      const rank = ranks.get(node) ?? -1;
      if (rank < from || rank >= to) return;
      const x = clamp(origin.x + (rank + 0.5) * pitch - width / 2, left, end - width);
      const y = view.y + (depth + 1) * levelPitch - height / 2;
      contents.nodes.push({
        ...this.#shape(node, { x, y, width: BOX.width, height: BOX.height }, canvas),
        id: `near:${node}`,
        scale,
      });
      if (above)
        contents.arrows.push({
          id: `near:${node}`,
          tone: "fine",
          end: "none",
          points: [above, { x: x + width / 2, y }],
        });
      const foot = { x: x + width / 2, y: y + height };
      seat(from, rank, childOf(this.scene, node, LEFT), depth + 1, foot);
      seat(rank + 1, to, childOf(this.scene, node, RIGHT), depth + 1, foot);
    };
    seat(0, this.#size, this.scene.read(this.block + TREE.root), 0, undefined);
    return contents;
  }
}
