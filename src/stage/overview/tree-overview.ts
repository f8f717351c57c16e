import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { LEFT, RIGHT, TREE } from "../../../lib/trace/tree-cells.ts";
import { RECORD_LIMIT } from "../../runner/limits.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow, endRowHeight } from "../end-row.ts";
import { bottom, centre, clamp, shift, type Point, type Rect } from "../geometry.ts";
import { stackedNodeShape, toneOf } from "../node-shape.ts";
import { emptyContents, type NodeShape } from "../picture.ts";
import { isAtItem, tagsBelow } from "../pointers.ts";
import type { Body, Canvas, Drawing, Room } from "../structure.ts";
import { childOf, inOrder, isRed, pathFrom } from "../tree/tree-reading.ts";
import { rolesIn } from "../tree/tree-roles.ts";
import { LEGEND_HEIGHT, drawLegend } from "./legend.ts";
import { drawLocator } from "./map-grid.ts";
import { Shade } from "./shading.ts";
import { WINDOW_GAP, ZOOMED_IN } from "./strip-overview.ts";
import { TreeCloseUp } from "./tree-close-up.ts";
import { outlineOf, type Outline, type Ranked } from "./tree-outline.ts";

const BOX = { width: 74, height: 22, letters: 8 };
const LEVEL_PITCH = 47;

/** A large tree: its outline, with a mark for each node at its rank and depth, and below it the subtree of the action. */
export class TreeOverview implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive = false;
  readonly #map: Rect;
  readonly #target: Address;
  readonly #seats = new Map<Address, Rect>();
  #walked: Ranked[] | undefined;
  #marked: Outline | undefined;
  #closeUp: TreeCloseUp | undefined;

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
    const deepestZoom = TreeCloseUp.deepestZoom(this.#size, this.width);
    if (zoom > ZOOMED_IN) {
      this.#closeUp ??= new TreeCloseUp(
        scene,
        this.step,
        scene.read(block + TREE.root),
        this.#nodes,
        this.width,
      );
      return { ...this.#closeUp.draw(canvas), deepestZoom };
    }
    const contents = { ...emptyContents(), deepestZoom };
    contents.maps.push({ id: `map:${block}`, ...shift(this.#map, origin), ...this.#outline });
    const legend = [
      { shade: Shade.black, text: "black" },
      { shade: Shade.most, text: "red" },
    ];
    drawLegend(
      String(block),
      "",
      { heading: `${this.#outline.rows} levels`, legend },
      origin,
      this.width,
      contents,
    );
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

  get #nodes(): Ranked[] {
    return (this.#walked ??= inOrder(this.scene, this.scene.read(this.block + TREE.root), this.#size));
  }

  get #outline(): Outline {
    return (this.#marked ??= outlineOf(this.scene, this.#nodes));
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
      y: y + (((this.#nodes[rank]?.depth ?? 0) + 0.5) * height) / this.#outline.rows,
    };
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
}
